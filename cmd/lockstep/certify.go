package main

import (
	"strings"

	"github.com/alecthomas/kong"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/cli"
)

type certifyCommand struct {
	Problem string `arg:"" help:"Such as bridges or lca; see lockstep list."`
	cli.CertifyFlags
}

func (certifyCommand) Help() string {
	return cli.CertifyHelp + `
"lockstep certify PROBLEM --help" shows what the program must read and write.

Examples:

  lockstep certify blocks --inputs judge -- ./solution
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
	return c.Certify(s.Session, named.Target(), "lockstep", "certify", c.Problem)
}
