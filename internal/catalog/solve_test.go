package catalog_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/parallel/crew"
	"github.com/lockstep/lockstep/spec"
)

func TestAMachinesWrongAnswerIsOurOwnFault(t *testing.T) {
	problem := *catalog.Bridges
	problem.Solvers = []catalog.Solver[spec.Graph, []spec.Edge]{catalog.OnPRAM("wrong", "", crew.SpanningForest)}
	task := silentTask(testkit.Must(format.ReadOne(strings.NewReader("graph { a -- b -- c -- a }"), "triangle",
		format.Options{})))
	if _, err := problem.Solve(task, catalog.Choice{Machine: catalog.CREW}); !errors.Is(err, catalog.ErrOwnFault) {
		t.Error(err)
	}
	if _, err := problem.Solve(task, catalog.Choice{Machine: catalog.CREW, NoVerify: true}); err != nil {
		t.Error(err)
	}
}
