package catalog_test

import (
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// knownFaults are kinds of bug that graph libraries have shipped. In the graphs
// and answers a space ends an item, a dash parts its vertices, and | parts answers.
var knownFaults = []struct{ fault, problem, input, right, faulty string }{
	{"parallel edge taken for a bridge", "bridges", "0-1 1-2 1-2 2-3", "0-1 2-3", "0-1 1-2 2-3"},
	{"parallel edge splits a component", "two-edge-components", "0-1 1-2 1-2 2-3", "0 1-2 3", "0 1 2 3"},
	{"bridge at the root missed", "bridges", "0-1 1-2 2-3 3-1", "0-1", ""},
	{"lone edge missed", "bridges", "0-1", "0-1", ""},
	{"only one component searched", "bridges", "0-1 1-2 2-0 3-4", "3-4", ""},
	{"root taken for a cut vertex", "cut-vertices", "0-1 1-2 2-0", "", `{"cut_vertices":[0]}`},
	{"low value passes a cut vertex", "cut-vertices", "0-1 1-2 2-0 2-3 3-4 4-2", "2", ""},
	{"low value merges blocks", "blocks", "0-1 1-2 2-0 2-3 3-4 4-2", "0-1-2 2-3-4", "0-1-2-3-4"},
	{"parallel edges labelled apart", "blocks", "0-1 1-2 1-2 1-2 2-3", "0-1 1-2 2-3", "0-1 1-2 1-2 2-3|0-1-2 1-2 2-3"},
	{"back edge left out of its block", "blocks", "0-1 1-2 2-3 3-0 1-3", "0-1-2-3", "0-1-2-3 1-3"},
	{"arcs not read as edges", "blocks", "0-1 1-4 4-0 4-2 4-3 1-3", "0-1-3-4 2-4", "0-1-4 1-2-3-4"},
	{"arcs not read as edges", "cut-vertices", "0-1 1-4 4-0 4-2 4-3 1-3", "4", `{"cut_vertices":[1,4]}`},
	{"gaps in the numbers", "cut-vertices", "2-5 5-9 9-2 9-12", "9", "2"},
	{"gaps in the numbers", "bridges", "2-5 5-9 9-2 9-12", "9-12", "2-3"},
	{"gaps in the numbers", "blocks", "2-5 5-9 9-2 9-12", "2-5-9 9-12", "0-1-2 2-3"},
	{"vertices marked when pushed", "dfs-order", "0-1 0-2 0-3 1-3", "0 1 3 2|0 2 1 3|0 2 3 1|0 3 1 2", "0 3 2 1"},
	{"vertices marked when pushed", "dfs-tree", `{"n":4,"edges":[[0,1],[0,2],[0,3],[1,3]],"root":0}`,
		"0-1 1-3 0-2|0-3 3-1 0-2", "0-1 0-2 0-3"},
	{"siblings before a subtree", "dfs-order", "0-1 0-2 1-3 2-4", "0 1 3 2 4|0 2 4 1 3",
		"0 1 2 3 4|0 2 1 3 4|0 1 2 4 3"},
	// The two reports on ancestors are about DAGs; these are their spanning trees.
	{"ancestor of a vertex and itself", "lca", `{"parent":[-1,0,0,2,3],"queries":[[4,4]]}`, "4", "0|3"},
	{"common ancestor that is not lowest", "lca", `{"parent":[-1,0,1,2,3],"queries":[[1,4]]}`, "1", "0"},
	{"no vertices", "chordal", `{"n":0,"edges":[]}`, `YES|{"chordal":true,"order":[]}`, "NO"},
	{"loop taken for a cycle", "chordal", "0-1 1-2 2-3 1-1", "YES", "NO|NO 1"},
	{"doubled edge", "cycle-basis", "0-1 1-2 2-0 0-1", "0-1 0-1-2", "0-1-2|0-1-0-2 0-1-2"},
	{"doubled edge", "cycle-basis", "0-1 1-2 2-0 1-2", "1-2 0-1-2", "0-1-2|0-1 0-1-2"},
	{"doubled edge", "cycle-basis", "0-1 1-2 2-0 2-0", "0-2 0-1-2", "0-1-2|0-2 0-2"},
	{"forest of one component", "spanning-forest", `{"n":6,"edges":[[0,1],[1,2],[2,0],[3,4]]}`, "0-1 1-2 3-4",
		"0-1 1-2"},
	{"isolated vertex lost", "components", `{"n":6,"edges":[[0,1],[1,2],[2,0],[3,4]]}`, "0-1-2 3-4 5", "0-1-2 3-4"},
	{"single edge taken for an ear", "ears", "0-1", `{"ears":null}`, "0-1|0-1-0"},
	{"single edge taken for an ear", "open-ears", "0-1", `{"ears":null}`, "0-1|0-1-0"},
	{"single edge is a block", "blocks", "0-1", "0-1", ""},
	{"no fault: long cycles", "cycle-basis", "0-1 1-2 2-3 3-0 0-2", "0-1-2-3 0-1-2|0-1-2 0-2-3", "0-1-2 0-2-1"},
	{"no fault: isolated vertices", "blocks", `{"n":4,"edges":[[0,1]]}`, "0-1|0-1 2 3", "0-1 2"},
}

func TestKnownFaults(t *testing.T) {
	asFile := func(text string) string {
		if strings.HasPrefix(text, "{") {
			return text
		}
		return strings.NewReplacer(" ", "\n", "-", " ").Replace(text) + "\n"
	}
	for _, c := range knownFaults {
		t.Run(c.problem+"/"+c.fault, func(t *testing.T) {
			problem := testkit.Must(catalog.Named(c.problem))
			in := testkit.Must(format.ReadOne(strings.NewReader(asFile(c.input)), "input", format.Options{Multi: true}))
			if err := solveAndCheck(problem, in, catalog.Machines...); err != nil {
				t.Error(err)
			}
			for answers, right := range map[string]bool{c.right: true, c.faulty: false} {
				for text := range strings.SplitSeq(answers, "|") {
					// A library that closes the gaps gives the right answer by positions, so the names must be settled.
					file := strings.NewReader(asFile(text))
					reader := testkit.Must(answer.NewReader(file, "answer", format.Options{Names: "ids"}))
					verdict, err := problem.Check(silentTask(in), reader, catalog.Choice{})
					if err != nil || right != (verdict.Rejection == nil) {
						t.Errorf("%q should have right = %v, but the rejection is %v, and the error %v",
							text, right, verdict.Rejection, err)
					}
				}
			}
		})
	}
}

// Recursion overflows on the path, and a search that rescans neighbours takes 2·10¹⁰ steps on the star.
func TestKnownFaultsOfSize(t *testing.T) {
	for _, c := range []struct {
		family         string
		n, cutVertices int
	}{{"path", 1_000_000, 999_998}, {"star", 200_001, 1}} {
		g := *testkit.Member(c.family, c.n).Graph
		bridges, blocks, cuts := sequential.Bridges(g), sequential.Blocks(g), sequential.CutVertices(g)
		if len(bridges) != c.n-1 || len(blocks) != c.n-1 || len(cuts) != c.cutVertices {
			t.Fatalf("%s: %d bridges, %d blocks and %d cut vertices", c.family, len(bridges), len(blocks), len(cuts))
		}
		for lost, right := range []bool{true, false} {
			rooted := spec.RootedGraph{Graph: g}
			for _, err := range []error{oracle.Bridges(g, bridges[lost:]), oracle.Blocks(g, blocks[lost:]),
				oracle.CutVertices(g, cuts[lost:]),
				oracle.DFSTree(rooted, sequential.DFSTree(rooted)[lost:])} {
				if right != (err == nil) {
					t.Errorf("%s with %d items lost: %v", c.family, lost, err)
				}
			}
		}
	}
}
