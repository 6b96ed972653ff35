// Package canonical sorts the answers whose order is free, so that they can be compared.
package canonical

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// Vertices returns a sorted copy.
func Vertices(vertices []spec.Vertex) []spec.Vertex { return slices.Sorted(slices.Values(vertices)) }

// Groups returns a copy that is sorted within and among the groups.
func Groups(groups [][]spec.Vertex) (sorted [][]spec.Vertex) {
	for _, group := range groups {
		sorted = append(sorted, Vertices(group))
	}
	slices.SortFunc(sorted, slices.Compare)
	return sorted
}

// Edges returns a sorted copy, with each edge's smaller end first.
func Edges(edges []spec.Edge) (sorted []spec.Edge) {
	for _, e := range edges {
		sorted = append(sorted, e.Sorted())
	}
	slices.SortFunc(sorted, func(a, b spec.Edge) int { return slices.Compare(a[:], b[:]) })
	return sorted
}
