package oracle

import (
	"math"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// MinimumSpanningForest judges a lightest spanning tree of each component, given by pairs, by edge ids or
// by both, and its weight if that is given.
//
// A spanning forest is minimal just if no edge is lighter than the heaviest on the forest's path between
// its ends (Tarjan, "Applications of path compression on balanced trees", 1979). With floats, a forest that
// fails this is still right if its weight is within the tolerance of the least. O(m log n) time.
func MinimumSpanningForest(g spec.WeightedGraph, claimed spec.SpanningForest) error {
	if err := g.Validate(); err != nil {
		return err
	}
	if len(g.Weights.Floats) > 0 {
		return forestJudge[float64]{g.Graph, g.Weights.Floats, toleranceOf(g)}.judge(claimed)
	}
	return forestJudge[int64]{g.Graph, g.Weights.Ints, 0}.judge(claimed)
}

type forestJudge[W weight] struct {
	spec.Graph
	weights   []W
	tolerance float64
}

func (j forestJudge[W]) judge(claimed spec.SpanningForest) error {
	ids, err := j.readForest(claimed)
	if err != nil {
		return err
	}
	forest := newMergeHistory(j.Graph, j.weights, ids)
	var lighter []int32
	var best exchange
	for id := range int32(len(j.Edges)) {
		e, w := j.Edges[id], j.weights[id]
		if forest.surelyJoins(e, w) {
			continue
		}
		heaviest, joined := forest.heaviestBetween(e)
		if !joined {
			return reject(pairWitness(KindEdge, e),
				"the answer does not span the graph: it leaves %v and %v apart, though an edge joins them", e[0], e[1])
		}
		if w >= heaviest.weight {
			continue
		}
		x := exchange{id, heaviest.id, float64(heaviest.weight) - float64(w)}
		if isExact[W]() {
			return j.notMinimal(ids, x)
		}
		lighter = append(lighter, id)
		if x.gain > best.gain {
			best = x
		}
	}
	least := forest
	if lighter != nil {
		least = newMergeHistory(j.Graph, j.weights, append(lighter, ids...))
	}
	excess, total, rounding := weighAgainst(forest, least)
	slack := j.tolerance * math.Abs(total)
	if excess > slack {
		return j.notMinimal(ids, best)
	}
	if claimed.Weight == "" {
		return nil
	}
	if sum := least.totalWeight(); !agrees[W](claimed.Weight, sum, slack+rounding) {
		return reject(entryWitness(), "the answer gives the weight %v, but a minimum spanning forest weighs %v",
			showClaim(claimed.Weight), showSum[W](sum))
	}
	return nil
}

// weighAgainst returns how much heavier a forest is than the least, that one's weight, and how far
// rounding can move it. Edge by edge in order of weight, no difference is negative, so none cancels.
func weighAgainst[W weight](forest, least *mergeHistory[W]) (excess, total, rounding float64) {
	for i, e := range least.edges {
		excess += float64(forest.edges[i].weight - e.weight)
		total += float64(e.weight)
		rounding += math.Abs(float64(e.weight)) * roundoff / 2
	}
	return excess, total, rounding * float64(len(least.edges))
}

// An exchange of one edge for another makes a forest lighter.
type exchange struct {
	in, out int32
	gain    float64
}

func (j forestJudge[W]) notMinimal(ids []int32, x exchange) error {
	in, out := j.Edges[x.in], j.Edges[x.out]
	cycle := newAdjacency(j.N, j.pairsOf(ids)).shortestPath(in[0], is(in[1]), anyStep)
	return reject(cycleWitness(KindCycle, cycle), "the forest is not the lightest: on the cycle %v it has %v, "+
		"which weighs %v, and leaves out %v, which weighs %v",
		closed(cycle), out, spec.NumberOf(j.weights[x.out]), in, spec.NumberOf(j.weights[x.in]))
}

func (j forestJudge[W]) pairsOf(ids []int32) []spec.Edge {
	pairs := make([]spec.Edge, len(ids))
	for i, id := range ids {
		pairs[i] = j.Edges[id]
	}
	return pairs
}

// readForest checks that the answer is a forest of the graph's edges, and returns their ids.
func (j forestJudge[W]) readForest(claimed spec.SpanningForest) ([]int32, error) {
	for i := range claimed.Forest {
		if err := checkKnown(j.N, claimed.Forest[i][:]); err != nil {
			return nil, err
		}
	}
	parent, err := orientForest(j.N, claimed.Forest)
	if err != nil {
		return nil, err
	}
	if claimed.EdgeIDs == nil {
		link, err := lightestLinks(network{j.Graph, false}, j.weights, parent)
		return slices.DeleteFunc(link, is(spec.None)), err
	}
	for _, id := range claimed.EdgeIDs {
		if id < 0 || int(id) >= len(j.Edges) {
			return nil, reject(entryWitness(), "the answer has the edge id %v, but the graph has %v, counted from 0",
				int(id), counted(len(j.Edges), "edge", "edges"))
		}
	}
	pairs := j.pairsOf(claimed.EdgeIDs)
	if err := checkAcyclic(j.N, pairs); err != nil || claimed.Forest == nil {
		return claimed.EdgeIDs, err
	}
	if len(pairs) != len(claimed.Forest) {
		return nil, reject(entryWitness(), "the answer has %v but %v",
			counted(len(claimed.Forest), "edge", "edges"), counted(len(pairs), "edge id", "edge ids"))
	}
	for i, e := range pairs {
		if parent[e[0]] != e[1] && parent[e[1]] != e[0] {
			return nil, reject(pairWitness(KindEntry, e), "the edge id %v means %v, which the answer's forest lacks",
				int(claimed.EdgeIDs[i]), e)
		}
	}
	return claimed.EdgeIDs, nil
}

// orientForest checks that the edges form a forest, and gives its vertices parents
// by peeling leaves: the XOR of a leaf's remaining neighbours is the only one.
func orientForest(n int, edges []spec.Edge) ([]spec.Vertex, error) {
	left := make([]struct{ degree, neighbours int32 }, n)
	for _, e := range edges {
		for end, v := range e {
			left[v].degree++
			left[v].neighbours ^= e[1-end]
		}
	}
	parent, peeled := nones(n), 0
	for leaf := range spec.Vertex(n) {
		for v := leaf; left[v].degree == 1; v = parent[v] {
			p := left[v].neighbours
			parent[v], left[v].degree = p, 0
			left[p].degree--
			left[p].neighbours ^= v
			peeled++
		}
	}
	if peeled < len(edges) {
		return nil, checkAcyclic(n, edges)
	}
	return parent, nil
}
