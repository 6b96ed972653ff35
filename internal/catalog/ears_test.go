package catalog_test

import (
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var earsTrial = newTrial(catalog.Ears, areEars(naive.HasEars, false), spoiler.ears,
	right("backwards", func(g spec.Graph) spec.Walks {
		return spec.Walks{Vertices: sequential.Ears(backwards(g)).Vertices}
	}),
	wrong("open-only", 5, sequential.OpenEars),
)

func FuzzEars(f *testing.F) { fuzzProblem(f, earsTrial) }

func areEars(exist func(spec.Graph) bool, open bool) func(spec.Graph, spec.Walks) bool {
	return func(g spec.Graph, ears spec.Walks) bool {
		if ears.Vertices == nil {
			return !exist(g)
		}
		return naive.AreEars(g, ears, open)
	}
}
