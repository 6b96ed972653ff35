package sequential

import (
	"math"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// dijkstra finds shortest paths by always scanning the nearest vertex that is left. It stops at a
// negative edge, which it takes to be undirected, and returns it as a cycle.
//
// Dijkstra, "A note on two problems in connexion with graphs", 1959.
func (s *pathSearch[W]) dijkstra() (negativeCycle []spec.Vertex) {
	var heap radixHeap
	heap.push(0, s.root)
	for heap.size > 0 {
		nearest := heap.pop()
		u, here := nearest.vertex, s.distance[nearest.vertex]
		if nearest.key != keyOf(here) {
			continue // a shorter path has been found since
		}
		for _, a := range s.from(u) {
			w := s.weights[a.edge]
			if w < 0 {
				return slices.Compact([]spec.Vertex{u, a.to})
			}
			// An integer sum wraps only on a walk that is no path.
			if through := here + w; through < s.distance[a.to] && through >= 0 {
				s.distance[a.to], s.parent[a.to] = through, u
				heap.push(keyOf(through), a.to)
			}
		}
	}
	return nil
}

// keyOf keeps the order of numbers that are not negative.
func keyOf[W weight](distance W) uint64 {
	if isFloat[W]() {
		return math.Float64bits(float64(distance))
	}
	return uint64(distance)
}
