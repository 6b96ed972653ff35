package catalog_test

import (
	"bytes"
	"errors"
	"testing"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
)

func memberAsFile(family corpus.Family, n, seed int) *format.Input {
	params := corpus.Params{N: n, Seed: uint64(seed)}
	params.Shuffle = testkit.Must(family.Generate(params)).Graph != nil
	params.NearMiss = params.Shuffle && seed == 1
	member := testkit.Must(family.Generate(params))
	if member.Graph != nil {
		for id := range member.Graph.Edges {
			member.Weights.Ints = append(member.Weights.Ints, int64(id*id%11))
		}
	}
	var file bytes.Buffer
	format.Write(&file, member, "request")
	return testkit.Must(format.ReadOne(&file, family.Name, format.Options{}))
}

// Beyond the reach of the definitions, the solvers and the judges test each other.
func TestJudgesAcceptTheSolversOnEveryFamily(t *testing.T) {
	t.Parallel()
	solved := map[string]int{}
	for _, family := range corpus.Families() {
		for seed, n := range testkit.Depth([]int{17, 70, 130}, []int{17, 70, 130, 257, 600, 1000}) {
			in := memberAsFile(family, n, seed)
			for _, problem := range catalog.Problems {
				name := problem.Describe().Name
				if err := solveAndCheck(problem, in, notCGM...); err == nil {
					solved[name]++
				} else if !errors.Is(err, errUnfit) {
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
