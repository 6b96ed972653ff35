package sequential

import "github.com/lockstep/lockstep/spec"

// A Summary counts the parts of a graph.
type Summary struct {
	Components, Bridges, CutVertices, Blocks, TwoEdgeComponents int

	Chordal bool
	// Biconnected means connected, with two or more vertices and no cut vertex.
	Biconnected bool
}

// Summarize counts what the other functions list, in less time and memory.
func Summarize(g spec.Graph) Summary {
	adj := newAdjacency(g)
	l := newLowPoints(adj)
	s := Summary{CutVertices: len(l.cutVertices())}
	for v := range spec.Vertex(g.N) {
		if l.parent[v] == spec.None {
			s.Components++
		}
		if l.hangsByBridge(v) {
			s.Bridges++
		}
		if l.startsBlock(v) {
			s.Blocks++
		}
	}
	s.TwoEdgeComponents = s.Components + s.Bridges
	s.Biconnected = s.Components == 1 && s.Blocks == 1
	_, flawed := findFlaw(adj, eliminationOrder(adj))
	s.Chordal = !flawed
	return s
}
