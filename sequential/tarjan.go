package sequential

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// TarjanBridges is [Bridges] by depth-first search and low points. It and its three
// siblings are slower, and share no logic with the others, so they serve as the reference.
func TarjanBridges(g spec.Graph) []spec.Edge {
	l := newLowPoints(newAdjacency(g))
	isBridge := make([]bool, len(g.Edges))
	count := 0
	for _, v := range l.order {
		if l.hangsByBridge(v) {
			isBridge[l.parentEdge[v]] = true
			count++
		}
	}
	bridges := make([]spec.Edge, 0, count)
	for id, e := range g.Edges {
		if isBridge[id] {
			bridges = append(bridges, e)
		}
	}
	return bridges
}

// TarjanTwoEdgeComponents is [TwoEdgeComponents] by low points.
func TarjanTwoEdgeComponents(g spec.Graph) [][]spec.Vertex {
	l := newLowPoints(newAdjacency(g))
	return groupByLabel(l.pieces(l.hangsByBridge))
}

// TarjanCutVertices is [CutVertices] by low points.
func TarjanCutVertices(g spec.Graph) []spec.Vertex {
	return newLowPoints(newAdjacency(g)).cutVertices()
}

// TarjanBlocks is [Blocks] by low points.
func TarjanBlocks(g spec.Graph) [][]spec.Vertex {
	l := newLowPoints(newAdjacency(g))
	// A block is a piece of the tree, and the vertex from which it hangs.
	label, count := l.pieces(l.startsBlock)
	sizes := filled(count, 1)
	for _, piece := range label {
		sizes[piece]++
	}
	blocks := splitArray(sizes)
	for _, v := range l.order {
		block := &blocks[label[v]]
		if l.startsBlock(v) {
			*block = append(*block, l.parent[v])
		}
		*block = append(*block, v)
	}
	return slices.DeleteFunc(blocks, func(block []spec.Vertex) bool { return len(block) == 1 })
}

// lowPoints gives each vertex the least preorder number that its subtree holds
// or reaches by one back edge (Tarjan, SIAM J. Computing 1, 1972).
type lowPoints struct {
	*dfsForest
	low []int32
}

func newLowPoints(adj adjacency) lowPoints {
	f := depthFirst(adj, 0)
	low := slices.Clone(f.pre)
	for _, v := range slices.Backward(f.order) {
		for _, a := range adj.from(v) {
			// Comparing edges, not their ends, makes a parallel edge a back edge.
			if a.edge != f.parentEdge[v] {
				low[v] = min(low[v], f.pre[a.to])
			}
		}
		if p := f.parent[v]; p != spec.None {
			low[p] = min(low[p], low[v])
		}
	}
	return lowPoints{f, low}
}

func (l lowPoints) hangsByBridge(v spec.Vertex) bool {
	return l.parent[v] != spec.None && l.low[v] == l.pre[v]
}

func (l lowPoints) startsBlock(v spec.Vertex) bool {
	return l.parent[v] != spec.None && l.low[v] >= l.pre[l.parent[v]]
}

// cutVertices are those in two blocks or more.
func (l lowPoints) cutVertices() []spec.Vertex {
	blocksAt := make([]int32, len(l.order))
	for v, p := range l.parent {
		if p != spec.None {
			blocksAt[v]++
		}
		if l.startsBlock(spec.Vertex(v)) {
			blocksAt[p]++
		}
	}
	cuts := []spec.Vertex{}
	for v, blocks := range blocksAt {
		if blocks > 1 {
			cuts = append(cuts, spec.Vertex(v))
		}
	}
	return cuts
}
