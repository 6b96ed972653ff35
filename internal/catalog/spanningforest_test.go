package catalog_test

import (
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var spanningForestTrial = newTrial(catalog.SpanningForest, naive.IsSpanningForest, spoiler.edges,
	right("depth-first", func(g spec.Graph) []spec.Edge {
		if g.N == 0 {
			return nil
		}
		return sequential.DFSTree(spec.RootedGraph{Graph: g, Root: spec.Vertex(g.N - 1)})
	}),
	wrong("first-tree-only", 3, func(g spec.Graph) (tree []spec.Edge) {
		if g.N > 0 {
			_, tree = markOnPush(spec.RootedGraph{Graph: g}, true)
		}
		return tree
	}),
)

func FuzzSpanningForest(f *testing.F) { fuzzProblem(f, spanningForestTrial) }
