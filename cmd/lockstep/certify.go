package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/cli"
)

type certifyCommand struct {
	Problem string `arg:"" help:"Such as bridges or lca; see lockstep list."`
	cli.CertifyFlags
	Directed bool `help:"Make the cases directed, for a problem that may be either."`
	judgeFlags
}

func (certifyCommand) Help() string {
	return cli.CertifyHelp + `
"lockstep certify PROBLEM --help" shows what the program must read and write.

Examples:

  lockstep certify blocks --inputs judge -- ./solution
  lockstep certify shortest-paths --directed --inputs nonnegative -- ./dijkstra
  lockstep certify bridges --jsonl -- python3 bridges.py`
}

// printHelp adds the protocol, where the help is for certifying a given problem.
func printHelp(options kong.HelpOptions, parsed *kong.Context) error {
	err := kong.DefaultHelpPrinter(options, parsed)
	if err != nil || !strings.HasPrefix(parsed.Command(), "certify") {
		return err
	}
	for _, arg := range parsed.Args {
		if named, err := catalog.Named(arg); err == nil {
			named, err = named.In(catalog.Mode{Directed: slices.Contains(parsed.Args, "--directed")}, nil)
			if err != nil {
				return err
			}
			return cli.PrintProtocol(parsed.Stdout, named.Target())
		}
	}
	return nil
}

func (c certifyCommand) Run(s *session) error {
	named, err := catalog.Named(c.Problem)
	if err != nil {
		return err
	}
	mode := catalog.Mode{Directed: c.Directed || c.replaysDirected(named), Strict: c.Strict, Tolerance: c.Tolerance}
	chosen, err := named.In(mode, c.Inputs)
	if err != nil {
		return err
	}
	command := []string{"lockstep", "certify", c.Problem}
	if chosen.Describe().Name != c.Problem {
		command = append(command, "--directed")
	}
	if c.Strict {
		command = append(command, "--strict")
	}
	if c.Tolerance != nil {
		command = append(command, "--tolerance", fmt.Sprint(*c.Tolerance))
	}
	return c.Certify(s.Session, chosen.Target(), command...)
}

// replaysDirected reports whether the counterexample to replay was saved with --directed.
func (c certifyCommand) replaysDirected(named catalog.Problem) bool {
	if c.Replay == "" || !named.Describe().MayBeDirected {
		return false
	}
	directed, err := named.In(catalog.Mode{Directed: true}, nil)
	if err == nil {
		_, err = certify.Load(c.Replay, directed.Describe().Name)
	}
	return err == nil
}
