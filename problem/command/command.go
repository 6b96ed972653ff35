// Package command makes "lockstep certify" for a problem of your own, to test programs in any language:
//
//	func main() { command.Main(matching.Problem) }
//
// The command has the same flags, reports and exit statuses. Its --help shows what a program reads and writes.
package command

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/cli"
	"github.com/lockstep/lockstep/problem"
)

// Main runs the command on this process's arguments, and exits.
func Main[I, A any](p problem.Problem[I, A]) {
	name := filepath.Base(os.Args[0])
	os.Exit(cli.Run(name, os.Stdout, os.Stderr, func(s *cli.Session) error {
		var line struct {
			JSON bool `help:"Print the result as one JSON object on one line."`
			cli.CertifyFlags
		}
		target := certify.Protocol[I, A]{Problem: p}
		parser := kong.Must(&line,
			kong.Name(name),
			kong.Description(fmt.Sprintf("Tests a program that solves %s. %s", p.Name, cli.CertifyHelp)),
			kong.Vars{"narrowings": narrowingsOf(p.Input)},
			kong.Help(withProtocol(target)),
			kong.WithHyphenPrefixedParameters(true),
		)
		if _, err := parser.Parse(os.Args[1:]); err != nil {
			return fmt.Errorf("%v; see %s --help", err, name)
		}
		s.JSON = line.JSON
		return line.Certify(s, target, os.Args[0])
	}))
}

func narrowingsOf[I any](k problem.Kind[I]) string {
	var names []string
	for _, narrowing := range k.Narrowings {
		names = append(names, narrowing.Name)
	}
	return cmp.Or(strings.Join(names, ", "), "this problem has no narrowings")
}

func withProtocol(target certify.Target) kong.HelpPrinter {
	return func(options kong.HelpOptions, parsed *kong.Context) error {
		if err := kong.DefaultHelpPrinter(options, parsed); err != nil {
			return err
		}
		return cli.PrintProtocol(parsed.Stdout, target)
	}
}
