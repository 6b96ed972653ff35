package coarse

import (
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// Bridges finds the edges that lie on no cycle. A subtree of a spanning forest is a range of the
// preorder, and the edge above it is a bridge exactly if no other edge leads out of that range.
//
// Source: Cáceres et al., ICALP 1997, Theorem 10; low and high are Tarjan and Vishkin's.
// Cost: O(log p) rounds.
var Bridges = onGraphs(findBridges, asEdges, bounds{
	theorem: "Theorem 10",
	rounds:  spannedTally.bound(),
	hShares: 16, memoryShares: 70, workShares: 150,
})

func findBridges(g graph) []Entry {
	s := g.spanned()
	return co.Emit(g.p, len(s.nodes), func(v int, yield func(Entry)) {
		if s.isBridge(v) {
			yield(Entry{List: s.nodes[v].edge, Vertex: s.nodes[v].Parent})
			yield(Entry{List: s.nodes[v].edge, Vertex: g.vertices.Cell(v)})
		}
	})
}

// TwoEdgeComponents finds the 2-edge-connected components. It cuts the spanning forest at the
// [Bridges], and an Euler tour of the pieces tells each vertex its root.
//
// Source: Cáceres et al., ICALP 1997, Theorem 10.
// Cost: O(log p) rounds.
var TwoEdgeComponents = onGraphs(findTwoEdgeComponents, asLists, bounds{
	theorem: "Theorem 10",
	rounds:  spannedTally.plus(tally{partTour: 1, partSort: 1}).bound(),
	hShares: 16, memoryShares: 70, workShares: 150,
})

func findTwoEdgeComponents(g graph) []Entry {
	s := g.spanned()
	pieces := g.numberForest(func(v int) spec.Vertex {
		if s.isBridge(v) {
			return spec.None
		}
		return s.nodes[v].Parent
	})
	return g.grouped(func(v int) int32 { return pieces[v].root })
}

// TwoEdgeConnected tests whether a graph has one component and no bridge. It counts the roots and the
// [Bridges] of a spanning forest together, and asks for 1.
//
// Source: Cáceres et al., ICALP 1997, Theorem 10, from its 2-edge-connected components.
// Cost: O(log p) rounds.
var TwoEdgeConnected = onGraphs(testTwoEdgeConnected, asVerdict, bounds{
	theorem: "Theorem 10",
	rounds:  spannedTally.plus(tally{partScan: 1}).bound(),
	hShares: 16, memoryShares: 70, workShares: 150,
})

func testTwoEdgeConnected(g graph) []Entry {
	return verdict(g.p, g.spanned().isTwoEdgeConnected(), nil)
}

// A spanned is a graph with a spanning forest, in which vertex 0 is a root. A tree edge is named by its lower vertex.
type spanned struct {
	graph
	nodes []node
	// numbers are those of each edge's ends, and inTree flags the edges.
	numbers []Numbers
	inTree  []bool
	// reach is low and high: the preorder numbers in a vertex's subtree, or one non-tree edge from it.
	reach []span
}

var spannedTally = spanningForestTally.plus(tally{partRanges: 1, partLocate: 1, partFetch: 2, partRound: 1})

func (g graph) spanned() (s spanned) {
	scope := g.p.Scope()
	defer scope.Keep(&s)
	s.nodes = g.spanningForest(0)
	defer g.p.Phase("low and high")()
	g = g.located()
	s.graph = g
	ends := fetch(g.ends, s.nodes)
	s.numbers = co.Map(g.p, len(ends), func(i int) Numbers { return ends[i].Numbers })
	s.inTree = co.Map(g.p, len(g.edges), func(i int) bool {
		return ends[2*i].edge == g.edges[i].id || ends[2*i+1].edge == g.edges[i].id
	})
	scope.Keep(&s)
	own := perVertex(g, func(v int) span { return span{s.nodes[v].Pre, s.nodes[v].Pre} })
	co.Combine(g.ends, own, func(i int) span {
		if s.inTree[i/2] {
			return emptySpan
		}
		return span{s.numbers[i^1].Pre, s.numbers[i^1].Pre}
	}, widen)
	s.reach = overSubtrees(g, s.nodes, func(v int) span { return own[v] }, emptySpan, widen)
	return s
}

func (s spanned) isRoot(v int) bool   { return s.nodes[v].Parent == spec.None }
func (s spanned) isBridge(v int) bool { return !s.isRoot(v) && s.nodes[v].covers(s.reach[v]) }

func (s spanned) isTwoEdgeConnected() bool {
	return s.count(func(v int) bool { return s.isRoot(v) || s.isBridge(v) }) == 1
}

func (s spanned) toParents() co.Access {
	return s.following(func(v int) spec.Vertex { return s.nodes[v].Parent })
}

// escapes flags the vertices whose subtree has an edge out of their parent's.
func (s spanned) escapes(up co.Access) (flags []bool) {
	defer s.p.Scope().Keep(&flags)
	parents := co.Fetch(up, func(v int) Numbers { return s.nodes[v].Numbers })
	return perVertex(s.graph, func(v int) bool { return !s.isRoot(v) && !parents[v].covers(s.reach[v]) })
}
