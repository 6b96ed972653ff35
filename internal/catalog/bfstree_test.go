package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var bfsVersions = []version[spec.BFSQuery, spec.BFSTree]{
	right("only-a-tree", func(q spec.BFSQuery) spec.BFSTree {
		slices.Reverse(q.Edges)
		return spec.BFSTree{Tree: sequential.BFSTree(q).Tree}
	}),
	wrong("depth-counts-visits", 3, func(q spec.BFSQuery) spec.BFSTree {
		found := sequential.BFSTree(q)
		for visits, e := range found.Tree {
			found.Distance[e[1]] = int32(visits + 1)
		}
		return spec.BFSTree{Distance: found.Distance}
	}),
	// A vertex with no edge of its own reads the next one's list.
	wrong("bad-offsets", 2, func(q spec.BFSQuery) spec.BFSTree {
		out := successorsIn(q.Graph, q.Directed)
		for u := range spec.Vertex(q.N - 1) {
			for _, v := range out[u+1] {
				if len(out[u]) == 0 {
					q.Edges = append(q.Edges, spec.Edge{u, v})
				}
			}
		}
		return spec.BFSTree{Distance: sequential.BFSTree(q).Distance}
	}),
}

var (
	bfsTreeTrial         = newTrial(catalog.BFSTree, naive.IsBFSTree, spoiler.bfsTree, bfsVersions...)
	directedBFSTreeTrial = newTrial(catalog.DirectedBFSTree, naive.IsBFSTree, spoiler.bfsTree, bfsVersions...)
)

func FuzzBFSTree(f *testing.F)         { fuzzProblem(f, bfsTreeTrial) }
func FuzzDirectedBFSTree(f *testing.F) { fuzzProblem(f, directedBFSTreeTrial) }

func (s spoiler) bfsTree(t spec.BFSTree) spec.BFSTree {
	switch s.Source(4) {
	case 0:
		return spec.BFSTree{Tree: s.arborescence(t.Tree)}
	case 1:
		return spec.BFSTree{Distance: s.vertices(t.Distance)}
	case 2:
		t.Tree = s.arborescence(t.Tree)
	default:
		t.Distance = s.vertices(t.Distance)
	}
	return t
}
