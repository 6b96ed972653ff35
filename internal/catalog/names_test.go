package catalog_test

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
)

// Each row has names that some reader could take for something other than a vertex.
var misleadingNames = [][]string{
	{"-1", "0", "1", "2", "3", "4", "5"},
	{"0", "1", "2", "00", "01", "0.", "1.0", "2.0", "2.5", "-0", "-1", "-1.0", "1e0", "1e+0", "+1",
		"99999999999999999999"},
	{"source", "target", "from", "to", "parent", "child", "id", "total", "weight", "sep=,", "1", "2"},
	{"null", "none", "None", "true", "false", "YES", "NO", "NaN", "Inf", "-1", "0"},
	{"graph", "digraph", "strict", "node", "Creator", "AdjacencyGraph", "p", "c", "e", "edge", "sp", "1", "2"},
	{"A_", "Bw", "Bg", "A?", ":An", ">>graph6<<", "*Vertices", "%%MatrixMarket", "% sym", "<graphml>", "1"},
	{"", " ", "a", "b", "a b", " a", "a,b", "a;b", "a\tb", "a\nb", "a|b", "#a", "//", "-", "--", `"`, `\`},
	{"[", "]", "[1]", "{", "{}", "(1,", "2)", `"nodes":`, "nodes", "links", "source", "graph {", "1", "\ufeff", "é"},
}

func TestAnswersReadBackWhateverTheVerticesAreCalled(t *testing.T) {
	choose := kinds.Seeded(1)
	for range testkit.Depth(1000, 50_000) {
		names := kinds.Shuffle(choose, slices.Clone(kinds.Pick(choose, misleadingNames)))
		g := choose.Graph(5)
		var file struct {
			Nodes []string    `json:"nodes"`
			Links [][2]string `json:"links"`
		}
		file.Nodes, file.Links = names[:g.N], [][2]string{}
		for _, e := range g.Edges {
			file.Links = append(file.Links, [2]string{names[e[0]], names[e[1]]})
		}
		text := string(testkit.Must(json.Marshal(file)))
		in, err := format.ReadOne(strings.NewReader(text), "input", format.Options{})
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		for _, problem := range catalog.Problems {
			if err := solveAndCheck(problem, in); err != nil && !errors.Is(err, errUnfit) {
				t.Fatalf("%s of %q: %v", problem.Describe().Name, file.Nodes, err)
			}
		}
	}
}
