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

var componentsTrial = newTrial(catalog.Components, equals(naive.Components, testkit.SameGroups), spoiler.groups,
	wrong("isolated-lost", 1, func(g spec.Graph) [][]spec.Vertex {
		return slices.DeleteFunc(sequential.Components(g), func(c []spec.Vertex) bool { return len(c) == 1 })
	}),
	wrong("8-bit-labels", 257, func(g spec.Graph) (merged [][]spec.Vertex) {
		for i, component := range sequential.Components(g) {
			if i < 256 {
				merged = append(merged, nil)
			}
			merged[i%256] = append(merged[i%256], component...)
		}
		return merged
	}),
)

func FuzzComponents(f *testing.F) { fuzzProblem(f, componentsTrial) }
