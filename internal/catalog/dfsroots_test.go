package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var dfsRootsTrial = newTrial(catalog.DFSRoots, equals(naive.DFSRoots, testkit.SameVertices), spoiler.vertices,
	wrong("first-root-only", 2, func(g spec.SpannedGraph) []spec.Vertex {
		roots := sequential.DFSRoots(g)
		return roots[:min(len(roots), 1)]
	}),
	wrong("short-sighted", 6, func(g spec.SpannedGraph) []spec.Vertex {
		return sequential.DFSRoots(withoutShortcuts(g, 4))
	}),
)

func FuzzDFSRoots(f *testing.F) { fuzzProblem(f, dfsRootsTrial) }

// withoutShortcuts forgets the edges whose ends are more than a distance apart in the tree.
func withoutShortcuts(g spec.SpannedGraph, distance int) spec.SpannedGraph {
	parent := sequential.Parents(spec.Graph{N: g.N, Edges: g.Tree}, 0)
	depth, ancestors := make([]int, g.N), sequential.NewLCAIndex(parent)
	for _, e := range sequential.DFSTree(spec.RootedGraph{Graph: spec.Graph{N: g.N, Edges: g.Tree}}) {
		depth[e[1]] = depth[e[0]] + 1
	}
	g.Edges = slices.DeleteFunc(g.Edges, func(e spec.Edge) bool {
		return depth[e[0]]+depth[e[1]]-2*depth[ancestors.LCA(e[0], e[1])] > distance
	})
	return g
}
