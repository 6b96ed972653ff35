package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var blocksTrial = newTrial(catalog.Blocks, areBlocks, spoiler.groups,
	right("singletons", func(g spec.Graph) [][]spec.Vertex {
		isolated := slices.DeleteFunc(sequential.Components(g), func(c []spec.Vertex) bool { return len(c) > 1 })
		return append(slips{}.findBlocks(g), isolated...)
	}),
	wrong("parallel-edges-apart", 2, slips{blockPerParallelEdge: true}.findBlocks),
	wrong("stranded-back-edge", 4, slips{strandsBackEdges: true}.findBlocks),
	wrong("directed", 3, slips{followsArcsOneWay: true}.findBlocks),
	slow("rescans", slips{rescans: true}.findBlocks),
)

func FuzzBlocks(f *testing.F) { fuzzProblem(f, blocksTrial) }

func areBlocks(g spec.Graph, answer [][]spec.Vertex) bool {
	blocks := naive.Blocks(g)
	isolated := slices.DeleteFunc(naive.Components(g), func(c []spec.Vertex) bool { return len(c) > 1 })
	return testkit.SameGroups(blocks, answer) || testkit.SameGroups(append(blocks, isolated...), answer)
}
