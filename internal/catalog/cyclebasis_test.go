package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var cycleBasisTrial = newTrial(catalog.CycleBasis, naive.IsCycleBasis, spoiler.cycles,
	right("backwards", func(g spec.Graph) spec.Walks {
		return spec.Walks{Vertices: cyclesOf(backwards(g))}
	}),
	wrong("repeated-vertex", 3, func(g spec.Graph) (w spec.Walks) {
		for _, cycle := range cyclesOf(g) {
			w.Vertices = append(w.Vertices, append(slices.Clip(cycle), cycle[0]))
		}
		return w
	}),
	wrong("counts-one-component", 4, func(g spec.Graph) spec.Walks {
		return spec.Walks{Vertices: cyclesOf(g)[:max(0, min(len(g.Edges), len(g.Edges)-g.N+1))]}
	}),
)

func FuzzCycleBasis(f *testing.F) { fuzzProblem(f, cycleBasisTrial) }

func cyclesOf(g spec.Graph) [][]spec.Vertex {
	cycles, _ := sequential.FundamentalCycles(g)
	return cycles.Vertices
}
