package kinds

import (
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// once is a move that has only one way to apply.
func once[I any](apply func(I) I) problem.Move[I] {
	return problem.Move[I]{
		Count: func(I) int { return 1 },
		Apply: func(in I, _, _ int) I { return apply(in) },
	}
}

// pairwise is a move for each two of the first few vertices.
func pairwise[I any](vertices func(I) int, apply func(in I, u, v spec.Vertex) I) problem.Move[I] {
	first := func(in I) int { return min(vertices(in), 10) }
	return problem.Move[I]{
		Count: func(in I) int { return first(in) * first(in) },
		Apply: func(in I, at, _ int) I {
			u, v := at/first(in), at%first(in)
			if u >= v {
				return in
			}
			return apply(in, spec.Vertex(u), spec.Vertex(v))
		},
		Single: true,
	}
}

// through makes moves on one type into moves on another.
func through[I, Inner any](moves []problem.Move[Inner], to func(I) Inner, from func(Inner) I) []problem.Move[I] {
	var outer []problem.Move[I]
	for _, move := range moves {
		outer = append(outer, problem.Move[I]{
			Count:  func(in I) int { return move.Count(to(in)) },
			Apply:  func(in I, first, end int) I { return from(move.Apply(to(in), first, end)) },
			Single: move.Single,
		})
	}
	return outer
}

func identity(n int) []spec.Vertex {
	label := make([]spec.Vertex, n)
	for v := range label {
		label[v] = spec.Vertex(v)
	}
	return label
}

func swapping(n int, u, v spec.Vertex) []spec.Vertex {
	label := identity(n)
	label[u], label[v] = v, u
	return label
}

// compacted numbers the vertices that stand for themselves from 0, and gives each other that of its stand-in.
func compacted(standIn []spec.Vertex) (label []spec.Vertex, n int) {
	label = make([]spec.Vertex, len(standIn))
	for v, other := range standIn {
		if int(other) == v {
			label[v] = spec.Vertex(n)
			n++
		}
	}
	for v, other := range standIn {
		if other == spec.None {
			label[v] = spec.None
		} else {
			label[v] = label[other]
		}
	}
	return label, n
}
