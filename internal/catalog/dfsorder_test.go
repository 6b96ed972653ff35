package catalog_test

import (
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var dfsOrderTrial = newTrial(catalog.DFSOrder, naive.IsDFSOrder, spoiler.vertices,
	right("backwards", func(g spec.RootedGraph) []spec.Vertex {
		return sequential.DFSOrder(spec.RootedGraph{Graph: backwards(g.Graph), Root: g.Root})
	}),
	wrong("mark-on-push", 4, func(g spec.RootedGraph) []spec.Vertex {
		order, _ := markOnPush(g, false)
		return order
	}),
	wrong("siblings-first", 4, func(g spec.RootedGraph) []spec.Vertex {
		order, _ := markOnPush(g, true)
		return order
	}),
)

func FuzzDFSOrder(f *testing.F) { fuzzProblem(f, dfsOrderTrial) }

// markOnPush claims a vertex when it is first seen. With a queue it is breadth-first.
func markOnPush(g spec.RootedGraph, queue bool) (order []spec.Vertex, tree []spec.Edge) {
	arcs, seen := arcsOf(g.Graph, false), map[spec.Vertex]bool{g.Root: true}
	for pending := []spec.Vertex{g.Root}; len(pending) > 0; {
		v := pending[0]
		if queue {
			pending = pending[1:]
		} else {
			v, pending = pending[len(pending)-1], pending[:len(pending)-1]
		}
		order = append(order, v)
		for _, arc := range arcs[v] {
			if !seen[arc[0]] {
				seen[arc[0]], pending, tree = true, append(pending, arc[0]), append(tree, spec.Edge{v, arc[0]})
			}
		}
	}
	return order, tree
}
