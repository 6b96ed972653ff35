package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// A hierarchy is a rooted forest that tells ancestors apart at once, and finds
// where two paths fork in O(log n) by its heavy paths (Sleator and Tarjan, 1983).
type hierarchy struct {
	parent []spec.Vertex
	span   []preorderSpan
	// heavy is the child with the largest subtree, and top is where a path of such children starts.
	heavy, top []spec.Vertex
}

// A preorderSpan holds the preorder numbers of a subtree.
type preorderSpan struct{ first, size int32 }

func (s preorderSpan) holds(other preorderSpan) bool {
	return uint32(other.first-s.first) < uint32(s.size)
}

// newSpans numbers the vertices of topDown, which has each after its parent. Siblings keep their order.
func newSpans(parent, topDown []spec.Vertex) []preorderSpan {
	span := mem.Make[preorderSpan](len(parent))
	for _, v := range slices.Backward(topDown) {
		span[v].size++
		if p := parent[v]; p != spec.None {
			span[p].size += span[v].size
		}
	}
	nextBelow, nextRoot := make([]int32, len(parent)), int32(0)
	for _, v := range topDown {
		next := &nextRoot
		if p := parent[v]; p != spec.None {
			next = &nextBelow[p]
		}
		span[v].first, nextBelow[v] = *next, *next+1
		*next += span[v].size
	}
	return span
}

func newHierarchy(t *claimedTree) *hierarchy {
	n := len(t.parent)
	h := &hierarchy{t.parent, newSpans(t.parent, t.topDown), nones(n), make([]spec.Vertex, n)}
	for v, p := range t.parent {
		if p != spec.None && (h.heavy[p] == spec.None || h.span[v].size > h.span[h.heavy[p]].size) {
			h.heavy[p] = spec.Vertex(v)
		}
	}
	for _, v := range t.topDown {
		h.top[v] = v
		if p := t.parent[v]; p != spec.None && h.heavy[p] == v {
			h.top[v] = h.top[p]
		}
	}
	return h
}

// isAncestor counts a vertex as its own ancestor.
func (h *hierarchy) isAncestor(above, v spec.Vertex) bool { return h.span[above].holds(h.span[v]) }

// childToward returns the child of above whose subtree holds the proper descendant v.
func (h *hierarchy) childToward(above, v spec.Vertex) spec.Vertex {
	for h.top[v] != h.top[above] {
		top := h.top[v]
		v = h.parent[top]
		if v == above {
			return top
		}
	}
	return h.heavy[above]
}

// fork returns the two siblings above u and v, of which neither is the other's ancestor.
func (h *hierarchy) fork(u, v spec.Vertex) spec.Edge {
	var fork spec.Edge
	for h.top[u] != h.top[v] {
		if a, b := h.top[u], h.top[v]; h.span[a].first > h.span[b].first {
			fork[0], u = a, h.parent[a]
		} else {
			fork[1], v = b, h.parent[b]
		}
	}
	if h.span[u].first < h.span[v].first {
		fork[1] = h.heavy[u]
	} else if u != v {
		fork[0] = h.heavy[v]
	}
	return fork
}
