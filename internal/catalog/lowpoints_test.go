package catalog_test

import (
	"slices"

	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// slips are the ways in which the textbook's recursive search goes wrong.
type slips struct {
	skipsAllEdgesToParent, missesBridgeAtRoot, searchesOneComponent, rootLikeTheRest, takesLowOfBackEdge bool
	followsArcsOneWay, sizedByEdges, blockPerParallelEdge, strandsBackEdges, rescans                     bool
	stackFrames, clockBits                                                                               int
}

type lowPoints struct {
	slips
	arcs             [][][2]spec.Vertex
	pre, low         []int
	clock, rescanned int
	stack, cuts      []spec.Vertex
	bridges          []spec.Edge
	blocks           [][]spec.Vertex
}

// arcsOf lists each vertex's neighbours with the edges' ids.
func arcsOf(g spec.Graph, oneWay bool) [][][2]spec.Vertex {
	arcs := make([][][2]spec.Vertex, g.N)
	for id, e := range g.Edges {
		arcs[e[0]] = append(arcs[e[0]], [2]spec.Vertex{e[1], spec.Vertex(id)})
		if !oneWay {
			arcs[e[1]] = append(arcs[e[1]], [2]spec.Vertex{e[0], spec.Vertex(id)})
		}
	}
	return arcs
}

func (s slips) search(g spec.Graph) *lowPoints {
	l := &lowPoints{slips: s, arcs: arcsOf(g, s.followsArcsOneWay), pre: make([]int, g.N), low: make([]int, g.N)}
	if s.sizedByEdges && len(g.Edges) > 0 {
		used := slices.DeleteFunc(slices.Clone(l.arcs), func(arcs [][2]spec.Vertex) bool { return arcs == nil })
		l.pre = l.pre[:len(used)]
	}
	for v := range spec.Vertex(g.N) {
		if l.arcs[v] != nil && l.pre[v] == 0 && (v == 0 || !s.searchesOneComponent) {
			l.visit(v, spec.None, spec.None, 1)
		}
	}
	return l
}

func (l *lowPoints) visit(v, parent, arrival spec.Vertex, depth int) {
	if depth == l.stackFrames {
		panic("stack overflow")
	}
	l.clock++
	l.pre[v], l.low[v], l.stack = l.clock, l.clock, append(l.stack, v)
	if l.clockBits > 0 {
		l.low[v] = l.clock % (1 << l.clockBits)
	}
	children, separates := 0, false
	for at, arc := range l.arcs[v] {
		switch w := arc[0]; {
		case arc[1] == arrival || w == parent && l.skipsAllEdgesToParent:
		case l.pre[w] == 0:
			height := len(l.stack)
			l.visit(w, v, arc[1], depth+1)
			l.rescan(v, at)
			children, l.low[v] = children+1, min(l.low[v], l.low[w])
			if l.low[w] > l.pre[v] && (parent != spec.None || !l.missesBridgeAtRoot) {
				l.bridges = append(l.bridges, spec.Edge{w, v})
			}
			if l.low[w] >= l.pre[v] {
				block := append([]spec.Vertex{v}, l.stack[height:]...)
				separates, l.blocks, l.stack = true, append(l.blocks, block), l.stack[:height]
			}
		case l.takesLowOfBackEdge:
			l.low[v] = min(l.low[v], l.low[w])
		case l.blockPerParallelEdge && w == parent,
			l.strandsBackEdges && w != v && w != parent && l.low[v] < l.pre[w] && l.pre[w] < l.pre[v]:
			l.blocks = append(l.blocks, []spec.Vertex{v, w})
		default:
			l.low[v] = min(l.low[v], l.pre[w])
		}
	}
	if separates && (parent != spec.None || children > 1 || l.rootLikeTheRest) {
		l.cuts = append(l.cuts, v)
	}
}

// rescan passes the first arcs again, as a search does that forgets its place.
func (l *lowPoints) rescan(v spec.Vertex, arcs int) {
	for at := 0; l.rescans && at < arcs; at++ {
		l.rescanned += l.pre[l.arcs[v][at][0]] % (at + 1)
	}
}

func (s slips) findBridges(g spec.Graph) []spec.Edge    { return s.search(g).bridges }
func (s slips) findCuts(g spec.Graph) []spec.Vertex     { return s.search(g).cuts }
func (s slips) findBlocks(g spec.Graph) [][]spec.Vertex { return s.search(g).blocks }

func (s slips) findPieces(g spec.Graph) [][]spec.Vertex {
	isBridge := map[spec.Edge]bool{}
	for _, e := range s.findBridges(g) {
		isBridge[e.Sorted()] = true
	}
	g.Edges = slices.DeleteFunc(g.Edges, func(e spec.Edge) bool { return isBridge[e.Sorted()] })
	return sequential.Components(g)
}
