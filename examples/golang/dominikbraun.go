package golang

import (
	"cmp"
	"errors"
	"slices"

	"github.com/dominikbraun/graph"

	"github.com/lockstep/lockstep/properties/adapt"
	"github.com/lockstep/lockstep/spec"
)

// DominikbraunDFS is graph.DFS.
func DominikbraunDFS(g spec.RootedGraph) (order []spec.Vertex) {
	must(graph.DFS(orPanic(adapt.Dominikbraun(g.Graph)), int(g.Root), func(v int) bool {
		order = append(order, spec.Vertex(v))
		return false
	}))
	return order
}

// DominikbraunComponents is graph.StronglyConnectedComponents, with an arc each way for an edge.
func DominikbraunComponents(g spec.Graph) [][]spec.Vertex {
	for _, e := range g.Edges {
		g.Edges = append(g.Edges, spec.Edge{e[1], e[0]})
	}
	return DominikbraunStrongComponents(spec.Digraph(g))
}

// DominikbraunHops is graph.BFSWithDepth, which counts the root as 1.
func DominikbraunHops(q spec.BFSQuery) spec.BFSTree {
	var traits []func(*graph.Traits)
	if q.Directed {
		traits = append(traits, graph.Directed())
	}
	hops := slices.Repeat([]int32{-1}, q.N)
	must(graph.BFSWithDepth(orPanic(adapt.Dominikbraun(q.Graph, traits...)), int(q.Root), func(v, depth int) bool {
		hops[v] = int32(depth - 1)
		return false
	}))
	return spec.BFSTree{Distance: hops}
}

// DominikbraunStrongComponents is graph.StronglyConnectedComponents.
func DominikbraunStrongComponents(g spec.Digraph) (components [][]spec.Vertex) {
	arcs := orPanic(adapt.Dominikbraun(spec.Graph(g), graph.Directed()))
	for _, found := range orPanic(graph.StronglyConnectedComponents(arcs)) {
		components = append(components, asVertices(found))
	}
	return components
}

// DominikbraunOrder is graph.TopologicalSort.
func DominikbraunOrder(g spec.Digraph) spec.Ordering {
	order, err := graph.TopologicalSort(orPanic(adapt.Dominikbraun(spec.Graph(g), graph.Directed())))
	if err != nil {
		return spec.Ordering{Cyclic: true}
	}
	return spec.Ordering{Order: asVertices(order)}
}

// DominikbraunForest is graph.MinimumSpanningTree. That library's weights are integers, so each edge gets its
// rank, which changes no minimum forest. Only the lightest of a pair's edges is kept.
func DominikbraunForest(g spec.WeightedGraph) (found spec.SpanningForest) {
	ids := make([]int, len(g.Edges))
	for id := range ids {
		ids[id] = id
	}
	slices.SortFunc(ids, func(a, b int) int {
		if len(g.Weights.Floats) > 0 {
			return cmp.Compare(g.Weights.Floats[a], g.Weights.Floats[b])
		}
		return cmp.Compare(g.Weights.Ints[a], g.Weights.Ints[b])
	})
	ranked := orPanic(adapt.Dominikbraun(spec.Graph{N: g.N}, graph.Weighted()))
	for rank, id := range ids {
		err := ranked.AddEdge(int(g.Edges[id][0]), int(g.Edges[id][1]), graph.EdgeWeight(rank))
		if !errors.Is(err, graph.ErrEdgeAlreadyExists) {
			must(err)
		}
	}
	for _, e := range orPanic(orPanic(graph.MinimumSpanningTree(ranked)).Edges()) {
		found.Forest = append(found.Forest, spec.Edge{spec.Vertex(e.Source), spec.Vertex(e.Target)})
	}
	return found
}

func asVertices(numbers []int) []spec.Vertex {
	converted := make([]spec.Vertex, len(numbers))
	for i, v := range numbers {
		converted[i] = spec.Vertex(v)
	}
	return converted
}
