package sequential

import (
	"slices"

	"github.com/lockstep/lockstep/internal/huge"
	"github.com/lockstep/lockstep/spec"
)

// A peeledForest is a spanning forest that was rooted without adjacency lists.
type peeledForest struct {
	nodes  []peeledNode
	inTree []bool
	// bottomUp has each vertex after its children.
	bottomUp []spec.Vertex
}

// Until a vertex is peeled, its parent is the XOR of its remaining neighbours. So once one is left, it is that one.
type peeledNode struct {
	parent            spec.Vertex
	degree, size, pre int32
}

func peel(g spec.Graph) peeledForest {
	f := peeledForest{huge.Make[peeledNode](g.N), huge.Make[bool](len(g.Edges)), huge.Make[spec.Vertex](g.N)[:0]}
	trees := newUnionFind(g.N)
	trees.joinAll(g.Edges, func(spec.Edge) bool { return true }, func(id int) { f.inTree[id] = true })
	for id, e := range g.Edges {
		if f.inTree[id] {
			u, v := &f.nodes[e[0]], &f.nodes[e[1]]
			u.parent, u.degree, v.parent, v.degree = u.parent^e[1], u.degree+1, v.parent^e[0], v.degree+1
		}
	}
	f.bottomUp = f.peelLeaves(f.bottomUp)
	next := int32(0)
	for _, v := range slices.Backward(f.bottomUp) {
		if own := &f.nodes[v]; own.parent == spec.None {
			own.pre, next = next, next+own.size
		} else {
			own.pre += f.nodes[own.parent].pre
		}
	}
	return f
}

// peelLeaves takes them in a queue, so that many are fetched from memory at once. It leaves in pre the distance from the parent's.
func (f peeledForest) peelLeaves(queue []spec.Vertex) []spec.Vertex {
	for v, own := range f.nodes {
		if own.degree <= 1 {
			queue = append(queue, spec.Vertex(v))
		}
	}
	for i := 0; i < len(queue); i++ {
		v := queue[i]
		own := &f.nodes[v]
		if own.size++; own.degree == 0 {
			own.parent = spec.None
			continue
		}
		above := &f.nodes[own.parent]
		own.pre = above.size + 1
		if above.parent, above.degree, above.size = above.parent^v, above.degree-1, above.size+own.size; above.degree == 1 {
			queue = append(queue, own.parent)
		}
	}
	return queue
}
