package properties_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/primitive"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/problem/kind"
	"github.com/lockstep/lockstep/properties"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

// wantFailure runs a test that must fail, with each of the parts in its message.
func wantFailure(t *testing.T, test func(testing.TB), parts ...string) {
	t.Helper()
	failing := &testkit.Recorder{TB: t}
	test(failing)
	for _, part := range parts {
		if !strings.Contains(failing.Errors, part) {
			t.Errorf("want %q in:\n%s", part, failing.Errors)
		}
	}
}

func onLists[A any](model pram.Model, program func(*pram.Machine, spec.List) A) pram.Algorithm[spec.List, A] {
	return pram.Algorithm[spec.List, A]{
		Model:   model,
		Steps:   formula.Sum("", formula.Product(formula.NPerP, formula.LgN).Times(9), formula.Constant(99)),
		Size:    func(l spec.List) (spec.Size, error) { return spec.Size{N: len(l)}, nil },
		Program: program,
	}
}

func TestRankingInOneStepByWalkingTheInputFails(t *testing.T) {
	walking := onLists(pram.EREW, func(m *pram.Machine, next spec.List) []int {
		return primitive.Map(m, "rank", len(next), func(v int) (rank int) {
			for ; int(next[v]) != v; v = int(next[v]) {
				rank++
			}
			return rank
		}).Unload()
	})
	wantFailure(t, func(t testing.TB) { properties.OnPRAM(t, properties.ListRank, walking) },
		"reads its Go input", "run by: Audit(input, 0)")
}

func TestRankingWithACapturedFlagFails(t *testing.T) {
	flagging := onLists(pram.CREW, func(m *pram.Machine, list spec.List) []int {
		next := pram.Load(m, "next", list)
		rank := primitive.Map(m, "rank", len(list), func(v int) int {
			if int(next.Get(v)) == v {
				return 0
			}
			return 1
		})
		for changed := true; changed; {
			changed = false
			m.Step(len(list), func(v int) {
				if w := int(next.Get(v)); int(next.Get(w)) != w {
					rank.Set(v, rank.Get(v)+rank.Get(w))
					next.Set(v, next.Get(w))
					changed = true
				}
			})
		}
		return rank.Unload()
	})
	wantFailure(t, func(t testing.TB) { properties.OnPRAM(t, properties.ListRank, flagging) },
		"writes to a Go variable", "machines_test.go:")
}

// elect has every element write its number to two cells of an arbitrary CRCW.
var elect = onLists(pram.ArbitraryCRCW, func(m *pram.Machine, list spec.List) []int {
	cells := pram.NewArray[int](m, "cells", 2)
	m.Step(len(list), func(v int) {
		cells.Set(0, v)
		cells.Set(1, v)
	})
	return cells.Unload()
})

func electing(isRight func(n int, cells []int) bool) func(testing.TB) {
	election := problem.Problem[spec.List, []int]{Name: "election", Input: kind.Lists}
	election.Judge = func(list spec.List, cells []int) error {
		if len(list) > 0 && !isRight(len(list), cells) {
			return problem.Reject(problem.Witness{}, "the cells hold %v", cells)
		}
		return nil
	}
	return func(t testing.TB) { properties.OnPRAM(t, properties.For(election), elect, properties.Cases(50)) }
}

func TestEveryWinnerOfAnArbitraryWriteMustDo(t *testing.T) {
	electing(func(n int, cells []int) bool { return slices.Max(cells) < n })(t)
	wantFailure(t, electing(func(n int, cells []int) bool { return cells[0] == n-1 }),
		"failed (wrong)", "run by: Run(input, pram.Options{Order: pram.Reversed})")
	wantFailure(t, electing(func(n int, cells []int) bool { return cells[0] == 0 || cells[0] == n-1 }),
		"Order: pram.Shuffled, Seed: ")
	wantFailure(t, electing(func(_ int, cells []int) bool { return cells[0] == cells[1] }),
		"Order: pram.Shuffled, Seed: ")
}

func TestAnAlgorithmWithoutItsBoundIsToldSo(t *testing.T) {
	var onPRAM pram.Algorithm[spec.List, []int]
	wantFailure(t, func(t testing.TB) { properties.OnPRAM(t, properties.ListRank, onPRAM) }, "no bound in Steps")
	var onCGM cgm.Algorithm[spec.List, []int]
	wantFailure(t, func(t testing.TB) { properties.OnCGM(t, properties.ListRank, onCGM) }, "no bound in Rounds")
}
