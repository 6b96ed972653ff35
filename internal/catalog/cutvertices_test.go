package catalog_test

import (
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle/naive"
)

var cutVerticesTrial = newTrial(catalog.CutVertices, equals(naive.CutVertices, testkit.SameVertices), spoiler.vertices,
	right("textbook", slips{}.findCuts),
	wrong("root-rule", 2, slips{rootLikeTheRest: true}.findCuts),
	wrong("low-of-back-edge", 3, slips{takesLowOfBackEdge: true}.findCuts),
	crashing("gaps", 2, slips{sizedByEdges: true}.findCuts),
)

func FuzzCutVertices(f *testing.F) { fuzzProblem(f, cutVerticesTrial) }
