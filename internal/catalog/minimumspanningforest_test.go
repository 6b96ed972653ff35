package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var minimumForestTrial = newTrial(catalog.MinimumSpanningForest, naive.IsMinimumSpanningForest, spoiler.minimumForest,
	right("backwards", func(g spec.WeightedGraph) spec.SpanningForest {
		slices.Reverse(g.Edges)
		slices.Reverse(g.Weights.Ints)
		slices.Reverse(g.Weights.Floats)
		return spec.SpanningForest{Forest: sequential.MinimumSpanningForest(g).Forest}
	}),
	wrong("zero-is-no-edge", 2, func(g spec.WeightedGraph) spec.SpanningForest {
		for id, w := range g.Weights.Ints {
			if w == 0 {
				g.Edges[id][1] = g.Edges[id][0]
			}
		}
		return spec.SpanningForest{Forest: sequential.MinimumSpanningForest(g).Forest}
	}),
	wrong("prim-by-distance", 3, func(g spec.WeightedGraph) spec.SpanningForest {
		right := sequential.MinimumSpanningForest(g)
		q := spec.PathQuery{WeightedGraph: g}
		if q.Validate() != nil {
			return right
		}
		if tree := sequential.ShortestPaths(q).Tree; len(tree) == len(right.Forest) {
			return spec.SpanningForest{Forest: tree}
		}
		return right
	}),
	wrong("32-bit-total", 2, func(g spec.WeightedGraph) spec.SpanningForest {
		f := sequential.MinimumSpanningForest(g)
		if g.Weights.Floats == nil {
			var total int32
			for _, id := range f.EdgeIDs {
				total += int32(g.Weights.Ints[id])
			}
			f.Weight = spec.NumberOf(int64(total))
		}
		return f
	}),
)

func FuzzMinimumSpanningForest(f *testing.F) { fuzzProblem(f, minimumForestTrial) }

func (s spoiler) minimumForest(f spec.SpanningForest) spec.SpanningForest {
	id := func() int32 { return int32(s.Source(len(s.graph.Edges) + 1)) }
	switch s.Source(5) {
	case 0:
		return spec.SpanningForest{Forest: sequential.SpanningForest(s.reordered()), Weight: f.Weight}
	case 1:
		return spec.SpanningForest{EdgeIDs: edit(s, f.EdgeIDs, id, func(int32) int32 { return id() })}
	case 2:
		return spec.SpanningForest{Forest: s.edges(f.Forest)}
	case 3:
		f.Forest = s.edges(f.Forest)
	default:
		f.Weight = spec.NumberOf(int64(s.Source(5)))
	}
	return f
}
