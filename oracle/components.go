package oracle

import "github.com/lockstep/lockstep/spec"

// Components judges a partition of the vertices into connected components.
func Components(g spec.Graph, components [][]spec.Vertex) error {
	if err := g.Validate(); err != nil {
		return err
	}
	groupOf, err := checkPartition(g.N, components)
	if err != nil {
		return err
	}
	connected := newUnionFind(g.N)
	for _, e := range g.Edges {
		if groupOf[e[0]] != groupOf[e[1]] {
			return reject(pairWitness(KindEdge, e),
				"%v and %v are listed in different components, but an edge joins them", e[0], e[1])
		}
		connected.unite(e[0], e[1])
	}
	for _, group := range components {
		for _, v := range group {
			if connected.leader(v) != connected.leader(group[0]) {
				return listedTogetherButApart(newAdjacency(g.N, g.Edges), group[0], v)
			}
		}
	}
	return nil
}

func listedTogetherButApart(w *adjacency, u, v spec.Vertex) error {
	witness := w.gapWitness(u, v)
	return reject(witness, "%v and %v are listed together, but no path joins them: no edge leaves %v",
		u, v, set(witness.Vertices))
}

// SpanningForest judges a set of edges that must hold a spanning tree of each component.
func SpanningForest(g spec.Graph, forest []spec.Edge) error {
	if err := g.Validate(); err != nil {
		return err
	}
	if err := checkEdges(g, forest); err != nil {
		return err
	}
	trees := newUnionFind(g.N)
	for i, e := range forest {
		if _, merged := trees.unite(e[0], e[1]); !merged {
			return closesCycle(g.N, forest[:i+1])
		}
	}
	for _, e := range g.Edges {
		if trees.leader(e[0]) != trees.leader(e[1]) {
			return reject(pairWitness(KindEdge, e),
				"the answer does not span the graph: it leaves %v and %v apart, though an edge joins them", e[0], e[1])
		}
	}
	return nil
}

// closesCycle rejects edges whose last one closes a cycle.
func closesCycle(n int, edges []spec.Edge) error {
	last := edges[len(edges)-1]
	cycle := newAdjacency(n, edges).cycleThrough(last)
	if len(cycle) == 2 {
		return edgeListedTwice(last)
	}
	return reject(cycleWitness(KindCycle, cycle), "the answer is no tree: it holds the cycle %v", closed(cycle))
}

func edgeListedTwice(e spec.Edge) error {
	return reject(pairWitness(KindEntry, e), "the edge %v is listed twice", e)
}
