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
	for first := 0; first < len(g.Edges); first += batch {
		trees.joinAll(g.Edges[first:min(first+batch, len(g.Edges))], func(i int) { f.inTree[first+i] = true })
	}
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

// In a unionFind each element points at a smaller one of its set, or the least at itself.
type unionFind []int32

func newUnionFind(n int) unionFind {
	u := huge.Make[int32](n)
	for x := range u {
		u[x] = int32(x)
	}
	return u
}

// batch is how many edges are looked at before any is acted on, which lets their fetches from memory overlap.
const batch = 256

// joinAll takes up to a batch of edges, and tells of each that joins two sets.
func (u unionFind) joinAll(edges []spec.Edge, joined func(i int)) {
	var apart [batch]uint8
	count := 0
	for i, e := range edges {
		if apart[count] = uint8(i); u[u[e[0]]] != u[u[e[1]]] {
			count++
		}
	}
	for _, i := range apart[:count] {
		if u.join(edges[i][0], edges[i][1]) {
			joined(int(i))
		}
	}
}

// join is Rem's algorithm, which stops as soon as the two paths meet. It reports whether the sets were two.
func (u unionFind) join(x, y int32) bool {
	for u[x] != u[y] {
		if u[x] < u[y] {
			x, y = y, x
		}
		next := u[x]
		if u[x] = u[y]; next == x {
			return true
		}
		x = next
	}
	return false
}
