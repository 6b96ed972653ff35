package golang_test

import (
	"testing"

	"github.com/lockstep/lockstep/examples/golang"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/properties"
)

func within(narrowings ...string) []properties.Option {
	return []properties.Option{properties.MaxN(40), properties.Cases(400), properties.Narrow(narrowings...)}
}

func TestDirectedProblemsThatPass(t *testing.T) {
	properties.DirectedBFSTree(t, golang.GonumHops, within()...)
	properties.DirectedShortestPaths(t, golang.GonumPaths, within("small")...)
	properties.MinimumSpanningForest(t, golang.GonumForest, within("small")...)
	properties.StrongComponents(t, golang.GonumStrongComponents, within()...)
	properties.TopologicalOrder(t, golang.GonumOrder, within("simple")...)
	properties.Dominators(t, golang.GonumDominators, within()...)
	properties.TopologicalOrder(t, golang.DominikbraunOrder, within()...)
	properties.MinimumSpanningForest(t, golang.DominikbraunForest, within()...)
}

func TestDirectedProblemsThatFail(t *testing.T) {
	for name, certify := range map[string]func(testing.TB){
		"topo.Sort":          func(t testing.TB) { properties.TopologicalOrder(t, golang.GonumOrder, within()...) },
		"graph.BFSWithDepth": func(t testing.TB) { properties.DirectedBFSTree(t, golang.DominikbraunHops, within()...) },
		"graph.StronglyConnectedComponents": func(t testing.TB) {
			properties.StrongComponents(t, golang.DominikbraunStrongComponents, within()...)
		},
	} {
		failing := &testkit.Recorder{TB: t}
		certify(failing)
		if failing.Errors == "" {
			t.Errorf("%s passes", name)
		}
		t.Log(name, failing.Errors)
	}
}
