package sequential

import "github.com/lockstep/lockstep/spec"

// TopologicalOrder returns an order in which every arc leads forward, or a cycle. A depth-first search
// finishes a vertex only after all that it reaches, unless an arc leads back into the stack.
//
// Tarjan, "Edge-disjoint spanning trees and depth-first search", 1976. O(n + m) time.
func TopologicalOrder(g spec.Digraph) spec.Ordering {
	out := newSuccessors(spec.Graph(g), true)
	order, unplaced := make([]spec.Vertex, g.N), g.N
	seen, finished, stack := newBitSet(g.N), newBitSet(g.N), out.newStack()
	// Starting from the last keeps vertices in their own order where the arcs allow it.
	for root := spec.Vertex(g.N) - 1; root >= 0; root-- {
		if !seen.has(root) {
			seen.add(root)
			stack = append(stack, out.call(root))
		}
		for len(stack) > 0 {
			top := &stack[len(stack)-1]
			switch v := out.nextOutside(top, finished); {
			case v == spec.None:
				finished.add(top.vertex)
				unplaced--
				order[unplaced] = top.vertex
				stack = stack[:len(stack)-1]
			case seen.has(v):
				return spec.Ordering{Cyclic: true, Cycle: callsFrom(stack, v)}
			default:
				seen.add(v)
				stack = append(stack, out.call(v))
			}
		}
	}
	return spec.Ordering{Order: order}
}

// callsFrom returns the stack's vertices from v to the top.
func callsFrom(stack []call, v spec.Vertex) (vertices []spec.Vertex) {
	for _, c := range stack {
		if c.vertex == v || vertices != nil {
			vertices = append(vertices, c.vertex)
		}
	}
	return vertices
}
