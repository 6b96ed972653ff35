package sequential

import (
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// Bridges returns the edges that lie on no cycle.
//
// Like [CutVertices], [Blocks] and [TwoEdgeComponents] it is the method of Tarjan and
// Vishkin, on any spanning forest. A depth-first search waits for memory at every edge;
// passes over the edge list do not.
func Bridges(g spec.Graph) []spec.Edge {
	f := newReachForest(g)
	bridges := mem.Make[spec.Edge](g.N)[:0]
	for v := range spec.Vertex(g.N) {
		if f.hangsByBridge(v) {
			bridges = append(bridges, spec.Edge{f.links[v].parent, v}.Sorted())
		}
	}
	return bridges
}

// TwoEdgeComponents returns the components that are left without the bridges.
func TwoEdgeComponents(g spec.Graph) [][]spec.Vertex {
	f := newReachForest(g)
	label, count := mem.Make[int32](g.N), 0
	for v := range spec.Vertex(g.N) {
		if f.links[v].parent == spec.None || f.hangsByBridge(v) {
			label[v] = int32(count)
			count++
		} else {
			label[v] = spec.None
		}
	}
	for _, e := range slices.Backward(f.bottomUp) {
		if label[e[0]] == spec.None {
			label[e[0]] = label[e[1]]
		}
	}
	return groupByLabel(label, count)
}

// CutVertices returns, in increasing order, the vertices whose removal leaves more components.
func CutVertices(g spec.Graph) []spec.Vertex {
	f := newReachForest(g)
	block, separates := f.blockLabels(), mem.Make[bool](g.N)
	// A root has no tree edge of its own, so it takes the block of the first child that it meets.
	for v, own := range f.links {
		switch p := own.parent; {
		case p == spec.None:
		case block[p] == spec.None:
			block[p] = block[v]
		case block[p] != block[v]:
			separates[p] = true
		}
	}
	cuts := mem.Make[spec.Vertex](g.N)[:0]
	for v, is := range separates {
		if is {
			cuts = append(cuts, spec.Vertex(v))
		}
	}
	return cuts
}

// Blocks returns the vertices of each biconnected component. A vertex with no neighbour is in none.
func Blocks(g spec.Graph) [][]spec.Vertex {
	f := newReachForest(g)
	block, number := f.blockLabels(), mem.Make[int32](g.N)
	var sizes []int32
	for v, b := range block {
		if int(b) == v {
			number[v] = int32(len(sizes))
			sizes = append(sizes, 1)
		}
		if b != spec.None {
			sizes[number[b]]++
		}
	}
	// From the top down, a block's first edge hangs from the one vertex that has no edge of its own in it.
	blocks := splitArray(sizes)
	for _, e := range slices.Backward(f.bottomUp) {
		vertices := &blocks[number[block[e[0]]]]
		if len(*vertices) == 0 {
			*vertices = append(*vertices, e[1])
		}
		*vertices = append(*vertices, e[0])
	}
	return blocks
}

// A reachForest knows how far in preorder each subtree reaches by one non-tree edge.
type reachForest struct {
	peeledForest
	// together joins the tree edges, named by their lower ends, that a cross edge puts in one block.
	together unionFind
}

func newReachForest(g spec.Graph) reachForest {
	f := reachForest{peel(g), newUnionFind(g.N)}
	f.joinCrossEdges(g.Edges)
	for _, e := range f.bottomUp {
		own, above := &f.reaches[e[0]], &f.reaches[e[1]]
		above.low, above.high = min(above.low, own.low), max(above.high, own.high)
	}
	return f
}

// joinCrossEdges widens the reaches too. An edge whose ends' tree edges are already together changes
// no block, and may be skipped.
func (f reachForest) joinCrossEdges(edges []spec.Edge) {
	f.together.eachBatch(edges, f.inTree, func(b batch) {
		prefetch(f.reaches, b.edges, new([2]reach))
		prefetch(f.together, b.edges, new([2]int32))
		for _, e := range b.edges {
			u, v := &f.reaches[e[0]], &f.reaches[e[1]]
			u.low, u.high = min(u.low, v.pre), max(u.high, v.pre)
			v.low, v.high = min(v.low, u.pre), max(v.high, u.pre)
			if min(u.last, v.last) < max(u.pre, v.pre) {
				f.together.join(e[0], e[1])
			}
		}
	})
}

func (f reachForest) hangsByBridge(v spec.Vertex) bool {
	return f.links[v].parent != spec.None && f.reaches[v].covers(f.reaches[v])
}

// blockLabels names each tree edge's block by the least edge in it. A root gets spec.None.
func (f reachForest) blockLabels() []spec.Vertex {
	for v, own := range f.links {
		if own.parent != spec.None && !f.reaches[own.parent].covers(f.reaches[v]) {
			f.together.join(spec.Vertex(v), own.parent)
		}
	}
	label := f.together
	for v, own := range f.links {
		label[v] = label[label[v]]
		if own.parent == spec.None {
			label[v] = spec.None
		}
	}
	return label
}
