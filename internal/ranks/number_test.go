package ranks

import (
	"math"
	"slices"
	"testing"

	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

func TestNamesAreRankedAndTheFirstOfParallelEdgesStays(t *testing.T) {
	pairs := [][2]int64{{7, -1}, {math.MaxInt64, 7}, {-1, 7}, {0, 0}, {math.MinInt64, 7}, {7, -1}}
	wantNames := []int64{math.MinInt64, -1, 0, 7, math.MaxInt64}
	wantEdges := []spec.Edge{{3, 1}, {4, 3}, {0, 3}}
	for ranks := 1; ranks <= 8; ranks++ {
		names, edges := make([][]int64, ranks), make([][]spec.Edge, ranks)
		_, err := cgm.Run(cgm.Options{Processors: ranks}, cgm.Budget{}, func(p *cgm.Processor) {
			var s share
			l := co.NewLayout(p, len(pairs))
			s.number(p, pairs[l.First:][:l.Len])
			if loops, merged := s.simplify(p); loops != 1 || merged != 2 {
				t.Errorf("rank %d of %d counts %d loops and %d repeats", p.ID(), ranks, loops, merged)
			}
			names[p.ID()], edges[p.ID()] = s.names, s.edges
		})
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(slices.Concat(names...), wantNames) || !slices.Equal(slices.Concat(edges...), wantEdges) {
			t.Errorf("%d ranks have the names %v and the edges %v", ranks, names, edges)
		}
	}
}
