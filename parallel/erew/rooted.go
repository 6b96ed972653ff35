package erew

import (
	"cmp"

	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/spec"
)

// A RootedSpanningTree is a graph with a spanning tree and its root.
type RootedSpanningTree struct {
	spec.SpannedGraph
	Root spec.Vertex
}

// Validate checks the tree and the root.
func (t RootedSpanningTree) Validate() error {
	return cmp.Or(t.SpannedGraph.Validate(), spec.RootedGraph{Graph: t.Graph, Root: t.Root}.ValidateRoot())
}

// A RootedVerdict is the answer of [CheckRooted].
type RootedVerdict struct {
	// CrossEdges is 0 exactly if the tree is depth-first.
	CrossEdges int
	// Order is then one in which a search that builds the tree visits the vertices, and otherwise nil.
	Order []spec.Vertex
}

// CheckRooted is the procedure of Section 2.
var CheckRooted = onGraphs("Peng, Wang & Wang, Section 2", 140, 68, 120, func(t RootedSpanningTree) spec.Graph { return t.Graph },
	func(m *pram.Machine, tree RootedSpanningTree) RootedVerdict {
		c := newTour(load(m, tree.Graph, tree.Tree), tree.Root).classify()
		if crossEdges := c.crossEdges(); crossEdges > 0 {
			return RootedVerdict{CrossEdges: int(crossEdges)}
		}
		numbers, order := c.numbers(), pram.NewArray[spec.Vertex](m, "order", c.n)
		m.Step(c.n, func(v int) { order.Set(int(numbers.Get(v).Pre), spec.Vertex(v)) })
		return RootedVerdict{Order: order.Unload()}
	})
