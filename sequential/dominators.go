package sequential

import (
	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// Dominators returns each vertex's immediate dominator: the last vertex before it that lies on every
// path from the root. The root's is itself, and that of a vertex which the root does not reach is None.
//
// In depth-first numbering, w's semidominator is the least vertex with a path to w through vertices
// greater than w. These are found from the last vertex to the first, and they determine the dominators.
//
// Lengauer and Tarjan, "A fast algorithm for finding dominators in a flowgraph", 1979: the version
// with path compression alone. O(m log n) time.
func Dominators(g spec.RootedDigraph) []spec.Vertex {
	tree := DirectedDFSTree(g)
	number, vertex := filled(g.N, unvisited), make([]spec.Vertex, len(tree)+1)
	number[g.Root], vertex[0] = 0, g.Root
	forest := semiForest{nodes: mem.Make[semiNode](len(vertex))}
	for i, e := range tree {
		w := int32(i + 1)
		number[e[1]], vertex[w] = w, e[1]
		forest.nodes[w] = semiNode{ancestor: number[e[0]], least: w, leastSemi: w}
	}
	dominator := forest.dominators(numberedPredecessors(g.Edges, number, len(vertex)))
	for w, v := range vertex {
		number[v] = vertex[dominator[w]]
	}
	return number
}

// numberedPredecessors reverses the arcs that the root reaches, and calls their ends by number.
func numberedPredecessors(arcs []spec.Edge, number []int32, reached int) successors {
	reversed := mem.Make[spec.Edge](len(arcs))[:0]
	for _, e := range arcs {
		if number[e[0]] != unvisited {
			reversed = append(reversed, spec.Edge{number[e[1]], number[e[0]]})
		}
	}
	return newSuccessors(spec.Graph{N: reached, Edges: reversed}, true)
}

// A semiForest is the part of the depth-first tree whose semidominators are known.
type semiForest struct {
	nodes []semiNode
	path  []int32
}

// A semiNode knows, of the tree path from itself up to but without ancestor,
// the vertex with the least semidominator, and that semidominator.
type semiNode struct{ ancestor, least, leastSemi int32 }

func (f *semiForest) dominators(predecessors successors) []int32 {
	n := int32(len(f.nodes))
	semi, dominator := make([]int32, n), make([]int32, n)
	// The vertices that one vertex semidominates wait for it in a linked list, which 0 ends.
	firstWaiting, nextWaiting := make([]int32, n), make([]int32, n)
	for w := n - 1; w >= 0; w-- {
		for v := firstWaiting[w]; v != 0; v = nextWaiting[v] {
			dominator[v] = w
			if u := f.eval(v, w); u.leastSemi < w {
				dominator[v] = u.least
			}
		}
		least := w
		for _, v := range predecessors.of(w) {
			if v > w {
				v = f.eval(v, w).leastSemi
			}
			least = min(least, v)
		}
		semi[w], f.nodes[w].leastSemi = least, least
		nextWaiting[w], firstWaiting[least] = firstWaiting[least], w
	}
	for w := range n {
		if dominator[w] != semi[w] {
			dominator[w] = dominator[dominator[w]]
		}
	}
	return dominator
}

// eval compresses the path from v up through the vertices greater than w.
func (f *semiForest) eval(v, w int32) semiNode {
	path := f.path[:0]
	for ; f.nodes[v].ancestor > w; v = f.nodes[v].ancestor {
		path = append(path, v)
	}
	above := f.nodes[v]
	for i := len(path) - 1; i >= 0; i-- {
		node := &f.nodes[path[i]]
		if node.leastSemi < above.leastSemi {
			above.least, above.leastSemi = node.least, node.leastSemi
		}
		*node = above
	}
	f.path = path
	return above
}
