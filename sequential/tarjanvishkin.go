package sequential

import (
	"slices"

	"github.com/lockstep/lockstep/internal/cores"
	"github.com/lockstep/lockstep/internal/huge"
	"github.com/lockstep/lockstep/spec"
)

// Bridges returns the edges that lie on no cycle.
//
// Like [CutVertices], [Blocks] and [TwoEdgeComponents] it is the method of Tarjan and
// Vishkin, on any spanning forest. A depth-first search waits for memory at every edge;
// passes over the edge list do not.
func Bridges(g spec.Graph) []spec.Edge {
	f := newReachForest(g, false)
	bridges := huge.Make[spec.Edge](g.N)[:0]
	for v := range spec.Vertex(g.N) {
		if f.hangsByBridge(v) {
			bridges = append(bridges, spec.Edge{f.nodes[v].parent, v}.Sorted())
		}
	}
	return bridges
}

// TwoEdgeComponents returns the components that are left without the bridges.
func TwoEdgeComponents(g spec.Graph) [][]spec.Vertex {
	f := newReachForest(g, false)
	label, count := huge.Make[int32](g.N), 0
	for _, v := range slices.Backward(f.bottomUp) {
		if p := f.nodes[v].parent; p != spec.None && !f.hangsByBridge(v) {
			label[v] = label[p]
		} else {
			label[v], count = int32(count), count+1
		}
	}
	return groupByLabel(label, count)
}

// CutVertices returns, in increasing order, the vertices whose removal leaves more components.
func CutVertices(g spec.Graph) []spec.Vertex {
	f := newReachForest(g, true)
	block, separates := f.blockLabels(), make([]bool, g.N)
	// A root has no tree edge of its own, so it takes the block of the first child that it meets.
	for v, own := range f.nodes {
		if p := own.parent; p != spec.None && block[p] == spec.None {
			block[p] = block[v]
		} else if p != spec.None && block[p] != block[v] {
			separates[p] = true
		}
	}
	cuts := huge.Make[spec.Vertex](g.N)[:0]
	for v, is := range separates {
		if is {
			cuts = append(cuts, spec.Vertex(v))
		}
	}
	return cuts
}

// Blocks returns the vertices of each biconnected component. A vertex with no neighbour is in none.
func Blocks(g spec.Graph) [][]spec.Vertex {
	f := newReachForest(g, true)
	block, number := f.blockLabels(), huge.Make[int32](g.N)
	var sizes []int32
	for v, b := range block {
		if int(b) == v {
			number[v], sizes = int32(len(sizes)), append(sizes, 1)
		}
		if b != spec.None {
			sizes[number[b]]++
		}
	}
	// From the top down, a block's first edge hangs from the one vertex that has no edge of its own in it.
	blocks := carve(sizes)
	for _, v := range slices.Backward(f.bottomUp) {
		if block[v] != spec.None {
			vertices := &blocks[number[block[v]]]
			if len(*vertices) == 0 {
				*vertices = append(*vertices, f.nodes[v].parent)
			}
			*vertices = append(*vertices, v)
		}
	}
	return blocks
}

// A reachForest knows how far in preorder each subtree reaches by one non-tree edge.
type reachForest struct {
	peeledForest
	reaches []reach
	// together joins the tree edges, named by their lower ends, that a cross edge puts in one block.
	together unionFind
}

// A reach has a vertex's subtree, from pre to last, and its low and high.
type reach struct{ pre, last, low, high int32 }

func (r reach) covers(other reach) bool { return r.pre <= other.low && other.high <= r.last }

func newReachForest(g spec.Graph, forBlocks bool) reachForest {
	f := reachForest{peeledForest: peel(g), reaches: huge.Make[reach](g.N)}
	cores.Each(cores.Parts(g.N), g.N, func(_, from, to int) {
		for v := from; v < to; v++ {
			own := f.nodes[v]
			f.reaches[v] = reach{own.pre, own.pre + own.size - 1, own.pre, own.pre}
		}
	})
	if forBlocks {
		f.together = newUnionFind(g.N)
		defer cores.Beside(len(g.Edges), func() { f.together.joinAll(g.Edges, f.isCrossEdge, func(int) {}) })()
	}
	f.passNonTreeEdges(g.Edges, !forBlocks)
	for _, v := range f.bottomUp {
		if p := f.nodes[v].parent; p != spec.None {
			own, above := f.reaches[v], &f.reaches[p]
			above.low, above.high = min(above.low, own.low), max(above.high, own.high)
		}
	}
	return f
}

// passNonTreeEdges may give half of the edges to a second core, with a copy of the reaches.
func (f reachForest) passNonTreeEdges(edges []spec.Edge, coreIsFree bool) {
	if !coreIsFree || len(edges) < 3*len(f.nodes) || cores.Parts(len(edges)) == 1 {
		widen(f.reaches, edges, f.inTree)
		return
	}
	copies := [2][]reach{f.reaches, append(huge.Make[reach](len(f.reaches))[:0], f.reaches...)}
	cores.Each(2, len(edges), func(part, from, to int) { widen(copies[part], edges[from:to], f.inTree[from:to]) })
	for v, other := range copies[1] {
		own := &f.reaches[v]
		own.low, own.high = min(own.low, other.low), max(own.high, other.high)
	}
}

func widen(reaches []reach, edges []spec.Edge, inTree []bool) {
	for id, e := range edges {
		if !inTree[id] {
			u, v := &reaches[e[0]], &reaches[e[1]]
			u.low, u.high = min(u.low, v.pre), max(u.high, v.pre)
			v.low, v.high = min(v.low, u.pre), max(v.high, u.pre)
		}
	}
}

// isCrossEdge keeps away from the reaches, which another core is writing.
func (f reachForest) isCrossEdge(e spec.Edge) bool {
	u, v := &f.nodes[e[0]], &f.nodes[e[1]]
	return min(u.pre+u.size, v.pre+v.size) <= max(u.pre, v.pre)
}

func (f reachForest) hangsByBridge(v spec.Vertex) bool {
	return f.nodes[v].parent != spec.None && f.reaches[v].covers(f.reaches[v])
}

// blockLabels names each tree edge's block by the least edge in it. A root gets spec.None.
func (f reachForest) blockLabels() []spec.Vertex {
	for v, own := range f.nodes {
		if own.parent != spec.None && !f.reaches[own.parent].covers(f.reaches[v]) {
			f.together.join(spec.Vertex(v), own.parent)
		}
	}
	label := f.together
	for v, own := range f.nodes {
		if label[v] = label[label[v]]; own.parent == spec.None {
			label[v] = spec.None
		}
	}
	return label
}
