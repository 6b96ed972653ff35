package pram_test

import (
	"errors"
	"fmt"

	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/spec"
)

// Prefix sums by doubling. Cell i is read by two processors, which EREW forbids.
func doubling(m *pram.Machine, input []int) []int {
	a := pram.Load(m, "a", input)
	for gap := 1; gap < a.Len(); gap *= 2 {
		m.Step(a.Len()-gap, func(i int) { a.Set(i+gap, a.Get(i)+a.Get(i+gap)) })
	}
	return a.Unload()
}

func ExampleRun() {
	for _, model := range []pram.Model{pram.CREW, pram.EREW} {
		var conflict *pram.Conflict
		cost, err := pram.Run(model, pram.Options{Processors: 4}, func(m *pram.Machine) {
			fmt.Println(doubling(m, []int{3, 1, 4, 1}))
		})
		if errors.As(err, &conflict) {
			fmt.Println(conflict.Place, conflict.Array, conflict.Cell, conflict.Processors)
		} else {
			fmt.Println(cost.Steps, "steps,", cost.Work, "work")
		}
	}
	// Output:
	// [3 4 8 9]
	// 2 steps, 5 work
	// example_test.go:15: step 1 a 1 [0 1]
}

func ExampleAlgorithm() {
	prefixSums := pram.Algorithm[[]int, []int]{
		Model:   pram.CREW,
		Steps:   spec.Bound{Formula: "n/p + lg n", At: func(s spec.Size) int { return s.N/s.P + spec.Lg(s.N) }},
		Size:    func(input []int) (spec.Size, error) { return spec.Size{N: len(input)}, nil },
		Program: doubling,
	}
	// The claim holds with n processors, but doubling does n lg n work.
	for _, p := range []int{1024, 8} {
		_, cost, err := prefixSums.Run(make([]int, 1024), pram.Options{Processors: p})
		fmt.Println(cost.Steps, "of", cost.StepBound, err)
	}
	// Output:
	// 10 of 11 <nil>
	// 256 of 138 example_test.go:15: step 256: the steps pass the bound, n/p + lg n = 138
}
