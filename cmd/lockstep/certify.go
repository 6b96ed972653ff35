package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/alecthomas/kong"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/outfile"
	"github.com/lockstep/lockstep/internal/report"
	"github.com/lockstep/lockstep/spec"
)

type certifyCommand struct {
	Problem string   `arg:"" help:"Such as bridges or lca; see lockstep list."`
	Program []string `arg:"" help:"After --, the program and its arguments. No shell is involved."`

	JSONL   bool          `name:"jsonl" help:"Start the program once; it answers one JSON request a line."`
	Inputs  []string      `placeholder:"A,B" help:"What the program claims to handle: simple, connected, nonempty, judge. The default is all that the problem allows."`
	Seed    uint64        `default:"1" help:"The same seed gives the same cases."`
	Budget  time.Duration `default:"10s" help:"The time for the whole search. Shrinking may take twice as long again."`
	Timeout time.Duration `default:"10s" help:"The time for one case."`
	MaxN    size          `default:"200000" help:"The most vertices or elements in a case."`
	Save    string        `placeholder:"DIR" help:"Keep counterexamples here, and try those first."`
	Replay  string        `placeholder:"FILE" help:"Try only this saved counterexample."`
	JUnit   string        `name:"junit" placeholder:"FILE" help:"Also write the result as JUnit XML."`
	pictureFlags
}

func (certifyCommand) Help() string {
	return `A failure is shrunk to a small input, and gives exit status 1. "lockstep certify PROBLEM --help" shows what the program must read and write. This is not a sandbox: the program runs with all your rights.

Examples:

  lockstep certify blocks --inputs judge -- ./solution
  lockstep certify bridges --jsonl -- python3 bridges.py`
}

// printHelp adds the protocol, where the help is for certifying a given problem.
func printHelp(options kong.HelpOptions, command *kong.Context) error {
	err := kong.DefaultHelpPrinter(options, command)
	for _, arg := range command.Args {
		if problem, unknown := catalog.Named(arg); err == nil && unknown == nil && strings.HasPrefix(command.Command(), "certify") {
			return report.WriteProtocol(command.Stdout, problem)
		}
	}
	return err
}

var errInterrupted = errors.New("interrupted; the program has been stopped")

func (c certifyCommand) Run(s *session) error {
	problem, err := catalog.Named(c.Problem)
	if err != nil {
		return err
	}
	config, err := c.config(problem.Describe())
	if err != nil {
		return err
	}
	config.Progress = s.console.Doing
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	defer stop()
	program, began := certify.NewProgram(problem, c.Program, !c.JSONL), time.Now()
	defer program.Close()
	result, err := certify.Run(ctx, program, config)
	if ctx.Err() != nil {
		return errInterrupted
	} else if err != nil {
		return err
	}
	if program.Close() {
		result.Notes = append(result.Notes, "the program left child processes behind, which were killed")
	}
	certificate := report.Certificate{Result: result, Option: report.InputsFlag}
	if result.Failure != nil {
		err = c.save(&certificate)
	}
	if s.print(0, certificate); c.JUnit != "" {
		err = errors.Join(err, outfile.Write(c.JUnit, func(w io.Writer) error {
			return certificate.WriteJUnit(w, shellWords(c.Program...), time.Since(began).Seconds())
		}))
	}
	err = errors.Join(err, c.draw(func() report.Page { return report.CertificatePage(certificate) }))
	if err == nil && result.Failure != nil {
		return errRejected
	}
	return err
}

func (c certifyCommand) config(problem catalog.Description) (config certify.Config, err error) {
	config = certify.Config{Problem: problem, Inputs: c.Inputs, Plain: !c.JSONL, Seed: c.Seed, Budget: c.Budget, Timeout: c.Timeout, MaxN: int(c.MaxN), Replay: c.Replay != ""}
	switch {
	case c.Timeout <= 0:
		return config, errors.New("--timeout must be more than 0")
	case c.MaxN > 20_000_000:
		return config, errors.New("--max-n is at most 20M")
	case config.Replay:
		request, err := certify.Load(c.Replay, problem)
		if sendable, _ := problem.Class(nil, config.Plain); err == nil && sendable.Ordered && !sendable.Allows(request) {
			err = fmt.Errorf("%s: plain text holds only one tree, with each parent less than its child; replay it with --jsonl", c.Replay)
		}
		config.Saved = []spec.Request{request}
		return config, err
	case c.Save != "":
		config.Saved, err = certify.LoadAll(c.Save, problem)
	}
	return config, err
}

func (c certifyCommand) save(certificate *report.Certificate) (err error) {
	if certificate.File = c.Replay; c.Replay == "" {
		folder := c.Save
		if folder == "" {
			folder = filepath.Join(os.TempDir(), fmt.Sprint("lockstep-", os.Getuid()))
		}
		if certificate.File, err = certificate.Save(folder); err != nil {
			return err
		}
	}
	words := []string{"lockstep", "certify", c.Problem, "--replay", certificate.File}
	if c.JSONL {
		words = append(words, "--jsonl")
	}
	if c.Timeout != certify.Defaults.Timeout {
		words = append(words, "--timeout", c.Timeout.String())
	}
	certificate.Command = shellWords(slices.Concat(words, []string{"--"}, c.Program)...)
	return nil
}

func shellWords(words ...string) string {
	plain, quoted := regexp.MustCompile(`^[\w@%+=:,./-]+$`), slices.Clone(words)
	for i, word := range words {
		if !plain.MatchString(word) {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
