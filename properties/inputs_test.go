package properties_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"
	"pgregory.net/rapid"

	"github.com/lockstep/lockstep/fuzz"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/problem/kind"
	"github.com/lockstep/lockstep/properties"
	"github.com/lockstep/lockstep/spec"
)

func isSimpleAndConnected(g spec.Graph) bool {
	distinct := slices.Compact(kinds.SortedEdges(g.Edges))
	return g.N > 0 && g.ValidateConnected() == nil &&
		len(distinct) == len(g.Edges) && !slices.ContainsFunc(g.Edges, spec.Edge.IsLoop)
}

var simpleAndConnected = properties.Graphs.Narrow("simple", "connected")

func TestRapidKeepsToTheNarrowings(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		if g := simpleAndConnected.Rapid(20).Draw(t, "graph"); !isSimpleAndConnected(g) {
			t.Fatal(g)
		}
	})
}

func TestGopterKeepsToTheNarrowingsAsItShrinks(t *testing.T) {
	isATree := prop.ForAll(func(g spec.Graph) bool {
		if !isSimpleAndConnected(g) {
			t.Error(g)
		}
		return len(g.Edges) < g.N
	}, simpleAndConnected.Gopter(30))
	result := isATree.Check(gopter.DefaultTestParametersWithSeed(1))
	if got := fmt.Sprint(result.Args[0].Arg); got != "{3 [[0 1] [0 2] [1 2]]}" {
		t.Error(got)
	}
}

func FuzzDecodingKeepsToTheNarrowings(f *testing.F) {
	f.Add([]byte("any bytes at all will do"))
	f.Add([]byte{9, 0, 1, 2, 3})
	f.Fuzz(func(t *testing.T, data []byte) {
		g, allowed := fuzz.Decode(kind.Graphs.Narrow("simple", "connected"), data, 20)
		if allowed != (g.N > 0) || allowed != isSimpleAndConnected(g) {
			t.Fatal(g, allowed)
		}
	})
}
