package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var dominatorsTrial = newTrial(catalog.Dominators, equals(naive.Dominators, slices.Equal[[]spec.Vertex]),
	spoiler.dominators,
	wrong("tree-parents", 3, func(g spec.RootedDigraph) []spec.Vertex {
		return parentsIn(g, sequential.DirectedDFSTree(g))
	}),
	wrong("semidominators", 4, func(g spec.RootedDigraph) []spec.Vertex {
		return semidominators(g, sequential.DirectedDFSOrder(g))
	}),
	wrong("numbered-breadth-first", 4, func(g spec.RootedDigraph) []spec.Vertex {
		tree := sequential.BFSTree(spec.BFSQuery{Graph: spec.Graph(g.Digraph), Directed: true, Root: g.Root}).Tree
		order := []spec.Vertex{g.Root}
		for _, e := range tree {
			order = append(order, e[1])
		}
		idom, semi := parentsIn(g, tree), semidominators(g, order)
		for _, v := range order {
			for slices.Index(order, idom[v]) > slices.Index(order, semi[v]) {
				idom[v] = idom[idom[v]]
			}
		}
		return idom
	}),
	// That is right on every reducible graph.
	wrong("ignores-retreating-arcs", 4, func(g spec.RootedDigraph) []spec.Vertex {
		parent := parentsIn(g, sequential.DirectedDFSTree(g))
		g.Edges = slices.DeleteFunc(g.Edges, func(e spec.Edge) bool {
			above := e[0]
			for above != e[1] && above != g.Root && above != spec.None {
				above = parent[above]
			}
			return above == e[1]
		})
		return sequential.Dominators(g)
	}),
)

func FuzzDominators(f *testing.F) { fuzzProblem(f, dominatorsTrial) }

func parentsIn(g spec.RootedDigraph, tree []spec.Edge) []spec.Vertex {
	parent := slices.Repeat([]spec.Vertex{spec.None}, g.N)
	parent[g.Root] = g.Root
	for _, e := range tree {
		parent[e[1]] = e[0]
	}
	return parent
}

// semidominators gives each vertex the first in the order that has a path to it through later ones than itself.
func semidominators(g spec.RootedDigraph, order []spec.Vertex) []spec.Vertex {
	semi := slices.Repeat([]spec.Vertex{spec.None}, g.N)
	for place, w := range order {
		first, behind := place, []spec.Vertex{w}
		for i := 0; i < len(behind); i++ {
			for _, e := range g.Edges {
				if from := slices.Index(order, e[0]); e[1] == behind[i] && from >= 0 {
					first = min(first, from)
					if from > place && !slices.Contains(behind, e[0]) {
						behind = append(behind, e[0])
					}
				}
			}
		}
		semi[w] = order[first]
	}
	return semi
}

// dominators often lifts a vertex to its grandparent.
func (s spoiler) dominators(idom []spec.Vertex) []spec.Vertex {
	return edit(s, idom, s.vertex, func(above spec.Vertex) spec.Vertex {
		if above < 0 || int(above) >= len(idom) {
			return above
		}
		return idom[above]
	})
}
