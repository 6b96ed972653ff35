package sequential

import (
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// A peeledForest is a spanning forest that was rooted without adjacency lists.
type peeledForest struct {
	links   []link
	reaches []reach
	inTree  []bool
	// bottomUp has each tree edge, from child to parent, after those below it.
	bottomUp []spec.Edge
}

// Until a vertex is peeled, its parent is the XOR of its remaining neighbours. So once one is left, it is that one.
type link struct {
	parent spec.Vertex
	degree int32
}

// A reach has a vertex's subtree in preorder, from pre to last, and how far it reaches by one non-tree edge.
type reach struct{ pre, last, low, high int32 }

func (r reach) covers(other reach) bool { return r.pre <= other.low && other.high <= r.last }

// peel leaves each reach as if there were no other edges.
func peel(g spec.Graph) peeledForest {
	f := peeledForest{links: mem.Make[link](g.N), reaches: mem.Make[reach](g.N), inTree: mem.Make[bool](len(g.Edges))}
	f.span(g)
	f.bottomUp = f.peelLeaves()
	next := int32(0)
	for v, own := range f.links {
		if own.parent == spec.None {
			f.reaches[v].start(next)
			next = f.reaches[v].last + 1
		}
	}
	for _, e := range slices.Backward(f.bottomUp) {
		own := &f.reaches[e[0]]
		own.start(own.pre + f.reaches[e[1]].pre)
	}
	return f
}

// start is for a reach whose last still counts its descendants.
func (r *reach) start(pre int32) { *r = reach{pre, pre + r.last, pre, pre} }

func (f peeledForest) span(g spec.Graph) {
	trees := newUnionFind(g.N)
	trees.eachBatch(g.Edges, f.inTree, func(b batch) {
		prefetch(trees, b.edges, new([2]int32))
		joined := b.edges[:0]
		for i, e := range b.edges {
			if trees.join(e[0], e[1]) {
				f.inTree[b.ids[i]] = true
				joined = append(joined, e)
			}
		}
		prefetch(f.links, joined, new([2]link))
		for _, e := range joined {
			u, v := &f.links[e[0]], &f.links[e[1]]
			u.parent, u.degree = u.parent^e[1], u.degree+1
			v.parent, v.degree = v.parent^e[0], v.degree+1
		}
	})
}

// peelLeaves takes them in a queue, so that many are fetched from memory at once.
// It leaves in pre the distance from the parent's, and in last the number of descendants.
func (f peeledForest) peelLeaves() []spec.Edge {
	queue := mem.Make[spec.Edge](len(f.links))[:0]
	for v, own := range f.links {
		if own.degree == 1 {
			queue = append(queue, spec.Edge{spec.Vertex(v), own.parent})
		} else if own.degree == 0 {
			f.links[v].parent = spec.None
		}
	}
	peeled := queue[:0]
	for i := 0; i < len(queue); i++ {
		v, parent := queue[i][0], queue[i][1]
		if f.links[v].degree == 0 {
			continue
		}
		above := &f.links[parent]
		above.parent ^= v
		above.degree--
		if above.degree == 1 {
			queue = append(queue, spec.Edge{parent, above.parent})
		} else if above.degree == 0 {
			above.parent = spec.None
		}
		own, outer := &f.reaches[v], &f.reaches[parent]
		own.pre = outer.last + 1
		outer.last += own.last + 1
		peeled = append(peeled, spec.Edge{v, parent})
	}
	return peeled
}
