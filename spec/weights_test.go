package spec

import (
	"math"
	"strings"
	"testing"
)

func TestWeightsAreValidated(t *testing.T) {
	path := Graph{N: 3, Edges: []Edge{{0, 1}, {1, 2}}}
	for _, c := range []struct {
		weights Weights
		fault   string
	}{
		{Weights{Ints: []int64{1 << 62, 1<<62 - 2}}, ""},
		{Weights{Ints: []int64{1 << 62, 1<<62 - 1}}, "too large"},
		{Weights{Ints: []int64{math.MinInt64, math.MinInt64}}, "too large"},
		{Weights{Ints: []int64{1}}, "1 weights for 2 edges"},
		{Weights{Ints: []int64{1}, Floats: []float64{1}}, "both"},
		{Weights{Floats: []float64{0, -1e300}}, ""},
		{Weights{Floats: []float64{1, math.NaN()}}, "1–2 weighs NaN"},
		{Weights{Floats: []float64{math.Inf(-1), 1}}, "finite"},
		{Weights{Floats: []float64{1e308, 1e308}}, "overflows"},
	} {
		err := PathQuery{WeightedGraph: WeightedGraph{Graph: path, Weights: c.weights}}.Validate()
		if (err == nil) != (c.fault == "") || err != nil && !strings.Contains(err.Error(), c.fault) {
			t.Errorf("%v: got %v, want %q", c.weights, err, c.fault)
		}
	}
}
