package oracle

import "github.com/lockstep/lockstep/spec"

// BFSTree judges a tree of fewest hops, or the hops to each vertex, or both: as [ShortestPaths] does when
// every weight is 1, in O(n + m) time.
//
// If the query is strict, a single queue must be able to build the tree. Each vertex's parent must then
// leave the queue before the vertex's other predecessors on that level, which orders the children as cross
// arcs do in a depth-first tree. The question is from Manber, "Recognizing breadth-first search trees in
// linear time", 1990. Here it takes O(m log n).
func BFSTree(q spec.BFSQuery, claimed spec.BFSTree) error {
	if err := q.Validate(); err != nil {
		return err
	}
	paths := spec.Paths{Tree: claimed.Tree}
	if claimed.Distance != nil {
		paths.Distance.Ints = make([]int64, len(claimed.Distance))
		for v, hops := range claimed.Distance {
			paths.Distance.Ints[v] = int64(hops)
			if hops == -1 {
				paths.Distance.Ints[v] = spec.Unreachable
			}
		}
	}
	j := pathJudge[int64]{network: network{q.Graph, q.Directed}, root: q.Root}
	best, err := j.judgeTreeAndDistances(paths, true)
	if err != nil || !q.Strict || claimed.Tree == nil {
		return err
	}
	h, hops := newHierarchy(best.claimedTree), best.length
	_, circle := j.orderSiblings(h, func(tail, head spec.Vertex) (early, late spec.Vertex, forces bool) {
		if hops[tail] != hops[head]-1 {
			return spec.None, spec.None, false
		}
		return h.parent[head], tail, h.parent[head] != tail
	})
	if circle != nil {
		return j.circularOrder(h, *circle,
			"the tree has the fewest hops, but no single queue builds it, "+
				"since the first to see a vertex is its parent")
	}
	return nil
}
