package sequential_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// The definitions take exponential time, so the inputs are small. The catalog's tests also try every smaller one.
func holds[I, A any](t *testing.T, draw func(kinds.Source, int) I, solve func(I) A, isRight func(I, A) bool) {
	t.Helper()
	s := kinds.Seeded(1)
	for range testkit.Depth(200, 20_000) {
		in := draw(s, 7)
		if solved := solve(in); !isRight(in, solved) {
			t.Errorf("%+v gives %+v", in, solved)
			return
		}
	}
}

func equals[I, A any](definition func(I) A, same func(A, A) bool) func(I, A) bool {
	return func(in I, solved A) bool { return same(definition(in), solved) }
}

func TestConnectivityMeetsItsDefinitions(t *testing.T) {
	graph := kinds.Source.Graph
	holds(t, graph, sequential.Components, equals(naive.Components, testkit.SameGroups))
	holds(t, graph, sequential.SpanningForest, naive.IsSpanningForest)
	holds(t, graph, sequential.Bridges, equals(naive.Bridges, testkit.SameEdges))
	holds(t, graph, sequential.CutVertices, equals(naive.CutVertices, testkit.SameVertices))
	holds(t, graph, sequential.Blocks, equals(naive.Blocks, testkit.SameGroups))
	holds(t, graph, sequential.TwoEdgeComponents, equals(naive.TwoEdgeComponents, testkit.SameGroups))
}

func TestCyclesMeetTheirDefinitions(t *testing.T) {
	graph := kinds.Source.Graph
	cycles := func(g spec.Graph) spec.Walks { return testkit.Must(sequential.FundamentalCycles(g)) }
	holds(t, graph, cycles, naive.IsCycleBasis)
	holds(t, graph, sequential.Ears, func(g spec.Graph, ears spec.Walks) bool {
		return ears.Vertices == nil && !naive.HasEars(g) || naive.AreEars(g, ears, false)
	})
	holds(t, graph, sequential.OpenEars, func(g spec.Graph, ears spec.Walks) bool {
		return ears.Vertices == nil && !naive.HasOpenEars(g) || naive.AreEars(g, ears, true)
	})
	holds(t, graph, sequential.Chordal, func(g spec.Graph, c spec.Chordality) bool {
		if c.Chordal {
			return naive.IsEliminationOrder(g, c.Order)
		}
		return naive.IsChordlessCycle(g, c.Cycle)
	})
}

func TestSearchesMeetTheirDefinitions(t *testing.T) {
	holds(t, kinds.Source.RootedGraph, sequential.DFSTree, naive.IsDFSTree)
	holds(t, kinds.Source.RootedGraph, sequential.DFSOrder, naive.IsDFSOrder)
	holds(t, kinds.Source.SpannedGraph, sequential.DFSRoots, equals(naive.DFSRoots, testkit.SameVertices))
	holds(t, kinds.Source.SpannedGraph, sequential.PruningLevels, equals(naive.PruningLevels, slices.Equal))
}

func TestTreesAndListsMeetTheirDefinitions(t *testing.T) {
	holds(t, kinds.Source.LCAQueries, sequential.LCA, equals(naive.LCA, slices.Equal))
	holds(t, kinds.Source.List, sequential.ListRank, equals(naive.ListRank, slices.Equal))
	holds(t, kinds.Source.RootedTree, sequential.EulerTour, naive.IsEulerTour)
	holds(t, kinds.Source.Expression, sequential.Evaluate, equals(naive.Evaluate, func(a, b spec.Value) bool {
		return a == b || !a.Defined && !b.Defined
	}))
}
