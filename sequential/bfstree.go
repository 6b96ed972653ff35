package sequential

import "github.com/lockstep/lockstep/spec"

// BFSTree returns a tree of fewest hops from the root, and the hops to each vertex. It scans the
// vertices from one queue, in the order in which it finds them, so the tree is also a strict one.
//
// Moore, "The shortest path through a maze", 1959. O(n + m) time.
func BFSTree(q spec.BFSQuery) spec.BFSTree {
	out := newSuccessors(q.Graph, q.Directed)
	distance, seen := filled(q.N, -1), newBitSet(q.N)
	distance[q.Root] = 0
	seen.add(q.Root)
	// The tree's pairs are the queue too, after one that stands for the root.
	queue := append(make([]spec.Edge, 0, q.N), spec.Edge{spec.None, q.Root})
	for first, hops := 0, int32(1); first < len(queue); hops++ {
		level := queue[first:]
		first = len(queue)
		for _, e := range level {
			for _, v := range out.of(e[1]) {
				if !seen.has(v) {
					seen.add(v)
					distance[v] = hops
					queue = append(queue, spec.Edge{e[1], v})
				}
			}
		}
	}
	return spec.BFSTree{Tree: queue[1:], Distance: distance}
}
