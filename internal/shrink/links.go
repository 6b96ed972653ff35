package shrink

import "github.com/lockstep/lockstep/spec"

// A list shrinks as a forest does, with its successors for parents.
var linkMoves = []move{
	{count: func(r spec.Request) int { return len(r.Queries) }, apply: func(r spec.Request, from, to int) spec.Request {
		r.Queries = without(r.Queries, from, to)
		return r
	}},
	{count: size, apply: func(r spec.Request, from, to int) spec.Request {
		return splicedOut(r, func(v int) bool { return from <= v && v < to })
	}},
	once(func(r spec.Request) spec.Request { return splicedOut(r, unasked(r)) }),
	{count: size, apply: func(r spec.Request, from, to int) spec.Request {
		isUnasked := unasked(r)
		return splicedOut(r, func(v int) bool { return from <= v && v < to && isUnasked(v) })
	}},
	pairs(func(r spec.Request, u, v spec.Vertex) spec.Request {
		label := swapping(size(r), u, v)
		return relinked(r, label, size(r), func(int) bool { return false })
	}),
}

func linksOf(r spec.Request) spec.Forest {
	if r.Next != nil {
		return spec.Forest(r.Next)
	}
	return r.Parent
}

// unasked tells the vertices that are neither in a query nor a root.
func unasked(r spec.Request) func(v int) bool {
	asked := make([]bool, size(r))
	for _, e := range r.Queries {
		asked[e[0]], asked[e[1]] = true, true
	}
	return func(v int) bool { return !asked[v] && !linksOf(r).IsRoot(spec.Vertex(v)) }
}

// splicedOut lets each vertex that goes be stood in for by its nearest ancestor that stays.
func splicedOut(r spec.Request, goes func(v int) bool) spec.Request {
	links, standIn := linksOf(r), identity(size(r))
	var pending []spec.Vertex
	for start := range standIn {
		v := spec.Vertex(start)
		for v != spec.None && goes(int(v)) && standIn[v] == v {
			if pending = append(pending, v); links.IsRoot(v) {
				v = spec.None
			} else {
				v = links[v]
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
	return relinked(r, label, n, goes)
}

func relinked(r spec.Request, label []spec.Vertex, n int, goes func(v int) bool) spec.Request {
	moved := make([]spec.Vertex, n)
	for v, link := range linksOf(r) {
		if goes(v) {
			continue
		}
		if moved[label[v]] = link; link != spec.None {
			moved[label[v]] = label[link]
		}
		if r.Next != nil && moved[label[v]] == spec.None {
			moved[label[v]] = label[v]
		}
	}
	if r.Next != nil {
		return spec.Request{Next: moved}
	}
	queries := []spec.Edge{}
	for _, e := range r.Queries {
		if label[e[0]] != spec.None && label[e[1]] != spec.None {
			queries = append(queries, spec.Edge{label[e[0]], label[e[1]]})
		}
	}
	return spec.Request{Parent: moved, Queries: queries}
}
