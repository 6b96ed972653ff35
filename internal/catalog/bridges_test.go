package catalog_test

import (
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle/naive"
)

var bridgesTrial = newTrial(catalog.Bridges, equals(naive.Bridges, testkit.SameEdges), spoiler.edges,
	right("textbook", slips{}.findBridges),
	wrong("parent-vertex", 2, slips{skipsAllEdgesToParent: true}.findBridges),
	wrong("root-left-out", 2, slips{missesBridgeAtRoot: true}.findBridges),
	wrong("one-component", 3, slips{searchesOneComponent: true}.findBridges),
	crashing("recursion", 10_000, slips{stackFrames: 10_000}.findBridges),
	wrong("8-bit-clock", 256, slips{clockBits: 8}.findBridges),
	wrong("16-bit-clock", 65536, slips{clockBits: 16}.findBridges),
)

func FuzzBridges(f *testing.F) { fuzzProblem(f, bridgesTrial) }
