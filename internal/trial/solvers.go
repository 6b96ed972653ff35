package trial

import (
	"reflect"
	"slices"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/pram"
)

func (c one[I, A]) TrySolvers(s kinds.Source, machines ...string) error {
	for _, solver := range c.problem.Solvers {
		if !slices.Contains(machines, solver.Machine) {
			continue
		}
		if err := c.trySolver(solver, s); err != nil {
			return err
		}
	}
	return nil
}

func (c one[I, A]) trySolver(solver catalog.Solver[I, A], s kinds.Source) error {
	n, _ := cases.Size(c.Request())
	setup := catalog.Setup{Processors: 1 + s(max(1, n*n))}
	if solver.Machine == catalog.CGM {
		setup.Processors = cgmProcessors(s)
	}
	name := solver.Name + " on " + solver.Machine
	answer, cost, err := solver.Solve(c.in, setup)
	if err != nil {
		return c.fault(answer, "%s fails with %+v: %v", name, setup, err)
	}
	if !c.isRight(c.in, answer) {
		return c.fault(answer, "%s with %+v is wrong by the definition", name, setup)
	}
	if err := c.problem.Judge(c.in, answer); err != nil {
		return c.fault(answer, "the judge accuses %s wrongly: %v", name, err)
	}
	if solver.Machine != catalog.CREW && solver.Machine != catalog.EREW {
		return nil
	}
	setup.Order = kinds.Pick(s, []pram.Order{pram.Reversed, pram.Shuffled})
	if again, costAgain, err := solver.Solve(c.in, setup); err != nil || !reflect.DeepEqual(answer, again) || !reflect.DeepEqual(cost, costAgain) {
		return c.fault(answer, "%s with %+v gives %v at the cost %v, not %v; error: %v", name, setup, again, costAgain, cost, err)
	}
	return nil
}

// cgmProcessors chooses from 1 to 64, and mostly few, since a round takes time p².
func cgmProcessors(s kinds.Source) int {
	if s(testkit.Depth(100, 10)) == 7 {
		return 1 + s(64)
	}
	return 1 + s(4)
}
