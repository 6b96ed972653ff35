package catalog_test

import (
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var dfsTreeTrial = newTrial(catalog.DFSTree, naive.IsDFSTree, spoiler.edges,
	right("backwards", func(g spec.RootedGraph) []spec.Edge {
		return sequential.DFSTree(spec.RootedGraph{Graph: backwards(g.Graph), Root: g.Root})
	}),
	wrong("mark-on-push", 3, func(g spec.RootedGraph) []spec.Edge {
		_, tree := markOnPush(g, false)
		return tree
	}),
)

func FuzzDFSTree(f *testing.F) { fuzzProblem(f, dfsTreeTrial) }
