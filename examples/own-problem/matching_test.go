package matching_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	matching "example.com/matching"

	"github.com/lockstep/lockstep/properties"
	"github.com/lockstep/lockstep/spec"
)

// exact finds a largest matching within each set of vertices, from those within the smaller sets.
func exact(g spec.Graph) []spec.Edge {
	best := make([][]spec.Edge, 1<<g.N)
	for set := 1; set < len(best); set++ {
		for _, e := range g.Edges {
			ends := 1<<e[0] | 1<<e[1]
			if set&ends == ends && len(best[set^ends]) >= len(best[set]) {
				best[set] = append(slices.Clone(best[set^ends]), e)
			}
		}
	}
	return best[len(best)-1]
}

// greedy finds a matching to which no edge can be added, which need not be a largest one.
func greedy(g spec.Graph) (chosen []spec.Edge) {
	matched := make([]bool, g.N)
	for _, e := range g.Edges {
		if !matched[e[0]] && !matched[e[1]] {
			chosen, matched[e[0]], matched[e[1]] = append(chosen, e), true, true
		}
	}
	return chosen
}

func TestExact(t *testing.T) { properties.Check(t, matching.Problem, exact) }

func FuzzExact(f *testing.F) { properties.Check(f, matching.Problem, exact) }

// A failing test keeps its report, and does not fail the real one.
type failing struct {
	testing.TB
	report string
}

func (f *failing) Error(args ...any) { f.report += fmt.Sprint(args...) }

func TestGreedyIsCaughtAndShrunk(t *testing.T) {
	caught := &failing{TB: t}
	properties.Check(caught, matching.Problem, greedy)
	t.Log(caught.report)
	if !strings.Contains(caught.report, "input, of 4 vertices and 3 edges") {
		t.Error("greedy was not caught on a path of 4 vertices")
	}
}
