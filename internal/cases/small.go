package cases

import (
	"iter"
	"slices"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/spec"
)

// MostSmall is the size at which [Class.Small] ends.
const MostSmall = 7

// Small yields every labelled input, by increasing size. Graphs come in several edge
// orders, and with loops and parallel edges. The caller must still ask [Class.Allows].
func (c Class) Small(s kinds.Source, most int) iter.Seq[spec.Request] {
	return func(yield func(spec.Request) bool) {
		for n := range min(most, MostSmall) + 1 {
			if !c.ofSize(s, n, yield) {
				return
			}
		}
	}
}

// each is a loop that says whether it ran to its end.
func each[T any](items iter.Seq[T], body func(T) bool) bool {
	for item := range items {
		if !body(item) {
			return false
		}
	}
	return true
}

func (c Class) ofSize(s kinds.Source, n int, yield func(spec.Request) bool) bool {
	switch c.Shape {
	case Queries:
		return each(corpus.Forests(n), func(f spec.Forest) bool { return c.withEveryQuery(f, yield) })
	case List:
		return each(corpus.Lists(n), func(l spec.List) bool { return yield(spec.Request{Next: append(spec.List{}, l...)}) })
	case Expression:
		return n%2 == 0 || each(corpus.Expressions((n+1)/2, []int{5, 3}[n/5]), func(x spec.Expression) bool { return yield(spec.Request{Expression: &x}) })
	}
	graphs := corpus.Graphs(n)
	if c.Shape == RootedTree {
		graphs = corpus.Trees(n)
	}
	complete := func(g spec.Graph) bool { return c.withEveryPart(s, g, yield) }
	if !each(graphs, func(g spec.Graph) bool { return each(slices.Values(variants(s, g)), complete) }) {
		return false
	}
	for m := 2; m <= 3 && n >= 1 && n <= 3 && c.Shape != RootedTree; m++ {
		isSimple := func(g spec.Graph) bool { return len(Class{NoLoops: true, NoParallel: true}.Simplified(g.Edges)) == m }
		if !each(corpus.Multigraphs(n, m), func(g spec.Graph) bool { return isSimple(g) || complete(g) }) {
			return false
		}
	}
	return true
}

// variants has fewer for the larger graphs, of which there are so many.
func variants(s kinds.Source, g spec.Graph) []spec.Graph {
	with := func(edges ...spec.Edge) spec.Graph { return spec.Graph{N: g.N, Edges: slices.Concat(g.Edges, edges)} }
	all := []spec.Graph{with()}
	if g.N == 0 {
		return all
	}
	v := s.Vertex(g.N)
	odd := []spec.Graph{disordered(s, with(spec.Edge{v, v}))}
	if len(g.Edges) > 0 {
		reversed := with()
		slices.Reverse(reversed.Edges)
		for i := range reversed.Edges {
			slices.Reverse(reversed.Edges[i][:])
		}
		all, odd = append(all, reversed), append(odd, disordered(s, with(kinds.Pick(s, g.Edges))))
	}
	if len(g.Edges) > 1 {
		all = append(all, disordered(s, with()))
	}
	switch {
	case g.N > 5:
		return []spec.Graph{kinds.Pick(s, all)}
	case g.N == 5:
		return []spec.Graph{all[0], all[len(all)-1], kinds.Pick(s, odd)}
	}
	return append(all, odd...)
}

func disordered(s kinds.Source, g spec.Graph) spec.Graph {
	for i := range kinds.Shuffle(s, g.Edges) {
		kinds.Shuffle(s, g.Edges[i][:])
	}
	return g
}

func (c Class) withEveryPart(s kinds.Source, g spec.Graph, yield func(spec.Request) bool) bool {
	switch c.Shape {
	case Graph:
		return yield(spec.Request{Graph: &g})
	case SpannedGraph:
		return each(corpus.SpanningTrees(g), func(spanned spec.SpannedGraph) bool {
			return yield(spec.Request{Graph: &g, Tree: disordered(s, spec.Graph{Edges: append([]spec.Edge{}, spanned.Tree...)}).Edges})
		})
	}
	for root := range spec.Vertex(g.N) {
		if !yield(spec.Request{Graph: &g, Root: &root}) {
			return false
		}
	}
	return true
}

// withEveryQuery marks the roots in both ways.
func (c Class) withEveryQuery(f spec.Forest, yield func(spec.Request) bool) bool {
	own := spec.Request{Parent: append(spec.Forest{}, f...), Queries: []spec.Edge{}}
	none := append(spec.Forest{}, f...)
	for u := range spec.Vertex(len(f)) {
		if f.IsRoot(u) {
			none[u] = spec.None
		}
		for v := range spec.Vertex(len(f)) {
			if u < v || !c.Increasing {
				own.Queries = append(own.Queries, spec.Edge{u, v})
			}
		}
	}
	return yield(spec.Request{Parent: none, Queries: own.Queries}) && (c.Ordered || len(f) == 0 || yield(own))
}
