package coarse_test

import (
	"errors"
	"testing"

	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/parallel/coarse"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// A pass over the share for each of its edges takes no round and little memory, so only the work shows it.
func TestQuadraticLocalWorkFails(t *testing.T) {
	toy := coarse.Components.Algorithm
	toy.Program = cgm.SPMD(func(g spec.Graph) (int, []spec.Edge) { return g.N, g.Edges },
		func(p *cgm.Processor, _ int, edges []spec.Edge) []int {
			return co.Map(p, len(edges), func(i int) int {
				defer p.Scope().Keep()
				return len(co.Emit(p, len(edges), func(j int, yield func(int)) {
					if edges[j][0] == edges[i][1] {
						yield(j)
					}
				}))
			})
		},
		func(int, []int) [][]spec.Vertex { return nil })
	path := *testkit.Member("path", 4000).Graph
	var overspent *cgm.BudgetError
	_, _, err := toy.Run(path, cgm.Options{})
	if !errors.As(err, &overspent) || overspent.Resource != "local operations" {
		t.Error(err)
	}
	toy.Work = spec.Bound{}
	if _, _, err := toy.Run(path, cgm.Options{}); err != nil {
		t.Error("without the bound on work:", err)
	}
}
