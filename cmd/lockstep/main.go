// Lockstep tells whether the answer to a graph problem is right, and shows why
// when it is not. Run "lockstep --help" for its commands.
package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"time"

	"github.com/alecthomas/kong"
	"golang.org/x/term"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/internal/report"
)

const (
	exitDone        = 0
	exitRejected    = 1
	exitBadInput    = 2
	exitOwnFault    = 3
	exitInterrupted = 130
)

const description = `Tells whether the answer to a graph problem is right, and shows why when it is not.

Example:

  lockstep check dfs-tree graph.txt tree.txt

Exit status: 0 done or accepted, 1 rejected, 2 bad usage or unreadable input, 3 a fault in lockstep itself. A file named - is standard input.`

type commandLine struct {
	Version kong.VersionFlag `help:"Print the version."`
	JSON    bool             `help:"Print each result as one JSON object on one line."`
}

var commands = []struct {
	name, help string
	flags      any
}{
	{"info", "Summarize a graph's connectivity.", new(infoCommand)},
	{"check", "Judge an answer that someone else computed.", new(checkCommand)},
	{"solve", "Compute an answer.", new(solveCommand)},
	{"certify", "Test another program, and shrink what it gets wrong.", new(certifyCommand)},
	{"bounds", "Measure steps, work and rounds against each theorem.", new(boundsCommand)},
	{"gen", "Write a test input.", new(genCommand)},
	{"list", "List the problems, algorithms, graph families and formats.", new(listCommand)},
}

// newParser leaves out the commands that the first argument rules out, since building them is a fifth of the start.
func newParser(line *commandLine, args []string) *kong.Kong {
	var all, named []kong.Option
	for _, c := range commands {
		if all = append(all, kong.DynamicCommand(c.name, c.help, "", c.flags)); len(args) > 0 && args[0] == c.name {
			named = slices.Clone(all[len(all)-1:])
		}
	}
	if named == nil && !slices.Equal(args, []string{"--version"}) {
		named = all
	}
	return kong.Must(line, append(named, kong.Name("lockstep"), kong.Description(description), kong.Vars{"version": "lockstep " + version()},
		kong.Help(printHelp), kong.ConfigureHelp(kong.HelpOptions{Compact: true}), kong.WithHyphenPrefixedParameters(true))...)
}

var errRejected = errors.New("an answer was rejected")

func main() {
	mem.Guard(refusalPrefix(), exitBadInput)
	os.Exit(run(os.Args[1:]))
}

// refusalPrefix erases the progress line, since the console cannot be asked to once memory has run out.
func refusalPrefix() string {
	if _, shown := progressWidth(); shown {
		return "\r\x1b[Klockstep: "
	}
	return "lockstep: "
}

func progressWidth() (width int, shown bool) {
	width, _, err := term.GetSize(int(os.Stderr.Fd()))
	return max(width, 40), err == nil && os.Getenv("TERM") != "dumb"
}

func run(args []string) (status int) {
	console := report.NewConsole(os.Stderr)
	if isLaterRank(args) {
		// Rank 0 speaks for all. Were another to fail first, mpirun would end rank 0 before it could.
		console = report.NewConsole(io.Discard)
		defer func() { status = exitDone }()
	}
	// Go's own status for a panic is 2, which would blame the input.
	defer func() {
		if fault := recover(); fault != nil {
			console.Say(fmt.Sprint("lockstep: internal error: ", fault))
			os.Stderr.Write(debug.Stack())
			status = exitOwnFault
		}
	}()
	var line commandLine
	command, err := newParser(&line, args).Parse(args)
	if err != nil {
		console.Say(fmt.Sprintf("lockstep: %v; see lockstep --help", err))
		return exitBadInput
	}
	if width, shown := progressWidth(); shown {
		defer console.Animate(time.Tick(500*time.Millisecond), width)()
	}
	s := &session{console: console, json: line.JSON, out: bufio.NewWriterSize(stdout{console}, 64<<10)}
	defer s.closeFiles()
	err = command.Run(s)
	if flushErr := s.out.Flush(); flushErr != nil {
		err = flushErr
	}
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errRejected):
		return exitRejected
	}
	console.Say("lockstep: " + err.Error())
	if errors.Is(err, catalog.ErrOwnFault) {
		return exitOwnFault
	} else if errors.Is(err, errInterrupted) {
		return exitInterrupted
	}
	return exitBadInput
}

// stdout takes the progress line away first, since both may go to one terminal.
type stdout struct{ console *report.Console }

func (s stdout) Write(p []byte) (int, error) {
	s.console.Doing("")
	return os.Stdout.Write(p)
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "v0.1.0-dev"
}
