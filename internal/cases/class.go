// Package cases supplies the inputs on which a program is certified: every small
// one, random ones, and large ones of telling shapes, all within a class.
package cases

import (
	"cmp"
	"slices"

	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// A Shape is a kind of input.
type Shape int

// The shapes.
const (
	Graph Shape = iota
	RootedGraph
	SpannedGraph
	RootedTree
	Queries
	List
	Expression
)

// A Class is the inputs that a program claims to handle.
type Class struct {
	Shape
	NoLoops, NoParallel, Connected bool
	// LeastN, LeastM and MostM count as [Size] does. A MostM of 0 is no limit.
	LeastN, LeastM, MostM int
	// Ordered says that the root is 0 and each parent is less than its child; Increasing, that so is each query.
	Ordered, Increasing bool
	// FewCycles keeps any cycle basis small enough to write out.
	FewCycles bool
}

// Size counts the vertices, elements or nodes; and the edges, queries, links or operators.
func Size(r spec.Request) (n, m int) {
	switch {
	case r.Graph != nil:
		return r.Graph.N, len(r.Graph.Edges)
	case r.Expression != nil:
		return len(r.Expression.Nodes), len(r.Expression.Nodes) / 2
	case r.Next != nil:
		return len(r.Next), max(0, len(r.Next)-1)
	}
	return len(r.Parent), len(r.Queries)
}

// MostCycleVertices bounds the size of every cycle basis in a class with FewCycles.
const MostCycleVertices = 2_000_000

// Allows reports whether the request is a valid input of the class.
func (c Class) Allows(r spec.Request) bool {
	n, m := Size(r)
	if n < c.LeastN || m < c.LeastM || c.MostM > 0 && m > c.MostM {
		return false
	}
	switch c.Shape {
	case Queries:
		return r.Parent != nil && c.allowsQueries(spec.LCAQueries{Parent: r.Parent, Queries: r.Queries})
	case List:
		return r.Next != nil && r.Next.Validate() == nil && countRoots(spec.Forest(r.Next)) == 1
	case Expression:
		return r.Expression != nil && r.Expression.Validate() == nil
	}
	return r.Graph != nil && c.hasItsParts(r) && c.allowsGraph(*r.Graph)
}

func (c Class) hasItsParts(r spec.Request) bool {
	rooted := spec.RootedGraph{Graph: *r.Graph, Root: *cmp.Or(r.Root, new(spec.None))}
	switch c.Shape {
	case RootedGraph:
		return rooted.Validate() == nil
	case RootedTree:
		return spec.RootedTree(rooted).Validate() == nil
	case SpannedGraph:
		return r.Graph.N > 0 && r.Tree != nil && spec.SpannedGraph{Graph: *r.Graph, Tree: r.Tree}.Validate() == nil
	}
	return r.Graph.Validate() == nil
}

func (c Class) allowsGraph(g spec.Graph) bool {
	if c.Connected && (g.N == 0 || g.ValidateConnected() != nil) {
		return false
	}
	if c.FewCycles && len(g.Edges)*g.N > MostCycleVertices && (len(g.Edges)-g.N+len(sequential.Components(g)))*g.N > MostCycleVertices {
		return false
	}
	return len(c.Simplified(g.Edges)) == len(g.Edges)
}

// Simplified leaves out the loops and the repeats that the class does not have.
func (c Class) Simplified(edges []spec.Edge) []spec.Edge {
	seen := map[spec.Edge]bool{}
	return slices.DeleteFunc(append([]spec.Edge{}, edges...), func(e spec.Edge) bool {
		repeated := seen[e.Sorted()]
		if c.NoParallel {
			seen[e.Sorted()] = true
		}
		return repeated || c.NoLoops && e.IsLoop()
	})
}

func (c Class) allowsQueries(q spec.LCAQueries) bool {
	if q.Validate() != nil || (c.Connected || c.Ordered) && countRoots(q.Parent) != 1 {
		return false
	}
	for v, parent := range q.Parent {
		if c.Ordered && v > 0 && (parent < 0 || int(parent) >= v) {
			return false
		}
	}
	return !c.Increasing || !slices.ContainsFunc(q.Queries, func(e spec.Edge) bool { return e[0] >= e[1] })
}

func countRoots(f spec.Forest) (roots int) {
	for v := range spec.Vertex(len(f)) {
		if f.IsRoot(v) {
			roots++
		}
	}
	return roots
}

// Links returns the request's graph, or the one that its forest, list or expression draws.
func Links(r spec.Request) (g spec.Graph) {
	if r.Graph != nil {
		return *r.Graph
	}
	g.N, _ = Size(r)
	for v, link := range slices.Concat([]spec.Vertex(r.Parent), r.Next) {
		if link != spec.None && int(link) != v {
			g.Edges = append(g.Edges, spec.Edge{spec.Vertex(v), link})
		}
	}
	for v := 0; r.Expression != nil && v < g.N; v++ {
		if node := r.Expression.Nodes[v]; node.Op != 0 {
			g.Edges = append(g.Edges, spec.Edge{spec.Vertex(v), node.Left}, spec.Edge{spec.Vertex(v), node.Right})
		}
	}
	return g
}
