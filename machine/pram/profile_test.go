package pram_test

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lockstep/lockstep/machine/pram"
)

func halve(m machine, k int) {
	if k > 0 {
		m.Step(k, func(int) {})
		halve(m, k/2)
	}
}

func TestAProfileCountsDepthForEachChainOfCalls(t *testing.T) {
	program := func(m machine) {
		halve(m, 1000)
		pram.NewArray[int](m, "a", 1).Read(0)
	}
	cost, _ := pram.Run(pram.EREW, pram.Options{Processors: 8, Profile: true}, program)
	line := func(function any, offset int) string { return fmt.Sprint("profile_test.go:", lineOf(function)+offset) }
	want := []pram.SiteCost{
		{Calls: line(halve, 2) + " ← " + line(program, 1), Depth: 1},
		{Calls: line(halve, 2) + " ← " + line(halve, 3) + " ← " + line(program, 1), Depth: 9},
		{Calls: line(program, 2), Depth: 4},
	}
	if diff := cmp.Diff(want, cost.Sites); diff != "" {
		t.Error(diff)
	}
}
