package format_test

import (
	"os"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/spec"
)

var (
	judgePath = format.Options{Prefer: "library-checker-shortest-path", Weighted: true, Direction: format.AsDeclared}
	judgeMST  = format.Options{Prefer: "library-checker-mst", Weighted: true}
	judgeDom  = format.Options{Prefer: "library-checker-dominators", Direction: format.AsArcs}
)

func TestTheJudgesInputsAreWrittenAsTheyWereRead(t *testing.T) {
	for file, options := range map[string]format.Options{
		"4 3 2 0\n2 1 0\n1 0 1000000000\n0 1 7\n": judgePath,
		"3 4\n0 1 5\n1 0 4\n2 2 0\n1 2 1\n":       judgeMST,
		"3 3\n0 1 0\n1 0 1\n0 1 0\n":              judgeMST,
		"1 0\n":                                   judgeMST,
		"3 3 1\n1 0\n1 0\n2 2\n":                  judgeDom,
		"2 0 1\n":                                 judgeDom,
		"4 3\n1 0\n1 0\n2 2\n":                    arcs,
	} {
		in, err := format.ReadOne(strings.NewReader(file), "f", options)
		if err != nil {
			t.Errorf("%q: %v", file, err)
			continue
		}
		var text strings.Builder
		err = format.Write(&text, in.Request, in.Format)
		if err != nil || text.String() != file || in.Directed != (options.Direction != format.AsEdges) {
			t.Errorf("%q is read as %s, and written as %q: %v", file, spell(in), &text, err)
		}
	}
}

func TestAPreferenceForTheJudgeLeavesOtherFilesAlone(t *testing.T) {
	checkReadings(t, judgePath, []reading{
		{"4 3 2\n2 1 5\n", "1-2:5 3-4:2"},
		{"4 3 2 0\n2 1 5\n", "f:1: this line announces 3 edges, but the file has only 1"},
	})
	checkReadings(t, judgeDom, []reading{{"4 3 2\n2 1 5\n", "2>1 4>3"}})
	checkReadings(t, judgeMST, []reading{{"2 1\n1 2 5\n", "1-2:5"}})
}

func TestWriteKeepsDirectionAndWeights(t *testing.T) {
	request := spec.Request{
		Graph: &spec.Graph{N: 3, Edges: []spec.Edge{{1, 0}, {0, 1}, {2, 2}}}, Directed: true,
		Weights: spec.Weights{Floats: []float64{0.1, -1e300, 3}},
		Root:    new(spec.Vertex(1)), Target: new(spec.Vertex(2)),
	}
	for name, hasTarget := range map[string]bool{"request": true, "library-checker": true, "edgelist": false} {
		var text strings.Builder
		if err := format.Write(&text, request, name); err != nil {
			t.Fatal(err)
		}
		in := testkit.Must(format.ReadOne(strings.NewReader(text.String()), "f", judgePath))
		if spell(in) != "0>1:-1e+300f 1>0:0.1f 2>2:3f" || hasTarget && (*in.Root != 1 || *in.Target != 2) {
			t.Errorf("%q is read as %s", &text, spell(in))
		}
	}
	var text strings.Builder
	if err := format.Write(&text, request, "pace"); err == nil || text.Len() > 0 {
		t.Errorf("pace is written as %q", &text)
	}
}

// The counts and the sums were found by a separate script.
func TestARoadNetworkAsArcsAndAsEdges(t *testing.T) {
	file := testkit.Must(os.ReadFile(testkit.Data(t, "rome99.gr")))
	for direction, want := range map[format.Direction][2]int64{
		format.AsDeclared: {8859, 4715703}, format.AsEdges: {4831, 2556821},
	} {
		options := format.Options{Weighted: true, Direction: direction}
		in := testkit.Must(format.ReadOne(strings.NewReader(string(file)), "f", options))
		got := [2]int64{int64(len(in.Graph.Edges)), 0}
		for _, weight := range in.Weights.Ints {
			got[1] += weight
		}
		if got != want {
			t.Errorf("direction %d gives the count and sum %v, not %v", direction, got, want)
		}
	}
}
