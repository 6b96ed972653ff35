// Package naive states each problem straight from its definition, to judge the
// solvers and the oracle on small inputs. It shares no code with them, and
// takes polynomial or exponential time.
//
// Where a problem has one right answer, a function returns it, with every list
// sorted. Where it has many, a function says whether an answer is one of them.
// Inputs must be valid.
package naive

import (
	"slices"

	"github.com/dominikbraun/graph"

	"github.com/lockstep/lockstep/spec"
)

// Components returns the sets of vertices that reach each other.
func Components(g spec.Graph) [][]spec.Vertex {
	library := graph.New(func(v spec.Vertex) spec.Vertex { return v })
	for v := range spec.Vertex(g.N) {
		must(library.AddVertex(v))
	}
	// The library has no parallel edges, and they do not change what is reachable.
	for e := range edgeSet(g.Edges) {
		must(library.AddEdge(e[0], e[1]))
	}
	var components [][]spec.Vertex
	seen := map[spec.Vertex]bool{}
	for start := range spec.Vertex(g.N) {
		if seen[start] {
			continue
		}
		var component []spec.Vertex
		must(graph.BFS(library, start, func(v spec.Vertex) (stop bool) {
			seen[v], component = true, append(component, v)
			return false
		}))
		slices.Sort(component)
		components = append(components, component)
	}
	return components
}

// Bridges returns the edges whose removal leaves more components.
func Bridges(g spec.Graph) (bridges []spec.Edge) {
	before := len(Components(g))
	for id, e := range g.Edges {
		if len(Components(spec.Graph{N: g.N, Edges: slices.Concat(g.Edges[:id], g.Edges[id+1:])})) > before {
			bridges = append(bridges, e.Sorted())
		}
	}
	slices.SortFunc(bridges, compareEdges)
	return bridges
}

// TwoEdgeComponents returns the components that are left without the bridges.
func TwoEdgeComponents(g spec.Graph) [][]spec.Vertex {
	bridges := edgeSet(Bridges(g))
	return Components(without(g, func(e spec.Edge) bool { return bridges[e.Sorted()] }))
}

// CutVertices returns the vertices whose removal leaves more components.
func CutVertices(g spec.Graph) (cuts []spec.Vertex) {
	before := len(Components(g))
	for v := range spec.Vertex(g.N) {
		if len(Components(isolate(g, v)))-1 > before {
			cuts = append(cuts, v)
		}
	}
	return cuts
}

// Blocks returns, for each edge, its ends and all the vertices that no single
// other vertex parts from either of them. Each block is listed once.
func Blocks(g spec.Graph) (blocks [][]spec.Vertex) {
	parted := map[spec.Edge]bool{}
	for removed := range spec.Vertex(g.N) {
		for _, component := range Components(isolate(g, removed)) {
			for _, u := range component {
				for v := range spec.Vertex(g.N) {
					if u != removed && v != removed && !slices.Contains(component, v) {
						parted[spec.Edge{u, v}] = true
					}
				}
			}
		}
	}
	for e := range edgeSet(g.Edges) {
		var block []spec.Vertex
		for v := range spec.Vertex(g.N) {
			if !parted[spec.Edge{e[0], v}] && !parted[spec.Edge{e[1], v}] {
				block = append(block, v)
			}
		}
		blocks = append(blocks, block)
	}
	slices.SortFunc(blocks, slices.Compare)
	return slices.CompactFunc(blocks, slices.Equal)
}

// IsSpanningForest reports whether the edges are g's, connect what g connects,
// and have none to spare.
func IsSpanningForest(g spec.Graph, forest []spec.Edge) bool {
	adjacent := edgeSet(g.Edges)
	for _, e := range forest {
		if !adjacent[e.Sorted()] {
			return false
		}
	}
	trees := len(Components(spec.Graph{N: g.N, Edges: forest}))
	return trees == len(Components(g)) && len(forest) == g.N-trees
}

// edgeSet holds each edge with its smaller end first, and no loops.
func edgeSet(edges []spec.Edge) map[spec.Edge]bool {
	set := map[spec.Edge]bool{}
	for _, e := range edges {
		if !e.IsLoop() {
			set[e.Sorted()] = true
		}
	}
	return set
}

func without(g spec.Graph, removed func(spec.Edge) bool) spec.Graph {
	return spec.Graph{N: g.N, Edges: slices.DeleteFunc(slices.Clone(g.Edges), removed)}
}

func isolate(g spec.Graph, v spec.Vertex) spec.Graph {
	return without(g, func(e spec.Edge) bool { return e[0] == v || e[1] == v })
}

func compareEdges(a, b spec.Edge) int { return slices.Compare(a[:], b[:]) }

func distinct(vertices []spec.Vertex) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(vertices)))) == len(vertices)
}

func must(err error) {
	if err != nil {
		panic("naive: invalid input: " + err.Error())
	}
}
