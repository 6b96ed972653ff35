package sequential

import (
	"math/bits"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// LCA returns the lowest common ancestor of each query, or spec.None for
// vertices in different trees.
func LCA(q spec.LCAQueries) []spec.Vertex {
	index := NewLCAIndex(q.Parent)
	answers := make([]spec.Vertex, len(q.Queries))
	for i, pair := range q.Queries {
		answers[i] = index.LCA(pair[0], pair[1])
	}
	return answers
}

// An LCAIndex finds lowest common ancestors in constant time, after linear
// preprocessing (Schieber and Vishkin, SIAM J. Computing 17, 1988).
//
// It cuts the forest into paths, and numbers them like the nodes of a complete
// binary tree in symmetric order, where ancestry is arithmetic on bits.
type LCAIndex struct {
	vertices []lcaVertex
	// above gives, for each path, the parent of its top vertex.
	above []spec.Vertex
}

type lcaVertex struct {
	pre uint32
	// path is the preorder number with the most trailing zeros in the subtree.
	path uint32
	// heights has the lowest set bit of each path from here to the root.
	heights uint32
	root    spec.Vertex
}

// NewLCAIndex preprocesses a forest.
func NewLCAIndex(f spec.Forest) *LCAIndex {
	order := childrenFirst(f)
	size := make([]uint32, len(f))
	for _, v := range order {
		size[v]++
		if !f.IsRoot(v) {
			size[f[v]] += size[v]
		}
	}
	x := &LCAIndex{make([]lcaVertex, len(f)), make([]spec.Vertex, len(f)+1)}
	nextFree, nextTree := make([]uint32, len(f)), uint32(1)
	for _, v := range slices.Backward(order) {
		parent, free := lcaVertex{root: v}, &nextTree
		if !f.IsRoot(v) {
			parent, free = x.vertices[f[v]], &nextFree[f[v]]
		}
		pre := *free
		*free += size[v]
		nextFree[v] = pre + 1
		last := pre + size[v] - 1
		path := roundDown(last, highestBit((pre-1)^last))
		x.vertices[v] = lcaVertex{pre, path, parent.heights | lowestBit(path), parent.root}
		if path != parent.path {
			x.above[path] = f[v]
		}
	}
	return x
}

// LCA returns the lowest common ancestor of u and v, or spec.None if they are
// in different trees. A vertex is its own ancestor.
func (x *LCAIndex) LCA(u, v spec.Vertex) spec.Vertex {
	a, b := x.vertices[u], x.vertices[v]
	if a.root != b.root {
		return spec.None
	}
	if a.path != b.path {
		shared := lowestBit(roundDown(a.heights&b.heights, highestBit(a.path^b.path)))
		u, v = x.climb(u, shared), x.climb(v, shared)
	}
	if x.vertices[u].pre < x.vertices[v].pre {
		return u
	}
	return v
}

// climb returns v's lowest ancestor on the path of the given height.
func (x *LCAIndex) climb(v spec.Vertex, height uint32) spec.Vertex {
	lower := x.vertices[v].heights & (height - 1)
	if lower == 0 {
		return v
	}
	last := highestBit(lower)
	return x.above[roundDown(x.vertices[v].path, last)|last]
}

// roundDown clears the bits of x below a power of two.
func roundDown(x, power uint32) uint32 { return x &^ (power - 1) }

func lowestBit(x uint32) uint32  { return x & -x }
func highestBit(x uint32) uint32 { return 1 << (bits.Len32(x) - 1) }

// childrenFirst orders the vertices so that each comes before its parent.
func childrenFirst(f spec.Forest) []spec.Vertex {
	waiting := make([]int32, len(f))
	for v := range spec.Vertex(len(f)) {
		if !f.IsRoot(v) {
			waiting[f[v]]++
		}
	}
	order := make([]spec.Vertex, 0, len(f))
	for start := range spec.Vertex(len(f)) {
		for v := start; waiting[v] == 0; v = f[v] {
			waiting[v] = -1
			order = append(order, v)
			if f.IsRoot(v) {
				break
			}
			waiting[f[v]]--
		}
	}
	return order
}
