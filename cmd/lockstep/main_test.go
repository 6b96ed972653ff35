package main

import (
	"errors"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/lockstep/lockstep/internal/testkit"
)

const module = "github.com/lockstep/lockstep"

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"lockstep": main, "merging-bridges": mergingBridges, "misbehave": misbehave})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("EXAMPLES", filepath.Join(testkit.Root(), "examples"))
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

// exits runs a program that must end with a given status, as in "exits 2 lockstep info".
func exits(ts *testscript.TestScript, _ bool, args []string) {
	var failure *exec.ExitError
	if err := ts.Exec(args[1], args[2:]...); !errors.As(err, &failure) || strconv.Itoa(failure.ExitCode()) != args[0] {
		ts.Fatalf("got %v, want the exit status %s", err, args[0])
	}
}
