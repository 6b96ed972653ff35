package testkit

import (
	"slices"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/spec"
)

// SameVertices ignores order, but not repeats.
func SameVertices(a, b []spec.Vertex) bool {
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
