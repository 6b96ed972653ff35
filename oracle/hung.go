package oracle

import (
	"slices"
	"sort"
	"sync"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// A hung is a forest that hangs from arbitrary roots, laid out so that one look at each
// end of an edge tells which roots that edge rules out.
type hung struct {
	parent, root []spec.Vertex
	trees        int
	places       []place
	// children has each vertex's children in preorder. Few edges need it.
	children func() buckets
}

// A stretch is the preorder numbers from one up to, but not including, another.
type stretch struct{ from, to int32 }

func (s stretch) holds(number int32) bool { return uint32(number-s.from) < uint32(s.to-s.from) }

// A place has a vertex's subtree, and that of its largest child, which comes first.
type place struct{ subtree, largest stretch }

// hang returns nil if the edges are no forest on n vertices.
func hang(n int, edges []spec.Edge) *hung {
	type knot struct{ neighbours, degree, size, largest int32 }
	knots, queue := mem.Make[knot](n), mem.Make[spec.Vertex](n)[:0]
	for _, e := range edges {
		if uint(e[0]) >= uint(n) || uint(e[1]) >= uint(n) {
			return nil
		}
		u, v := &knots[e[0]], &knots[e[1]]
		u.neighbours, u.degree = u.neighbours^e[1], u.degree+1
		v.neighbours, v.degree = v.neighbours^e[0], v.degree+1
	}
	for v, k := range knots {
		if k.degree <= 1 {
			queue = append(queue, spec.Vertex(v))
		}
	}
	// A leaf's XOR of neighbours is its parent. No vertex of a cycle ever becomes a leaf.
	for i := 0; i < len(queue); i++ {
		own := &knots[queue[i]]
		if own.size++; own.degree == 1 {
			above := &knots[own.neighbours]
			*above = knot{above.neighbours ^ queue[i], above.degree - 1, above.size + own.size, max(above.largest, own.size)}
			if above.degree == 1 {
				queue = append(queue, own.neighbours)
			}
		}
	}
	if len(queue) < n {
		return nil
	}
	h := &hung{parent: mem.Make[spec.Vertex](n), root: mem.Make[spec.Vertex](n), places: mem.Make[place](n)}
	h.children = sync.OnceValue(h.listChildren)
	next := int32(0)
	// From here on a knot has its root in neighbours, and in size where its last child ends.
	for _, v := range slices.Backward(queue) {
		own, from := &knots[v], next
		if h.parent[v] = own.neighbours; own.degree == 0 {
			h.parent[v], own.neighbours, h.trees, next = spec.None, v, h.trees+1, next+own.size
		} else if above := &knots[own.neighbours]; above.largest == own.size {
			from, own.neighbours, above.largest = above.degree, above.neighbours, 0
		} else {
			above.size -= own.size
			from, own.neighbours = above.size, above.neighbours
		}
		h.root[v], h.places[v] = own.neighbours, place{stretch{from, from + own.size}, stretch{from + 1, from + 1 + own.largest}}
		own.degree, own.size = from+1, from+own.size
	}
	return h
}

func (h *hung) listChildren() buckets {
	preorder := mem.Make[spec.Vertex](len(h.places))
	for v, p := range h.places {
		preorder[p.subtree.from] = spec.Vertex(v)
	}
	return newBuckets(len(preorder), func(put func(key, item spec.Vertex)) {
		for _, v := range preorder {
			if h.parent[v] != spec.None {
				put(h.parent[v], v)
			}
		}
	})
}

// A ruling is the roots that make an edge a cross edge: those that join the tree
// path between its ends at an inner vertex. They are within one stretch, less one or two.
type ruling struct{ within, first, second stretch }

func (r ruling) stretches() [3]stretch {
	return [3]stretch{{r.within.from, r.first.from}, {r.first.to, r.second.from}, {r.second.to, r.within.to}}
}

// rule takes the places of the edge's ends. For an edge between two trees, second is not within.
func (h *hung) rule(e spec.Edge, ends *[2]place) ruling {
	// Which end comes first is a coin toss, so a branch on it would be slow.
	first := uint32(ends[1].subtree.from-ends[0].subtree.from) >> 31
	upper, lower := &ends[first], &ends[first^1]
	above, below := e[first], e[first^1]
	switch {
	case above == below:
		return ruling{}
	case upper.largest.holds(lower.subtree.from):
		return backRuling(upper.largest, lower.subtree)
	case upper.subtree.holds(lower.subtree.from):
		if h.parent[below] == above {
			return backRuling(lower.subtree, lower.subtree)
		}
		children := h.children().of(above)
		toward := sort.Search(len(children), func(i int) bool { return h.places[children[i]].subtree.to > lower.subtree.from })
		return backRuling(h.places[children[toward]].subtree, lower.subtree)
	case h.trees == 1:
		return ruling{stretch{0, int32(len(h.places))}, upper.subtree, lower.subtree}
	}
	return ruling{h.places[h.root[above]].subtree, upper.subtree, lower.subtree}
}

func backRuling(branch, subtree stretch) ruling {
	return ruling{branch, stretch{branch.from, branch.from}, subtree}
}

func (h *hung) ruleOn(e spec.Edge) ruling {
	return h.rule(e, &[2]place{h.places[e[0]], h.places[e[1]]})
}

// batch is how many edges' places are fetched together, which lets the fetches overlap.
const batch = 256

// fetchEnds is a function of its own so that its loop is short, and has many loads under way at once.
//
//go:noinline
func fetchEnds(places []place, edges []spec.Edge, ends *[batch][2]place) {
	for i := range min(len(edges), batch) {
		ends[i][0] = places[edges[i][0]]
		ends[i][1] = places[edges[i][1]]
	}
}

// eachRuling gives use the rulings of some edges at a time, with the index of the first.
func (h *hung) eachRuling(edges []spec.Edge, use func(first int, rulings []ruling)) {
	var ends [batch][2]place
	var rulings [batch]ruling
	for first := 0; first < len(edges); first += batch {
		some := edges[first:min(first+batch, len(edges))]
		fetchEnds(h.places, some, &ends)
		for i, e := range some {
			rulings[i] = h.rule(e, &ends[i])
		}
		use(first, rulings[:len(some)])
	}
}

// path returns the tree path between two vertices of one tree.
func (h *hung) path(u, v spec.Vertex) []spec.Vertex {
	climb := func(from, other spec.Vertex) []spec.Vertex {
		path := []spec.Vertex{from}
		for ; !h.places[from].subtree.holds(h.places[other].subtree.from); from = h.parent[from] {
			path = append(path, h.parent[from])
		}
		return path
	}
	return append(climb(u, v), reversed(climb(v, u))[1:]...)
}
