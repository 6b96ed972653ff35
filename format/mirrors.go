package format

import (
	"math/bits"
	"math/rand/v2"

	"github.com/lockstep/lockstep/spec"
)

// isSymmetric reports whether each arc occurs as often as its reverse.
func isSymmetric(arcs []spec.Edge) bool { return (&edgeList{edges: arcs}).isMirrored() }

// isMirrored reports whether each arc occurs as often as its reverse of the same weight. It compares
// sums of randomly keyed 64-bit hashes, which takes one pass and no memory.
func (l *edgeList) isMirrored() bool {
	key := rand.Uint64()
	var balance uint64
	for id, arc := range l.edges {
		pair, salt := uint64(uint32(arc[0]))<<32|uint64(uint32(arc[1])), key
		if l.weights != nil {
			salt = scramble(key ^ l.weights.bits(id))
		}
		balance += scramble(pair^salt) - scramble(bits.RotateLeft64(pair, 32)^salt)
	}
	return balance == 0
}

func scramble(h uint64) uint64 {
	for range 3 {
		h *= 0x9e3779b97f4a7c15
		h ^= h >> 32
	}
	return h
}

// foldMirrors reports whether every edge was given from both ends. If so it keeps each once,
// unless arcs are wanted.
func (l *edgeList) foldMirrors() bool {
	if !l.isMirrored() {
		return false
	}
	if l.r.options.Direction != AsArcs {
		l.delete(func(e spec.Edge) bool { return e[0] > e[1] })
	}
	return true
}

// foldLists is foldMirrors for lists of neighbours, which may as well give each edge from one end.
// They declare arcs if an edge has another weight from each end, or by arrows that do not all come back.
func (l *edgeList) foldLists() {
	switch {
	case l.foldMirrors():
		l.directed = false
	case l.weights != nil && isSymmetric(l.edges):
		l.directed = true
	case !l.directed && l.r.options.Direction == AsDeclared && l.r.options.Within == nil:
		l.r.NoteAt(0, "some neighbours are listed from one end only, and are read as undirected edges; "+
			"--directed reads them as arcs")
	}
}

func (l *edgeList) delete(isGone func(spec.Edge) bool) {
	weights := &spec.Weights{}
	if l.weights != nil {
		weights = &l.weights.Weights
	}
	l.edges = deleteEdges(l.edges, weights, isGone)
}
