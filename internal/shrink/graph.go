package shrink

import (
	"slices"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/spec"
)

var graphMoves = []move{
	once(withoutIsolated),
	{count: size, apply: withoutVertices},
	{count: edgeCount, apply: func(r spec.Request, from, to int) spec.Request { return withEdges(r, without(r.Graph.Edges, from, to)) }},
	{count: contractible, apply: func(r spec.Request, from, to int) spec.Request { return simplified(contracted(r, from, to, 0)) }},
	{count: contractible, apply: func(r spec.Request, from, to int) spec.Request { return contracted(r, from, to, 0) }, fine: true},
	// At a vertex of degree two, contracting one of its edges towards the other end smooths it.
	{count: contractible, apply: func(r spec.Request, from, to int) spec.Request { return simplified(contracted(r, from, to, 1)) }, fine: true},
	pairs(func(r spec.Request, u, v spec.Vertex) spec.Request {
		return simplified(merged(r, []spec.Edge{{u, v}}, 0))
	}),
	once(inOrder),
	pairs(func(r spec.Request, u, v spec.Vertex) spec.Request {
		return inOrder(relabelled(r, swapping(size(r), u, v), size(r)))
	}),
}

func edgesOf(r spec.Request) []spec.Edge {
	if r.Graph == nil {
		return nil
	}
	return r.Graph.Edges
}

func edgeCount(r spec.Request) int { return len(r.Graph.Edges) }

// contractible counts the tree's edges if there is one, since any other would close a cycle in it.
func contractible(r spec.Request) int {
	if r.Tree != nil {
		return len(r.Tree)
	}
	return edgeCount(r)
}

func withEdges(r spec.Request, edges []spec.Edge) spec.Request {
	r.Graph = &spec.Graph{N: r.Graph.N, Edges: edges}
	return r
}

func simplified(r spec.Request) spec.Request {
	return withEdges(r, cases.Class{NoParallel: true}.Simplified(r.Graph.Edges))
}

// relabelled drops the edges that lose an end, or whose ends become one.
func relabelled(r spec.Request, label []spec.Vertex, n int) spec.Request {
	moved := func(edges []spec.Edge) []spec.Edge {
		kept := []spec.Edge{}
		for _, e := range edges {
			if to := (spec.Edge{label[e[0]], label[e[1]]}); min(to[0], to[1]) != spec.None && to.IsLoop() == e.IsLoop() {
				kept = append(kept, to)
			}
		}
		return kept
	}
	r.Graph = &spec.Graph{N: n, Edges: moved(r.Graph.Edges)}
	if r.Tree != nil {
		r.Tree = moved(r.Tree)
	}
	if r.Root != nil {
		r.Root = new(max(label[*r.Root], 0))
	}
	return r
}

func quotient(r spec.Request, standIn []spec.Vertex) spec.Request {
	label, n := compacted(standIn)
	return relabelled(r, label, n)
}

func withoutVertices(r spec.Request, from, to int) spec.Request {
	standIn := identity(size(r))
	for v := from; v < to; v++ {
		standIn[v] = spec.None
	}
	return quotient(r, standIn)
}

func withoutIsolated(r spec.Request) spec.Request {
	standIn := slices.Repeat([]spec.Vertex{spec.None}, size(r))
	for _, e := range r.Graph.Edges {
		standIn[e[0]], standIn[e[1]] = e[0], e[1]
	}
	return quotient(r, standIn)
}

func contracted(r spec.Request, from, to, keptEnd int) spec.Request {
	if r.Tree != nil {
		return merged(r, r.Tree[from:to], keptEnd)
	}
	return merged(r, r.Graph.Edges[from:to], keptEnd)
}

func merged(r spec.Request, pairs []spec.Edge, keptEnd int) spec.Request {
	standIn := identity(size(r))
	find := func(v spec.Vertex) spec.Vertex {
		for ; standIn[v] != v; v = standIn[v] {
			standIn[v] = standIn[standIn[v]]
		}
		return v
	}
	for _, e := range pairs {
		ends := spec.Edge{find(e[0]), find(e[1])}.Sorted()
		standIn[ends[1-keptEnd]] = ends[keptEnd]
	}
	for v := range standIn {
		standIn[v] = find(spec.Vertex(v))
	}
	return quotient(r, standIn)
}

func inOrder(r spec.Request) spec.Request {
	if r.Tree != nil {
		r.Tree = append([]spec.Edge{}, kinds.SortedEdges(r.Tree)...)
	}
	return withEdges(r, kinds.SortedEdges(r.Graph.Edges))
}
