package certify

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"sync/atomic"
)

// A server is a program that answers a line for each line. It is started when it is needed, and again after trouble.
type server struct {
	Argv []string
	*child
	replies chan reply
	stopped chan struct{}
	// mostOutput is shared with the goroutine that reads.
	mostOutput *atomic.Int64
}

// A reply is a line, or else what there was when the output ended or grew too long.
type reply struct {
	line           []byte
	ended, tooLong bool
}

// Ask sends a request, which must end with a line break.
func (s *server) Ask(ctx context.Context, r question) (o outcome, err error) {
	isNew := s.child == nil
	if isNew {
		if s.child, err = start(s.Argv, r.Stack); err != nil {
			return o, err
		}
		s.replies, s.stopped, s.mostOutput = make(chan reply), make(chan struct{}), new(atomic.Int64)
		s.mostOutput.Store(int64(r.MostOutput))
		go listen(bufio.NewReaderSize(s.stdout, 64<<10), s.mostOutput, s.replies, s.stopped)
	}
	s.mostOutput.Store(int64(r.MostOutput))
	s.tail.take()
	watch := startStopwatch(s.command.Process.Pid, isNew, r)
	defer watch.ticks.Stop()
	go s.stdin.Write(r.Input)
	for o.Trouble == noTrouble && ctx.Err() == nil {
		select {
		case got := <-s.replies:
			if o = s.hear(got, r); o.Trouble == noTrouble {
				o.Took = watch.tookSoFar()
				return o, nil
			}
		case <-s.exited:
			// A child of its own may hold the pipe, so the output need not end by itself.
			got, came := within(grace, s.replies)
			got.ended = got.ended || !came
			if o = s.hear(got, r); o.Trouble == noTrouble {
				o.Took, o.Strays = watch.own(), s.Stop()
				return o, nil
			}
		case <-watch.ticks.C:
			if watch.isUp() {
				o = s.diagnoseSilence(r, watch)
			}
		case <-ctx.Done():
		}
	}
	o.Strays = s.kill()
	o.Stderr, o.Ignored = s.tail.take(), s.hasIgnored(r.Input)
	s.Stop()
	return o, ctx.Err()
}

func (s *server) hear(got reply, r question) outcome {
	switch {
	case got.tooLong:
		return outcome{Output: got.line, Trouble: garbled, Cause: flooded(r)}
	case !got.ended:
		return outcome{Output: got.line}
	}
	o := outcome{Output: got.line, Trouble: crashed}
	_, exited := within(5*grace, s.exited)
	switch {
	case !exited:
		o.Cause = "closed its output without answering"
	case s.command.ProcessState.Success():
		o.Cause = "exited without answering; with --jsonl it must keep reading, and answer each line with a line"
	default:
		o.Cause = s.ending()
	}
	return o
}

// diagnoseSilence closes the input. An answer that then comes at once was waiting in a buffer.
func (s *server) diagnoseSilence(r question, watch *stopwatch) outcome {
	o := outcome{Trouble: timedOut, Cause: fmt.Sprint("did not answer within ", r.Timeout)}
	o.IsLoadKnown = len(watch.last) > 0
	if watch.used().ran > r.Timeout/2 {
		return o // It was busy, so an answer now would only be late.
	}
	s.stdin.Close()
	got, _ := within(min(r.Timeout, 2*grace), s.replies)
	o.Output = got.line
	if len(got.line) > 0 && got.ended {
		o.Cause += ", since it does not end its answer with a line break"
	} else if len(got.line) > 0 {
		o.Cause += ", but did once its input was closed: it must flush its output after each answer"
	}
	return o
}

// Stderr stops the program, and returns the end of what it wrote there since the last request.
func (s *server) Stderr() string {
	if s.child == nil {
		return ""
	}
	s.kill()
	defer s.Stop()
	return s.tail.take()
}

// Stop ends the program and its process group, after a moment in which it may end by itself.
func (s *server) Stop() (strays bool) {
	if s.child == nil {
		return false
	}
	close(s.stopped)
	s.stdin.Close()
	within(grace, s.exited)
	strays = s.kill()
	s.close()
	s.child = nil
	return strays
}

func listen(output *bufio.Reader, most *atomic.Int64, replies chan<- reply, stopped <-chan struct{}) {
	var got reply
	for read := 0; !got.ended && !got.tooLong; {
		piece, err := output.ReadSlice('\n')
		read += len(piece)
		isPartial := err == bufio.ErrBufferFull
		got = reply{
			line: append(got.line, piece...), ended: err != nil && !isPartial, tooLong: int64(read) > most.Load(),
		}
		switch {
		case got.ended || got.tooLong:
		case isPartial:
			continue
		case len(bytes.TrimSpace(got.line)) == 0:
			got.line = nil // An empty line is no answer.
			continue
		}
		select {
		case replies <- got:
			got.line, read = nil, 0
		case <-stopped:
			return
		}
	}
}
