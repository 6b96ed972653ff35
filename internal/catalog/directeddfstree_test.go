package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var directedDFSTreeTrial = newTrial(catalog.DirectedDFSTree, naive.IsDirectedDFSTree, spoiler.arborescence,
	right("backwards", func(g spec.RootedDigraph) []spec.Edge {
		slices.Reverse(g.Edges)
		return sequential.DirectedDFSTree(g)
	}),
	wrong("mark-on-push", 3, func(g spec.RootedDigraph) []spec.Edge {
		_, tree := stackAllSuccessors(g)
		return tree
	}),
	wrong("breadth-first", 3, func(g spec.RootedDigraph) []spec.Edge {
		return sequential.BFSTree(spec.BFSQuery{Graph: spec.Graph(g.Digraph), Directed: true, Root: g.Root}).Tree
	}),
	wrong("ignores-direction", 2, func(g spec.RootedDigraph) []spec.Edge {
		return sequential.DFSTree(spec.RootedGraph{Graph: spec.Graph(g.Digraph), Root: g.Root})
	}),
)

func FuzzDirectedDFSTree(f *testing.F) { fuzzProblem(f, directedDFSTreeTrial) }

// arborescence is often the tree of a search that goes on from any vertex that it has reached.
func (s spoiler) arborescence(tree []spec.Edge) []spec.Edge {
	if len(tree) == 0 || s.OneIn(2) {
		return edit(s, tree, s.edge, func(e spec.Edge) spec.Edge { return spec.Edge{e[1], e[0]} })
	}
	tree = slices.Clone(tree)
	for _, e := range s.reordered().Edges {
		if i := slices.IndexFunc(tree, func(old spec.Edge) bool { return old[1] == e[1] }); i >= 0 && s.OneIn(2) {
			tree[i] = e
		}
	}
	return tree
}

func successorsIn(g spec.Graph, directed bool) [][]spec.Vertex {
	out := make([][]spec.Vertex, g.N)
	for _, e := range g.Edges {
		out[e[0]] = append(out[e[0]], e[1])
		if !directed {
			out[e[1]] = append(out[e[1]], e[0])
		}
	}
	return out
}

// stackAllSuccessors marks each vertex when it is stacked, and not when it is entered.
func stackAllSuccessors(g spec.RootedDigraph) (order []spec.Vertex, tree []spec.Edge) {
	out, marked := successorsIn(spec.Graph(g.Digraph), true), map[spec.Vertex]bool{g.Root: true}
	for stack := []spec.Vertex{g.Root}; len(stack) > 0; {
		u := stack[len(stack)-1]
		order, stack = append(order, u), stack[:len(stack)-1]
		for _, v := range out[u] {
			if !marked[v] {
				marked[v], stack, tree = true, append(stack, v), append(tree, spec.Edge{u, v})
			}
		}
	}
	return order, tree
}
