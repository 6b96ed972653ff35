package kinds

import (
	"iter"
	"slices"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/spec"
)

// smallGraphs yields every labelled graph on n vertices in several variants, and on up to three vertices every
// multigraph of two or three edges.
func (s Source) smallGraphs(n int) iter.Seq[spec.Graph] {
	groups := []iter.Seq[spec.Graph]{flatMap(corpus.Graphs(n), s.variants)}
	if n >= 1 && n <= 3 {
		groups = append(groups, flatMap(corpus.Multigraphs(n, 2), unlessSimple))
		groups = append(groups, flatMap(corpus.Multigraphs(n, 3), unlessSimple))
	}
	return flatMap(only(groups...), func(group iter.Seq[spec.Graph]) iter.Seq[spec.Graph] { return group })
}

func unlessSimple(g spec.Graph) iter.Seq[spec.Graph] {
	if len(simplified(g.Edges)) == len(g.Edges) {
		return only[spec.Graph]()
	}
	return only(g)
}

// variants yields a graph in several edge orders, with a loop, and with a parallel edge.
// It has fewer for the larger graphs, of which there are so many.
func (s Source) variants(g spec.Graph) iter.Seq[spec.Graph] {
	if g.N == 0 {
		return only(g)
	}
	disorderedWith := func(more ...spec.Edge) spec.Graph {
		return spec.Graph{N: g.N, Edges: s.disordered(slices.Concat(g.Edges, more))}
	}
	v := s.Vertex(g.N)
	orders, odd := []spec.Graph{g}, []spec.Graph{disorderedWith(spec.Edge{v, v})}
	if len(g.Edges) > 0 {
		orders = append(orders, spec.Graph{N: g.N, Edges: reversed(g.Edges)})
		odd = append(odd, disorderedWith(Pick(s, g.Edges)))
	}
	if len(g.Edges) > 1 {
		orders = append(orders, disorderedWith())
	}
	switch {
	case g.N > 5:
		return only(Pick(s, orders))
	case g.N == 5:
		return only(orders[0], orders[len(orders)-1], Pick(s, odd))
	}
	return only(append(orders, odd...)...)
}

func reversed(edges []spec.Edge) (backwards []spec.Edge) {
	for _, e := range slices.Backward(edges) {
		backwards = append(backwards, spec.Edge{e[1], e[0]})
	}
	return backwards
}

// disordered shuffles the edges and their ends, in place.
func (s Source) disordered(edges []spec.Edge) []spec.Edge {
	for i := range Shuffle(s, edges) {
		Shuffle(s, edges[i][:])
	}
	return edges
}

// withEachRoot makes an input of a graph and each of its vertices.
func (v view[I]) withEachRoot(g spec.Graph) iter.Seq[I] {
	return func(yield func(I) bool) {
		for root := range spec.Vertex(g.N) {
			if !yield(v.input(outline{Graph: g, root: root})) {
				return
			}
		}
	}
}
