package kinds

import (
	"iter"
	"math"
	"slices"

	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// mostSmallWeight keeps the sum over the default 200,000 vertices within 31 bits.
const mostSmallWeight = 10_000

func (v networkView[I]) narrowings() []problem.Narrowing[I] {
	list := narrowings(v.filtered(network.simplified), v.connected)
	if !v.Weights {
		return list
	}
	return append(list, []problem.Narrowing[I]{
		{Name: "nonnegative", Apply: v.weighing(func(w float64) bool { return w >= 0 }, math.Abs)},
		{Name: "positive", Apply: v.weighing(
			func(w float64) bool { return w > 0 }, func(w float64) float64 { return 1 - w })},
		{Name: "integer", Apply: v.integer},
		{Name: "small", Apply: v.weighingUpTo(mostSmallWeight)},
	}...)
}

func (v networkView[I]) where(
	k problem.Kind[I], allows func(network) bool, fit func(Source, network) network,
) problem.Kind[I] {
	return k.Where(func(in I) bool { return allows(v.network(in)) }, func(s problem.Source, in I) I {
		if allows(v.network(in)) {
			return in
		}
		return v.input(fit(s, v.network(in).clone()).normalized())
	})
}

// filtered narrows a kind to the networks that a filter of edges leaves as they are.
func (v networkView[I]) filtered(filter func(network) network) func(problem.Kind[I]) problem.Kind[I] {
	return func(k problem.Kind[I]) problem.Kind[I] {
		return v.where(k,
			func(g network) bool { return len(filter(g).Edges) == len(g.Edges) },
			func(_ Source, g network) network { return filter(g) })
	}
}

// connected means that the root reaches every vertex. Without a root it ignores direction.
func (v networkView[I]) connected(k problem.Kind[I]) problem.Kind[I] {
	return v.where(k, func(g network) bool { return g.N > 0 && !slices.Contains(g.hops(), -1) }, Source.reachingAll)
}

func (g network) hops() []int32 {
	query := spec.BFSQuery{Graph: g.Graph, Directed: g.directed && g.root != spec.None, Root: max(g.root, 0)}
	return sequential.BFSTree(query).Distance
}

func (s Source) reachingAll(g network) network {
	if g.N == 0 {
		return g
	}
	hops, groups := g.hops(), sequential.Components(g.Graph)
	if g.directed && g.root != spec.None {
		groups = sequential.StrongComponents(spec.Digraph(g.Graph))
	}
	reached := slices.DeleteFunc(identity(g.N), func(v spec.Vertex) bool { return hops[v] < 0 })
	for _, group := range groups {
		if v := Pick(s, group); hops[v] < 0 {
			g.add(int(Pick(s, reached)), int(v), 1)
			reached = append(reached, v)
		}
	}
	return g
}

// weighing narrows a kind by a test of each weight, and mends those that fail it.
func (v networkView[I]) weighing(
	allows func(float64) bool, mend func(float64) float64,
) func(problem.Kind[I]) problem.Kind[I] {
	allowsAll := func(g network) bool {
		for id := range g.Edges {
			if !allows(g.weight(id)) {
				return false
			}
		}
		return true
	}
	mendAll := func(_ Source, g network) network {
		for id := range g.Edges {
			switch w := g.weight(id); {
			case allows(w):
			case g.weights.Floats != nil:
				g.weights.Floats[id] = mend(w)
			default:
				g.weights.Ints[id] = int64(mend(w))
			}
		}
		return g
	}
	return func(k problem.Kind[I]) problem.Kind[I] { return v.where(k, allowsAll, mendAll) }
}

func (v networkView[I]) weighingUpTo(most float64) func(problem.Kind[I]) problem.Kind[I] {
	return v.weighing(
		func(w float64) bool { return math.Abs(w) <= most },
		func(w float64) float64 { return math.Copysign(most-math.Trunc(math.Mod(math.Abs(w), most-1)), w) })
}

func (v networkView[I]) integer(k problem.Kind[I]) problem.Kind[I] {
	return v.where(k,
		func(g network) bool { return len(g.weights.Floats) == 0 },
		func(_ Source, g network) network { return g.withRanks() })
}

// withTargets gives each query a target: as often as not the last that a search reaches, which is far away.
func withTargets(k problem.Kind[spec.PathQuery]) problem.Kind[spec.PathQuery] {
	addTarget := func(s Source, g network) network {
		g.target = s.Vertex(g.N)
		if hops := g.hops(); g.N > past8 || s.OneIn(2) {
			g.target = spec.Vertex(slices.Index(hops, slices.Max(hops)))
		}
		return g
	}
	small := k.Small
	k.Small = func(s problem.Source, n int) iter.Seq[spec.PathQuery] {
		return flatMap(small(s, n), func(q spec.PathQuery) iter.Seq[spec.PathQuery] {
			if q.Target == nil {
				q.Target = new((q.Root + 1 + Source(s).Vertex(max(n-1, 1))) % spec.Vertex(n))
			}
			return only(q)
		})
	}
	return asPathQuery.where(k, func(g network) bool { return g.target != spec.None }, addTarget)
}

// mostJudgeWeight is Library Checker's limit.
const mostJudgeWeight = 1e9

// JudgePaths keeps to Library Checker's weights, and to a target other than the root.
func JudgePaths(k problem.Kind[spec.PathQuery]) problem.Kind[spec.PathQuery] {
	k = asPathQuery.weighingUpTo(mostJudgeWeight)(k.Narrow("integer", "nonnegative", "target"))
	return asPathQuery.where(k, func(g network) bool { return g.target != g.root }, func(_ Source, g network) network {
		g.target = (g.root + 1) % spec.Vertex(g.N)
		return g
	})
}

// JudgeWeights keeps to Library Checker's weights.
func JudgeWeights(k problem.Kind[spec.WeightedGraph]) problem.Kind[spec.WeightedGraph] {
	return asWeightedGraph.weighingUpTo(mostJudgeWeight)(k.Narrow("integer", "nonnegative"))
}

// DigraphsWithoutLoops leaves a graph its parallel arcs.
func DigraphsWithoutLoops(k problem.Kind[spec.Digraph]) problem.Kind[spec.Digraph] {
	return asDigraph.filtered(network.withoutLoops)(k)
}
