package trace_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/trace"
)

func TestThePageHoldsTheRunAndItsError(t *testing.T) {
	path, failure := filepath.Join(t.TempDir(), "run.html"), errors.New("a conflict")
	run := trace.Run{Machine: "EREW", Arrays: []trace.Array{{Name: "</script>"}}}
	if err := run.Write(path, failure); err != failure {
		t.Fatal(err)
	}
	page, _ := os.ReadFile(path)
	for _, want := range []string{`"error":"a conflict"`, `"name":"\u003c/script\u003e"`} {
		if !strings.Contains(string(page), want) {
			t.Errorf("the page lacks %s", want)
		}
	}
}

func TestAPageThatIsNotWrittenDoesNotHideTheRunsError(t *testing.T) {
	path, failure := filepath.Join(t.TempDir(), "run.html"), errors.New("a conflict")
	run := trace.Run{TooLarge: true}
	if err := run.Write(path, nil); !errors.Is(err, trace.ErrNotWritten) {
		t.Error(err)
	}
	if err := run.Write(path, failure); !errors.Is(err, failure) || errors.Is(err, trace.ErrNotWritten) {
		t.Error(err)
	}
	if _, err := os.Stat(path); err == nil {
		t.Error("a page was written")
	}
}
