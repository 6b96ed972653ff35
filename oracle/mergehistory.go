package oracle

import (
	"math"
	"math/big"
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// A mergeHistory records how edges join the vertices, lightest first. Each merge hangs the smaller set
// under the larger, and no path is compressed, so it is a forest of depth lg n at most. The edge that
// first put two vertices in one set is the heaviest on the path between them.
type mergeHistory[W weight] struct {
	// edges are those that merged two sets, in order.
	edges  []weighedEdge[W]
	merges []merge
	final  []lastMerge[W]
}

type weighedEdge[W weight] struct {
	weight W
	id     int32
}

// A merge hangs a set's leader under another, at an index into the edges.
type merge struct{ under, at int32 }

// A lastMerge says at what weight a vertex came under its last leader.
type lastMerge[W weight] struct {
	weight W
	leader spec.Vertex
}

const never = math.MaxInt32

func newMergeHistory[W weight](g spec.Graph, weights []W, ids []int32) *mergeHistory[W] {
	sorted := make([]weighedEdge[W], len(ids))
	for i, id := range ids {
		sorted[i] = weighedEdge[W]{weights[id], id}
	}
	slices.SortFunc(sorted, func(a, b weighedEdge[W]) int {
		if a.weight < b.weight {
			return -1
		} else if a.weight > b.weight {
			return 1
		}
		return 0
	})
	h := &mergeHistory[W]{sorted[:0], mem.Make[merge](g.N), mem.Make[lastMerge[W]](g.N)}
	// Until a leader is merged, under holds its set's size, negated.
	for v := range h.merges {
		h.merges[v] = merge{-1, never}
	}
	for _, e := range sorted {
		small, _ := h.climb(g.Edges[e.id][0])
		large, _ := h.climb(g.Edges[e.id][1])
		if small == large {
			continue
		}
		if h.merges[small].under < h.merges[large].under {
			small, large = large, small
		}
		h.merges[large].under += h.merges[small].under
		h.merges[small] = merge{large, int32(len(h.edges))}
		h.edges = append(h.edges, e)
	}
	for v := range spec.Vertex(g.N) {
		leader, at := h.climb(v)
		h.final[v] = lastMerge[W]{-unreached[W](), leader}
		if at != never {
			h.final[v].weight = h.edges[at].weight
		}
	}
	return h
}

// climb returns v's leader, and when v came under it.
func (h *mergeHistory[W]) climb(v spec.Vertex) (leader spec.Vertex, at int32) {
	at = never
	for h.merges[v].at != never {
		v, at = h.merges[v].under, h.merges[v].at
	}
	return v, at
}

// surelyJoins is a quick test, which most edges pass, that edges no heavier than w join e's ends.
func (h *mergeHistory[W]) surelyJoins(e spec.Edge, w W) bool {
	a, b := h.final[e[0]], h.final[e[1]]
	return a.leader == b.leader && a.weight <= w && b.weight <= w || e.IsLoop()
}

// heaviestBetween requires that e is no loop.
func (h *mergeHistory[W]) heaviestBetween(e spec.Edge) (heaviest weighedEdge[W], joined bool) {
	var at int32
	for u, v := e[0], e[1]; u != v; u = h.merges[u].under {
		if h.merges[u].at > h.merges[v].at {
			u, v = v, u
		}
		at = h.merges[u].at
		if at == never {
			return heaviest, false
		}
	}
	return h.edges[at], true
}

func (h *mergeHistory[W]) totalWeight() *big.Float {
	return exactSum(len(h.edges), func(i int) W { return h.edges[i].weight })
}
