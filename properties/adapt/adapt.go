// Package adapt converts between Lockstep's graphs and those of gonum and dominikbraun/graph.
package adapt

import (
	"cmp"
	"errors"
	"maps"
	"slices"

	dominikbraun "github.com/dominikbraun/graph"
	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/spec"
)

// Gonum leaves out loops and parallel edges. A node's ID is its vertex.
func Gonum(g spec.Graph) *simple.UndirectedGraph {
	converted := simple.NewUndirectedGraph()
	for v := range g.N {
		converted.AddNode(simple.Node(v))
	}
	for _, e := range g.Edges {
		if !e.IsLoop() {
			converted.SetEdge(simple.Edge{F: simple.Node(e[0]), T: simple.Node(e[1])})
		}
	}
	return converted
}

// GonumMulti keeps them.
func GonumMulti(g spec.Graph) *multi.UndirectedGraph {
	converted := multi.NewUndirectedGraph()
	for v := range g.N {
		converted.AddNode(multi.Node(v))
	}
	for id, e := range g.Edges {
		converted.SetLine(multi.Line{F: multi.Node(e[0]), T: multi.Node(e[1]), UID: int64(id)})
	}
	return converted
}

// GonumGroups turns lists of nodes, as gonum's algorithms return them, into an answer.
func GonumGroups(groups [][]gonum.Node) [][]spec.Vertex {
	converted := make([][]spec.Vertex, len(groups))
	for i, group := range groups {
		for _, node := range group {
			converted[i] = append(converted[i], spec.Vertex(node.ID()))
		}
	}
	return converted
}

// FromGonum also returns each vertex's node ID, in increasing order. A multigraph keeps its parallel lines.
func FromGonum(g gonum.Undirected) (converted spec.Graph, ids []int64) {
	for _, node := range gonum.NodesOf(g.Nodes()) {
		ids = append(ids, node.ID())
	}
	slices.Sort(ids)
	for _, u := range ids {
		for _, neighbour := range gonum.NodesOf(g.From(u)) {
			lines := 1
			if multigraph, is := g.(gonum.Multigraph); is {
				lines = len(gonum.LinesOf(multigraph.Lines(u, neighbour.ID())))
			}
			if u <= neighbour.ID() {
				converted.Edges = append(converted.Edges,
					slices.Repeat([]spec.Edge{between(ids, u, neighbour.ID())}, lines)...)
			}
		}
	}
	return spec.Graph{N: len(ids), Edges: kinds.SortedEdges(converted.Edges)}, ids
}

func between[K cmp.Ordered](names []K, u, v K) spec.Edge {
	from, _ := slices.BinarySearch(names, u)
	to, _ := slices.BinarySearch(names, v)
	return spec.Edge{spec.Vertex(from), spec.Vertex(to)}
}

// Dominikbraun merges parallel edges, which that library does not have. The traits are those of its New.
func Dominikbraun(g spec.Graph, traits ...func(*dominikbraun.Traits)) (dominikbraun.Graph[int, int], error) {
	converted := dominikbraun.New(dominikbraun.IntHash, traits...)
	for v := range g.N {
		if err := converted.AddVertex(v); err != nil {
			return nil, err
		}
	}
	for _, e := range g.Edges {
		err := converted.AddEdge(int(e[0]), int(e[1]))
		if err != nil && !errors.Is(err, dominikbraun.ErrEdgeAlreadyExists) {
			return nil, err
		}
	}
	return converted, nil
}

// FromDominikbraun also returns each vertex's hash, in increasing order. Arcs become edges.
func FromDominikbraun[K cmp.Ordered, T any](g dominikbraun.Graph[K, T]) (converted spec.Graph, hashes []K, err error) {
	adjacent, err := g.AdjacencyMap()
	hashes = slices.Sorted(maps.Keys(adjacent))
	for u, neighbours := range adjacent {
		for v := range neighbours {
			if u <= v || g.Traits().IsDirected {
				converted.Edges = append(converted.Edges, between(hashes, u, v))
			}
		}
	}
	return spec.Graph{N: len(hashes), Edges: kinds.SortedEdges(converted.Edges)}, hashes, err
}
