package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lockstep/lockstep/internal/suite"
)

var consoleBlock = regexp.MustCompile("(?s)```console\n\\$ (.*?)```")

// Each console block of the manual is a command, and all that it prints.
func TestTheManualShowsWhatTheCommandsPrint(t *testing.T) {
	t.Parallel()
	commands := 0
	for _, page := range append(suite.Must(filepath.Glob(filepath.Join(suite.Root(), "docs", "*.md"))), filepath.Join(suite.Root(), "README.md")) {
		for _, block := range consoleBlock.FindAllStringSubmatch(string(suite.Must(os.ReadFile(page))), -1) {
			line, want, _ := strings.Cut(block[1], "\n")
			command := exec.Command(suite.Tool(t, "sh"), "-c", strings.Replace(line, "go run ./cmd/lockstep", "lockstep", 1))
			command.Dir = suite.Root()
			got, _ := command.CombinedOutput()
			if diff := cmp.Diff(want, string(got)); diff != "" {
				t.Errorf("%s: %s (-shown +printed):\n%s", filepath.Base(page), line, diff)
			}
			commands++
		}
	}
	if commands < 5 {
		t.Errorf("found only %d commands", commands)
	}
}
