package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var eulerTourTrial = newTrial(catalog.EulerTour, naive.IsEulerTour, spoiler.tour,
	right("mirrored", func(t spec.RootedTree) []spec.Vertex {
		tour := sequential.EulerTour(t)
		slices.Reverse(tour)
		return tour
	}),
	wrong("root-ignored", 2, func(t spec.RootedTree) []spec.Vertex {
		return sequential.EulerTour(spec.RootedTree{Graph: t.Graph})
	}),
)

func FuzzEulerTour(f *testing.F) { fuzzProblem(f, eulerTourTrial) }
