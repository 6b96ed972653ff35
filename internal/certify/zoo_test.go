package certify_test

import (
	"slices"
	"testing"
	"time"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/internal/zoo"
)

// counted has the default cases, with a count for the default time, so that a slow machine changes nothing.
func counted(problem catalog.Problem) certify.Config {
	config := certify.Defaults
	config.Problem, config.Budget, config.Timeout, config.MaxCases = problem.Describe(), time.Hour, time.Hour, 1500
	return config
}

func TestTheZooIsCaughtAndShrunk(t *testing.T) {
	for _, animal := range zoo.All() {
		if animal.Kind == certify.Timeout {
			continue // That takes a clock, so the benchmark has it.
		}
		t.Run(animal.Name, func(t *testing.T) {
			t.Parallel()
			config := counted(animal.Problem)
			if animal.Kind == "" {
				config.MaxN = testkit.Depth(2000, config.MaxN)
			}
			result, err := certify.Run(t.Context(), animal.Subject(), config)
			if err != nil || (result.Failure == nil) != (animal.Kind == "") {
				t.Fatalf("%+v, error: %v", result.Failure, err)
			} else if result.Failure == nil {
				return
			}
			n, _ := cases.Size(result.Failure.Request)
			t.Logf("case %d, from %d to %d in %d calls", result.Cases, result.Found.N, n, result.Calls)
			if result.Failure.Kind != animal.Kind || n < animal.Least || n > animal.Least && (animal.Least <= 7 || n > animal.Least+animal.Least/50) {
				t.Errorf("got %s at size %d, want %s at %d: %.300s", result.Failure.Kind, n, animal.Kind, animal.Least, certify.Encode(result.Failure.Request, false))
			}
		})
	}
}

func TestTheZooHasEveryProblem(t *testing.T) {
	faulty := slices.DeleteFunc(zoo.All(), func(a zoo.Animal) bool { return a.Kind == "" })
	for _, problem := range catalog.Problems {
		if len(faulty) < 30 || !slices.ContainsFunc(faulty, func(a zoo.Animal) bool { return a.Problem == problem }) {
			t.Errorf("none of the %d faults is in %s", len(faulty), problem.Describe().Name)
		}
	}
}
