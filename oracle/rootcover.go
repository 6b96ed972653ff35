package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/internal/cores"
	"github.com/lockstep/lockstep/internal/huge"
	"github.com/lockstep/lockstep/spec"
)

// pathsShown keeps the witness linear in size: each path may have n vertices.
const pathsShown = 8

// noRootWorks rejects the tree that holds v, in O(m log n).
func (r *Recognition) noRootWorks(v spec.Vertex) error {
	f := r.hung
	// A tree that is far from depth-first is covered by a few of the edges.
	cover := f.greedyCover(r.graph.Edges[:len(r.graph.Edges)/64], f.root[v])
	if cover == nil {
		cover = f.greedyCover(r.graph.Edges, f.root[v])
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

// greedyCover sweeps the preorder. For the first root not yet ruled out, it
// takes the edge that rules out the longest run from there. It returns nil if there is none.
func (f *hung) greedyCover(edges []spec.Edge, top spec.Vertex) (cover []spec.Edge) {
	type offer struct{ reach, edge int32 }
	offers := make([][]offer, cores.Parts(len(edges)))
	cores.Each(len(offers), len(edges), func(part, from, to int) {
		own := huge.Make[offer](len(f.places) + 1)
		f.eachRuling(edges[from:to], func(first int, rulings []ruling) {
			for i, r := range rulings {
				for _, s := range r.stretches() {
					if s.to > s.from && s.to > own[s.from].reach {
						own[s.from] = offer{s.to, int32(from + first + i)}
					}
				}
			}
		})
		offers[part] = own
	})
	taken := map[int32]bool{}
	var best offer
	whole := f.places[top].subtree
	for at, covered := whole.from, whole.from; at < whole.to; at++ {
		for _, own := range offers {
			if own[at].reach > best.reach {
				best = own[at]
			}
		}
		if best.reach <= at {
			return nil
		} else if at == covered {
			covered = best.reach
			if !taken[best.edge] {
				taken[best.edge], cover = true, append(cover, edges[best.edge])
			}
		}
	}
	return cover
}

// withoutSpares drops, one at a time, the edges that the others make needless.
func (f *hung) withoutSpares(cover []spec.Edge) []spec.Edge {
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
