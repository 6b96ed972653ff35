package corpus

import (
	"math"
	"math/bits"
	"math/rand/v2"

	"github.com/lockstep/lockstep/spec"
)

func edge(u, v int) spec.Edge { return spec.Edge{spec.Vertex(u), spec.Vertex(v)} }

// attach joins each vertex after 0 to the earlier one that to chooses.
func attach(n int, to func(v int) int) []spec.Edge {
	edges := make([]spec.Edge, 0, n)
	for v := 1; v < n; v++ {
		edges = append(edges, edge(to(v), v))
	}
	return edges
}

func path(_ *rand.Rand, n, _ int) []spec.Edge { return attach(n, func(v int) int { return v - 1 }) }

func star(_ *rand.Rand, n, _ int) []spec.Edge { return attach(n, func(int) int { return 0 }) }

func complete(_ *rand.Rand, n, _ int) []spec.Edge { return allPairs(n) }

func cycle(_ *rand.Rand, n, _ int) []spec.Edge { return appendRing(nil, 0, 1, n) }

func wheel(r *rand.Rand, n, _ int) []spec.Edge { return appendRing(star(r, n, 0), 1, 2, n) }

// appendRing leads a path from anchor through the vertices from first up to
// end, and back to anchor unless that would repeat an edge.
func appendRing(edges []spec.Edge, anchor, first, end int) []spec.Edge {
	for previous, v := anchor, first; v < end; previous, v = v, v+1 {
		edges = append(edges, edge(previous, v))
	}
	if end-first >= 2 {
		edges = append(edges, edge(end-1, anchor))
	}
	return edges
}

func grid(_ *rand.Rand, n, _ int) []spec.Edge {
	width := int(math.Ceil(math.Sqrt(float64(n))))
	edges := make([]spec.Edge, 0, 2*n)
	for v := range n {
		if v%width > 0 {
			edges = append(edges, edge(v-1, v))
		}
		if v >= width {
			edges = append(edges, edge(v-width, v))
		}
	}
	return edges
}

func scatteredPath(r *rand.Rand, n, _ int) []spec.Edge {
	edges := path(r, n, 0)
	r.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	return edges
}

func bitReversedPath(_ *rand.Rand, n, _ int) []spec.Edge {
	order := bitReversedOrder(n)
	edges := make([]spec.Edge, n-1)
	for i := range edges {
		edges[i] = spec.Edge{order[i], order[i+1]}
	}
	return edges
}

func bitReversedOrder(n int) []spec.Vertex {
	width := bits.Len(uint(n - 1))
	order := make([]spec.Vertex, 0, n)
	for i := range uint64(1) << width {
		if v := bits.Reverse64(i) >> (64 - width); v < uint64(n) {
			order = append(order, spec.Vertex(v))
		}
	}
	return order
}

func nestedHubs(_ *rand.Rand, n, _ int) (edges []spec.Edge) {
	type part struct{ hub, end int }
	for parts := []part{{0, n}}; len(parts) > 0; {
		p := parts[len(parts)-1]
		parts = parts[:len(parts)-1]
		for v := p.hub + 1; v < p.end; v++ {
			edges = append(edges, edge(p.hub, v))
		}
		if middle := (p.hub + 1 + p.end) / 2; p.end-p.hub > 2 {
			parts = append(parts, part{middle, p.end}, part{p.hub + 1, middle})
		}
	}
	return edges
}

// flawedHubs puts a cycle of four in the place of the last vertex, which is under the most hubs.
func flawedHubs(r *rand.Rand, n, _ int) []spec.Edge {
	if n < 5 {
		return cycle(r, n, 0)
	}
	last := n - 4
	edges := nestedHubs(r, last+1, 0)
	for _, e := range edges {
		if int(e[1]) == last {
			edges = append(edges, edge(int(e[0]), last+1), edge(int(e[0]), last+2), edge(int(e[0]), last+3))
		}
	}
	return append(edges, edge(last, last+1), edge(last+1, last+2), edge(last+2, last+3), edge(last+3, last))
}

// stubbornCycle lists the edges of its last quarter first, so that no processor holds them with their ends.
func stubbornCycle(r *rand.Rand, n, _ int) (edges []spec.Edge) {
	if n < 4 {
		return cycle(r, n, 0)
	}
	rest := n - n/4
	for v := n - 1; v > rest; v-- {
		edges = append(edges, edge(v, v-1))
	}
	halving := bitReversedPath(r, rest, 0)
	edges = append(append(edges, edge(rest, int(halving[0][0]))), halving...)
	return append(edges, edge(int(halving[len(halving)-1][1]), n-1))
}

func nestedHubEdges(n, _ int) int { return n * bits.Len(uint(n)) }

func fan(r *rand.Rand, n, _ int) []spec.Edge {
	edges := star(r, n, 0)
	for v := 2; v < n; v++ {
		edges = append(edges, edge(v-1, v))
	}
	return edges
}

func matching(_ *rand.Rand, n, _ int) (edges []spec.Edge) {
	for v := range n / 2 {
		edges = append(edges, edge(v, v+n/2))
	}
	return edges
}

// halving pairs each low vertex with a high one, its least neighbour, and joins the high ones in the same way.
func halving(_ *rand.Rand, n, _ int) (edges []spec.Edge) {
	for first, count := 0, n; count > 1; first, count = n-count/2, count/2 {
		for v := first; v < first+count/2; v++ {
			edges = append(edges, edge(v, v+count-count/2))
		}
		if count%2 == 1 {
			edges = append(edges, edge(first, first+count/2))
		}
	}
	return edges
}
