package certify

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"time"
)

// guarded calls a function of the user's in a goroutine. The failure's Reason completes "the function …".
// After a timeout the goroutine is left running, since it cannot be killed.
func guarded[T any](ctx context.Context, limit time.Duration, call func() T) (T, *Failure) {
	var result, nothing T
	done := make(chan *Failure, 1)
	go func() {
		failure := &Failure{Kind: Crash, Reason: "ended its goroutine"}
		defer func() {
			if thrown := recover(); thrown != nil {
				failure.Reason, failure.Stack = fmt.Sprint("panicked: ", thrown), usersFrames()
			}
			done <- failure
		}()
		result = call()
		failure = nil
	}()
	timer := time.NewTimer(limit)
	defer timer.Stop()
	select {
	case failure := <-done:
		return result, failure
	case <-timer.C:
	case <-ctx.Done():
	}
	return nothing, &Failure{Kind: Timeout, Reason: fmt.Sprint("did not return within ", limit)}
}

// usersFrames lists the calls that led to a panic, innermost first, without the runtime's and the harness's.
func usersFrames() string {
	counters := make([]uintptr, 64)
	frames := runtime.CallersFrames(counters[:runtime.Callers(0, counters)])
	var text strings.Builder
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		if !strings.HasPrefix(frame.Function, "runtime.") && !isHarness(frame.File) {
			fmt.Fprintf(&text, "%s\n\t%s:%d\n", frame.Function, frame.File, frame.Line)
		}
	}
	return text.String()
}

// isHarness goes by the file, since an inlined closure takes the name of the user's function.
func isHarness(file string) bool {
	_, own, _, _ := runtime.Caller(0)
	module := strings.TrimSuffix(own, "internal/certify/guarded.go")
	isOurs := strings.HasPrefix(file, module+"internal/certify/") || strings.HasPrefix(file, module+"properties/")
	return isOurs && !strings.HasSuffix(file, "_test.go")
}
