// Package caller finds the line of a user's program at which a machine stopped it.
package caller

import (
	"fmt"
	"path/filepath"
	"runtime"
	"strings"
)

const module = "github.com/lockstep/lockstep/"

// Outside returns the innermost line that is in neither the runtime nor the given package of ours.
// In a deferred call during a panic, that is the line that panicked.
func Outside(pkg string) (file string, line int) {
	callers := make([]uintptr, 64)
	frames := runtime.CallersFrames(callers[:runtime.Callers(2, callers)])
	for {
		frame, more := frames.Next()
		if !more || !strings.HasPrefix(frame.Function, module+pkg+".") && !strings.HasPrefix(frame.Function, "runtime.") {
			return frame.File, frame.Line
		}
	}
}

// Describe writes a place as "scan.go:12: step 4, in hooking".
func Describe(file string, line int, unit string, time int, phase string) string {
	place := fmt.Sprintf("%s:%d: %s %d", filepath.Base(file), line, unit, time)
	if phase != "" {
		place += ", in " + phase
	}
	return place
}
