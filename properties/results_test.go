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
			if err := tryCREWGraphResults(g, s); err != nil {
				t.Fatal(err)
			}
		}
		for g := range corpus.Graphs(n) {
			for spanned := range corpus.SpanningTrees(g) {
				if err := tryRootedCheck(spanned, s); err != nil {
					t.Fatal(err)
				}
			}
		}
		for f := range corpus.Forests(n) {
			if err := tryCREWForestResults(f, s); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func TestThePapersOtherResultsUnderRapid(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		s := testkit.RapidChoices(t)
		err := errors.Join(tryCREWGraphResults(s.Graph(20), s),
			tryCREWForestResults(s.LCAQueries(20).Parent, s), tryEREWResults(s),
			tryCGMResults(s))
		if err != nil {
			t.Fatal(err)
		}
	})
}

func FuzzCREWResults(f *testing.F) {
	testkit.FuzzChoices(f, func(s kinds.Source) error {
		onGraph := tryCREWGraphResults(s.Graph(12), s)
		return errors.Join(onGraph, tryCREWForestResults(s.LCAQueries(12).Parent, s))
	})
}

func FuzzEREWResults(f *testing.F) { testkit.FuzzChoices(f, tryEREWResults) }

func FuzzCGMResults(f *testing.F) { testkit.FuzzChoices(f, tryCGMResults) }
