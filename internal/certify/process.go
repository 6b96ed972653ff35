package certify

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"sync"
	"time"
)

// A trouble is what kept a program from answering.
type trouble int

// The troubles.
const (
	noTrouble trouble = iota
	crashed
	timedOut
	garbled
)

// An outcome is what one request came to.
type outcome struct {
	Output  []byte
	Trouble trouble
	// Cause completes "the program …".
	Cause string
	// Stderr is the end of what the program wrote there.
	Stderr string
	// Ignored says that none of the input was read.
	Ignored bool
	// Strays says that the program left processes behind, which were killed.
	Strays bool
	// Took is the program's own time, and IsLoadKnown says that the system told it from the time it waited.
	Took        time.Duration
	IsLoadKnown bool
}

// A question is one input, with the limits on its answer.
type question struct {
	Input      []byte
	Timeout    time.Duration
	MostOutput int
	// Stack is for a process that has to be started. Slack is that of the stopwatch.
	Stack int64
	Slack time.Duration
}

// A child is a running program, in a process group of its own. It may hang, flood, die or leave children behind.
// No shell is involved, and it is no sandbox.
type child struct {
	command       *exec.Cmd
	stdin, stdout *os.File
	stderr        *os.File
	// unread is the program's end of stdin, kept to see what it has left there.
	unread *os.File
	tail   tail
	// exited and drained close when the program has ended, and when its stderr has.
	exited, drained chan struct{}
}

func start(argv []string, stack int64) (*child, error) {
	c := &child{command: exec.Command(argv[0], argv[1:]...)}
	c.exited, c.drained = make(chan struct{}), make(chan struct{})
	inRead, inWrite, errIn := os.Pipe()
	outRead, outWrite, errOut := os.Pipe()
	errRead, errWrite, errErr := os.Pipe()
	c.stdin, c.unread, c.stdout, c.stderr = inWrite, inRead, outRead, errRead
	c.command.Stdin, c.command.Stdout, c.command.Stderr = inRead, outWrite, errWrite
	ownGroup(c.command)
	err := errors.Join(errIn, errOut, errErr)
	if err == nil {
		err = startWithStack(c.command, stack)
	}
	closeAll(outWrite, errWrite)
	if err != nil {
		c.close()
		if inner := errors.Unwrap(err); inner != nil {
			err = inner
		}
		return nil, fmt.Errorf("%s cannot be started: %w", argv[0], err)
	}
	go func() {
		c.command.Wait()
		close(c.exited)
	}()
	go func() {
		io.Copy(&c.tail, c.stderr)
		close(c.drained)
	}()
	return c, nil
}

func closeAll(files ...*os.File) {
	for _, file := range files {
		file.Close()
	}
}

// grace is how long a pipe may stay open after the group is dead. Only a process that left the group can hold it.
const grace = 200 * time.Millisecond

// within reports whether the event comes in time.
func within[T any](limit time.Duration, event <-chan T) (value T, came bool) {
	timer := time.NewTimer(limit)
	defer timer.Stop()
	select {
	case value = <-event:
		return value, true
	case <-timer.C:
		return value, false
	}
}

func (c *child) hasExited() bool {
	select {
	case <-c.exited:
		return true
	default:
		return false
	}
}

// kill ends the group, and reports whether there was more in it than the program.
func (c *child) kill() (strays bool) {
	ended := c.hasExited()
	strays = killGroup(c.command.Process) && ended
	<-c.exited
	within(grace, c.drained)
	return strays
}

func (c *child) close() { closeAll(c.stdin, c.unread, c.stdout, c.stderr) }

// hasIgnored looks at what waits in the pipe, after the program has been killed.
func (c *child) hasIgnored(input []byte) bool {
	c.stdin.Close()
	start := make([]byte, min(len(input), 4096))
	read := make(chan error, 1)
	go func() {
		_, err := io.ReadFull(c.unread, start)
		read <- err
	}()
	err, came := within(grace, read)
	return came && err == nil && bytes.HasPrefix(input, start)
}

// ending completes "the program …" for one that has exited.
func (c *child) ending() string {
	if state := c.command.ProcessState; state.ExitCode() < 0 {
		return "was killed by " + state.String()
	}
	return fmt.Sprint("exited with status ", c.command.ProcessState.ExitCode())
}

func flooded(r question) string {
	return fmt.Sprintf("flooded its output: it wrote more than %d bytes, far more than any right answer has",
		r.MostOutput)
}

// A tail keeps the end of what is written to it.
type tail struct {
	mu    sync.Mutex
	bytes []byte
}

const tailBytes = 2000

func (t *tail) Write(p []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.bytes = append(t.bytes, p[max(0, len(p)-tailBytes):]...)
	t.bytes = t.bytes[max(0, len(t.bytes)-tailBytes):]
	return len(p), nil
}

func (t *tail) take() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	text := string(t.bytes)
	t.bytes = nil
	return text
}
