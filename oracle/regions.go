package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// dominatedSibling returns a vertex that dominates another, and that other; or None twice.
//
// The graph is entered at the vertices that are free, and parent is a spanning forest that hangs from
// them. A vertex is free once nothing is known to dominate it, and its region is what hangs from it down
// to the next free vertices. An arc from another region frees its head, since the two regions give it
// two disjoint paths. When no such arc is left, each region can be entered only at its free vertex,
// which so dominates the rest.
func dominatedSibling(parent, topDown []spec.Vertex, free []bool, arcs []spec.Edge) (dominator, v spec.Vertex) {
	r := regions{free: free, label: make([]int32, len(parent))}
	// On most graphs a few plain sweeps free nearly every vertex.
	const sweeps = 3
	for range sweeps {
		r.labelAll(parent, topDown)
		for _, e := range arcs {
			if r.label[e[0]] != r.label[e[1]] {
				free[e[1]] = true
			}
		}
		arcs = slices.DeleteFunc(arcs, func(e spec.Edge) bool { return free[e[1]] })
	}
	r.labelAll(parent, topDown)
	r.splitAll(newSpans(parent, topDown), topDown, arcs)
	for _, v := range topDown {
		if !free[v] {
			return parent[v], v
		}
	}
	return spec.None, spec.None
}

type regions struct {
	free []bool
	// label is the same within a region. unusedLabel and all after it are new.
	label       []int32
	unusedLabel int32
	// Each region is a ring in preorder, so that a subtree is one stretch of it.
	next, previous []spec.Vertex
}

func (r *regions) labelAll(parent, topDown []spec.Vertex) {
	for _, v := range topDown {
		r.label[v] = v
		if !r.free[v] {
			r.label[v] = r.label[parent[v]]
		}
	}
	r.unusedLabel = int32(len(parent))
}

func (r *regions) link(u, v spec.Vertex) { r.next[u], r.previous[v] = v, u }

func (r *regions) formRings(span []preorderSpan, vertices []spec.Vertex) {
	r.next, r.previous = make([]spec.Vertex, len(span)), make([]spec.Vertex, len(span))
	preorder := make([]spec.Vertex, len(vertices))
	for _, v := range vertices {
		preorder[span[v].first] = v
	}
	for _, v := range preorder {
		if top := r.label[v]; top != v {
			r.link(r.previous[top], v)
		}
		r.link(v, r.label[v])
	}
}

// splitAll frees vertices one by one. Only the smaller part of a region gets a new
// label and has its arcs looked at again, which happens to a vertex at most lg n times.
func (r *regions) splitAll(span []preorderSpan, vertices []spec.Vertex, arcs []spec.Edge) {
	r.formRings(span, vertices)
	var pending []spec.Vertex
	look := func(tail, head spec.Vertex) {
		if !r.free[head] && r.label[tail] != r.label[head] {
			r.free[head], pending = true, append(pending, head)
		}
	}
	for _, e := range arcs {
		look(e[0], e[1])
	}
	out, in := leadingFrom(0, len(span), arcs), leadingFrom(1, len(span), arcs)
	var smaller []spec.Vertex
	for len(pending) > 0 {
		top := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		smaller = r.relabel(r.split(span, top), smaller[:0])
		for _, v := range smaller {
			for _, head := range out.neighbours(v) {
				look(v, head)
			}
			for _, tail := range in.neighbours(v) {
				look(tail, v)
			}
		}
	}
}

// split gives top's subtree a ring of its own, and returns a vertex of the smaller
// ring. It walks through both parts at once, until one of them ends.
func (r *regions) split(span []preorderSpan, top spec.Vertex) spec.Vertex {
	before := r.previous[top]
	last, after := top, before
	for span[top].holds(span[r.next[last]]) && !span[top].holds(span[r.previous[after]]) {
		last, after = r.next[last], r.previous[after]
	}
	inSmaller := top
	if span[top].holds(span[r.next[last]]) {
		last, inSmaller = r.previous[after], before
	}
	r.link(before, r.next[last])
	r.link(last, top)
	return inSmaller
}

// relabel gives a new label to the ring through start, and appends its vertices.
func (r *regions) relabel(start spec.Vertex, ring []spec.Vertex) []spec.Vertex {
	for v := start; r.label[v] != r.unusedLabel; v = r.next[v] {
		r.label[v], ring = r.unusedLabel, append(ring, v)
	}
	r.unusedLabel++
	return ring
}
