package fuzz_test

import (
	"errors"
	"testing"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
)

func FuzzUnrootedTree(f *testing.F) {
	testkit.FuzzChoices(f, func(s kinds.Source) error {
		_, err := testkit.TryRecognition(s.SpannedGraph(9))
		return err
	})
}

func FuzzCREWResults(f *testing.F) {
	testkit.FuzzChoices(f, func(s kinds.Source) error {
		onGraph := testkit.TryCREWGraphResults(s.Graph(12), s)
		return errors.Join(onGraph, testkit.TryCREWForestResults(s.LCAQueries(12).Parent, s))
	})
}

func FuzzEREWResults(f *testing.F) { testkit.FuzzChoices(f, testkit.TryEREWResults) }

func FuzzCGMResults(f *testing.F) { testkit.FuzzChoices(f, testkit.TryCGMResults) }
