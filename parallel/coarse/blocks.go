package coarse

import (
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// Blocks is the method of Tarjan and Vishkin (Theorem 10). A vertex with no neighbour is in no block.
var Blocks = onGraphs(inLgP("Theorem 10", 207, 117), 16, 70, func(g graph) []Entry {
	b := g.blocks()
	defer g.p.Phase("group")()
	above := fetch(b.up, b.label)
	tops := combined(g, g.following(func(v int) spec.Vertex { return b.label[v] }), spec.None, func(v int) spec.Vertex {
		if above[v] == b.label[v] {
			return spec.None
		}
		return b.parent[v]
	}, most)
	return co.Sort(g.p, co.Emit(g.p, len(tops), func(v int, yield func(Entry)) {
		if tops[v] != spec.None {
			yield(Entry{List: g.vertices.Cell(v), Vertex: tops[v]})
		}
		if b.label[v] != spec.None {
			yield(Entry{List: b.label[v], Vertex: g.vertices.Cell(v)})
		}
	}), byList)
}, asLists)

// CutVertices finds the vertices whose tree edges are in more than one block.
var CutVertices = onGraphs(inLgP("Theorem 10", 207, 108), 16, 70, func(g graph) []Entry {
	b := g.blocks()
	own := func(v int) span {
		if b.label[v] == spec.None {
			return emptySpan
		}
		return span{b.label[v], b.label[v]}
	}
	met := perVertex(g, own)
	co.Combine(b.up, met, own, widen)
	return co.Emit(g.p, len(met), func(v int, yield func(Entry)) {
		if met[v].low < met[v].high {
			yield(Entry{List: g.vertices.Cell(v), Vertex: g.vertices.Cell(v)})
		}
	})
}, asVertices)

// Biconnected tests whether a graph is connected, with two or more vertices and no cut vertex.
var Biconnected = onGraphs(inLgP("Theorem 10", 207, 108), 16, 70, func(g graph) []Entry {
	b := g.blocks()
	trees := g.count(func(v int) bool { return b.label[v] == spec.None })
	blocks := g.count(func(v int) bool { return b.label[v] == g.vertices.Cell(v) })
	return verdict(g.p, trees == 1 && blocks == 1, nil)
}, asVerdict)

// A blocking labels each tree edge with one of its block. A root has spec.None.
type blocking struct {
	label, parent []spec.Vertex
	up            co.Access
}

func (g graph) blocks() (b blocking) {
	scope := g.p.Scope()
	defer scope.Keep(&b)
	s := g.spanned()
	defer g.p.Phase("blocks")()
	b.up, b.parent = s.toParents(), perVertex(g, func(v int) spec.Vertex { return s.nodes[v].Parent })
	escapes := s.escapes(b.up)
	related := co.Emit(g.p, len(g.edges)+len(escapes), func(i int, yield func(edge)) {
		if v := i - len(g.edges); v >= 0 && escapes[v] {
			yield(edge{ends: spec.Edge{g.vertices.Cell(v), b.parent[v]}})
		} else if v < 0 && !s.numbers[2*i].isAbove(s.numbers[2*i+1]) && !s.numbers[2*i+1].isAbove(s.numbers[2*i]) {
			yield(g.edges[i])
		}
	})
	scope.Keep(&b, &related)
	b.label, _ = g.with(related).components()
	for v, parent := range b.parent {
		if parent == spec.None {
			b.label[v] = spec.None
		}
	}
	return b
}
