package kinds

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// Vertex chooses one of n.
func (s Source) Vertex(n int) spec.Vertex { return spec.Vertex(s(n)) }

// Pair chooses two of n vertices, which may be the same.
func (s Source) Pair(n int) spec.Edge { return spec.Edge{s.Vertex(n), s.Vertex(n)} }

// Permutation chooses an order of n vertices.
func (s Source) Permutation(n int) []spec.Vertex {
	return Shuffle(s, identity(n))
}

// Graph chooses a graph of up to most vertices. Uniformly random graphs are
// seldom just biconnected, so some are grown from a tree or a cycle.
func (s Source) Graph(most int) spec.Graph {
	g := spec.Graph{N: s(most + 1)}
	if g.N == 0 {
		return g
	}
	switch s(3) {
	case 1:
		g.Edges = edgesOf(s.parents(g.N))
	case 2:
		for v := range spec.Vertex(g.N) {
			g.Edges = append(g.Edges, spec.Edge{v, (v + 1) % spec.Vertex(g.N)})
		}
	}
	anyPair := func() spec.Edge { return s.Pair(g.N) }
	g.Edges = s.relabel(s.Permutation(g.N), s.withMore(g.Edges, g.N, anyPair))
	return g
}

// SpannedGraph chooses a graph with a spanning tree, which more often than not is depth-first.
func (s Source) SpannedGraph(most int) spec.SpannedGraph {
	parent := s.parents(1 + s(most))
	n, tree := len(parent), edgesOf(parent)
	anyPair := func() spec.Edge { return s.Pair(n) }
	backEdge := func() spec.Edge {
		v := s.Vertex(n)
		above := parent[parent[v]]
		for above != 0 && s.OneIn(2) {
			above = parent[above]
		}
		return spec.Edge{v, above}
	}
	var edges []spec.Edge
	switch s(4) {
	case 0:
		edges = s.withMore(tree, n, backEdge)
	case 1:
		edges = append(s.withMore(tree, n, backEdge), anyPair())
	default:
		edges = s.withMore(tree, n, anyPair)
	}
	label := s.Permutation(n)
	return spec.SpannedGraph{Graph: spec.Graph{N: n, Edges: s.relabel(label, edges)}, Tree: s.relabel(label, tree)}
}

// RootedGraph chooses a connected graph and a root.
func (s Source) RootedGraph(most int) spec.RootedGraph {
	g := s.SpannedGraph(most).Graph
	return spec.RootedGraph{Graph: g, Root: s.Vertex(g.N)}
}

// RootedTree chooses a tree and a root.
func (s Source) RootedTree(most int) spec.RootedTree {
	n := 1 + s(most)
	edges := s.relabel(s.Permutation(n), edgesOf(s.parents(n)))
	return spec.RootedTree{Graph: spec.Graph{N: n, Edges: edges}, Root: s.Vertex(n)}
}

// parents chooses a tree in which 0 is its own parent. Half of the trees are deep.
func (s Source) parents(n int) spec.Forest {
	parent, reach := make(spec.Forest, n), Pick(s, []int{n, 2})
	for v := 1; v < n; v++ {
		parent[v] = spec.Vertex(v - 1 - s(min(v, reach)))
	}
	return parent
}

func edgesOf(parent spec.Forest) (edges []spec.Edge) {
	for v := 1; v < len(parent); v++ {
		edges = append(edges, spec.Edge{parent[v], spec.Vertex(v)})
	}
	return edges
}

// withMore adds up to about n edges. Half of the time it adds no loop or parallel edge.
func (s Source) withMore(edges []spec.Edge, n int, next func() spec.Edge) []spec.Edge {
	edges = slices.Clone(edges)
	multigraph := s.OneIn(2)
	for range s(n + 3) {
		e := next()
		isRepeat := func(old spec.Edge) bool { return old.Sorted() == e.Sorted() }
		if multigraph || !e.IsLoop() && !slices.ContainsFunc(edges, isRepeat) {
			edges = append(edges, e)
		}
	}
	return edges
}

// relabel also reorders the edges, and turns some round.
func (s Source) relabel(label []spec.Vertex, edges []spec.Edge) []spec.Edge {
	moved := make([]spec.Edge, len(edges))
	for i, e := range edges {
		turn := s(2)
		moved[i] = spec.Edge{label[e[turn]], label[e[1-turn]]}
	}
	return Shuffle(s, moved)
}
