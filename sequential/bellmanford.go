package sequential

import (
	"math"

	"github.com/lockstep/lockstep/spec"
)

// bellmanFord finds shortest paths, or returns a negative cycle. It scans improved vertices from a queue.
// When a vertex improves, all below it in the tree are sure to improve too, so they leave the tree and are
// not scanned until they do. If the improving arc comes from among them, it closes a negative cycle.
//
// Tarjan's subtree disassembly, as in Cherkassky and Goldberg, "Negative-cycle detection algorithms", 1999.
func (s *pathSearch[W]) bellmanFord() (negativeCycle []spec.Vertex) {
	n := len(s.parent)
	tree, lastWeight := newThreadedTree(n, s.root), make([]W, n)
	queued := make([]bool, n)
	var next []spec.Vertex
	for round := []spec.Vertex{s.root}; len(round) > 0; round, next = next, round[:0] {
		for _, u := range round {
			queued[u] = false
			if !tree.has(u) {
				continue
			}
			for _, a := range s.from(u) {
				v, w := a.to, s.weights[a.edge]
				through, wrapped := sumRoundedUp(s.distance[u], w)
				// Rounding may swallow the improvement that a vertex outside the tree is waiting for.
				improves := through < s.distance[v] || through == s.distance[v] && !tree.has(v)
				if wrapped || v == u {
					improves = w < 0
				}
				if !improves {
					continue
				}
				if tree.cut(v, u) {
					return s.treePath(v, u)
				}
				tree.attach(v, u)
				s.distance[v], s.parent[v], lastWeight[v] = through, u, w
				if !queued[v] {
					queued[v], next = true, append(next, v)
				}
			}
		}
	}
	// The distances to report are rounded as usual.
	for v := tree[s.root].next; v != s.root; v = tree[v].next {
		s.distance[v] = s.distance[s.parent[v]] + lastWeight[v]
	}
	return nil
}

// sumRoundedUp is never below the exact sum, so that rounding cannot make a cycle seem negative.
// A sum of integers may wrap instead, though only on a walk that is no path.
func sumRoundedUp[W weight](a, b W) (sum W, wrapped bool) {
	sum = a + b
	if !isFloat[W]() {
		return sum, (sum < a) != (b < 0)
	}
	// Knuth's two-sum gives the rounding error exactly.
	partOfB := sum - a
	if (a-(sum-partOfB))+(b-partOfB) > 0 {
		sum = W(math.Nextafter(float64(sum), math.Inf(1)))
	}
	return sum, false
}

// A threadedTree is a ring of vertices in preorder. Depth counts from 1, and is 0 outside the tree.
type threadedTree []struct{ previous, next, depth int32 }

func newThreadedTree(n int, root spec.Vertex) threadedTree {
	t := make(threadedTree, n)
	t[root].previous, t[root].next, t[root].depth = root, root, 1
	return t
}

func (t threadedTree) has(v spec.Vertex) bool { return t[v].depth > 0 }

// cut removes v and all below it, unless it finds the sought vertex among them.
func (t threadedTree) cut(v, sought spec.Vertex) (found bool) {
	if v == sought || !t.has(v) {
		return v == sought
	}
	after := t[v].next
	for ; t[after].depth > t[v].depth; after = t[after].next {
		if after == sought {
			return true
		}
		t[after].depth = 0
	}
	t[t[v].previous].next, t[after].previous = after, t[v].previous
	return false
}

func (t threadedTree) attach(leaf, parent spec.Vertex) {
	after := t[parent].next
	t[leaf].previous, t[leaf].next, t[leaf].depth = parent, after, t[parent].depth+1
	t[parent].next, t[after].previous = leaf, leaf
}
