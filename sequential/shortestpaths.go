package sequential

import (
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// ShortestPaths returns the distances from the root and a tree of shortest paths; or with a target,
// one path and its length; or a negative cycle if the root reaches one.
//
// It takes O(m + 64n) time by Dijkstra's method unless an arc is negative,
// and then O(nm) at worst by Bellman and Ford's.
func ShortestPaths(q spec.PathQuery) spec.Paths {
	if len(q.Weights.Floats) > 0 {
		return shortestPaths(q, q.Weights.Floats)
	}
	return shortestPaths(q, q.Weights.Ints)
}

// A pathSearch holds the best path so far to each vertex.
type pathSearch[W weight] struct {
	adjacency
	weights  []W
	root     spec.Vertex
	distance []W
	parent   []spec.Vertex
}

func shortestPaths[W weight](q spec.PathQuery, weights []W) spec.Paths {
	s := &pathSearch[W]{newArcs(q.Graph, q.Directed), weights, q.Root, mem.Make[W](q.N), filled(q.N, spec.None)}
	for v := range s.distance {
		s.distance[v] = farthest[W]()
	}
	s.distance[q.Root] = 0
	var cycle []spec.Vertex
	if q.Directed && len(weights) > 0 && slices.Min(weights) < 0 {
		cycle = s.bellmanFord()
	} else {
		cycle = s.dijkstra()
	}
	switch {
	case cycle != nil:
		return spec.Paths{HasNegativeCycle: true, NegativeCycle: cycle}
	case q.Target == nil:
		return spec.Paths{Distance: asWeights(s.distance), Tree: s.tree()}
	case s.distance[*q.Target] == farthest[W]():
		return spec.Paths{NoPath: true}
	}
	return spec.Paths{Path: s.treePath(q.Root, *q.Target), Length: spec.NumberOf(s.distance[*q.Target])}
}

func (s *pathSearch[W]) tree() []spec.Edge {
	tree := make([]spec.Edge, 0, len(s.parent)-1)
	for v, p := range s.parent {
		if p != spec.None {
			tree = append(tree, spec.Edge{p, spec.Vertex(v)})
		}
	}
	return tree
}

func (s *pathSearch[W]) treePath(ancestor, v spec.Vertex) []spec.Vertex {
	path := []spec.Vertex{v}
	for ; v != ancestor; v = s.parent[v] {
		path = append(path, s.parent[v])
	}
	slices.Reverse(path)
	return path
}
