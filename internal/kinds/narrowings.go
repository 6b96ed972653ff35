package kinds

import (
	"slices"

	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// narrowings are those of every kind. They are in the order in which a failure's hint tries them.
func narrowings[I any](simple, connected func(problem.Kind[I]) problem.Kind[I]) []problem.Narrowing[I] {
	nonempty := func(k problem.Kind[I]) problem.Kind[I] { return Within(k, Limits{LeastM: 1}) }
	return []problem.Narrowing[I]{
		{Name: "nonempty", Apply: nonempty},
		{Name: "simple", Apply: simple},
		{Name: "connected", Apply: connected},
	}
}

func unchanged[I any](k problem.Kind[I]) problem.Kind[I] { return k }

// Limits count as a kind's Size does. A most of 0 is no limit.
type Limits struct{ LeastN, LeastM, MostN, MostM int }

// Within keeps a kind to the limits.
func Within[I any](k problem.Kind[I], limits Limits) problem.Kind[I] {
	if limits.MostN > 0 {
		k = k.UpTo(limits.MostN)
	}
	return k.Where(func(in I) bool {
		n, m := k.Size(in)
		return n >= limits.LeastN && m >= limits.LeastM && (limits.MostM == 0 || m <= limits.MostM)
	}, nil)
}

// WithoutLoops leaves a graph its parallel edges.
func WithoutLoops(k problem.Kind[spec.Graph]) problem.Kind[spec.Graph] {
	return asGraph.keeping(k, withoutLoops)
}

// keeping narrows a kind to the graphs that a filter of edges leaves as they are.
func (v view[I]) keeping(k problem.Kind[I], filter func([]spec.Edge) []spec.Edge) problem.Kind[I] {
	allows := func(in I) bool {
		edges := v.outline(in).Edges
		return len(filter(edges)) == len(edges)
	}
	return k.Where(allows, func(_ problem.Source, in I) I {
		o := v.outline(in)
		o.Edges = filter(o.Edges)
		return v.input(o)
	})
}

func (v view[I]) simple(k problem.Kind[I]) problem.Kind[I] { return v.keeping(k, simplified) }

func simplified(edges []spec.Edge) []spec.Edge { return withoutRepeats(withoutLoops(edges)) }

func withoutLoops(edges []spec.Edge) []spec.Edge {
	return slices.DeleteFunc(slices.Clone(edges), spec.Edge.IsLoop)
}

// withoutRepeats keeps the first of each pair. It chains the edges by their lesser end, since on a large graph a map
// would cost more than the program under test.
func withoutRepeats(edges []spec.Edge) []spec.Edge {
	var n spec.Vertex
	for _, e := range edges {
		n = max(n, e[0]+1, e[1]+1)
	}
	// These hold an index plus one, so that 0 is none.
	first, next, metFrom := make([]int32, n), make([]int32, len(edges)), make([]spec.Vertex, n)
	for i, e := range slices.Backward(edges) {
		lesser := min(e[0], e[1])
		first[lesser], next[i] = int32(i+1), first[lesser]
	}
	isRepeat := make([]bool, len(edges))
	for v := range n {
		for at := first[v]; at != 0; at = next[at-1] {
			greater := max(edges[at-1][0], edges[at-1][1])
			isRepeat[at-1], metFrom[greater] = metFrom[greater] == v+1, v+1
		}
	}
	kept := slices.Clone(edges)[:0]
	for i, e := range edges {
		if !isRepeat[i] {
			kept = append(kept, e)
		}
	}
	return kept
}
