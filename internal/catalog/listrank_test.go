package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var listRankTrial = newTrial(catalog.ListRank, equals(naive.ListRank, slices.Equal), spoiler.counts,
	wrong("from-the-head", 2, func(l spec.List) []int {
		ranks := sequential.ListRank(l)
		for v := range ranks {
			ranks[v] = len(l) - 1 - ranks[v]
		}
		return ranks
	}),
	wrong("16-bit-ranks", 65537, func(l spec.List) []int {
		ranks := sequential.ListRank(l)
		for v := range ranks {
			ranks[v] = int(uint16(ranks[v]))
		}
		return ranks
	}),
)

func FuzzListRank(f *testing.F) { fuzzProblem(f, listRankTrial) }
