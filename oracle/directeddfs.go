package oracle

import "github.com/lockstep/lockstep/spec"

// DirectedDFSTree judges the arcs, parent first, by which a depth-first search from the root first reaches
// each vertex. No arc may leave the tree, and the children must have an order in which every cross arc
// points back.
//
// The question is from Schevon and Vitter, "A parallel algorithm for recognizing unordered depth-first
// search", 1988. O(m log n) time.
func DirectedDFSTree(g spec.RootedDigraph, tree []spec.Edge) error {
	_, _, err := recognizeDirectedDFS(g, tree)
	return err
}

// DirectedDFSTreeOrder is [DirectedDFSTree], and returns the order of a search that builds the tree.
func DirectedDFSTreeOrder(g spec.RootedDigraph, tree []spec.Edge) ([]spec.Vertex, error) {
	t, siblings, err := recognizeDirectedDFS(g, tree)
	if err != nil {
		return nil, err
	}
	return t.preorder(siblings), nil
}

func recognizeDirectedDFS(in spec.RootedDigraph, tree []spec.Edge) (*claimedTree, []spec.Vertex, error) {
	if err := in.Validate(); err != nil {
		return nil, nil, err
	}
	g := arcsOf(in.Digraph)
	t, err := g.readTree(in.Root, tree)
	if err != nil {
		return nil, nil, err
	}
	if _, err := lightestLinks[int64](g, nil, t.parent); err != nil {
		return nil, nil, err
	}
	if err := checkNoArcLeaves(g, t.topDown); err != nil {
		return nil, nil, err
	}
	h := newHierarchy(t)
	siblings, circle := g.orderSiblings(h, func(tail, head spec.Vertex) (early, late spec.Vertex, forces bool) {
		from, to := h.span[tail], h.span[head]
		return head, tail, from.size > 0 && !from.holds(to) && !to.holds(from)
	})
	if circle != nil {
		return nil, nil, g.circularOrder(h, *circle,
			"no depth-first search builds this tree, since a cross arc must point to a subtree that is finished")
	}
	return t, siblings, nil
}

func checkNoArcLeaves(g network, reached []spec.Vertex) error {
	inside := make([]bool, g.N)
	for _, v := range reached {
		inside[v] = true
	}
	for _, e := range g.Edges {
		if !inside[e[1]] && inside[e[0]] {
			return reject(pairWitness(KindEdge, e),
				"the answer has %v but leaves out %v, though the arc %v leads there",
				e[0], e[1], g.show(e[0], e[1]))
		}
	}
	return nil
}

// DirectedDFSOrder judges the order in which a depth-first search from the root first visits all that it
// reaches. It replays the search: each vertex must follow from the latest that still has an arc to an
// unvisited one. O(n + m) time.
func DirectedDFSOrder(in spec.RootedDigraph, order []spec.Vertex) error {
	if err := in.Validate(); err != nil {
		return err
	}
	g := arcsOf(in.Digraph)
	if _, err := checkSet(g.N, order); err != nil {
		return err
	}
	if len(order) == 0 {
		return reject(entryWitness(in.Root), "the order is empty, but must start at the root %v", in.Root)
	}
	if order[0] != in.Root {
		return reject(entryWitness(order[0], in.Root), "the order starts at %v, not at the root %v", order[0], in.Root)
	}
	if err := checkNoArcLeaves(g, order); err != nil {
		return err
	}
	lastHead, lastTail := lastNeighbours(g, order)
	open := append(make([]int32, 0, len(order)), 0)
	for next := int32(1); int(next) < len(order); next++ {
		for len(open) > 0 && lastHead[open[len(open)-1]] < next {
			open = open[:len(open)-1]
		}
		if len(open) == 0 {
			return reject(Witness{Kind: KindCut, Vertices: order[:next:next]},
				"the order has %v, which the root does not reach: no arc leaves %v", order[next], set(order[:next]))
		}
		if top := open[len(open)-1]; lastTail[next] != top {
			u, skipped, v := order[top], order[lastHead[top]], order[next]
			witness := Witness{Kind: KindEdge, Vertices: []spec.Vertex{u, skipped, v}, Edges: []spec.Edge{{u, skipped}}}
			return reject(witness, "%v cannot come at place %v: the search is at %v, "+
				"which has no arc to it and still has one to the unvisited %v", v, int(next)+1, u, skipped)
		}
		open = append(open, next)
	}
	return nil
}

// lastNeighbours gives, by places in the order, each vertex's last successor and its last predecessor before it.
func lastNeighbours(g network, order []spec.Vertex) (lastHead, lastTail []int32) {
	place := nones(g.N)
	for i, v := range order {
		place[v] = int32(i)
	}
	lastHead, lastTail = nones(len(order)), nones(len(order))
	for _, e := range g.Edges {
		if tail, head := place[e[0]], place[e[1]]; tail >= 0 && tail < head {
			lastHead[tail], lastTail[head] = max(lastHead[tail], head), max(lastTail[head], tail)
		}
	}
	return lastHead, lastTail
}
