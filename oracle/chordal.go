package oracle

import "github.com/lockstep/lockstep/spec"

// Chordal judges whether g is chordal, and the order or the cycle if one is
// given. Loops and parallel edges do not matter.
func Chordal(g spec.Graph, claimed spec.Chordality) error {
	if err := g.Validate(); err != nil {
		return err
	}
	c := chordJudge{newAdjacency(g.N, g.Edges), newPairIndex(g)}
	switch {
	case claimed.Chordal && len(claimed.Cycle) > 0:
		return reject(entryWitness(), "the answer calls the graph chordal, yet gives a chordless cycle")
	case !claimed.Chordal && len(claimed.Order) > 0:
		return reject(entryWitness(), "the answer calls the graph not chordal, yet gives an elimination order")
	case claimed.Chordal && claimed.Order != nil:
		return c.checkOrder(claimed.Order)
	case len(claimed.Cycle) > 0:
		return c.checkCycle(g, claimed.Cycle)
	}
	return c.checkVerdict(claimed.Chordal)
}

type chordJudge struct {
	*adjacency
	pairs pairIndex
}

func (c chordJudge) checkOrder(order []spec.Vertex) error {
	position, err := checkPermutation(c.n, order)
	if err != nil {
		return err
	}
	if v, gap := c.lastImperfect(order, position); v != spec.None {
		witness := Witness{Kind: KindAbsentEdge, Vertices: []spec.Vertex{gap[0], gap[1], v}, Edges: []spec.Edge{gap}}
		return reject(witness, "the order is not a perfect elimination order: "+
			"%v comes before its neighbours %v and %v, which are not adjacent", v, gap[0], gap[1])
	}
	return nil
}

// lastImperfect returns the last vertex that has two later neighbours which are
// not adjacent, and those two; or None.
func (c chordJudge) lastImperfect(order []spec.Vertex, position []int32) (spec.Vertex, spec.Edge) {
	var later []spec.Vertex
	for i := len(order) - 1; i >= 0; i-- {
		later = later[:0]
		for _, u := range c.neighbours(order[i]) {
			if int(position[u]) > i {
				later = append(later, u)
			}
		}
		if gap, found := c.gapAmong(later, position); found {
			return order[i], gap
		}
	}
	return spec.None, spec.Edge{}
}

// gapAmong finds two of the vertices that are not adjacent. The order must be
// perfect from the earliest of them on: then they are a clique if that one is
// adjacent to the rest.
func (c chordJudge) gapAmong(vertices []spec.Vertex, position []int32) (gap spec.Edge, found bool) {
	earliest := spec.None
	for _, v := range vertices {
		if earliest == spec.None || position[v] < position[earliest] {
			earliest = v
		}
	}
	for _, v := range vertices {
		if pair := (spec.Edge{earliest, v}); v != earliest && !c.pairs.has(pair) {
			return pair, true
		}
	}
	return spec.Edge{}, false
}

func (c chordJudge) checkCycle(g spec.Graph, cycle []spec.Vertex) error {
	onCycle, err := checkSet(c.n, cycle)
	if err != nil {
		return err
	}
	if len(cycle) < 4 {
		return reject(entryWitness(cycle...), "the cycle has %v, but a chordless cycle needs at least 4",
			counted(len(cycle), "vertex", "vertices"))
	}
	next := nones(c.n)
	for _, step := range steps(closed(cycle)) {
		if !c.pairs.has(step) {
			return absentEdge(step)
		}
		next[step[0]] = step[1]
	}
	for _, e := range g.Edges {
		if u, v := e[0], e[1]; u != v && onCycle.has(u) && onCycle.has(v) && next[u] != v && next[v] != u {
			return reject(pairWitness(KindEdge, e), "the cycle %v has the chord %v", closed(cycle), e)
		}
	}
	return nil
}

func (c chordJudge) checkVerdict(chordal bool) error {
	order, position := c.maximumCardinalityOrder()
	v, _ := c.lastImperfect(order, position)
	switch {
	case chordal && v != spec.None:
		cycle := c.chordlessCycleThrough(v, order[position[v]+1:], position)
		return reject(cycleWitness(KindChordlessCycle, cycle), "the graph is not chordal: the cycle %v has no chord",
			closed(cycle))
	case !chordal && v == spec.None:
		return reject(Witness{Kind: KindOrder, Vertices: order},
			"the graph is chordal: [%v] is a perfect elimination order", sequence(order))
	}
	return nil
}

// maximumCardinalityOrder fills the order from its end, always with a vertex
// that has the most neighbours placed (Tarjan and Yannakakis, 1984). If the
// vertices of some suffix induce a chordal graph, that suffix is perfect.
func (c chordJudge) maximumCardinalityOrder() (order []spec.Vertex, position []int32) {
	order, position = make([]spec.Vertex, c.n), nones(c.n)
	placedNeighbours, countedFor := make([]int32, c.n), nones(c.n)
	// A vertex stays in its old stacks, where it is found only after it is placed.
	stacks := [][]spec.Vertex{make([]spec.Vertex, c.n)}
	for v := range stacks[0] {
		stacks[0][v] = spec.Vertex(v)
	}
	for at := c.n - 1; at >= 0; {
		top := &stacks[len(stacks)-1]
		if len(*top) == 0 {
			stacks = stacks[:len(stacks)-1]
			continue
		}
		v := (*top)[len(*top)-1]
		*top = (*top)[:len(*top)-1]
		if position[v] != spec.None {
			continue
		}
		order[at], position[v] = v, int32(at)
		at--
		for _, u := range c.neighbours(v) {
			if position[u] == spec.None && countedFor[u] != v {
				countedFor[u] = v
				placedNeighbours[u]++
				if int(placedNeighbours[u]) == len(stacks) {
					stacks = append(stacks, nil)
				}
				stacks[placedNeighbours[u]] = append(stacks[placedNeighbours[u]], u)
			}
		}
	}
	return order, position
}

// chordlessCycleThrough requires that the later vertices induce a chordal graph,
// and with v do not. So some component of them, less v's neighbours, touches two
// of those neighbours that are not adjacent.
func (c chordJudge) chordlessCycleThrough(v spec.Vertex, later []spec.Vertex, position []int32) []spec.Vertex {
	near := make([]bool, c.n)
	for _, u := range c.neighbours(v) {
		near[u] = position[u] > position[v]
	}
	far := func(u spec.Vertex) bool { return position[u] > position[v] && !near[u] }
	parts := newUnionFind(c.n)
	for _, x := range later {
		for _, y := range c.neighbours(x) {
			if far(x) && far(y) {
				parts.unite(x, y)
			}
		}
	}
	touched := newBuckets(c.n, func(put func(part, u spec.Vertex)) {
		for _, x := range later {
			for _, y := range c.neighbours(x) {
				if far(x) && near[y] {
					put(parts.leader(x), y)
				}
			}
		}
	})
	for _, part := range later {
		if gap, found := c.gapAmong(touched.of(part), position); found {
			allowed := func(step spec.Edge) bool { return far(step[1]) || step[1] == gap[1] }
			return append(c.shortestPath(gap[0], is(gap[1]), allowed), v)
		}
	}
	panic("oracle: a graph with no perfect elimination order has no chordless cycle")
}
