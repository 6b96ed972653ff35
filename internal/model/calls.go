package model

import (
	"fmt"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// A CallNamer describes where a program has called a machine. It remembers, since symbols are slow to look up.
type CallNamer struct {
	stack [256]uintptr
	names map[string]string
}

// Calls returns the program's lines that led here, innermost first, as "scan.go:18 ← sums.go:30". They end where
// the given package of ours started the program. A line is named once, however deep it recurses.
func (c *CallNamer) Calls(pkg string) string {
	stack := c.stack[:runtime.Callers(2, c.stack[:])]
	if name, known := c.names[string(Bytes(stack))]; known {
		return name
	}
	var lines []string
	frames := runtime.CallersFrames(stack)
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		inMachine := strings.HasPrefix(frame.Function, module+pkg+".")
		if inMachine && lines != nil {
			break
		}
		line := fmt.Sprintf("%s:%d", filepath.Base(frame.File), frame.Line)
		if !inMachine && !slices.Contains(lines, line) {
			lines = append(lines, line)
		}
	}
	if c.names == nil {
		c.names = map[string]string{}
	}
	name := strings.Join(lines, " ← ")
	c.names[string(Bytes(stack))] = name
	return name
}
