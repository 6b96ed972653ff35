package oracle

import "github.com/lockstep/lockstep/spec"

// TopologicalOrder judges an order in which every arc leads forward, or a cycle. For a claim of a cycle
// that shows none, it sorts the graph itself. O(n + m) time.
func TopologicalOrder(in spec.Digraph, claimed spec.Ordering) error {
	if err := in.Validate(); err != nil {
		return err
	}
	g := arcsOf(in)
	switch {
	case !claimed.Cyclic && len(claimed.Cycle) == 0:
		return checkForward(g, claimed.Order)
	case len(claimed.Order) > 0:
		return reject(entryWitness(),
			"the answer gives an order and also claims a cycle, but a graph has only one of them")
	case len(claimed.Cycle) > 0:
		_, err := lightestSteps[int64](g, nil, claimed.Cycle, true)
		return err
	}
	if order, cycle := sortOrCycle(g.N, g.Edges); cycle == nil {
		return reject(Witness{Kind: KindOrder, Vertices: order},
			"the answer claims a cycle, but every arc leads forward in the order [%v]", sequence(order))
	}
	return nil
}

func checkForward(g network, order []spec.Vertex) error {
	place, err := checkPermutation(g.N, order)
	if err != nil {
		return err
	}
	for _, e := range g.Edges {
		if e.IsLoop() {
			return reject(cycleWitness(KindCycle, []spec.Vertex{e[0]}),
				"the answer gives an order, but the loop at %v is a cycle", e[0])
		}
		if place[e[0]] > place[e[1]] {
			return reject(pairWitness(KindEdge, e), "the order has %v before %v, against the arc %v",
				e[1], e[0], g.show(e[0], e[1]))
		}
	}
	return nil
}
