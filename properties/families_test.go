package properties_test

import (
	"errors"
	"testing"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/internal/trial"
)

// Beyond the reach of the definitions, the solvers and the judges test each other.
func TestJudgesAcceptTheSolversOnEveryFamily(t *testing.T) {
	t.Parallel()
	solved := map[string]int{}
	for _, family := range corpus.Families() {
		for seed, n := range testkit.Depth([]int{17, 70, 130}, []int{17, 70, 130, 257, 600, 1000}) {
			request := testkit.Must(family.Generate(corpus.Params{N: n, Seed: uint64(seed)}))
			if request.Graph != nil {
				var err error
				if request, err = family.Generate(corpus.Params{N: n, Seed: uint64(seed), Shuffle: true, NearMiss: seed == 1}); err != nil {
					t.Fatal(err)
				}
			}
			for _, problem := range catalog.Problems {
				name := problem.Describe().Name
				if err := trial.SolveAndCheck(problem, catalog.TaskOf(request).Input, notCGM...); err == nil {
					solved[name]++
				} else if !errors.Is(err, trial.ErrUnfit) {
					t.Errorf("%s on %s, n = %d: %v", name, family.Name, n, err)
				}
			}
		}
	}
	for _, problem := range catalog.Problems {
		if name := problem.Describe().Name; solved[name] < 3 {
			t.Errorf("%s was solved only %d times", name, solved[name])
		}
	}
}
