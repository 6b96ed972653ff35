package cases

import (
	"slices"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// Fit bends a request into the class, and gives a plain graph what the shape needs
// besides. The result may still be too small or too large for the class.
func (c Class) Fit(s kinds.Source, r spec.Request) spec.Request {
	if r.Parent != nil {
		return c.fitQueries(r.Parent, r.Queries)
	} else if r.Graph == nil || r.Graph.N == 0 && c.Shape != Graph {
		return r
	}
	g := spec.Graph{N: r.Graph.N, Edges: c.Simplified(r.Graph.Edges)}
	if c.Connected || c.Shape != Graph && c.Shape != Queries {
		components := sequential.Components(g)
		for i := 1; i < len(components); i++ {
			g.Edges = append(g.Edges, spec.Edge{kinds.Pick(s, components[s(i)]), kinds.Pick(s, components[i])})
		}
	}
	// Half of the roots are vertex 0, where the families are deepest or widest.
	if r.Root == nil && g.N > 0 {
		r.Root = new(s.Vertex(g.N) * s.Vertex(2))
	}
	switch c.Shape {
	case RootedGraph:
		return spec.Request{Graph: &g, Root: r.Root}
	case SpannedGraph:
		if r.Tree == nil {
			r.Tree = anyForest(s, g, *r.Root)
		}
		return spec.Request{Graph: &g, Tree: append([]spec.Edge{}, r.Tree...)}
	case RootedTree:
		return spec.Request{Graph: &spec.Graph{N: g.N, Edges: anyForest(s, g, *r.Root)}, Root: r.Root}
	case Queries:
		return c.fitQueries(sequential.Parents(spec.Graph{N: g.N, Edges: anyForest(s, g, *r.Root)}, *r.Root), someQueries(s, g))
	}
	return spec.Request{Graph: &g}
}

// anyForest is mostly depth-first, since from other trees hardly any root works.
func anyForest(s kinds.Source, g spec.Graph, root spec.Vertex) []spec.Edge {
	if s.OneIn(4) {
		return sequential.SpanningForest(g)
	}
	return sequential.DFSTree(spec.RootedGraph{Graph: g, Root: root})
}

func someQueries(s kinds.Source, g spec.Graph) []spec.Edge {
	queries := []spec.Edge{{0, spec.Vertex(g.N - 1)}}
	for range min(g.N, 2000) {
		v := s.Vertex(g.N)
		queries = append(queries, s.Pair(g.N), spec.Edge{v, min(v+s.Vertex(3), spec.Vertex(g.N-1))})
	}
	return queries
}

func (c Class) fitQueries(parent spec.Forest, queries []spec.Edge) spec.Request {
	r := spec.Request{Parent: slices.Clone(parent), Queries: append([]spec.Edge{}, queries...)}
	first := spec.None
	for v := range spec.Vertex(len(parent)) {
		if parent.IsRoot(v) && first == spec.None {
			first = v
		} else if parent.IsRoot(v) && (c.Connected || c.Ordered) {
			r.Parent[v] = first
		}
	}
	if c.Ordered && len(parent) > 0 && !(Class{Ordered: true}).allowsQueries(spec.LCAQueries{Parent: r.Parent}) {
		r = inPreorder(r, first)
	}
	if c.Increasing {
		r.Queries = slices.DeleteFunc(r.Queries, spec.Edge.IsLoop)
		for i, e := range r.Queries {
			r.Queries[i] = e.Sorted()
		}
	}
	return r
}

func inPreorder(r spec.Request, root spec.Vertex) spec.Request {
	tree, label := spec.Graph{N: len(r.Parent)}, make([]spec.Vertex, len(r.Parent))
	for v := range spec.Vertex(tree.N) {
		if v != root {
			tree.Edges = append(tree.Edges, spec.Edge{r.Parent[v], v})
		}
	}
	for position, v := range sequential.DFSOrder(spec.RootedGraph{Graph: tree, Root: root}) {
		label[v] = spec.Vertex(position)
	}
	r.Parent[0] = spec.None
	for _, e := range tree.Edges {
		r.Parent[label[e[1]]] = label[e[0]]
	}
	for i, e := range r.Queries {
		r.Queries[i] = spec.Edge{label[e[0]], label[e[1]]}
	}
	return r
}
