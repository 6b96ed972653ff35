package pram_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

func TestTextbookDoublingIsShownATwoStepFormThatWorks(t *testing.T) {
	const n = 5
	_, err := pram.Run(pram.EREW, pram.Options{}, func(m machine) {
		a := pram.NewArray[int](m, "a", n)
		m.Step(n-1, func(i int) { a.Set(i+1, a.Get(i+1)+a.Get(i)) })
	})
	for _, want := range []string{"simultaneous", "t.Set(i, a.Get(i-d))", "a.Set(i, a.Get(i)+t.Get(i))"} {
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("no %q in: %v", want, err)
		}
	}

	var sums []int
	_, err = pram.Run(pram.EREW, pram.Options{}, func(m machine) {
		a, t := pram.Load(m, "a", []int{3, 1, 4, 1, 5}), pram.NewArray[int](m, "t", n)
		for d := 1; d < n; d *= 2 {
			m.Step(n, func(i int) {
				if i >= d {
					t.Set(i, a.Get(i-d))
				}
			})
			m.Step(n, func(i int) {
				if i >= d {
					a.Set(i, a.Get(i)+t.Get(i))
				}
			})
		}
		sums = a.Unload()
	})
	if err != nil || !slices.Equal(sums, []int{3, 4, 8, 9, 14}) {
		t.Error(sums, err)
	}
}

func TestOnlyAProcessorsLastWriteCountsOnTheCommonCRCW(t *testing.T) {
	for _, c := range []struct {
		writes [][]int
		legal  bool
	}{
		{[][]int{{1, 7}}, true},
		{[][]int{{1, 7}, {2, 7}, {7}}, true},
		{[][]int{{1}, {1, 7}}, false},
		{[][]int{{7}, {1}, {7}}, false},
	} {
		for _, order := range []pram.Order{pram.Forward, pram.Reversed} {
			var cell int
			_, err := pram.Run(pram.CommonCRCW, pram.Options{Order: order}, func(m machine) {
				a := pram.NewArray[int](m, "a", 1)
				m.Step(len(c.writes), func(i int) {
					for _, value := range c.writes[i] {
						a.Set(0, value)
					}
				})
				cell = a.Read(0)
			})
			if (err == nil) != c.legal || c.legal && cell != 7 {
				t.Errorf("%v in order %d: %d, %v", c.writes, order, cell, err)
			}
		}
	}
}

func TestAnIncompleteAlgorithmNamesWhatItLacks(t *testing.T) {
	var a pram.Algorithm[int, int]
	lacks := func(want string) {
		t.Helper()
		if _, _, err := a.Run(1, pram.Options{}); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	lacks("no bound in Steps")
	a.Steps = formula.Sum("", formula.LgN)
	lacks("no Size")
	a.Size = func(int) (spec.Size, error) { return spec.Size{}, nil }
	lacks("no Program")
}
