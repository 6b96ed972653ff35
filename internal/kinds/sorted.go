package kinds

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// SortedVertices returns a sorted copy.
func SortedVertices(vertices []spec.Vertex) []spec.Vertex {
	return slices.Sorted(slices.Values(vertices))
}

// SortedGroups returns a copy that is sorted within and among the groups.
func SortedGroups(groups [][]spec.Vertex) (sorted [][]spec.Vertex) {
	for _, group := range groups {
		sorted = append(sorted, SortedVertices(group))
	}
	slices.SortFunc(sorted, slices.Compare)
	return sorted
}

// SortedEdges returns a sorted copy, with each edge's smaller end first.
func SortedEdges(edges []spec.Edge) (sorted []spec.Edge) {
	for _, e := range edges {
		sorted = append(sorted, e.Sorted())
	}
	slices.SortFunc(sorted, func(a, b spec.Edge) int { return slices.Compare(a[:], b[:]) })
	return sorted
}
