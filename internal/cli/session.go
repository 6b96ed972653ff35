// Package cli has what the lockstep command shares with users' own: the console, the exit statuses, and the whole
// of certify.
package cli

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/certify"
)

// The exit statuses.
const (
	ExitDone        = 0
	ExitRejected    = 1
	ExitBadInput    = 2
	ExitOwnFault    = 3
	ExitInterrupted = 130
)

// ErrRejected ends a command that has already printed why.
var ErrRejected = errors.New("an answer was rejected")

var errInterrupted = errors.New("interrupted; the program has been stopped")

// A Session is one run's output.
type Session struct {
	Console *Console
	Out     *bufio.Writer
	JSON    bool
}

// A Result is written for people or for programs.
type Result interface {
	WriteText(*bufio.Writer)
	WriteJSON(*bufio.Writer)
}

// Print writes a result in the form that was asked for.
func (s *Session) Print(r Result) {
	if s.JSON {
		r.WriteJSON(s.Out)
	} else {
		r.WriteText(s.Out)
	}
}

// Run runs the body of the named command, reports its error, and returns the exit status.
func Run(name string, stdout, stderr io.Writer, body func(*Session) error) (status int) {
	console := NewConsole(stderr)
	// Go's own status for a panic is 2, which would blame the input.
	defer func() {
		if fault := recover(); fault != nil {
			console.Say(fmt.Sprint(name, ": internal error: ", fault))
			stderr.Write(debug.Stack())
			status = ExitOwnFault
		}
	}()
	if width, shown := ProgressWidth(stderr); shown {
		defer console.Animate(time.Tick(500*time.Millisecond), width)()
	}
	s := &Session{Console: console, Out: bufio.NewWriterSize(afterProgress{stdout, console}, 64<<10)}
	err := body(s)
	err = cmp.Or(s.Out.Flush(), err)
	if err != nil && !errors.Is(err, ErrRejected) {
		sayError(console, name, err)
	}
	return statusOf(err)
}

// sayError gives the stack of a judge that panicked its own lines.
func sayError(console *Console, name string, err error) {
	lines := []string{name + ": " + err.Error()}
	if errors.Is(err, certify.ErrJudge) {
		lines = strings.Split(strings.ReplaceAll(strings.TrimSpace(lines[0]), "\t", "    "), "\n")
	}
	for _, line := range lines {
		console.Say(line)
	}
}

func statusOf(err error) int {
	switch {
	case err == nil:
		return ExitDone
	case errors.Is(err, ErrRejected):
		return ExitRejected
	case errors.Is(err, catalog.ErrOwnFault), errors.Is(err, certify.ErrJudge):
		return ExitOwnFault
	case errors.Is(err, errInterrupted):
		return ExitInterrupted
	}
	return ExitBadInput
}

// ProgressWidth reports whether the notes go to a terminal that can show a progress line.
func ProgressWidth(notes io.Writer) (width int, shown bool) {
	file, isFile := notes.(*os.File)
	if !isFile {
		return 0, false
	}
	width, _, err := term.GetSize(int(file.Fd()))
	return max(width, 40), err == nil && os.Getenv("TERM") != "dumb"
}

// afterProgress takes the progress line away before it writes, since both may go to one terminal.
type afterProgress struct {
	out     io.Writer
	console *Console
}

func (a afterProgress) Write(p []byte) (int, error) {
	a.console.Doing("")
	return a.out.Write(p)
}
