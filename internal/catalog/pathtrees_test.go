package catalog_test

import (
	"bytes"
	"errors"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/spec"
)

func TestChecksOfPathsOnEREWGiveTheDefinitionsVerdict(t *testing.T) {
	t.Parallel()
	checkOnEREW[spec.BFSQuery, spec.BFSTree](t, bfsTreeTrial)
	checkOnEREW[spec.BFSQuery, spec.BFSTree](t, directedBFSTreeTrial)
	checkOnEREW[spec.PathQuery, spec.Paths](t, trialsByName[catalog.ShortestPaths.Name])
	checkOnEREW[spec.PathQuery, spec.Paths](t, trialsByName[catalog.DirectedShortestPaths.Name])
}

func checkOnEREW[I, A any](t *testing.T, tried trial) {
	s, runs := kinds.Seeded(1), map[bool]int{}
	for range testkit.Depth(250, 50_000) {
		c := tried.draw(s, smallGraph-1).(caseOf[I, A])
		claimed, _ := c.spoilt(s, s(3))
		var written bytes.Buffer
		if c.Of.Codec.WriteJSON(&written, c.task().Input, claimed.(A)) != nil {
			continue
		}
		reader := testkit.Must(answer.NewReader(&written, "answer", format.Options{}))
		verdict, err := c.Of.Check(c.task(), reader, catalog.Choice{Machine: catalog.EREW})
		if errors.Is(err, catalog.ErrOwnFault) {
			t.Fatal(c.fault(claimed.(A), "%v", err))
		}
		if err != nil || verdict.Cost == nil {
			continue
		}
		isAccepted := verdict.Rejection == nil
		if runs[isAccepted]++; isAccepted != c.isRight(c.in, verdict.Claimed.(A)) {
			t.Fatal(c.fault(claimed.(A), "the verdict is %v", verdict.Rejection))
		}
	}
	if min(runs[true], runs[false]) < 10 {
		t.Errorf("%s: the machine ran on %d right answers and %d wrong ones", tried.name(), runs[true], runs[false])
	}
}
