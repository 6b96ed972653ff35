package sequential

import "github.com/lockstep/lockstep/spec"

// DFSTree returns the edges of a depth-first tree from g's root, each from
// parent to child. If g is not connected it returns a forest, whose other trees
// start at their smallest vertices.
func DFSTree(g spec.RootedGraph) []spec.Edge {
	return depthFirst(newAdjacency(g.Graph), g.Root).edges()
}

// DFSOrder returns the vertices in the order in which [DFSTree] reaches them.
func DFSOrder(g spec.RootedGraph) []spec.Vertex {
	return depthFirst(newAdjacency(g.Graph), g.Root).order
}

// EulerTour returns the 2n−1 vertices of a walk from the root that takes every
// edge of the tree once in each direction.
func EulerTour(t spec.RootedTree) []spec.Vertex {
	return depthFirst(newAdjacency(t.Graph), t.Root).tour()
}

// A searchForest records how a search reached each vertex.
type searchForest struct {
	order      []spec.Vertex
	parent     []spec.Vertex
	parentEdge []int32
}

func newSearchForest(n int) searchForest {
	return searchForest{make([]spec.Vertex, 0, n), filled(n, spec.None), filled(n, noEdge)}
}

func (f *searchForest) reach(from spec.Vertex, a arc) {
	f.order = append(f.order, a.to)
	f.parent[a.to], f.parentEdge[a.to] = from, a.edge
}

func (f *searchForest) edges() []spec.Edge {
	edges := make([]spec.Edge, 0, len(f.order))
	for _, v := range f.order {
		if p := f.parent[v]; p != spec.None {
			edges = append(edges, spec.Edge{p, v})
		}
	}
	return edges
}

func (f *searchForest) isTreeEdge(id int32, e spec.Edge) bool {
	return f.parentEdge[e[0]] == id || f.parentEdge[e[1]] == id
}

// A dfsForest is a searchForest whose order is a preorder.
type dfsForest struct {
	searchForest
	pre []int32
}

const unvisited = -1

// depthFirst searches from first, and then from every vertex not yet reached.
func depthFirst(adj adjacency, first spec.Vertex) *dfsForest {
	n := adj.vertices()
	f := &dfsForest{newSearchForest(n), filled(n, unvisited)}
	scanned := make([]int32, n)
	if n > 0 {
		f.grow(adj, first, scanned)
	}
	for root := range spec.Vertex(n) {
		if f.pre[root] == unvisited {
			f.grow(adj, root, scanned)
		}
	}
	return f
}

// grow needs no stack: the parents lead back, and scanned says where to resume.
func (f *dfsForest) grow(adj adjacency, root spec.Vertex, scanned []int32) {
	f.pre[root] = int32(len(f.order))
	f.reach(spec.None, arc{root, noEdge})
	for v := root; v != spec.None; {
		arcs, i := adj.from(v), int(scanned[v])
		for i < len(arcs) && f.pre[arcs[i].to] != unvisited {
			i++
		}
		if i == len(arcs) {
			v = f.parent[v]
			continue
		}
		scanned[v] = int32(i + 1)
		f.pre[arcs[i].to] = int32(len(f.order))
		f.reach(v, arcs[i])
		v = arcs[i].to
	}
}

// tour requires a forest of one tree.
func (f *dfsForest) tour() []spec.Vertex {
	tour := make([]spec.Vertex, 0, 2*len(f.order))
	at := spec.None
	climbTo := func(ancestor spec.Vertex) {
		for at != ancestor {
			at = f.parent[at]
			tour = append(tour, at)
		}
	}
	for _, v := range f.order {
		climbTo(f.parent[v])
		tour = append(tour, v)
		at = v
	}
	if len(f.order) > 0 {
		climbTo(f.order[0])
	}
	return tour
}
