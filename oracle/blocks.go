package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// CutVertices judges the list of vertices whose removal leaves more components.
func CutVertices(g spec.Graph, cuts []spec.Vertex) error {
	if err := g.Validate(); err != nil {
		return err
	}
	listed, err := checkSet(g.N, cuts)
	if err != nil {
		return err
	}
	a := newAnatomy(g)
	for _, v := range cuts {
		if _, _, isCut := a.separated(v); !isCut {
			return notACutVertex(a.bypassWitness(v))
		}
	}
	if w, found := a.plainestCutVertex(func(v spec.Vertex) bool { return !listed.has(v) }); found {
		return reject(w, "the cut vertex %v is missing: removing it cuts off %v", w.Vertices[0], set(w.Vertices[1:]))
	}
	return nil
}

func notACutVertex(bypass Witness) error {
	v, neighbours := bypass.Vertices[0], set(bypass.Vertices[1:])
	if len(neighbours) < 2 {
		return reject(bypass, "%v is not a cut vertex: it has fewer than two neighbours", v)
	}
	return reject(bypass, "%v is not a cut vertex: its neighbours %v stay connected without it", v, neighbours)
}

// Blocks judges the vertex lists of the biconnected components. The vertices
// that have no neighbour must all be listed, each alone, or all be left out.
func Blocks(g spec.Graph, blocks [][]spec.Vertex) error {
	if err := g.Validate(); err != nil {
		return err
	}
	a := newAnatomy(g)
	members := newRepeatFinder(g.N)
	// A vertex with no neighbour names no block, so it can name its own list.
	listed := make([]bool, g.N)
	for i, group := range blocks {
		if len(group) == 0 {
			return reject(entryWitness(), "block %v of the answer is empty", i+1)
		}
		block, err := a.blockListedAs(group, members)
		if err != nil {
			return err
		}
		if listed[block] {
			return reject(entryWitness(group...), "the block %v is listed twice", set(group))
		}
		listed[block] = true
	}
	return a.checkAllBlocksListed(listed)
}

// blockListedAs returns the block whose vertices are exactly the group.
func (a *anatomy) blockListedAs(group []spec.Vertex, members *repeatFinder) (spec.Vertex, error) {
	if err := checkKnown(a.n, group); err != nil {
		return spec.None, err
	}
	if v := members.firstRepeat(group); v != spec.None {
		return spec.None, reject(entryWitness(v), "vertex %v is listed twice in the block %v", v, set(group))
	}
	u := group[0]
	if len(group) == 1 {
		if len(a.neighbours(u)) > 0 {
			e := spec.Edge{u, a.neighbours(u)[0]}
			return spec.None, reject(pairWitness(KindEdge, e),
				"%v is listed as a block by itself, but it has the edge %v", u, e)
		}
		return u, nil
	}
	block := a.sharedBlock(u, group[1])
	for _, v := range group[1:] {
		switch {
		case a.inBlock(v, block):
		case a.sharedBlock(u, v) == spec.None:
			return spec.None, a.notInOneBlock(u, v)
		default:
			return spec.None, a.notInOneBlock(group[1], v)
		}
	}
	if len(group) < a.blockSize(block) {
		return spec.None, a.blockTooSmall(group, block, members)
	}
	return block, nil
}

func (a *anatomy) notInOneBlock(u, v spec.Vertex) error {
	if a.root[u] != a.root[v] {
		return listedTogetherButApart(a.adjacency, u, v)
	}
	path := a.path(u, v)
	cut := path[slices.IndexFunc(path[1:], func(x spec.Vertex) bool { return a.sharedBlock(u, x) == spec.None })]
	return reject(a.cutVertexWitness(cut, u, v),
		"%v and %v are listed in one block, but every path between them passes through %v", u, v, cut)
}

// blockTooSmall finds a path that leaves the group and returns elsewhere.
func (a *anatomy) blockTooSmall(group []spec.Vertex, block spec.Vertex, members *repeatFinder) error {
	var exit spec.Edge
	for _, u := range group {
		for _, v := range a.neighbours(u) {
			if !members.has(v) && a.inBlock(v, block) {
				exit = spec.Edge{u, v}
			}
		}
	}
	ear := append([]spec.Vertex{exit[0]}, a.shortestPath(exit[1], members.has, avoiding(exit[0]))...)
	return reject(pathWitness(ear), "the block %v lacks %v, which lies on the path %v between two of its vertices",
		set(group), exit[1], route(ear))
}

func (a *anatomy) checkAllBlocksListed(listed []bool) error {
	loneListed, loneOmitted := spec.None, spec.None
	for _, v := range a.order {
		switch block := a.blockAbove(v); {
		case block != spec.None && !listed[block]:
			e := spec.Edge{a.parent[v], v}
			return reject(pairWitness(KindEdge, e), "no block of the answer holds the edge %v", e)
		case len(a.neighbours(v)) > 0:
		case listed[v]:
			loneListed = v
		default:
			loneOmitted = v
		}
	}
	if loneListed != spec.None && loneOmitted != spec.None {
		return reject(entryWitness(loneListed, loneOmitted),
			"the isolated vertex %v is listed as a block but %v is not: list all of them or none",
			loneListed, loneOmitted)
	}
	return nil
}
