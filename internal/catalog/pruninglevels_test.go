package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var pruningLevelsTrial = newTrial(catalog.PruningLevels, equals(naive.PruningLevels, slices.Equal), spoiler.counts,
	wrong("capped", 3, func(g spec.SpannedGraph) []int {
		levels := sequential.PruningLevels(g)
		for v := range levels {
			levels[v] = min(levels[v], 1)
		}
		return levels
	}),
)

func FuzzPruningLevels(f *testing.F) { fuzzProblem(f, pruningLevelsTrial) }
