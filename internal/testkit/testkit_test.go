package testkit_test

import (
	"testing"

	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle"
)

// A checker that passed everything would make the tests of every judge empty.
func TestFalseWitnessesFailTheirCheck(t *testing.T) {
	given := testkit.Given{Graph: testkit.Graph("0-1 1-2 2-0 2-3")}
	for _, c := range []struct {
		kind            oracle.Kind
		vertices, edges string
		holds           bool
	}{
		{oracle.KindCycle, "0-1-2", "0-1 1-2 2-0", true},
		{oracle.KindCycle, "0-2-3", "0-2 2-3 3-0", false},
		{oracle.KindChordlessCycle, "0-1-2", "0-1 1-2 2-0", false},
		{oracle.KindPath, "0-2-3", "0-2 2-3", true},
		{oracle.KindPath, "1-3", "1-3", false},
		{oracle.KindCut, "3", "2-3", true},
		{oracle.KindCut, "0", "0-1", false},
		{oracle.KindAbsentEdge, "0", "0-1", false},
		{"unknown", "0", "0-1", false},
	} {
		witness := oracle.Witness{Kind: c.kind, Vertices: testkit.Groups(c.vertices)[0], Edges: testkit.Edges(c.edges)}
		err := testkit.CheckRejection(given, oracle.Reject(witness, "a reason").(*oracle.Rejection))
		if c.holds != (err == nil) {
			t.Errorf("%+v: %v", c, err)
		}
	}
}

func TestSamenessIgnoresOrderButNotRepeats(t *testing.T) {
	for other, want := range map[string]bool{"2-1 1-0": true, "0-1 1-2 1-2": false, "0-1": false, "0-1 0-2": false} {
		if testkit.SameEdges(testkit.Edges("0-1 1-2"), testkit.Edges(other)) != want {
			t.Errorf("%s: want %v", other, want)
		}
	}
}
