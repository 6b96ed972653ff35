package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var chordalTrial = newTrial(catalog.Chordal, isChordality, spoiler.chordality,
	right("no-proof", seeingHolesUpTo(spec.MaxSize)),
	crashing("needs-a-vertex", 0, func(g spec.Graph) spec.Chordality {
		make([]bool, g.N)[0] = true
		return sequential.Chordal(g)
	}),
	wrong("loop-is-a-hole", 1, func(g spec.Graph) spec.Chordality {
		hasLoop := slices.ContainsFunc(g.Edges, spec.Edge.IsLoop)
		return spec.Chordality{Chordal: sequential.Chordal(g).Chordal && !hasLoop}
	}),
	wrong("holes-of-4", 5, seeingHolesUpTo(4)),
	wrong("holes-up-to-6", 7, seeingHolesUpTo(6)),
	wrong("holes-up-to-100", 101, seeingHolesUpTo(100)),
	wrong("order-reversed", 3, func(g spec.Graph) spec.Chordality {
		c := sequential.Chordal(g)
		slices.Reverse(c.Order)
		return c
	}),
)

func FuzzChordal(f *testing.F) { fuzzProblem(f, chordalTrial) }

// An empty list is no proof, except as the order of a graph that is called chordal.
func isChordality(g spec.Graph, c spec.Chordality) bool {
	return c.Chordal == naive.IsChordal(g) &&
		(c.Order == nil || !c.Chordal && len(c.Order) == 0 || naive.IsEliminationOrder(g, c.Order)) &&
		(len(c.Cycle) == 0 || naive.IsChordlessCycle(g, c.Cycle))
}

// seeingHolesUpTo calls a graph chordal unless the chordless cycle that it finds is short.
func seeingHolesUpTo(length int) func(spec.Graph) spec.Chordality {
	return func(g spec.Graph) spec.Chordality {
		c := sequential.Chordal(g)
		return spec.Chordality{Chordal: c.Chordal || len(c.Cycle) > length}
	}
}
