package certify

import (
	"bytes"
	"context"
	"fmt"
	"io"
)

// runOnce runs the program on one input, to its end.
func runOnce(ctx context.Context, argv []string, r question) (o outcome, err error) {
	c, err := start(argv, r.Stack)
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
	watch := startStopwatch(c.command.Process.Pid, true, r)
	defer watch.ticks.Stop()
	for reading := read; o.Trouble == noTrouble && !c.hasExited() && ctx.Err() == nil; {
		select {
		case <-reading:
			reading = nil
			if output.Len() > r.MostOutput {
				o.Trouble = garbled
			}
		case <-watch.ticks.C:
			if watch.isUp() && !c.hasExited() {
				o.Trouble, o.Cause = timedOut, fmt.Sprint("did not finish within ", r.Timeout)
			}
		case <-c.exited:
		case <-ctx.Done():
		}
	}
	o.Strays = c.kill()
	state := c.command.ProcessState
	o.Took, o.IsLoadKnown = watch.took(state.UserTime()+state.SystemTime()), len(watch.last) > 0
	if _, ended := within(grace, read); !ended {
		c.stdout.Close()
		<-read
	}
	if output.Len() > r.MostOutput {
		o.Trouble, o.Cause = garbled, flooded(r)
	} else if o.Trouble == noTrouble && !state.Success() {
		o.Trouble, o.Cause = crashed, c.ending()
	}
	o.Output, o.Stderr, o.Ignored = output.Bytes(), c.tail.take(), c.hasIgnored(r.Input)
	return o, ctx.Err()
}
