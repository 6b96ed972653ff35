package trial

import (
	"slices"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/spec"
)

// All has a trial for each problem of the catalog.
var All = []Trial{
	of(catalog.Components, graphs, equals(naive.Components, SameGroups), spoiler.groups),
	of(catalog.SpanningForest, graphs, naive.IsSpanningForest, spoiler.edges),
	of(catalog.Bridges, graphs, equals(naive.Bridges, SameEdges), spoiler.edges),
	of(catalog.CutVertices, graphs, equals(naive.CutVertices, sameVertices), spoiler.vertices),
	of(catalog.Blocks, graphs, areBlocks, spoiler.groups),
	of(catalog.TwoEdgeComponents, graphs, equals(naive.TwoEdgeComponents, SameGroups), spoiler.groups),
	of(catalog.CycleBasis, graphs, naive.IsCycleBasis, spoiler.cycles),
	of(catalog.Ears, graphs, areEars(naive.HasEars, false), spoiler.ears),
	of(catalog.OpenEars, graphs, areEars(naive.HasOpenEars, true), spoiler.ears),
	of(catalog.Chordal, graphs, isChordality, spoiler.chordality),
	of(catalog.DFSTree, rootedGraphs, naive.IsDFSTree, spoiler.edges),
	of(catalog.DFSOrder, rootedGraphs, naive.IsDFSOrder, spoiler.vertices),
	of(catalog.DFSRoots, spannedGraphs, equals(naive.DFSRoots, sameVertices), spoiler.vertices),
	of(catalog.PruningLevels, spannedGraphs, equals(naive.PruningLevels, slices.Equal), spoiler.counts),
	of(catalog.LCA, forests, equals(naive.LCA, slices.Equal), spoiler.vertices),
	of(catalog.ListRank, lists, equals(naive.ListRank, slices.Equal), spoiler.counts),
	of(catalog.EulerTour, rootedTrees, naive.IsEulerTour, spoiler.tour),
	of(catalog.Expression, expressions, equals(naive.Evaluate, sameValue), spoiler.value),
}

// Named returns the trial of a problem, and panics if there is none.
func Named(name string) Trial {
	return All[slices.IndexFunc(All, func(t Trial) bool { return t.Name() == name })]
}

func equals[I, A any](definition func(I) A, same func(A, A) bool) func(I, A) bool {
	return func(in I, answer A) bool { return same(definition(in), answer) }
}

func areBlocks(g spec.Graph, answer [][]spec.Vertex) bool {
	blocks := naive.Blocks(g)
	isolated := slices.DeleteFunc(naive.Components(g), func(c []spec.Vertex) bool { return len(c) > 1 })
	return SameGroups(blocks, answer) || SameGroups(append(blocks, isolated...), answer)
}

func areEars(exist func(spec.Graph) bool, open bool) func(spec.Graph, spec.Walks) bool {
	return func(g spec.Graph, ears spec.Walks) bool {
		if ears.Vertices == nil {
			return !exist(g)
		}
		return naive.AreEars(g, ears, open)
	}
}

// An empty list is no proof, except as the order of a graph that is called chordal.
func isChordality(g spec.Graph, c spec.Chordality) bool {
	return c.Chordal == naive.IsChordal(g) &&
		(c.Order == nil || !c.Chordal && len(c.Order) == 0 || naive.IsEliminationOrder(g, c.Order)) &&
		(len(c.Cycle) == 0 || naive.IsChordlessCycle(g, c.Cycle))
}

func sameValue(a, b spec.Value) bool {
	return a.Defined == b.Defined && (!a.Defined || a.Residue == b.Residue)
}

// sameVertices ignores order, but not repeats.
func sameVertices(a, b []spec.Vertex) bool {
	return slices.Equal(kinds.SortedVertices(a), kinds.SortedVertices(b))
}

// SameEdges ignores order and direction, but not repeats.
func SameEdges(a, b []spec.Edge) bool { return SameGroups(ends(a), ends(b)) }

// SameGroups ignores order within and among the groups, but not repeats.
func SameGroups(a, b [][]spec.Vertex) bool {
	return slices.EqualFunc(kinds.SortedGroups(a), kinds.SortedGroups(b), slices.Equal)
}

func ends(edges []spec.Edge) (groups [][]spec.Vertex) {
	for _, e := range edges {
		groups = append(groups, e[:])
	}
	return groups
}
