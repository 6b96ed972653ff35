package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var directedDFSOrderTrial = newTrial(catalog.DirectedDFSOrder, naive.IsDirectedDFSOrder, spoiler.vertices,
	right("backwards", func(g spec.RootedDigraph) []spec.Vertex {
		slices.Reverse(g.Edges)
		return sequential.DirectedDFSOrder(g)
	}),
	wrong("mark-on-push", 4, func(g spec.RootedDigraph) []spec.Vertex {
		order, _ := stackAllSuccessors(g)
		return order
	}),
)

func FuzzDirectedDFSOrder(f *testing.F) { fuzzProblem(f, directedDFSOrderTrial) }
