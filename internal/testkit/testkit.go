// Package testkit holds what the project's tests share: how deep to go, where outside data and tools are, and
// checks of witnesses by definition. Only tests import it.
//
// It imports neither the catalog nor a parallel algorithm. Go would compile those anew for the tests of each package
// below them that has a test file of its own package.
package testkit

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// Depth returns quick, or deep under "make deep".
func Depth[T any](quick, deep T) T {
	if os.Getenv("LOCKSTEP_DEEP") != "" {
		return deep
	}
	return quick
}

// SeedRapid fixes rapid's seed and number of checks. Call it from TestMain; the command line still overrides it.
func SeedRapid(checks string) {
	settings := map[string]string{"rapid.seed": "1", "rapid.checks": checks, "rapid.nofailfile": "true"}
	for name, value := range settings {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
}

var ballast []byte

// CollectSeldom is for the TestMain of tests that make much garbage and keep little. The collector runs whenever the
// heap has doubled, so an array that is never touched makes it run less often, and takes no memory.
func CollectSeldom() {
	if ballast == nil {
		ballast = make([]byte, 32<<20)
	}
}

// Root returns the module's folder.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..")
}

// Data returns the path of a public graph file in ../shared/data, and skips the test where it is absent.
func Data(t testing.TB, name string) string {
	path := filepath.Join(Root(), "..", "shared", "data", name)
	if _, err := os.Stat(path); err != nil {
		t.Skip("no outside data: ", err)
	}
	return path
}

// Tool returns the path of a program, and skips the test where it is not installed.
func Tool(t testing.TB, name string) string {
	path, err := exec.LookPath(name)
	if err != nil {
		t.Skip(err)
	}
	return path
}

// Must returns the value, and panics if there is an error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// MPIRun returns a command that runs a program on several ranks, over shared memory and loopback only.
func MPIRun(t testing.TB, ranks int, program ...string) *exec.Cmd {
	flags := strings.Fields("--oversubscribe --allow-run-as-root --quiet --timeout 300 " +
		"--mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo")
	return exec.Command(Tool(t, "mpirun"), slices.Concat(flags, []string{"-np", strconv.Itoa(ranks)}, program)...)
}
