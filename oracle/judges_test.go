package oracle_test

import (
	"errors"
	"testing"

	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// The catalog's tests hold each judge against its naive definition. These answers were worked out on paper.
func TestEachJudgeTellsARightAnswerFromAWrongOne(t *testing.T) {
	edges, groups := testkit.Edges, testkit.Groups
	list := func(text string) []spec.Vertex { return groups(text)[0] }
	walks := func(text string) spec.Walks { return spec.Walks{Vertices: groups(text)} }
	counts := func(text string) (numbers []int) {
		for _, v := range list(text) {
			numbers = append(numbers, int(v))
		}
		return numbers
	}
	kite, bowtie := testkit.Graph("0-1 1-2 2-0 2-3"), testkit.Graph("0-1 1-2 2-0 2-3 3-4 4-2")
	rooted := spec.RootedGraph{Graph: kite}
	spanned := spec.SpannedGraph{Graph: kite, Tree: edges("0-1 1-2 2-3")}
	path := spec.RootedTree{Graph: testkit.Graph("0-1 1-2")}
	queries := spec.LCAQueries{Parent: spec.Forest{-1, 0, 1, 1}, Queries: edges("2-3 0-2")}
	order := func(text string) spec.Chordality { return spec.Chordality{Chordal: true, Order: list(text)} }
	halved := spec.Expression{Modulus: 7, Nodes: []spec.Node{{Op: '/', Left: 1, Right: 2}, {Value: 3}, {Value: 2}}}
	value := func(text string) spec.Value { return spec.Value{Defined: true, Residue: int64(list(text)[0])} }

	tell(t, oracle.Components, kite, groups, "3-2-1-0", "0-1-2 3")
	tell(t, oracle.SpanningForest, kite, edges, "0-2 1-2 3-2", "0-1 1-2 2-0")
	tell(t, oracle.Bridges, kite, edges, "3-2", "2-3 0-1")
	tell(t, oracle.CutVertices, kite, list, "2", "3")
	tell(t, oracle.Blocks, kite, groups, "0-1-2 2-3", "0-1-2 3")
	tell(t, oracle.TwoEdgeComponents, kite, groups, "0-1-2 3", "0-1-2 2-3")
	tell(t, oracle.CycleBasis, bowtie, walks, "0-1-2 4-3-2", "0-1-2 2-1-0")
	tell(t, oracle.Ears, bowtie, walks, "0-1-2-0 2-3-4-2", "0-1-2-0")
	tell(t, oracle.OpenEars, bowtie, walks, "", "0-1-2-0 2-3-4-2")
	tell(t, oracle.Chordal, kite, order, "3-2-1-0", "2-3-1-0")
	tell(t, oracle.DFSTree, rooted, edges, "0-2 2-1 2-3", "0-1 0-2 2-3")
	tell(t, oracle.DFSOrder, rooted, list, "0-2-3-1", "0-1-3-2")
	tell(t, oracle.DFSRoots, spanned, list, "0-2-3", "0-1-2-3")
	tell(t, oracle.PruningLevels, spanned, counts, "0-1-0-0", "0-0-0-0")
	tell(t, oracle.LCA, queries, list, "1-0", "0-0")
	tell(t, oracle.ListRank, spec.List{2, 1, 1}, counts, "2-0-1", "0-2-1")
	tell(t, oracle.EulerTour, path, list, "0-1-2-1-0", "0-1-0-1-2")
	tell(t, oracle.Expression, halved, value, "5", "1")
}

func tell[I, A any](t *testing.T, judge func(I, A) error, in I, read func(string) A, right, wrong string) {
	t.Helper()
	if err := judge(in, read(right)); err != nil {
		t.Errorf("%s is rejected: %v", right, err)
	}
	if _, isRejected := errors.AsType[*oracle.Rejection](judge(in, read(wrong))); !isRejected {
		t.Errorf("%s is not rejected", wrong)
	}
}
