package format

import (
	"math/rand/v2"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// isSymmetric reports whether each arc occurs as often as its reverse. It compares
// sums of randomly keyed 64-bit hashes, which takes one pass and no memory.
func isSymmetric(arcs []spec.Edge) bool {
	key := rand.Uint64()
	hash := func(u, v spec.Vertex) uint64 {
		h := (uint64(uint32(u))<<32 | uint64(uint32(v))) ^ key
		for range 3 {
			h *= 0x9e3779b97f4a7c15
			h ^= h >> 32
		}
		return h
	}
	var balance uint64
	for _, arc := range arcs {
		balance += hash(arc[0], arc[1]) - hash(arc[1], arc[0])
	}
	return balance == 0
}

// foldMirrors keeps each edge once if every one was given from both ends, and reports whether that was so.
func (l *edgeList) foldMirrors() bool {
	if !isSymmetric(l.edges) {
		return false
	}
	l.edges = slices.DeleteFunc(l.edges, func(e spec.Edge) bool { return e[0] > e[1] })
	return true
}
