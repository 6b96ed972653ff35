package pram_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/primitive"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

func onLists[A any](model pram.Model, program func(machine, []int) A) pram.Algorithm[[]int, A] {
	return pram.Algorithm[[]int, A]{
		Model:   model,
		Steps:   formula.Sum("", formula.Constant(100)),
		Size:    func(next []int) (spec.Size, error) { return spec.Size{N: len(next)}, nil },
		Program: program,
	}
}

func walksTheInput(m machine, next []int) []int {
	return primitive.Map(m, "rank", len(next), func(v int) (rank int) {
		for ; next[v] != v; v = next[v] {
			rank++
		}
		return rank
	}).Unload()
}

func readsTheInputBetweenSteps(m machine, next []int) []int {
	a := pram.Load(m, "a", next)
	m.Step(a.Len(), func(int) {})
	largest := slices.Max(next)
	m.Step(a.Len(), func(i int) { a.Set(i, largest) })
	return a.Unload()
}

func sumsInAVariable(m machine, next []int) []int {
	a, sum := pram.Load(m, "a", next), 0
	m.Step(a.Len(), func(i int) { sum += a.Get(i) })
	return []int{sum}
}

func flagsInAVariable(m machine, next []int) []int {
	a := pram.Load(m, "a", next)
	for changed := true; changed; {
		changed = false
		m.Step(a.Len(), func(i int) {
			if beyond := a.Get(a.Get(i)); beyond != a.Get(i) {
				a.Set(i, beyond)
				changed = true
			}
		})
	}
	return a.Unload()
}

func passesThroughASlice(m machine, next []int) []int {
	a, aside := pram.Load(m, "a", next), make([]int, len(next))
	m.Step(a.Len(), func(i int) { aside[i] = a.Get(i) })
	m.Step(a.Len(), func(i int) { a.Set(i, aside[0]) })
	return a.Unload()
}

func takesTickets(m machine, next []int) []int {
	ticket := 0
	return primitive.Map(m, "ticket", len(next), func(int) int { ticket++; return ticket }).Unload()
}

func TestAnAuditCatchesWhatARunLetsPass(t *testing.T) {
	runs := 0
	for _, c := range []struct {
		want    string
		program func(machine, []int) []int
	}{
		{"reads its Go input", walksTheInput},
		{"reads its Go input", readsTheInputBetweenSteps},
		{fmt.Sprintf("audit_test.go:%d: step 1: this step or", lineOf(sumsInAVariable)+2), sumsInAVariable},
		{"writes to a Go variable", flagsInAVariable},
		{"writes to a Go variable", passesThroughASlice},
		{"depends on the order", takesTickets},
		{"keeps state between runs", func(machine, []int) []int { runs++; return []int{runs} }},
	} {
		input := []int{1, 2, 3, 4, 4}
		algorithm := onLists(pram.CREW, c.program)
		if _, _, err := algorithm.Run(input, pram.Options{}); err != nil {
			t.Errorf("%s: a plain run fails: %v", c.want, err)
		}
		if err := algorithm.Audit(input, 0); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
		if !slices.Equal(input, []int{1, 2, 3, 4, 4}) {
			t.Errorf("%s: the caller's input became %v", c.want, input)
		}
	}
}

func TestAnAuditCatchesAVariableOnTheArbitraryCRCW(t *testing.T) {
	if onLists(pram.ArbitraryCRCW, flagsInAVariable).Audit([]int{1, 2, 3, 3}, 0) == nil {
		t.Fail()
	}
}

func TestAnAuditLeavesHonestProgramsAlone(t *testing.T) {
	bodiesRun := 0
	for name, program := range map[string]func(machine, []int) any{
		"no steps": func(machine, []int) any { return 0 },
		"a NaN":    func(machine, []int) any { return math.NaN() },
		"a flag in the machine": func(m machine, next []int) any {
			a := pram.Load(m, "a", next)
			isMoving := func(i int) bool { return a.Get(a.Get(i)) != a.Get(i) }
			for primitive.Reduce(m, a.Len(), isMoving, func(x, y bool) bool { return x || y }) {
				m.Step(len(next), func(i int) { a.Set(i, a.Get(a.Get(i))) })
			}
			return a.Unload()
		},
		"the input, to write the answer": func(m machine, next []int) any {
			return next[primitive.Reduce(m, len(next), pram.Load(m, "a", next).Get, func(x, y int) int {
				return min(x, y)
			})]
		},
		"a changed input": func(m machine, next []int) any {
			next[0]++
			return doubling(m, next)
		},
		"a counter for debugging": func(m machine, next []int) any {
			return primitive.Map(m, "a", len(next), func(i int) int { bodiesRun++; return i }).Unload()
		},
		"any winner": func(m machine, next []int) any {
			winner := pram.NewArray[int](m, "winner", 1)
			m.Step(len(next), func(i int) { winner.Set(0, i) })
			return winner.Read(0)
		},
	} {
		for _, model := range []pram.Model{pram.ArbitraryCRCW, pram.PriorityCRCW} {
			if err := onLists(model, program).Audit([]int{1, 2, 3, 4, 4}, 0); err != nil {
				t.Errorf("%s on %v: %v", name, model, err)
			}
		}
	}
}

func TestAnAuditSpoilsUnexportedFieldsAndNestedSlices(t *testing.T) {
	type graph struct{ neighbours [][]int32 }
	firstNeighbours := pram.Algorithm[*graph, []int32]{
		Steps: formula.Sum("", formula.NPerP),
		Size:  func(g *graph) (spec.Size, error) { return spec.Size{N: len(g.neighbours)}, nil },
		Program: func(m machine, g *graph) []int32 {
			return primitive.Map(m, "first", len(g.neighbours), func(v int) int32 {
				return g.neighbours[v][0]
			}).Unload()
		},
	}
	g := &graph{[][]int32{{1}, {0}}}
	if err := firstNeighbours.Audit(g, 0); !strings.Contains(fmt.Sprint(err), "Go input") || g.neighbours[0][0] != 1 {
		t.Error(err, g)
	}
}
