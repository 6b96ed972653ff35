package properties_test

import (
	"errors"
	"testing"

	"pgregory.net/rapid"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
)

func TestThePapersOtherResultsOnEverySmallInput(t *testing.T) {
	t.Parallel()
	s := kinds.Seeded(1)
	for n := range testkit.Depth(5, 6) + 1 {
		for g := range corpus.Graphs(n) {
			if err := testkit.TryCREWGraphResults(g, s); err != nil {
				t.Fatal(err)
			}
		}
		for g := range corpus.Graphs(n) {
			for spanned := range corpus.SpanningTrees(g) {
				if err := testkit.TryRootedCheck(spanned, s); err != nil {
					t.Fatal(err)
				}
			}
		}
		for f := range corpus.Forests(n) {
			if err := testkit.TryCREWForestResults(f, s); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func TestThePapersOtherResultsUnderRapid(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		s := testkit.RapidChoices(t)
		err := errors.Join(testkit.TryCREWGraphResults(s.Graph(20), s),
			testkit.TryCREWForestResults(s.LCAQueries(20).Parent, s), testkit.TryEREWResults(s),
			testkit.TryCGMResults(s))
		if err != nil {
			t.Fatal(err)
		}
	})
}
