package sequential

import (
	"math"
	"math/bits"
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

// A radixHeap is a priority queue for keys that are never below the last one popped. An entry is filed
// by the highest bit in which it differs from that key, and only ever moves to a lower bucket.
//
// Ahuja, Mehlhorn, Orlin and Tarjan, "Faster algorithms for the shortest path problem", 1990.
type radixHeap struct {
	buckets [65][]heapEntry
	last    uint64
	size    int
}

type heapEntry struct {
	key    uint64
	vertex spec.Vertex
}

func (h *radixHeap) push(key uint64, v spec.Vertex) {
	h.size++
	h.file(heapEntry{key, v})
}

func (h *radixHeap) file(e heapEntry) {
	bucket := &h.buckets[bits.Len64(e.key^h.last)]
	*bucket = append(*bucket, e)
}

func (h *radixHeap) pop() heapEntry {
	if len(h.buckets[0]) == 0 {
		h.spreadLowestBucket()
	}
	least := h.buckets[0]
	h.buckets[0] = least[:len(least)-1]
	h.size--
	return least[len(least)-1]
}

func (h *radixHeap) spreadLowestBucket() {
	lowest := 1
	for len(h.buckets[lowest]) == 0 {
		lowest++
	}
	entries := h.buckets[lowest]
	h.buckets[lowest], h.last = entries[:0], math.MaxUint64
	for _, e := range entries {
		h.last = min(h.last, e.key)
	}
	for _, e := range entries {
		h.file(e)
	}
}
