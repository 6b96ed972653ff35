// Package golang adapts gonum and dominikbraun/graph to Lockstep's problems. Its tests certify them.
package golang

import (
	"github.com/dominikbraun/graph"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/lockstep/lockstep/properties/adapt"
	"github.com/lockstep/lockstep/spec"
)

// GonumComponents is topo.ConnectedComponents.
func GonumComponents(g spec.Graph) [][]spec.Vertex {
	return adapt.GonumGroups(topo.ConnectedComponents(adapt.GonumMulti(g)))
}

// GonumCycles is topo.UndirectedCyclesIn, which repeats each cycle's first node.
func GonumCycles(g spec.Graph) (cycles spec.Walks) {
	for _, closed := range adapt.GonumGroups(topo.UndirectedCyclesIn(adapt.Gonum(g))) {
		cycles.Vertices = append(cycles.Vertices, closed[1:])
	}
	return cycles
}

// DominikbraunDFS is graph.DFS.
func DominikbraunDFS(g spec.RootedGraph) (order []spec.Vertex) {
	must(graph.DFS(orPanic(adapt.Dominikbraun(g.Graph)), int(g.Root), func(v int) bool {
		order = append(order, spec.Vertex(v))
		return false
	}))
	return order
}

// DominikbraunComponents is graph.StronglyConnectedComponents, with an arc each way for an edge.
func DominikbraunComponents(g spec.Graph) (components [][]spec.Vertex) {
	for _, e := range g.Edges {
		g.Edges = append(g.Edges, spec.Edge{e[1], e[0]})
	}
	for i, found := range orPanic(graph.StronglyConnectedComponents(orPanic(adapt.Dominikbraun(g, graph.Directed())))) {
		components = append(components, nil)
		for _, v := range found {
			components[i] = append(components[i], spec.Vertex(v))
		}
	}
	return components
}

func must(err error) {
	if err != nil {
		panic(err)
	}
}

func orPanic[T any](value T, err error) T {
	must(err)
	return value
}
