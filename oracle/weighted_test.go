package oracle_test

import (
	"math"
	"slices"
	"testing"

	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// weigh gives small weights with many ties, times a unit. Its floats add up without rounding.
func (c *tally) weigh(g spec.Graph) spec.WeightedGraph {
	var w spec.Weights
	least, style := -c.Int64N(3), c.IntN(4)
	for range g.Edges {
		switch x := least + c.Int64N(5); style {
		case 0:
			w.Floats = append(w.Floats, float64(x)/8)
		case 1:
			w.Ints = append(w.Ints, x*(math.MaxInt64/4/int64(max(g.N-1, 1))-1))
		default:
			w.Ints = append(w.Ints, x)
		}
	}
	return spec.WeightedGraph{Graph: g, Weights: w}
}

func (c *tally) spoilDistances(d spec.Weights) spec.Weights {
	if d.Floats != nil {
		others := []float64{0, 0.125, 0.25, -0.125, math.Inf(1), math.Inf(-1), math.NaN()}
		return spec.Weights{Floats: spoil(c, d.Floats, func() float64 { return others[c.IntN(len(others))] })}
	}
	others := []int64{0, 1, 2, -1, spec.Unreachable, spec.Unreachable - 1, math.MinInt64}
	return spec.Weights{Ints: spoil(c, d.Ints, func() int64 { return others[c.IntN(len(others))] })}
}

func TestShortestPaths(t *testing.T) {
	c := newTally(t, oracle.KindPath, oracle.KindUnfounded, oracle.KindCycle, oracle.KindCut, oracle.KindShortestPaths)
	for g := range c.digraphs(1500, 6) {
		q := spec.PathQuery{WeightedGraph: c.weigh(g), Directed: c.IntN(4) > 0}
		try := func(answers ...spec.Paths) {
			c.compare(g, q.Directed, q, answers[0], oracle.ShortestPaths(q, answers[0]), true)
			for _, a := range answers {
				c.compare(g, q.Directed, q, a, oracle.ShortestPaths(q, a), naive.AreShortestPaths(q, a))
			}
		}
		all, tree := sequential.ShortestPaths(q), c.otherTree(g, q.Directed, 0)
		try(all, spec.Paths{}, spec.Paths{Distance: all.Distance}, spec.Paths{Tree: tree},
			spec.Paths{Distance: c.spoilDistances(all.Distance)}, spec.Paths{HasNegativeCycle: true},
			spec.Paths{Tree: all.Tree, Distance: c.spoilDistances(all.Distance)},
			spec.Paths{NegativeCycle: c.spoilVertices(g.N, all.NegativeCycle)})
		q.Target = new(c.Int32N(int32(g.N)))
		one := sequential.ShortestPaths(q)
		try(one, all, spec.Paths{NoPath: true}, spec.Paths{Path: one.Path, Length: "1"},
			spec.Paths{Path: c.spoilVertices(g.N, one.Path)}, spec.Paths{Path: one.Path, Tree: tree})
	}
}

func TestMinimumSpanningForest(t *testing.T) {
	c := newTally(t, oracle.KindCycle, oracle.KindEdge, oracle.KindAbsentEdge, oracle.KindEntry)
	for g := range c.digraphs(400, 5) {
		in := c.weigh(g)
		right, other := sequential.MinimumSpanningForest(in), sequential.MinimumSpanningForest(c.weigh(g))
		c.compare(g, false, in, right, oracle.MinimumSpanningForest(in, right), true)
		for _, a := range []spec.SpanningForest{
			right, {}, {Forest: other.Forest}, {EdgeIDs: other.EdgeIDs}, {Forest: c.otherTree(g, false, 0)},
			{Forest: other.Forest, EdgeIDs: right.EdgeIDs}, {Forest: right.Forest, Weight: other.Weight},
			{EdgeIDs: c.spoilVertices(len(g.Edges), right.EdgeIDs)},
		} {
			c.compare(g, false, in, a, oracle.MinimumSpanningForest(in, a), naive.IsMinimumSpanningForest(in, a))
		}
	}
}

// Tenths do not add up exactly, and shifting them by potentials makes many cycles weigh zero but for rounding.
func TestSolversPassOnFloatsThatRound(t *testing.T) {
	c := newTally(t)
	for range trials(1000) {
		n := 2 + c.IntN(60)
		g := spec.WeightedGraph{Graph: c.randomGraph(n, c.IntN(6*n))}
		if c.IntN(2) == 0 {
			g.Tolerance = new(0.0)
		}
		potential, shift := c.Perm(n), c.IntN(2)
		for _, e := range g.Edges {
			tenths := c.IntN(3) + shift*(potential[e[0]]-potential[e[1]])
			g.Weights.Floats = append(g.Weights.Floats, float64(tenths)/10)
		}
		q := spec.PathQuery{WeightedGraph: g, Directed: true}
		paths, forest := sequential.ShortestPaths(q), sequential.MinimumSpanningForest(g)
		c.compare(g.Graph, true, q, paths, oracle.ShortestPaths(q, paths), true)
		paths.Tree = nil
		c.compare(g.Graph, true, q, paths, oracle.ShortestPaths(q, paths), true)
		q.Target = new(c.Int32N(int32(n)))
		c.compare(g.Graph, true, q, "path", oracle.ShortestPaths(q, sequential.ShortestPaths(q)), true)
		c.compare(g.Graph, false, g, forest, oracle.MinimumSpanningForest(g, forest), true)
	}
}

func TestToleranceBoundsTheWholeError(t *testing.T) {
	// Each step has an edge that is shorter by a fifth of the tolerance on the distance so far.
	const steps, tolerance = 100, 1e-6
	q := spec.PathQuery{Directed: true}
	q.N, q.Tolerance = steps+1, new(tolerance)
	claimed := []float64{0}
	for v := range int32(steps) {
		q.Edges = append(q.Edges, spec.Edge{v, v + 1})
		q.Weights.Floats = append(q.Weights.Floats, 1-float64(v)*tolerance/5)
		claimed = append(claimed, float64(v+1))
	}
	a := spec.Paths{Distance: spec.Weights{Floats: claimed}}
	if oracle.ShortestPaths(q, a) == nil {
		t.Error("errors that add up past the tolerance pass")
	}
	q.Tolerance = new(20 * tolerance)
	if err := oracle.ShortestPaths(q, a); err != nil {
		t.Error(err)
	}

	triangle := spec.WeightedGraph{
		Graph:   spec.Graph{N: 3, Edges: []spec.Edge{{0, 1}, {1, 2}, {0, 2}}},
		Weights: spec.Weights{Floats: []float64{1, 1, 1 + 1e-10}},
	}
	nearly := spec.SpanningForest{EdgeIDs: []int32{0, 2}, Weight: "2.0000000001"}
	if err := oracle.MinimumSpanningForest(triangle, nearly); err != nil {
		t.Error(err)
	}
	triangle.Tolerance = new(1e-12)
	if oracle.MinimumSpanningForest(triangle, nearly) == nil {
		t.Error("a forest past the tolerance passes")
	}
}

func TestForestWeightIsExactPast64Bits(t *testing.T) {
	g := spec.WeightedGraph{
		Graph:   spec.Graph{N: 4, Edges: []spec.Edge{{0, 1}, {1, 2}, {2, 3}}},
		Weights: spec.Weights{Ints: slices.Repeat([]int64{math.MaxInt64}, 3)},
	}
	forest := sequential.MinimumSpanningForest(g)
	if err := oracle.MinimumSpanningForest(g, forest); err != nil || forest.Weight != "27670116110564327421" {
		t.Errorf("weight %v: %v", forest.Weight, err)
	}
	for _, forest.Weight = range []spec.Number{"27670116110564327420", "9223372036854775805", "1e9999999", "x"} {
		if oracle.MinimumSpanningForest(g, forest) == nil {
			t.Errorf("the weight %v passes", forest.Weight)
		}
	}
}
