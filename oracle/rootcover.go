package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// pathsShown keeps the witness linear in size: each path may have n vertices.
const pathsShown = 8

// noRootWorks rejects the tree that holds v, in O(m log n).
func (r *Recognition) noRootWorks(v spec.Vertex) error {
	f := r.forest
	// A few of the edges rule out most roots. Of the others, only those matter that rule out one of the rest.
	sample, others := r.graph.Edges[:len(r.graph.Edges)/64], r.graph.Edges[len(r.graph.Edges)/64:]
	cover, open := f.greedyCover(sample, f.root[v])
	if len(open) > 0 {
		cover, _ = f.greedyCover(append(f.rulingOutAny(others, open), cover...), f.root[v])
	}
	cover = f.withoutSpares(cover)
	witness := Witness{Kind: KindRootCover, Edges: cover}
	for i, e := range cover {
		witness.Vertices = append(witness.Vertices, e[0], e[1])
		if i < pathsShown {
			witness.Paths = append(witness.Paths, f.path(e[0], e[1]))
		}
	}
	slices.Sort(witness.Vertices)
	witness.Vertices = slices.Compact(witness.Vertices)
	const because = " is not depth-first from any root: wherever it starts, one of %v non-tree edges is a cross edge"
	if f.trees > 1 {
		return reject(witness, "the tree that holds %v"+because, v, len(cover))
	}
	return reject(witness, "the tree"+because, len(cover))
}

// greedyCover sweeps the preorder. For the first root not yet ruled out, it takes the
// edge that rules out the longest run from there. Open are the numbers that none rules out.
func (f *preorderForest) greedyCover(edges []spec.Edge, top spec.Vertex) (cover []spec.Edge, open []int32) {
	type offer struct{ reach, edge int32 }
	offers := mem.Make[offer](len(f.places) + 1)
	f.eachRuledOut(edges, func(first int, rulings []ruledOut) {
		for i, r := range rulings {
			for _, s := range r.stretches() {
				if s.to > s.from && s.to > offers[s.from].reach {
					offers[s.from] = offer{s.to, int32(first + i)}
				}
			}
		}
	})
	taken := map[int32]bool{}
	var best offer
	whole := f.places[top].subtree
	for at, covered := whole.from, whole.from; at < whole.to; at++ {
		if offers[at].reach > best.reach {
			best = offers[at]
		}
		if best.reach <= at {
			open = append(open, at)
		} else if at >= covered {
			covered = best.reach
			if !taken[best.edge] {
				taken[best.edge] = true
				cover = append(cover, edges[best.edge])
			}
		}
	}
	return cover, open
}

// rulingOutAny returns the edges that rule out a root with one of the numbers, which are in order.
func (f *preorderForest) rulingOutAny(edges []spec.Edge, numbers []int32) []spec.Edge {
	before, count := mem.Make[int32](len(f.places)+1), 0
	for at := range before {
		before[at] = int32(count)
		if count < len(numbers) && int(numbers[count]) == at {
			count++
		}
	}
	in := func(s stretch) int32 { return before[s.to] - before[s.from] }
	found := make([][]spec.Edge, mem.Parts(len(edges)))
	mem.EachPart(len(found), len(edges), func(part, from, to int) {
		f.eachRuledOut(edges[from:to], func(first int, rulings []ruledOut) {
			for i := range rulings {
				if r := &rulings[i]; in(r.within) > in(r.first)+in(r.second) {
					found[part] = append(found[part], edges[from+first+i])
				}
			}
		})
	})
	return slices.Concat(found...)
}

// withoutSpares drops, one at a time, the edges that the others make needless.
func (f *preorderForest) withoutSpares(cover []spec.Edge) []spec.Edge {
	times := newRangeCounts(len(f.places))
	add := func(e spec.Edge, amount int32) {
		for _, s := range f.ruleOn(e).stretches() {
			times.add(s, amount)
		}
	}
	for _, e := range cover {
		add(e, +1)
	}
	return slices.DeleteFunc(cover, func(e spec.Edge) bool {
		for _, s := range f.ruleOn(e).stretches() {
			if times.least(s) < 2 {
				return false
			}
		}
		add(e, -1)
		return true
	})
}
