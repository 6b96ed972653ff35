package coarse

import (
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// Components finds the connected components. It clips Shiloach and Vishkin's hooking after O(log p)
// iterations, when the unfinished trees fit on one processor, and then merges the processors'
// spanning forests of those trees in pairs.
//
// Source: Cáceres et al., ICALP 1997, Section 4, Algorithm 2 and Theorem 8.
// Cost: O(log p) rounds.
var Components = onGraphs(findComponents, asLists, bounds{
	theorem: "Theorem 8",
	rounds:  roundBound{lgP: 96, constant: 37},
	hShares: 6, memoryShares: 40, workShares: 90,
})

func findComponents(g graph) []Entry {
	label, _ := g.components()
	return g.grouped(func(v int) int32 { return label[v] })
}

// SpanningForest finds a spanning tree of each component. It runs [Components], and keeps the edge
// behind each hook and each merge.
//
// Source: Cáceres et al., ICALP 1997, Section 4, Algorithm 2 and Theorem 8.
// Cost: O(log p) rounds.
var SpanningForest = onGraphs(findSpanningForest, asEdges, bounds{
	theorem: "Theorem 8",
	rounds:  roundBound{lgP: 96, constant: 34},
	hShares: 6, memoryShares: 40, workShares: 90,
})

func findSpanningForest(g graph) []Entry {
	_, forest := g.components()
	return co.Map(g.p, 2*len(forest), func(i int) Entry {
		return Entry{List: forest[i/2].id, Vertex: forest[i/2].ends[i%2]}
	})
}

func (g graph) grouped(label func(v int) int32) []Entry {
	defer g.p.Phase("group")()
	entries := perVertex(g, func(v int) Entry { return Entry{List: label(v), Vertex: g.vertices.Cell(v)} })
	return co.Sort(g.p, entries, byList)
}

// components labels each vertex with a vertex of its component, and finds a spanning forest.
func (g graph) components() (label []spec.Vertex, forest []edge) {
	p := g.p
	scope := p.Scope()
	defer scope.Keep(&label, &forest)
	defer p.Phase("components")()
	parent, hooks := g.clippedShiloachVishkin(clipping(p.Count()))

	trees := g.numberForest(func(v int) spec.Vertex { return parent[v] }) // Step 3.
	label = perVertex(g, func(v int) spec.Vertex { return trees[v].root })
	scope.Keep(&hooks, &label)
	roots := fetch(g.ends, label)
	live := co.Emit(p, len(g.edges), func(i int, yield func(superEdge)) {
		if roots[2*i] != roots[2*i+1] {
			yield(superEdge{spec.Edge{roots[2*i], roots[2*i+1]}, g.edges[i]})
		}
	})
	scope.Keep(&hooks, &label, &live)
	merged, renamings := mergeForests(p, live)

	final := perVertex(g, func(v int) spec.Vertex { return label[v] }) // Step 7.
	co.Scatter(p, g.vertices, final, renamings)
	label = fetch(g.following(func(v int) spec.Vertex { return label[v] }), final)
	return label, co.Emit(p, len(hooks)+len(merged), func(i int, yield func(edge)) {
		if i >= len(hooks) {
			yield(merged[i-len(hooks)].actual)
		} else if !hooks[i].ends.IsLoop() {
			yield(hooks[i])
		}
	})
}

// clipping is ⌈log_{3/2} p⌉. By Lemma 7, which holds for the trees that still have a
// live edge, that many iterations leave about n/p of those.
func clipping(p int) (iterations int) {
	for shrunk := 1.0; shrunk < float64(p); shrunk *= 1.5 {
		iterations++
	}
	return iterations
}

// spanningForest roots the tree that holds the given vertex there, and the others anywhere.
func (g graph) spanningForest(root spec.Vertex) (nodes []node) {
	defer g.p.Scope().Keep(&nodes)
	label, forest := g.components()
	rootLabel := spec.None
	if g.vertices.N > 0 {
		rootLabel = cellOf(g, label, root)
	}
	return g.rooted(forest, func(v int) bool {
		own := g.vertices.Cell(v)
		return own == root || own == label[v] && own != rootLabel
	})
}
