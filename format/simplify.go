package format

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// IsSimple reports whether the input has a graph with no loop or parallel edge.
func (in *Input) IsSimple() bool {
	return in.Graph != nil && !slices.ContainsFunc(in.Graph.Edges, spec.Edge.IsLoop) && !slices.Contains(repeats(*in.Graph), true)
}

// simplify keeps the first of each pair's edges, in their order.
func simplify(g *spec.Graph) (loops, merged int) {
	kept := g.Edges[:0]
	for id, repeated := range repeats(*g) {
		switch e := g.Edges[id]; {
		case e.IsLoop():
			loops++
		case repeated:
			merged++
		default:
			kept = append(kept, e)
		}
	}
	g.Edges = kept
	return loops, merged
}

// repeats marks each edge whose pair came earlier. It groups the edges by their
// smaller end, so that one array finds the repeats of the larger.
func repeats(g spec.Graph) []bool {
	type half struct{ larger, id int32 }
	next := make([]int32, g.N+1)
	for _, e := range g.Edges {
		next[min(e[0], e[1])+1]++
	}
	for v := range g.N {
		next[v+1] += next[v]
	}
	grouped := make([]half, len(g.Edges))
	for id, e := range g.Edges {
		e = e.Sorted()
		grouped[next[e[0]]] = half{e[1], int32(id)}
		next[e[0]]++
	}
	repeated, seenFrom := make([]bool, len(g.Edges)), make([]int32, g.N)
	start := int32(0)
	for v, end := range next[:g.N] {
		for _, h := range grouped[start:end] {
			if seenFrom[h.larger] == int32(v+1) {
				repeated[h.id] = true
			}
			seenFrom[h.larger] = int32(v + 1)
		}
		start = end
	}
	return repeated
}
