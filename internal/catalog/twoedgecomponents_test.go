package catalog_test

import (
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle/naive"
)

var twoEdgeComponentsTrial = newTrial(catalog.TwoEdgeComponents,
	equals(naive.TwoEdgeComponents, testkit.SameGroups), spoiler.groups,
	right("textbook", slips{}.findPieces),
	wrong("parent-vertex", 2, slips{skipsAllEdgesToParent: true}.findPieces),
)

func FuzzTwoEdgeComponents(f *testing.F) { fuzzProblem(f, twoEdgeComponentsTrial) }
