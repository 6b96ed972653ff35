package catalog_test

import (
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var openEarsTrial = newTrial(catalog.OpenEars, areEars(naive.HasOpenEars, true), spoiler.ears,
	right("backwards", func(g spec.Graph) spec.Walks {
		return spec.Walks{Vertices: sequential.OpenEars(backwards(g)).Vertices}
	}),
	crashing("single-edge", 2, func(g spec.Graph) spec.Walks {
		if sequential.Summarize(g).Biconnected {
			_ = cyclesOf(g)[0]
		}
		return sequential.OpenEars(g)
	}),
	wrong("closed-ears", 5, sequential.Ears),
)

func FuzzOpenEars(f *testing.F) { fuzzProblem(f, openEarsTrial) }
