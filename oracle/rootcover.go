package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// pathsShown keeps the witness linear in size: each path may have n vertices.
const pathsShown = 8

// noRootWorks rejects the tree that hangs from top, in O(m log n).
func (r *Recognition) noRootWorks(top spec.Vertex) error {
	f := r.forest
	cover := f.withoutSpares(f.greedyCover(r.graph.Edges, top))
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
	if int(f.size[top]) < r.graph.N {
		return reject(witness, "the tree that holds %v"+because, top, len(cover))
	}
	return reject(witness, "the tree"+because, len(cover))
}

// greedyCover sweeps the preorder. For the first root not yet ruled out, it
// takes the edge that rules out the longest run from there.
func (f *forest) greedyCover(edges []spec.Edge, top spec.Vertex) (cover []spec.Edge) {
	type offer struct{ reach, edge int32 }
	offers := make([]offer, len(f.order)+1)
	for id, e := range edges {
		for _, s := range f.rootsRuledOutBy(e) {
			if s.to > offers[s.from].reach {
				offers[s.from] = offer{s.to, int32(id)}
			}
		}
	}
	taken := map[int32]bool{}
	var best offer
	whole := f.subtree(top)
	for at, covered := whole.from, whole.from; at < whole.to; at++ {
		if offers[at].reach > best.reach {
			best = offers[at]
		}
		if at == covered {
			covered = best.reach
			if !taken[best.edge] {
				taken[best.edge], cover = true, append(cover, edges[best.edge])
			}
		}
	}
	return cover
}

// withoutSpares drops, one at a time, the edges that the others make needless.
func (f *forest) withoutSpares(cover []spec.Edge) []spec.Edge {
	times := newRangeCounts(len(f.order))
	add := func(e spec.Edge, amount int32) {
		for _, s := range f.rootsRuledOutBy(e) {
			times.add(s, amount)
		}
	}
	for _, e := range cover {
		add(e, +1)
	}
	return slices.DeleteFunc(cover, func(e spec.Edge) bool {
		for _, s := range f.rootsRuledOutBy(e) {
			if times.least(s) < 2 {
				return false
			}
		}
		add(e, -1)
		return true
	})
}
