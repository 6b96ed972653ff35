package kinds

import (
	"slices"

	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

var forestMoves = []problem.Move[queries]{
	{Count: func(q queries) int { return len(q.Queries) }, Apply: func(q queries, from, to int) queries {
		q.Queries = slices.Delete(q.Queries, from, to)
		return q
	}},
	{Count: forestSize, Apply: func(q queries, from, to int) queries {
		return splicedOut(q, func(v int) bool { return from <= v && v < to })
	}},
	once(func(q queries) queries { return splicedOut(q, unasked(q)) }),
	{Count: forestSize, Apply: func(q queries, from, to int) queries {
		isUnasked := unasked(q)
		return splicedOut(q, func(v int) bool { return from <= v && v < to && isUnasked(v) })
	}},
	pairwise(forestSize, func(q queries, u, v spec.Vertex) queries {
		return relinked(q, swapping(len(q.Parent), u, v), len(q.Parent), noVertex)
	}),
}

func forestSize(q queries) int { return len(q.Parent) }

func noVertex(int) bool { return false }

// unasked tells the vertices that are neither in a query nor a root.
func unasked(q queries) func(v int) bool {
	asked := make([]bool, len(q.Parent))
	for _, e := range q.Queries {
		asked[e[0]], asked[e[1]] = true, true
	}
	return func(v int) bool { return !asked[v] && !q.Parent.IsRoot(spec.Vertex(v)) }
}

// splicedOut lets each vertex that goes be stood in for by its nearest ancestor that stays.
func splicedOut(q queries, goes func(v int) bool) queries {
	standIn := identity(len(q.Parent))
	var pending []spec.Vertex
	for start := range standIn {
		v := spec.Vertex(start)
		for v != spec.None && goes(int(v)) && standIn[v] == v {
			pending = append(pending, v)
			if q.Parent.IsRoot(v) {
				v = spec.None
			} else {
				v = q.Parent[v]
			}
		}
		if v != spec.None {
			v = standIn[v]
		}
		for _, gone := range pending {
			standIn[gone] = v
		}
		pending = pending[:0]
	}
	label, n := compacted(standIn)
	return relinked(q, label, n, goes)
}

// relinked drops the queries that lose a vertex.
func relinked(q queries, label []spec.Vertex, n int, goes func(v int) bool) queries {
	moved := queries{Parent: make(spec.Forest, n)}
	for v, parent := range q.Parent {
		if parent != spec.None {
			parent = label[parent]
		}
		if !goes(v) {
			moved.Parent[label[v]] = parent
		}
	}
	for _, e := range q.Queries {
		if label[e[0]] != spec.None && label[e[1]] != spec.None {
			moved.Queries = append(moved.Queries, spec.Edge{label[e[0]], label[e[1]]})
		}
	}
	return moved
}
