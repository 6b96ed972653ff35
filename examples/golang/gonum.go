package golang

import (
	"math"
	"slices"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/flow"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"gonum.org/v1/gonum/graph/traverse"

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

// gonumArcs keeps loops and parallel arcs. An undirected edge becomes an arc each way.
func gonumArcs(g spec.Graph, isDirected bool, weight func(id int) float64) *multi.WeightedDirectedGraph {
	converted := multi.NewWeightedDirectedGraph()
	converted.EdgeWeightFunc = func(lines gonum.WeightedLines) float64 {
		lightest := math.Inf(1)
		for lines != nil && lines.Next() {
			lightest = min(lightest, lines.WeightedLine().Weight())
		}
		if lines != nil {
			lines.Reset()
		}
		return lightest
	}
	for v := range g.N {
		converted.AddNode(multi.Node(v))
	}
	for id, e := range g.Edges {
		converted.SetWeightedLine(converted.NewWeightedLine(multi.Node(e[0]), multi.Node(e[1]), weight(id)))
		if !isDirected {
			converted.SetWeightedLine(converted.NewWeightedLine(multi.Node(e[1]), multi.Node(e[0]), weight(id)))
		}
	}
	return converted
}

func one(int) float64 { return 1 }

func floats(weights spec.Weights) func(id int) float64 {
	if len(weights.Floats) > 0 {
		return func(id int) float64 { return weights.Floats[id] }
	}
	return func(id int) float64 { return float64(weights.Ints[id]) }
}

func vertices(nodes []gonum.Node) []spec.Vertex {
	return append([]spec.Vertex{}, adapt.GonumGroups([][]gonum.Node{nodes})[0]...)
}

// GonumHops is traverse.BreadthFirst.
func GonumHops(q spec.BFSQuery) spec.BFSTree {
	hops := slices.Repeat([]int32{-1}, q.N)
	new(traverse.BreadthFirst).Walk(gonumArcs(q.Graph, q.Directed, one), multi.Node(q.Root),
		func(node gonum.Node, depth int) bool {
			hops[node.ID()] = int32(depth)
			return false
		})
	return spec.BFSTree{Distance: hops}
}

// GonumPaths is path.BellmanFordFrom.
func GonumPaths(q spec.PathQuery) spec.Paths {
	shortest, ok := path.BellmanFordFrom(multi.Node(q.Root), gonumArcs(q.Graph, q.Directed, floats(q.Weights)))
	if !ok {
		return spec.Paths{HasNegativeCycle: true}
	}
	if q.Target != nil {
		if nodes, _ := shortest.To(int64(*q.Target)); nodes != nil {
			return spec.Paths{Path: vertices(nodes)}
		}
		return spec.Paths{NoPath: true}
	}
	distances := make([]float64, q.N)
	for v := range distances {
		distances[v] = shortest.WeightTo(int64(v))
	}
	return spec.Paths{Distance: spec.Weights{Floats: distances}}
}

// GonumForest is path.Kruskal, on the lightest of each pair's edges.
func GonumForest(g spec.WeightedGraph) (found spec.SpanningForest) {
	lightest, forest := simple.NewWeightedUndirectedGraph(0, math.Inf(1)), simple.NewWeightedUndirectedGraph(0, 0)
	for id, e := range g.Edges {
		old, _ := lightest.Weight(int64(e[0]), int64(e[1]))
		if weight := floats(g.Weights)(id); !e.IsLoop() && weight < old {
			lightest.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(e[0]), T: simple.Node(e[1]), W: weight})
		}
	}
	path.Kruskal(forest, lightest)
	for _, e := range gonum.EdgesOf(forest.Edges()) {
		found.Forest = append(found.Forest, spec.Edge{spec.Vertex(e.From().ID()), spec.Vertex(e.To().ID())})
	}
	return found
}

// GonumStrongComponents is topo.TarjanSCC.
func GonumStrongComponents(g spec.Digraph) [][]spec.Vertex {
	return adapt.GonumGroups(topo.TarjanSCC(gonumArcs(spec.Graph(g), true, one)))
}

// GonumOrder is topo.Sort.
func GonumOrder(g spec.Digraph) spec.Ordering {
	nodes, err := topo.Sort(gonumArcs(spec.Graph(g), true, one))
	if err != nil {
		return spec.Ordering{Cyclic: true}
	}
	return spec.Ordering{Order: vertices(nodes)}
}

// GonumDominators is flow.Dominators.
func GonumDominators(g spec.RootedDigraph) []spec.Vertex {
	tree := flow.Dominators(multi.Node(g.Root), gonumArcs(spec.Graph(g.Digraph), true, one))
	idom := slices.Repeat([]spec.Vertex{spec.None}, g.N)
	for v := range idom {
		if above := tree.DominatorOf(int64(v)); above != nil {
			idom[v] = spec.Vertex(above.ID())
		}
	}
	idom[g.Root] = g.Root
	return idom
}
