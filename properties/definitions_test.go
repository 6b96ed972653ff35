package properties_test

import (
	"os"
	"testing"

	"pgregory.net/rapid"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/internal/trial"
	"github.com/lockstep/lockstep/oracle"
)

func TestMain(m *testing.M) {
	testkit.SeedRapid(testkit.Depth("200", "10000"))
	os.Exit(m.Run())
}

// smallGraph is as far as the exponential definitions go quickly.
const smallGraph = 8

// A CGM takes hundreds of rounds on any input, so it has smaller tests of its own.
var notCGM = []string{catalog.Sequential, catalog.CREW, catalog.EREW}

func choices(t *rapid.T) kinds.Source {
	return func(n int) int { return rapid.IntRange(0, n-1).Draw(t, "choice") }
}

func forEachProblem(t *testing.T, test func(*testing.T, trial.Trial)) {
	for _, problem := range trial.All {
		t.Run(problem.Name(), func(t *testing.T) {
			t.Parallel()
			test(t, problem)
		})
	}
}

func TestEveryProblemHasATrial(t *testing.T) {
	for _, p := range catalog.Problems {
		if name := p.Describe().Name; trial.Named(name).Name() != name {
			t.Errorf("%s has no trial", name)
		}
	}
}

func TestSolversOnEverySmallInput(t *testing.T) {
	forEachProblem(t, func(t *testing.T, problem trial.Trial) {
		cases, s := 0, kinds.Seeded(1)
		for c := range problem.Every(testkit.Depth(5, 6)) {
			if err := c.TrySolvers(s, notCGM...); err != nil {
				t.Fatal(err)
			}
			cases++
		}
		if cases < 500 {
			t.Errorf("only %d cases", cases)
		}
	})
}

func TestSolversJudgesAndCodecsUnderRapid(t *testing.T) {
	forEachProblem(t, func(t *testing.T, problem trial.Trial) {
		rapid.Check(t, func(t *rapid.T) {
			c := problem.Draw(choices(t), smallGraph)
			_, judgeFault := c.TryJudge(choices(t))
			for _, err := range []error{c.TrySolvers(choices(t), notCGM...), judgeFault, c.TryCodecs()} {
				if err != nil {
					t.Fatal(err)
				}
			}
		})
	})
}

// The counts show that the test has teeth: each judge meets wrong answers and
// other right ones, and every kind of witness is checked.
func TestJudgesRejectExactlyTheSpoiltAnswers(t *testing.T) {
	met := map[oracle.Kind]bool{}
	for _, problem := range trial.All {
		s, tries, rejected := kinds.Seeded(1), testkit.Depth(2000, 200_000), 0
		for range tries {
			rejection, err := problem.Draw(s, smallGraph-1).TryJudge(s)
			if err != nil {
				t.Error(err)
				break
			}
			if rejection != nil {
				rejected, met[rejection.Witness.Kind] = rejected+1, true
			}
		}
		if rejected < tries/3 || rejected > tries-tries/50 {
			t.Errorf("%s: %d of %d altered answers are wrong, which is too few or too many to test both verdicts", problem.Name(), rejected, tries)
		}
	}
	if len(met) != trial.Kinds()-1 || met[oracle.KindRootCover] {
		t.Errorf("the witnesses were of the kinds %v, and should be of all but root-cover", met)
	}
}
