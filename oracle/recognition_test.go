package oracle_test

import (
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

func TestUnrootedTreesOfEverySmallGraph(t *testing.T) {
	t.Parallel()
	rootless := 0
	for g := range corpus.Graphs(testkit.Depth(5, 6)) {
		for spanned := range corpus.SpanningTrees(g) {
			roots, err := testkit.TryRecognition(spanned)
			if err != nil {
				t.Fatal(err)
			}
			if roots == 0 {
				rootless++
			}
		}
	}
	if rootless < 100 {
		t.Errorf("only %d trees had no root, which leaves that witness untested", rootless)
	}
}

func TestUnrootedTreesUnderRapid(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		if _, err := testkit.TryRecognition(testkit.RapidChoices(t).SpannedGraph(10)); err != nil {
			t.Fatal(err)
		}
	})
}

func TestAForestIsJudgedTreeByTree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := testkit.RapidChoices(t).SpannedGraph(6), testkit.RapidChoices(t).SpannedGraph(6)
		forest := testkit.Union(spec.Graph{N: a.N, Edges: a.Tree}, spec.Graph{N: b.N, Edges: b.Tree}).Edges
		recognition := testkit.Must(oracle.RecognizeDFS(testkit.Union(a.Graph, b.Graph), forest))
		want, ofB := naive.DFSRoots(a), naive.DFSRoots(b)
		works := want != nil && ofB != nil
		for _, root := range ofB {
			want = append(want, root+spec.Vertex(a.N))
		}
		got := recognition.Roots()
		if works != (recognition.Check() == nil) || works && !slices.Equal(got, want) || !works && len(got) > 0 {
			t.Fatalf("%+v and %+v: the roots are %v, and the verdict %v", a, b, got, recognition.Check())
		}
	})
}

func TestATamperedWitnessFailsItsCheck(t *testing.T) {
	g := testkit.Graph("0-1 0-2 0-3 1-2 1-3 2-3")
	star := sequential.SpanningForest(g)
	var rejection *oracle.Rejection
	if !errors.As(testkit.Must(oracle.RecognizeDFS(g, star)).Check(), &rejection) {
		t.Fatal("the star of K4 is accepted")
	}
	given := testkit.Given{Graph: g, Tree: star}
	if err := testkit.CheckRejection(given, rejection); err != nil {
		t.Fatal(err)
	}
	rejection.Witness.Edges, rejection.Witness.Paths = rejection.Witness.Edges[1:], nil
	if testkit.CheckRejection(given, rejection) == nil {
		t.Error("a cover that lacks an edge passes")
	}
}

func FuzzUnrootedTree(f *testing.F) {
	testkit.FuzzChoices(f, func(s kinds.Source) error {
		_, err := testkit.TryRecognition(s.SpannedGraph(9))
		return err
	})
}
