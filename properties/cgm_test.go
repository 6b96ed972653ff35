package properties_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/internal/trial"
)

func TestCGMOnEverySmallInput(t *testing.T) {
	forEachProblem(t, func(t *testing.T, problem trial.Trial) {
		s := kinds.Seeded(1)
		for c := range problem.Every(testkit.Depth(4, 5)) {
			if err := c.TrySolvers(s, catalog.CGM); err != nil {
				t.Fatal(err)
			}
		}
	})
}

func TestCGMUnderRapid(t *testing.T) {
	forEachProblem(t, func(t *testing.T, problem trial.Trial) {
		rapid.Check(t, func(t *rapid.T) {
			// Rapid favours small choices, which would make a large p too common.
			machine := kinds.Seeded(rapid.Uint64().Draw(t, "processors"))
			if err := problem.Draw(choices(t), smallGraph+2).TrySolvers(machine, catalog.CGM); err != nil {
				t.Fatal(err)
			}
		})
	})
}
