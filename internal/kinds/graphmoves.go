package kinds

import (
	"slices"

	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// moves delete, contract, merge and relabel. Only the edges that contractible returns are contracted.
func (v view[I]) moves(contractible func(outline) []spec.Edge) []problem.Move[I] {
	count := func(o outline) int { return len(contractible(o)) }
	contract := func(o outline, from, to int) outline { return o.merged(contractible(o)[from:to], keepLesser) }
	smooth := func(o outline, from, to int) outline { return o.merged(contractible(o)[from:to], keepGreater) }
	return through([]problem.Move[outline]{
		once(outline.withoutIsolated),
		{Count: outline.vertexCount, Apply: outline.withoutVertices},
		{Count: outline.edgeCount, Apply: outline.withoutEdges},
		{Count: count, Apply: thenWithoutRepeats(contract)},
		{Count: count, Apply: contract, Single: true},
		// At a vertex of degree two, contracting one of its edges towards the other end smooths it.
		{Count: count, Apply: thenWithoutRepeats(smooth), Single: true},
		pairwise(outline.vertexCount, outline.identified),
		once(outline.inOrder),
		pairwise(outline.vertexCount, outline.swapped),
	}, v.outline, v.input)
}

func allEdges(o outline) []spec.Edge { return o.Edges }

func thenWithoutRepeats(apply func(outline, int, int) outline) func(outline, int, int) outline {
	return func(o outline, from, to int) outline {
		o = apply(o, from, to)
		o.Edges = withoutRepeats(o.Edges)
		return o
	}
}

func (o outline) vertexCount() int { return o.N }
func (o outline) edgeCount() int   { return len(o.Edges) }

func (o outline) withoutEdges(from, to int) outline {
	o.Edges = slices.Delete(o.Edges, from, to)
	return o
}

func (o outline) withoutVertices(from, to int) outline {
	standIn := identity(o.N)
	for v := from; v < to; v++ {
		standIn[v] = spec.None
	}
	return o.relabelled(compacted(standIn))
}

func (o outline) withoutIsolated() outline {
	standIn := slices.Repeat([]spec.Vertex{spec.None}, o.N)
	for _, e := range o.Edges {
		standIn[e[0]], standIn[e[1]] = e[0], e[1]
	}
	return o.relabelled(compacted(standIn))
}

func (o outline) identified(u, v spec.Vertex) outline {
	o = o.merged([]spec.Edge{{u, v}}, keepLesser)
	o.Edges = withoutRepeats(o.Edges)
	return o
}

func (o outline) swapped(u, v spec.Vertex) outline {
	return o.relabelled(swapping(o.N, u, v), o.N).inOrder()
}

func (o outline) inOrder() outline {
	o.Edges, o.tree = SortedEdges(o.Edges), SortedEdges(o.tree)
	return o
}

// Which of two merged vertices keeps its place in the order.
const (
	keepLesser  = 0
	keepGreater = 1
)

func (o outline) merged(pairs []spec.Edge, kept int) outline {
	standIn := identity(o.N)
	find := func(v spec.Vertex) spec.Vertex {
		for ; standIn[v] != v; v = standIn[v] {
			standIn[v] = standIn[standIn[v]]
		}
		return v
	}
	for _, e := range pairs {
		ends := spec.Edge{find(e[0]), find(e[1])}.Sorted()
		standIn[ends[1-kept]] = ends[kept]
	}
	for v := range standIn {
		standIn[v] = find(spec.Vertex(v))
	}
	return o.relabelled(compacted(standIn))
}

// relabelled drops the edges that lose an end, or whose ends become one.
func (o outline) relabelled(label []spec.Vertex, n int) outline {
	moved := func(edges []spec.Edge) (kept []spec.Edge) {
		for _, e := range edges {
			to := spec.Edge{label[e[0]], label[e[1]]}
			if to[0] != spec.None && to[1] != spec.None && to.IsLoop() == e.IsLoop() {
				kept = append(kept, to)
			}
		}
		return kept
	}
	o.N, o.Edges, o.tree = n, moved(o.Edges), moved(o.tree)
	if o.root != spec.None {
		o.root = max(label[o.root], 0)
	}
	return o
}
