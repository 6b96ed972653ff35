package sequential

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// MinimumSpanningForest returns a lightest spanning tree of each component. Of equal edges it prefers
// the earlier. In each round every tree takes the lightest edge that leaves it, which at least halves
// the trees. The lightest edges go first, by themselves: they join so much that few others need a round.
//
// Borůvka, "O jistém problému minimálním", 1926. O(m log n) time.
func MinimumSpanningForest(g spec.WeightedGraph) spec.SpanningForest {
	var f spec.SpanningForest
	if floats := g.Weights.Floats; len(floats) > 0 {
		f.EdgeIDs = minimumForest(g.Graph, floats)
		f.Weight = floatTotal(floats, f.EdgeIDs)
	} else {
		f.EdgeIDs = minimumForest(g.Graph, g.Weights.Ints)
		f.Weight = integerTotal(g.Weights.Ints, f.EdgeIDs)
	}
	f.Forest = make([]spec.Edge, len(f.EdgeIDs))
	for i, id := range f.EdgeIDs {
		f.Forest[i] = g.Edges[id]
	}
	return f
}

// An offer is an edge's place in the order of weights, which has no ties.
type offer[W weight] struct {
	weight W
	id     int32
}

func (a offer[W]) before(b offer[W]) bool {
	return a.weight < b.weight || a.weight == b.weight && a.id < b.id
}

func noOffer[W weight]() offer[W] { return offer[W]{farthest[W](), math.MaxInt32} }

// A crossing is an edge between two trees, each called by its least vertex.
type crossing struct{ a, b, id int32 }

type boruvka[W weight] struct {
	weights []W
	trees   unionFind
	best    []offer[W]
	chosen  bitSet
}

func minimumForest[W weight](g spec.Graph, weights []W) []int32 {
	b := boruvka[W]{weights, newUnionFind(g.N), mem.Make[offer[W]](g.N), newBitSet(len(weights))}
	live := mem.Make[crossing](len(weights))
	for _, limit := range []offer[W]{aboutNthLightest(weights, g.N), noOffer[W]()} {
		live = live[:0]
		for id, e := range g.Edges {
			if (offer[W]{weights[id], int32(id)}).before(limit) && b.trees[e[0]] != b.trees[e[1]] {
				live = append(live, crossing{b.trees[e[0]], b.trees[e[1]], int32(id)})
			}
		}
		for len(live) > 0 {
			live = b.round(live)
		}
	}
	ids := make([]int32, 0, min(g.N, len(weights)))
	for id := range int32(len(weights)) {
		if b.chosen.has(id) {
			ids = append(ids, id)
		}
	}
	return ids
}

func aboutNthLightest[W weight](weights []W, n int) offer[W] {
	if n >= len(weights)/2 {
		return noOffer[W]()
	}
	const sampleSize = 1000
	var sample []offer[W]
	stride := len(weights)/sampleSize + 1
	for id := 0; id < len(weights); id += stride {
		sample = append(sample, offer[W]{weights[id], int32(id)})
	}
	slices.SortStableFunc(sample, func(a, b offer[W]) int { return cmp.Compare(a.weight, b.weight) })
	return sample[n/stride]
}

// round returns the edges that still join two trees.
func (b *boruvka[W]) round(live []crossing) []crossing {
	for tree := range b.best {
		b.best[tree] = noOffer[W]()
	}
	for _, c := range live {
		o := offer[W]{b.weights[c.id], c.id}
		if o.before(b.best[c.a]) {
			b.best[c.a] = o
		}
		if o.before(b.best[c.b]) {
			b.best[c.b] = o
		}
	}
	for _, c := range live {
		if b.best[c.a].id == c.id || b.best[c.b].id == c.id {
			b.chosen.add(c.id)
			b.trees.join(c.a, c.b)
		}
	}
	for v, lesser := range b.trees {
		b.trees[v] = b.trees[lesser]
	}
	kept := live[:0]
	for _, c := range live {
		if c.a, c.b = b.trees[c.a], b.trees[c.b]; c.a != c.b {
			kept = append(kept, c)
		}
	}
	return kept
}

func integerTotal(weights []int64, ids []int32) spec.Number {
	var total, term big.Int
	for _, id := range ids {
		total.Add(&total, term.SetInt64(weights[id]))
	}
	return spec.Number(total.String())
}

func floatTotal(weights []float64, ids []int32) spec.Number {
	total := 0.0
	for _, id := range ids {
		total += weights[id]
	}
	return spec.NumberOf(total)
}
