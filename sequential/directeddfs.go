package sequential

import "github.com/lockstep/lockstep/spec"

// DirectedDFSTree returns the arcs by which a depth-first search from the root first reaches each
// vertex, in that order. The search always goes on from the latest vertex that has an arc to a new one.
//
// Tarjan, "Depth-first search and linear graph algorithms", 1972. O(n + m) time.
func DirectedDFSTree(g spec.RootedDigraph) []spec.Edge {
	out := newSuccessors(spec.Graph(g.Digraph), true)
	tree, seen := make([]spec.Edge, 0, g.N-1), newBitSet(g.N)
	seen.add(g.Root)
	stack := append(out.newStack(), out.call(g.Root))
	for len(stack) > 0 {
		top := &stack[len(stack)-1]
		v := out.nextOutside(top, seen)
		if v == spec.None {
			stack = stack[:len(stack)-1]
			continue
		}
		seen.add(v)
		tree = append(tree, spec.Edge{top.vertex, v})
		stack = append(stack, out.call(v))
	}
	return tree
}

// DirectedDFSOrder returns the vertices in the order in which [DirectedDFSTree] reaches them.
func DirectedDFSOrder(g spec.RootedDigraph) []spec.Vertex {
	tree := DirectedDFSTree(g)
	order := append(make([]spec.Vertex, 0, len(tree)+1), g.Root)
	for _, e := range tree {
		order = append(order, e[1])
	}
	return order
}
