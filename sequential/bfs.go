package sequential

import "github.com/lockstep/lockstep/spec"

// SpanningForest returns the edges of a breadth-first forest, each from parent
// to child. Each tree starts at its smallest vertex.
func SpanningForest(g spec.Graph) []spec.Edge {
	return breadthFirst(newAdjacency(g)).edges()
}

// Components returns the vertices of each connected component.
func Components(g spec.Graph) [][]spec.Vertex {
	return groupByLabel(breadthFirst(newAdjacency(g)).pieces(func(spec.Vertex) bool { return false }))
}

// Parents roots a graph that has no cycle. The tree that holds root hangs from
// it, and every other tree from its smallest vertex.
func Parents(forest spec.Graph, root spec.Vertex) spec.Forest {
	return depthFirst(newAdjacency(forest), root).parent
}

func breadthFirst(adj adjacency) *searchForest {
	f := newSearchForest(adj.vertices())
	seen := make([]bool, adj.vertices())
	for root := range seen {
		if !seen[root] {
			f.flood(adj, spec.Vertex(root), seen)
		}
	}
	return &f
}

// flood adds the breadth-first tree that root reaches through unseen vertices.
func (f *searchForest) flood(adj adjacency, root spec.Vertex, seen []bool) {
	head := len(f.order)
	seen[root] = true
	f.reach(spec.None, arc{root, noEdge})
	for ; head < len(f.order); head++ {
		v := f.order[head]
		for _, a := range adj.from(v) {
			if !seen[a.to] {
				seen[a.to] = true
				f.reach(v, a)
			}
		}
	}
}

// pieces labels the trees that are left when the chosen vertices are cut from
// their parents.
func (f *searchForest) pieces(cutAbove func(spec.Vertex) bool) (label []int32, count int) {
	label = make([]int32, len(f.order))
	for _, v := range f.order {
		if p := f.parent[v]; p != spec.None && !cutAbove(v) {
			label[v] = label[p]
		} else {
			label[v] = int32(count)
			count++
		}
	}
	return label, count
}
