package model_test

import (
	"runtime"
	"testing"

	"github.com/lockstep/lockstep/internal/model"
)

func TestCallerOutsideSkipsOnlyTheNamedPackage(t *testing.T) {
	wantFile, above := here()
	if file, line := model.CallerOutside("internal/model"); file != wantFile || line != above+1 {
		t.Errorf("got %s:%d, want %s:%d", file, line, wantFile, above+1)
	}
	if file, _ := model.CallerOutside("internal/model_test"); file == wantFile {
		t.Errorf("got %s, which is in the skipped package", file)
	}
}

func here() (file string, line int) {
	_, file, line, _ = runtime.Caller(1)
	return file, line
}

func TestAPlaceNamesItsPhaseIfItHasOne(t *testing.T) {
	for phase, want := range map[string]string{"": "scan.go:12: step 4", "hooking": "scan.go:12: step 4, in hooking"} {
		if got := model.DescribePlace("a/b/scan.go", 12, "step", 4, phase); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
