//go:build outside

package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/cli"
	"github.com/lockstep/lockstep/internal/testkit"
)

// python returns the interpreter that has the current libraries. Boost's headers are beside it.
func python(t *testing.T) string {
	interpreter := os.Getenv("LOCKSTEP_PYTHON")
	if interpreter == "" {
		t.Fatal("LOCKSTEP_PYTHON must name a Python with the libraries that .ci/run installs")
	}
	return interpreter
}

func compiled(t *testing.T, source string) string {
	program := filepath.Join(t.TempDir(), "program")
	headers := filepath.Join(filepath.Dir(python(t)), "..", "include")
	output, err := exec.Command("g++", "-O1", "-isystem", headers, "-o", program,
		filepath.Join(testkit.Root(), "examples", "cpp", source)).CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return program
}

// expect takes the problem and its flags, and the shrunk request, or "" for a pass.
func expect(t *testing.T, problem, want string, program ...string) {
	t.Helper()
	status, budget := cli.ExitRejected, "1m"
	if want == "" {
		status, budget = cli.ExitDone, "2s"
	}
	args := slices.Concat([]string{"certify"}, strings.Fields(problem),
		[]string{"--max-n", "300", "--timeout", "5m", "--budget", budget, "--save", t.TempDir(), "--"}, program)
	_, output := lockstep(t, nil, status, args...)
	var report struct {
		Failure struct{ Request json.RawMessage }
	}
	json.Unmarshal(output, &report)
	if string(report.Failure.Request) != want {
		t.Errorf("%s: %s", problem, output)
	}
}

const directedProblems = "dfs-tree --directed; bfs-tree --directed; strong-components; "

// expectEach takes problems that pass, with semicolons between, and the shrunk requests of those that fail.
func expectEach(t *testing.T, passes string, failures map[string]string, program ...string) {
	t.Helper()
	try := func(problem, want string) {
		expect(t, problem+" --jsonl", want, append(slices.Clip(program), strings.Fields(problem)[0])...)
	}
	for problem := range strings.SplitSeq(directedProblems+passes, "; ") {
		try(problem, "")
	}
	for problem, want := range failures {
		try(problem, want)
	}
}

func adapter(t *testing.T, library string) []string {
	return []string{python(t), "-B", filepath.Join(testkit.Root(), "examples", "python", library+"_adapter.py")}
}

func TestAdaptersForPython(t *testing.T) {
	const inFloats = "shortest-paths --directed --inputs small; minimum-spanning-forest --inputs small; "
	expectEach(t, "components; bridges; cut-vertices; blocks; cycle-basis; dfs-order; topological-order; "+
		"dominators; minimum-spanning-forest; shortest-paths --directed --inputs nonnegative",
		map[string]string{
			"shortest-paths --directed": `{"n":1,"edges":[[0,0]],"directed":true,"weights":[-1],"root":0}`,
		}, adapter(t, "networkx")...)
	expectEach(t, inFloats+"components; spanning-forest; bridges; cut-vertices; blocks; chordal; "+
		"topological-order; dominators", nil, adapter(t, "igraph")...)
	expectEach(t, inFloats+"components; cut-vertices; bridges --inputs simple; blocks --inputs simple; "+
		"topological-order; dominators", nil, adapter(t, "rustworkx")...)
	expectEach(t, "components; dfs-order; shortest-paths --directed --inputs small,nonnegative; "+
		"minimum-spanning-forest --inputs small,positive",
		map[string]string{"minimum-spanning-forest": `{"n":2,"edges":[[0,1]],"weights":[0]}`}, adapter(t, "scipy")...)
}

func TestAdaptersInCPlusPlus(t *testing.T) {
	boost := compiled(t, "boost_adapter.cpp")
	expect(t, "cut-vertices", "", boost, "cut-vertices")
	expect(t, "blocks --inputs simple", "", boost, "blocks")
	expect(t, "blocks", `{"n":2,"edges":[[0,1],[0,1]]}`, boost, "blocks")
	expect(t, "lca --inputs judge", "", compiled(t, "lca.cpp"))

	directed := compiled(t, "boost_directed.cpp")
	expectEach(t, "shortest-paths --directed; minimum-spanning-forest; topological-order", nil, directed)
	// Which labelling the shrinker ends on depends on the seed, so only the failure is asserted.
	lockstep(t, nil, cli.ExitRejected, "certify", "dominators", "--jsonl", "--max-n", "300", "--budget", "1m",
		"--save", t.TempDir(), "--", directed, "dominators")
}
