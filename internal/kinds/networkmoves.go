package kinds

import (
	"math"
	"slices"

	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// moves delete, contract and merge, then make the weights small, then relabel.
func (style networkStyle) moves() []problem.Move[network] {
	moves := []problem.Move[network]{
		once(network.withoutIsolated),
		{Count: network.vertexCount, Apply: network.withoutVertices},
		{Count: network.edgeCount, Apply: network.withoutEdges},
		{Count: network.edgeCount, Apply: func(g network, from, to int) network {
			return g.merged(g.Edges[from:to]).withoutRepeats()
		}},
		{Count: network.edgeCount, Apply: network.bypassed, Single: true},
		pairwise(network.vertexCount, network.identified),
	}
	if style.Weights {
		moves = append(moves,
			once(network.withRanks),
			reweighing(func(int64) int64 { return 0 }, func(float64) float64 { return 0 }),
			reweighing(func(int64) int64 { return 1 }, func(float64) float64 { return 1 }),
			reweighing(func(w int64) int64 { return max(w, -w) }, math.Abs),
			reweighing(func(w int64) int64 { return w / 1024 }, math.Round),
			reweighing(func(w int64) int64 { return w / 2 }, func(w float64) float64 { return math.Round(2*w) / 2 }),
			reweighing(rounder, func(w float64) float64 { return math.Round(8 * w) }),
		)
	}
	return append(moves, once(network.inOrder), pairwise(network.vertexCount, network.swapped))
}

func (g network) vertexCount() int { return g.N }
func (g network) edgeCount() int   { return len(g.Edges) }

func (g network) withoutEdges(from, to int) network {
	return g.keeping(func(id int32) bool { return int(id) < from || int(id) >= to })
}

func (g network) withoutVertices(from, to int) network {
	standIn := identity(g.N)
	for v := from; v < to; v++ {
		standIn[v] = spec.None
	}
	return g.relabelled(compacted(standIn))
}

func (g network) withoutIsolated() network {
	standIn := slices.Repeat([]spec.Vertex{spec.None}, g.N)
	for _, e := range append(slices.Clip(g.Edges), spec.Edge{g.root, g.target}) {
		for _, v := range e {
			if v != spec.None {
				standIn[v] = v
			}
		}
	}
	return g.relabelled(compacted(standIn))
}

func (g network) merged(pairs []spec.Edge) network {
	groups, label := sequential.Components(spec.Graph{N: g.N, Edges: pairs}), make([]spec.Vertex, g.N)
	for i, group := range groups {
		for _, v := range group {
			label[v] = spec.Vertex(i)
		}
	}
	return g.relabelled(label, len(groups))
}

func (g network) identified(u, v spec.Vertex) network { return g.merged([]spec.Edge{{u, v}}) }

// bypassed contracts an edge, and adds its weight to those that lead on from it, so that paths keep their lengths.
func (g network) bypassed(id, _ int) network {
	e := g.Edges[id]
	for other, next := range g.Edges {
		if other != id && g.weights.Ints != nil && (next[0] == e[1] || !g.directed && next[1] == e[1]) {
			g.weights.Ints[other] += g.weights.Ints[id]
		}
	}
	return g.merged([]spec.Edge{e})
}

func (g network) swapped(u, v spec.Vertex) network {
	return g.relabelled(swapping(g.N, u, v), g.N).inOrder()
}

func (g network) inOrder() network {
	ids := identity(len(g.Edges))
	for _, id := range ids {
		g.Edges[id] = g.pair(id)
	}
	slices.SortStableFunc(ids, func(a, b int32) int { return slices.Compare(g.Edges[a][:], g.Edges[b][:]) })
	return g.withEdges(ids)
}

// withRanks replaces the weights by the smallest integers that have the same order and signs.
func (g network) withRanks() network {
	if g.weights.Floats != nil {
		g.weights = spec.Weights{Ints: ranks(g.weights.Floats)}
	} else {
		g.weights = spec.Weights{Ints: ranks(g.weights.Ints)}
	}
	return g
}

func ranks[W int64 | float64](weights []W) []int64 {
	values := slices.Compact(slices.Sorted(slices.Values(append(slices.Clip(weights), 0))))
	zero, _ := slices.BinarySearch(values, 0)
	return listOf(len(weights), func(id int) int64 {
		rank, _ := slices.BinarySearch(values, weights[id])
		return int64(rank - zero)
	})
}

// reweighing is a move that changes a range of the weights.
func reweighing(changeInt func(int64) int64, changeFloat func(float64) float64) problem.Move[network] {
	return problem.Move[network]{Count: network.edgeCount, Apply: func(g network, from, to int) network {
		for id := from; id < to; id++ {
			if g.weights.Floats != nil {
				g.weights.Floats[id] = changeFloat(g.weights.Floats[id])
			} else {
				g.weights.Ints[id] = changeInt(g.weights.Ints[id])
			}
		}
		return g.normalized()
	}}
}

// rounder keeps only a number's first digit, or if that is all it has, moves the digit one step towards zero.
func rounder(w int64) int64 {
	unit := int64(1)
	for w/unit/10 != 0 {
		unit *= 10
	}
	switch {
	case w%unit != 0:
		return w - w%unit
	case w < 0:
		return w + unit
	}
	return max(w-unit, 0)
}
