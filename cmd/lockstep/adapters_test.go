//go:build outside

package main

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/cli"
	"github.com/lockstep/lockstep/internal/testkit"
)

// python returns an interpreter that has the module, and the module's version.
func python(t *testing.T, module string) (interpreter, version string) {
	for _, interpreter := range []string{"python3", "/usr/bin/python3"} {
		version, err := exec.Command(interpreter, "-c",
			"import "+module+"; print("+module+".__version__, end='')").Output()
		if err == nil {
			return interpreter, string(version)
		}
	}
	t.Fatal("no Python has ", module)
	return "", ""
}

func compiled(t *testing.T, source string) string {
	program := filepath.Join(t.TempDir(), "program")
	output, err := exec.Command("g++", "-O1", "-o", program,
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

func TestAdaptersForPython(t *testing.T) {
	for module, problems := range map[string]string{
		"networkx": "components bridges cut-vertices blocks cycle-basis dfs-tree dfs-order",
		"igraph":   "components spanning-forest bridges cut-vertices blocks chordal dfs-tree",
	} {
		interpreter, version := python(t, module)
		adapter := filepath.Join(testkit.Root(), "examples", "python", module+"_adapter.py")
		for problem := range strings.FieldsSeq(problems) {
			expect(t, problem+" --jsonl", "", interpreter, "-B", adapter, problem)
		}
		if module == "networkx" && version == "2.8.8" {
			expect(t, "chordal --jsonl", `{"n":0,"edges":[]}`, interpreter, "-B", adapter, "chordal")
			expect(t, "chordal --jsonl --inputs nonempty", `{"n":1,"edges":[[0,0]]}`, interpreter, "-B", adapter,
				"chordal")
		}
	}
}

func TestAdaptersInCPlusPlus(t *testing.T) {
	boost := compiled(t, "boost_adapter.cpp")
	expect(t, "cut-vertices", "", boost, "cut-vertices")
	expect(t, "blocks --inputs simple", "", boost, "blocks")
	version, _ := exec.Command("sh", "-c",
		"echo BOOST_VERSION | g++ -E -P -include boost/version.hpp -x c++ -").Output()
	if strings.Contains(string(version), "107400") {
		expect(t, "blocks", `{"n":2,"edges":[[0,1],[0,1]]}`, boost, "blocks")
	}
	expect(t, "lca --inputs judge", "", compiled(t, "lca.cpp"))
}
