package certify

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"time"
)

// runOnce runs the program on one input, to its end.
func runOnce(ctx context.Context, argv []string, r question) (o outcome, err error) {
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
	for reading := read; o.Trouble == noTrouble && !c.hasExited() && ctx.Err() == nil; {
		select {
		case <-reading:
			reading = nil
			if output.Len() > r.MostOutput {
				o.Trouble = garbled
			}
		case <-timer.C:
			o.Trouble, o.Cause = timedOut, fmt.Sprint("did not finish within ", r.Timeout)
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
		o.Trouble, o.Cause = garbled, flooded(r)
	} else if o.Trouble == noTrouble && !c.command.ProcessState.Success() {
		o.Trouble, o.Cause = crashed, c.ending()
	}
	o.Output, o.Stderr, o.Ignored = output.Bytes(), c.tail.take(), c.hasIgnored(r.Input)
	return o, ctx.Err()
}
