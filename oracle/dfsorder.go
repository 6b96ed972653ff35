package oracle

import "github.com/lockstep/lockstep/spec"

// DFSOrder judges the order in which a depth-first search from the root first
// visits the vertices. If g is not connected, the search starts again at any
// unvisited vertex whenever it has finished a component.
func DFSOrder(g spec.RootedGraph, order []spec.Vertex) error {
	if err := g.Graph.Validate(); err != nil {
		return err
	}
	if err := g.ValidateRoot(); err != nil {
		return err
	}
	position, err := checkPermutation(g.N, order)
	if err != nil {
		return err
	}
	if order[0] != g.Root {
		return reject(entryWitness(order[0], g.Root), "the order starts at %v, not at the root %v", order[0], g.Root)
	}
	// By position: each vertex's last neighbour, and its last before itself.
	last, lastBefore := nones(g.N), nones(g.N)
	for _, e := range g.Edges {
		if early, late := min(position[e[0]], position[e[1]]), max(position[e[0]], position[e[1]]); early < late {
			last[early], lastBefore[late] = max(last[early], late), max(lastBefore[late], early)
		}
	}
	open := []int32{0}
	for next := int32(1); int(next) < g.N; next++ {
		for len(open) > 0 && last[open[len(open)-1]] < next {
			open = open[:len(open)-1]
		}
		if top := len(open) - 1; top >= 0 && lastBefore[next] != open[top] {
			u, skipped, v := order[open[top]], order[last[open[top]]], order[next]
			witness := Witness{Kind: KindEdge, Vertices: []spec.Vertex{u, skipped, v}, Edges: []spec.Edge{{u, skipped}}}
			return reject(witness, "%v cannot come at place %v: the search is at %v, "+
				"which is not adjacent to it and still has the unvisited neighbour %v", v, int(next)+1, u, skipped)
		}
		open = append(open, next)
	}
	return nil
}
