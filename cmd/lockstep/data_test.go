package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/cli"
	"github.com/lockstep/lockstep/internal/testkit"
)

// lockstep runs the command, and returns each line of its JSON output.
func lockstep(t testing.TB, input []byte, status int, args ...string) (results []map[string]any, output []byte) {
	t.Helper()
	var notes bytes.Buffer
	command := exec.Command("lockstep", append([]string{"--json"}, args...)...)
	command.Stdin, command.Stderr = bytes.NewReader(input), &notes
	output, err := command.Output()
	if command.ProcessState.ExitCode() != status {
		t.Fatalf("lockstep %v: %v\n%s", args, err, &notes)
	}
	for decoder := json.NewDecoder(bytes.NewReader(output)); decoder.More(); {
		results = append(results, nil)
		if err := decoder.Decode(&results[len(results)-1]); err != nil {
			t.Fatal(err)
		}
	}
	return results, output
}

func table(t *testing.T, name string) (rows []map[string]string) {
	lines := strings.Split(strings.TrimSpace(string(testkit.Must(os.ReadFile(testkit.Data(t, name))))), "\n")
	for _, line := range lines[1:] {
		row, columns := map[string]string{}, strings.Split(lines[0], "\t")
		for i, cell := range strings.Split(line, "\t") {
			row[columns[i]] = cell
		}
		rows = append(rows, row)
	}
	return rows
}

func TestInfoOnPublicFiles(t *testing.T) {
	t.Parallel()
	for _, row := range table(t, "expected.tsv") {
		want := []map[string]string{row}
		got, _ := lockstep(t, nil, cli.ExitDone, "info", "--simple", testkit.Data(t, row["file"]))
		if len(got) > 1 {
			want = table(t, row["file"]+".expected.tsv")
		}
		if len(got) != len(want) {
			t.Fatalf("%s: %d graphs, not %d", row["file"], len(got), len(want))
		}
		for i := range want {
			for field := range strings.FieldsSeq("vertices edges components bridges cut_vertices blocks " +
				"two_edge_components chordal") {
				if fmt.Sprint(got[i][field]) != want[i][field] {
					t.Errorf("%s: %s is %v, not %s", row["file"], field, got[i][field], want[i][field])
				}
			}
		}
	}
}

func TestTreesOfARoadNetwork(t *testing.T) {
	t.Parallel()
	roads := testkit.Data(t, "NY.gr.xz")
	_, depthFirst := lockstep(t, nil, cli.ExitDone, "solve", "dfs-tree", roads)
	lockstep(t, depthFirst, cli.ExitDone, "check", "dfs-tree", roads, "-")
	_, breadthFirst := lockstep(t, nil, cli.ExitDone, "solve", "spanning-forest", roads)
	verdict, _ := lockstep(t, breadthFirst, cli.ExitRejected, "check", "dfs-tree", roads, "-")
	if edges := verdict[0]["witness"].(map[string]any)["edges"].([]any); len(edges) < 2 || len(edges) > 10 {
		t.Errorf("the witness has %d edges", len(edges))
	}
}

func TestLibraryCheckerExamples(t *testing.T) {
	t.Parallel()
	for folder, problem := range map[string]string{"biconnected_components": "blocks",
		"chordal_graph_recognition": "chordal",
		"lca":                       "lca", "two_edge_connected_components": "two-edge-components"} {
		for _, input := range testkit.Must(filepath.Glob(filepath.Join(testkit.Data(t, "judge/"+folder), "*.in"))) {
			lockstep(t, nil, cli.ExitDone, "check", problem, input, strings.TrimSuffix(input, "in")+"out")
		}
	}
}

func TestEveryUnlabelledGraphOnEightVertices(t *testing.T) {
	t.Parallel()
	graphs, _ := lockstep(t, testkit.Must(exec.Command(testkit.Tool(t, "nauty-geng"), "-q", "8").Output()),
		cli.ExitDone, "info", "-")
	got := map[string]int{}
	for _, g := range graphs {
		connected := g["components"] == 1.0
		for kind, is := range map[string]any{"all": true, "connected": connected, "biconnected": g["biconnected"],
			"bridgeless": connected && g["bridges"] == 0.0, "chordal": g["chordal"]} {
			if is == true {
				got[kind]++
			}
		}
	}
	want := map[string]int{"all": 12346, "connected": 11117, "biconnected": 7123, "bridgeless": 7403, "chordal": 2119}
	if !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
