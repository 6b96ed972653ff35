package erew_test

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/erew"
	"github.com/lockstep/lockstep/spec"
)

// The application that the paper takes from Korach and Ostfeld: when all weights differ,
// the minimum spanning tree is unique. Could a depth-first search have built it?
func Example_minimumSpanningTree() {
	for _, weights := range []map[spec.Edge]int{
		{{0, 1}: 1, {1, 2}: 2, {2, 3}: 3, {0, 2}: 4, {0, 3}: 5, {1, 3}: 6},
		{{0, 1}: 1, {0, 2}: 2, {0, 3}: 3, {1, 2}: 4, {2, 3}: 5, {1, 3}: 6},
	} {
		g := withMinimumSpanningTree(4, weights)
		roots, _, err := erew.DFSRoots.Run(g, pram.Options{})
		if err != nil {
			panic(err)
		}
		fmt.Println(g.Tree, "is depth-first from", roots)
	}
	// Output:
	// [[0 1] [1 2] [2 3]] is depth-first from [0 3]
	// [[0 1] [0 2] [0 3]] is depth-first from []
}

// withMinimumSpanningTree is Kruskal's algorithm, for small graphs.
func withMinimumSpanningTree(n int, weights map[spec.Edge]int) (g spec.SpannedGraph) {
	g.N = n
	for e := range weights {
		g.Edges = append(g.Edges, e)
	}
	slices.SortFunc(g.Edges, func(a, b spec.Edge) int { return cmp.Compare(weights[a], weights[b]) })
	for _, e := range g.Edges {
		if larger := append(g.Tree, e); (spec.Graph{N: n, Edges: larger}).ValidateForest() == nil {
			g.Tree = larger
		}
	}
	return g
}
