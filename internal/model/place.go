package model

import (
	"fmt"
	"path/filepath"
	"runtime"
	"strings"
)

const module = "github.com/lockstep/lockstep/"

// CallerOutside returns the innermost line that is in neither the runtime nor the given package of ours.
// In a deferred call during a panic, that is the line that panicked.
func CallerOutside(pkg string) (file string, line int) {
	callers := make([]uintptr, 64)
	frames := runtime.CallersFrames(callers[:runtime.Callers(2, callers)])
	for {
		frame, more := frames.Next()
		inside := strings.HasPrefix(frame.Function, module+pkg+".") || strings.HasPrefix(frame.Function, "runtime.")
		if !inside || !more {
			return frame.File, frame.Line
		}
	}
}

// DescribePlace writes a place as "scan.go:12: step 4, in hooking".
func DescribePlace(file string, line int, unit string, time int, phase string) string {
	place := fmt.Sprintf("%s:%d: %s %d", filepath.Base(file), line, unit, time)
	if phase != "" {
		place += ", in " + phase
	}
	return place
}
