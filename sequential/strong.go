package sequential

import (
	"math"
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// StrongComponents returns the sets of vertices that reach each other, so ordered that no arc leads to
// an earlier set. A depth-first search keeps the vertices without a set on a list, and where each
// tentative set starts in it. An arc back into the list merges all the sets from its head on.
//
// Gabow, "Path-based depth-first search for strong and biconnected components", 2000. O(n + m) time.
func StrongComponents(g spec.Digraph) [][]spec.Vertex {
	const unseen, settled = 0, math.MaxInt32
	out := newSuccessors(spec.Graph(g), true)
	// The list grows from the front of members, and the finished sets from its back.
	members, listed, firstSettled := make([]spec.Vertex, g.N), int32(0), int32(g.N)
	place := mem.Make[int32](g.N) // in the list, from 1
	stack, starts := out.newStack(), make([]int32, 0, g.N)
	var sizes []int32
	enter := func(v spec.Vertex) {
		members[listed] = v
		listed++
		place[v] = listed
		stack, starts = append(stack, out.call(v)), append(starts, listed)
	}
	settle := func(start int32) {
		set := members[start-1 : listed]
		for _, v := range set {
			place[v] = settled
		}
		listed, firstSettled = start-1, firstSettled-int32(len(set))
		copy(members[firstSettled:], set)
		sizes = append(sizes, int32(len(set)))
	}
	for root := range spec.Vertex(g.N) {
		if place[root] == unseen {
			enter(root)
		}
		for len(stack) > 0 {
			top := &stack[len(stack)-1]
			for ; top.next < top.end && place[out.heads[top.next]] != unseen; top.next++ {
				for starts[len(starts)-1] > place[out.heads[top.next]] {
					starts = starts[:len(starts)-1]
				}
			}
			if top.next < top.end {
				top.next++
				enter(out.heads[top.next-1])
				continue
			}
			if start := starts[len(starts)-1]; start == place[top.vertex] {
				starts = starts[:len(starts)-1]
				settle(start)
			}
			stack = stack[:len(stack)-1]
		}
	}
	components := make([][]spec.Vertex, 0, len(sizes))
	for _, size := range slices.Backward(sizes) {
		components, members = append(components, members[:size:size]), members[size:]
	}
	return components
}
