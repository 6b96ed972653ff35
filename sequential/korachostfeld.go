package sequential

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// DFSRoots returns, in increasing order, every root from which g.Tree is a
// depth-first tree of g. Korach and Ostfeld (WG 1988) showed that this takes
// linear time. We did not have their text: this recognizer is derived from the
// fact that a rooted spanning tree is depth-first exactly when no edge is a
// cross edge, and may differ from theirs.
//
// Hang the tree from any vertex, so that subtrees are spans of the preorder.
// Each edge then confines the root:
//   - An edge between unrelated u and v confines it to their two subtrees. Such
//     pairs of subtrees intersect in at most two subtrees.
//   - An edge from v up to the parent of v's ancestor c confines it to v's
//     subtree, if it is in c's at all. So c keeps one span, which the vertices
//     below it inherit.
func DFSRoots(g spec.SpannedGraph) []spec.Vertex {
	tree := depthFirst(newAdjacency(spec.Graph{N: g.N, Edges: g.Tree}), 0)
	subtree := tree.subtrees()
	adj := newAdjacency(g.Graph)

	everywhere := span{0, int32(g.N)}
	allowed := spanPair{everywhere}
	allowedBelow := slices.Repeat([]span{everywhere}, g.N)
	openChild := make([]spec.Vertex, g.N)
	for _, v := range tree.order {
		if p := tree.parent[v]; p != spec.None {
			openChild[p] = v
		}
		for _, a := range adj.from(v) {
			switch u := a.to; {
			case tree.pre[u] > tree.pre[v]: // The edge is handled from its later end.
			case subtree[u].holds(tree.pre[v]):
				c := openChild[u]
				allowedBelow[c] = allowedBelow[c].intersect(subtree[v])
			default:
				allowed = allowed.intersect(spanPair{subtree[u], subtree[v]})
			}
		}
	}
	for _, v := range tree.order {
		if p := tree.parent[v]; p != spec.None {
			allowedBelow[v] = allowedBelow[v].intersect(allowedBelow[p])
		}
	}

	roots := []spec.Vertex{}
	for v, pre := range tree.pre {
		if allowedBelow[v].holds(pre) && (allowed[0].holds(pre) || allowed[1].holds(pre)) {
			roots = append(roots, spec.Vertex(v))
		}
	}
	return roots
}

// A span is the preorder numbers from start up to, but not including, end.
type span struct{ start, end int32 }

func (s span) holds(pre int32) bool { return s.start <= pre && pre < s.end }

func (s span) intersect(t span) span { return span{max(s.start, t.start), min(s.end, t.end)} }

// A spanPair is at most two disjoint subtrees.
type spanPair [2]span

func (p spanPair) intersect(q spanPair) (common spanPair) {
	found := 0
	for _, s := range p {
		for _, t := range q {
			if both := s.intersect(t); both.start < both.end {
				common[found] = both
				found++
			}
		}
	}
	return common
}

func (f *dfsForest) subtrees() []span {
	subtree := make([]span, len(f.order))
	for _, v := range slices.Backward(f.order) {
		subtree[v] = span{f.pre[v], max(subtree[v].end, f.pre[v]+1)}
		if p := f.parent[v]; p != spec.None {
			subtree[p].end = max(subtree[p].end, subtree[v].end)
		}
	}
	return subtree
}
