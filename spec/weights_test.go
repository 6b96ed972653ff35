package spec_test

import (
	"math"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/spec"
)

func TestWeightsAreValidated(t *testing.T) {
	path := spec.Graph{N: 3, Edges: []spec.Edge{{0, 1}, {1, 2}}}
	for _, c := range []struct {
		weights spec.Weights
		fault   string
	}{
		{spec.Weights{Ints: []int64{1 << 62, 1<<62 - 2}}, ""},
		{spec.Weights{Ints: []int64{1 << 62, 1<<62 - 1}}, "too large"},
		{spec.Weights{Ints: []int64{math.MinInt64, math.MinInt64}}, "too large"},
		{spec.Weights{Ints: []int64{1}}, "1 weights for 2 edges"},
		{spec.Weights{Ints: []int64{1}, Floats: []float64{1}}, "both"},
		{spec.Weights{Floats: []float64{0, -1e300}}, ""},
		{spec.Weights{Floats: []float64{1, math.NaN()}}, "1–2 weighs NaN"},
		{spec.Weights{Floats: []float64{math.Inf(-1), 1}}, "finite"},
		{spec.Weights{Floats: []float64{1e308, 1e308}}, "overflows"},
	} {
		err := spec.PathQuery{WeightedGraph: spec.WeightedGraph{Graph: path, Weights: c.weights}}.Validate()
		if (err == nil) != (c.fault == "") || err != nil && !strings.Contains(err.Error(), c.fault) {
			t.Errorf("%v: got %v, want %q", c.weights, err, c.fault)
		}
	}
}
