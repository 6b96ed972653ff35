package process

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"time"
)

// Once runs the program on one input, to its end.
func Once(ctx context.Context, argv []string, r Request) (o Outcome, err error) {
	c, err := start(argv)
	if err != nil {
		return o, err
	}
	defer c.close()
	go func() {
		c.stdin.Write(r.Input)
		c.stdin.Close()
	}()
	var output bytes.Buffer
	read := make(chan struct{})
	go func() {
		output.ReadFrom(io.LimitReader(c.stdout, int64(r.MostOutput)+1))
		close(read)
	}()
	timer := time.NewTimer(r.Timeout)
	defer timer.Stop()
	for reading := read; o.Trouble == None && !c.hasExited() && ctx.Err() == nil; {
		select {
		case <-reading:
			if reading = nil; output.Len() > r.MostOutput {
				o.Trouble = Garbled
			}
		case <-timer.C:
			o.Trouble, o.Cause = TimedOut, fmt.Sprint("did not finish within ", r.Timeout)
		case <-c.exited:
		case <-ctx.Done():
		}
	}
	o.Strays = c.kill()
	if _, ended := within(grace, read); !ended {
		c.stdout.Close()
		<-read
	}
	if output.Len() > r.MostOutput {
		o.Trouble, o.Cause = Garbled, flooded(r)
	} else if o.Trouble == None && !c.command.ProcessState.Success() {
		o.Trouble, o.Cause = Crashed, c.ending()
	}
	o.Output, o.Stderr, o.Ignored = output.Bytes(), c.tail.take(), c.hasIgnored(r.Input)
	return o, ctx.Err()
}
