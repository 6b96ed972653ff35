package oracle

import "github.com/lockstep/lockstep/spec"

// An anatomy knows a graph's blocks and bridges. It finds them without a
// depth-first search: two edges of a spanning forest are in one block exactly
// when a chain of overlapping fundamental cycles links them.
//
// A tree edge is named by its child, and a block by one of its tree edges.
type anatomy struct {
	*adjacency
	*forest
	blocks unionFind
	// top is, for each block, its vertex nearest the root.
	top     []spec.Vertex
	onCycle []bool
}

func newAnatomy(g spec.Graph) *anatomy {
	w := newAdjacency(g.N, g.Edges)
	f := newForest(w)
	a := &anatomy{w, f, newUnionFind(g.N), append([]spec.Vertex(nil), f.parent...), make([]bool, g.N)}
	inTree := make([]bool, g.N)
	var met []spec.Vertex
	for _, e := range g.Edges {
		if child := f.childEnd(e); child != spec.None && !inTree[child] {
			inTree[child] = true
			continue
		}
		met = a.blocksOnPath(e, met[:0])
		for _, block := range met {
			a.merge(met[0], block)
		}
	}
	return a
}

// blocksOnPath climbs from both ends a block at a time. The caller merges the
// blocks, so no climb passes them one by one again.
func (a *anatomy) blocksOnPath(e spec.Edge, met []spec.Vertex) []spec.Vertex {
	for u, v := e[0], e[1]; u != v; {
		if a.depth[u] < a.depth[v] {
			u, v = v, u
		}
		block := a.blocks.leader(u)
		met = append(met, block)
		u = a.top[block]
	}
	return met
}

func (a *anatomy) merge(x, y spec.Vertex) {
	a.onCycle[y] = true
	top, other := a.top[a.blocks.leader(x)], a.top[a.blocks.leader(y)]
	if a.depth[other] < a.depth[top] {
		top = other
	}
	leader, _ := a.blocks.unite(x, y)
	a.top[leader] = top
}

// blockAbove returns the block of the edge to v's parent, or None for a root.
func (a *anatomy) blockAbove(v spec.Vertex) spec.Vertex {
	if a.parent[v] == spec.None {
		return spec.None
	}
	return a.blocks.leader(v)
}

func (a *anatomy) inBlock(v, block spec.Vertex) bool {
	return block != spec.None && (a.top[block] == v || a.blockAbove(v) == block)
}

// sharedBlock returns the one block that holds two distinct vertices, or None.
func (a *anatomy) sharedBlock(u, v spec.Vertex) spec.Vertex {
	if block := a.blockAbove(u); a.inBlock(v, block) {
		return block
	}
	if block := a.blockAbove(v); a.inBlock(u, block) {
		return block
	}
	return spec.None
}

// blockSize counts the vertices, which are one more than the tree edges.
func (a *anatomy) blockSize(block spec.Vertex) int { return a.blocks.size(block) + 1 }

func (a *anatomy) hangsByBridge(v spec.Vertex) bool { return a.parent[v] != spec.None && !a.onCycle[v] }

// isBridge requires an edge of the graph.
func (a *anatomy) isBridge(e spec.Edge) bool {
	child := a.childEnd(e)
	return child != spec.None && a.hangsByBridge(child)
}

// plainestBridge returns, of the bridges above the chosen vertices, the one
// that cuts off the fewest, which is the easiest to check.
func (a *anatomy) plainestBridge(chosen func(child spec.Vertex) bool) (bridge spec.Edge, found bool) {
	fewest := int32(a.n)
	for _, v := range a.order {
		if a.hangsByBridge(v) && chosen(v) {
			if side := min(a.size[v], a.size[a.root[v]]-a.size[v]); side < fewest {
				bridge, found, fewest = spec.Edge{a.parent[v], v}, true, side
			}
		}
	}
	return bridge, found
}

// separated returns two neighbours of v that are in different blocks, if v is a cut vertex.
func (a *anatomy) separated(v spec.Vertex) (x, y spec.Vertex, isCut bool) {
	x, block := a.parent[v], a.blockAbove(v)
	for _, child := range a.children(v) {
		if x == spec.None {
			x, block = child, a.blockAbove(child)
		} else if a.blockAbove(child) != block {
			return x, child, true
		}
	}
	return spec.None, spec.None, false
}

// plainestCutVertex returns, of the chosen cut vertices, one with a small
// subtree, and a witness for it.
func (a *anatomy) plainestCutVertex(chosen func(spec.Vertex) bool) (witness Witness, found bool) {
	best := spec.None
	for _, v := range a.order {
		if _, _, isCut := a.separated(v); isCut && chosen(v) && (best == spec.None || a.size[v] < a.size[best]) {
			best = v
		}
	}
	if best == spec.None {
		return Witness{}, false
	}
	x, y, _ := a.separated(best)
	return a.cutVertexWitness(best, x, y), true
}

func everyVertex(spec.Vertex) bool { return true }
