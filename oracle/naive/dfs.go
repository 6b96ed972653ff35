package naive

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// A Search is one way in which a depth-first search can go.
type Search struct {
	// Order lists the vertices as first visited.
	Order []spec.Vertex
	// Tree is sorted, with each undirected edge's smaller end first.
	Tree []spec.Edge
}

// Searches runs the nondeterministic depth-first search from g's root, with
// every possible choice of the next neighbour, and of the vertex at which to
// start again when a component is done.
func Searches(g spec.RootedGraph) (searches []Search) {
	type state struct {
		Search
		calls []spec.Vertex
	}
	adjacent := edgeSet(g.Edges)
	pending := []state{{Search{Order: []spec.Vertex{g.Root}}, []spec.Vertex{g.Root}}}
	for len(pending) > 0 {
		s := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if len(s.calls) == 0 {
			if len(s.Order) == g.N {
				searches = append(searches, Search{s.Order, slices.SortedFunc(slices.Values(s.Tree), compareEdges)})
			}
			for w := range spec.Vertex(g.N) {
				if !slices.Contains(s.Order, w) {
					pending = append(pending, state{Search{with(s.Order, w), s.Tree}, []spec.Vertex{w}})
				}
			}
			continue
		}
		v, stuck := s.calls[len(s.calls)-1], true
		for w := range spec.Vertex(g.N) {
			if e := (spec.Edge{v, w}).Sorted(); adjacent[e] && !slices.Contains(s.Order, w) {
				pending, stuck = append(pending,
					state{Search{with(s.Order, w), with(s.Tree, e)}, with(s.calls, w)}), false
			}
		}
		if stuck {
			pending = append(pending, state{s.Search, s.calls[:len(s.calls)-1]})
		}
	}
	return searches
}

// IsDFSOrder reports whether some search from the root visits the vertices in this order.
func IsDFSOrder(g spec.RootedGraph, order []spec.Vertex) bool {
	return slices.ContainsFunc(Searches(g), func(s Search) bool { return slices.Equal(s.Order, order) })
}

// IsDFSTree reports whether some search from the root builds this tree.
func IsDFSTree(g spec.RootedGraph, tree []spec.Edge) bool {
	var sorted []spec.Edge
	for _, e := range tree {
		sorted = append(sorted, e.Sorted())
	}
	slices.SortFunc(sorted, compareEdges)
	return slices.ContainsFunc(Searches(g), func(s Search) bool { return slices.Equal(s.Tree, sorted) })
}

// DFSRoots returns the roots from which some search builds g.Tree.
func DFSRoots(g spec.SpannedGraph) (roots []spec.Vertex) {
	for root := range spec.Vertex(g.N) {
		if IsDFSTree(spec.RootedGraph{Graph: g.Graph, Root: root}, g.Tree) {
			roots = append(roots, root)
		}
	}
	return roots
}

// PruningLevels roots g.Tree at every vertex in turn, and counts the edges with
// neither end an ancestor of the other.
func PruningLevels(g spec.SpannedGraph) []int {
	levels := make([]int, g.N)
	for root := range levels {
		parent := hang(g.N, g.Tree, spec.Vertex(root))
		for _, e := range g.Edges {
			if !slices.Contains(ancestors(parent, e[0]), e[1]) && !slices.Contains(ancestors(parent, e[1]), e[0]) {
				levels[root]++
			}
		}
	}
	return levels
}

func hang(n int, tree []spec.Edge, root spec.Vertex) spec.Forest {
	parent := slices.Repeat(spec.Forest{spec.None}, n)
	parent[root] = root
	for range n {
		for _, e := range tree {
			for end := range e {
				if parent[e[end]] == spec.None && parent[e[1-end]] != spec.None {
					parent[e[end]] = e[1-end]
				}
			}
		}
	}
	return parent
}

func with[T any](list []T, last T) []T { return append(slices.Clip(list), last) }
