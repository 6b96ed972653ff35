package testkit

import (
	"fmt"
	"testing"
)

// A Recorder is a test that is expected to fail. It keeps the errors and does not pass them on.
type Recorder struct {
	testing.TB
	Errors string
}

func (r *Recorder) Error(args ...any) { r.Errors += fmt.Sprintln(args...) }
