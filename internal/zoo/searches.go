package zoo

import (
	"slices"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// markOnPush claims a vertex when it is first seen. With a queue it is breadth-first.
func markOnPush(g spec.RootedGraph, queue bool) (order []spec.Vertex, tree []spec.Edge) {
	arcs, seen := arcsOf(g.Graph, false), map[spec.Vertex]bool{g.Root: true}
	for pending := []spec.Vertex{g.Root}; len(pending) > 0; {
		v := pending[0]
		if queue {
			pending = pending[1:]
		} else {
			v, pending = pending[len(pending)-1], pending[:len(pending)-1]
		}
		order = append(order, v)
		for _, arc := range arcs[v] {
			if !seen[arc[0]] {
				seen[arc[0]], pending, tree = true, append(pending, arc[0]), append(tree, spec.Edge{v, arc[0]})
			}
		}
	}
	return order, tree
}

// backwards leads our solvers to other right answers.
func backwards(g spec.Graph) spec.Graph {
	slices.Reverse(g.Edges)
	return g
}

// withoutShortcuts forgets the edges whose ends are more than a distance apart in the tree.
func withoutShortcuts(g spec.SpannedGraph, distance int) spec.SpannedGraph {
	parent := sequential.Parents(spec.Graph{N: g.N, Edges: g.Tree}, 0)
	depth, ancestors := make([]int, g.N), sequential.NewLCAIndex(parent)
	for _, e := range sequential.DFSTree(spec.RootedGraph{Graph: spec.Graph{N: g.N, Edges: g.Tree}}) {
		depth[e[1]] = depth[e[0]] + 1
	}
	g.Edges = slices.DeleteFunc(g.Edges, func(e spec.Edge) bool { return depth[e[0]]+depth[e[1]]-2*depth[ancestors.LCA(e[0], e[1])] > distance })
	return g
}

func searchAnimals() []Animal {
	return []Animal{
		right("backwards", catalog.DFSTree, func(g spec.RootedGraph) []spec.Edge {
			return sequential.DFSTree(spec.RootedGraph{Graph: backwards(g.Graph), Root: g.Root})
		}),
		right("backwards", catalog.DFSOrder, func(g spec.RootedGraph) []spec.Vertex {
			return sequential.DFSOrder(spec.RootedGraph{Graph: backwards(g.Graph), Root: g.Root})
		}),
		right("depth-first", catalog.SpanningForest, func(g spec.Graph) []spec.Edge {
			if g.N == 0 {
				return nil
			}
			return sequential.DFSTree(spec.RootedGraph{Graph: g, Root: spec.Vertex(g.N - 1)})
		}),
		right("mirrored", catalog.EulerTour, func(t spec.RootedTree) []spec.Vertex {
			tour := sequential.EulerTour(t)
			slices.Reverse(tour)
			return tour
		}),
		wrong("mark-on-push", catalog.DFSTree, 3, func(g spec.RootedGraph) []spec.Edge { _, tree := markOnPush(g, false); return tree }),
		wrong("mark-on-push", catalog.DFSOrder, 4, func(g spec.RootedGraph) []spec.Vertex { order, _ := markOnPush(g, false); return order }),
		wrong("siblings-first", catalog.DFSOrder, 4, func(g spec.RootedGraph) []spec.Vertex { order, _ := markOnPush(g, true); return order }),
		wrong("root-ignored", catalog.EulerTour, 2, func(t spec.RootedTree) []spec.Vertex { return sequential.EulerTour(spec.RootedTree{Graph: t.Graph}) }),
		wrong("first-tree-only", catalog.SpanningForest, 3, func(g spec.Graph) (tree []spec.Edge) {
			if g.N > 0 {
				_, tree = markOnPush(spec.RootedGraph{Graph: g}, true)
			}
			return tree
		}),
		wrong("isolated-lost", catalog.Components, 1, func(g spec.Graph) [][]spec.Vertex {
			return slices.DeleteFunc(sequential.Components(g), func(c []spec.Vertex) bool { return len(c) == 1 })
		}),
		wrong("8-bit-labels", catalog.Components, 257, func(g spec.Graph) (merged [][]spec.Vertex) {
			for i, component := range sequential.Components(g) {
				if i < 256 {
					merged = append(merged, nil)
				}
				merged[i%256] = append(merged[i%256], component...)
			}
			return merged
		}),
		wrong("first-root-only", catalog.DFSRoots, 2, func(g spec.SpannedGraph) []spec.Vertex {
			roots := sequential.DFSRoots(g)
			return roots[:min(len(roots), 1)]
		}),
		wrong("short-sighted", catalog.DFSRoots, 6, func(g spec.SpannedGraph) []spec.Vertex { return sequential.DFSRoots(withoutShortcuts(g, 4)) }),
		wrong("capped", catalog.PruningLevels, 3, func(g spec.SpannedGraph) []int {
			levels := sequential.PruningLevels(g)
			for v := range levels {
				levels[v] = min(levels[v], 1)
			}
			return levels
		}),
	}
}
