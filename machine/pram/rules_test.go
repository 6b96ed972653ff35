package pram_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lockstep/lockstep/machine/pram"
)

type (
	machine = *pram.Machine
	array   = *pram.Array[int]
)

func sumAll(a array) (sum int) {
	for i := range a.Len() {
		sum += a.Get(i) // The hidden loop.
	}
	return sum
}

func lineOf(function any) int {
	f := runtime.FuncForPC(reflect.ValueOf(function).Pointer())
	_, line := f.FileLine(f.Entry())
	return line
}

func TestPlantedFaultsAreCaughtAtTheirLine(t *testing.T) {
	for _, c := range []struct {
		want    string
		program func(machine, array)
	}{
		{"step 2, in planted: processors 0 and 1 both write a[0]",
			func(m machine, a array) { m.Step(2, func(i int) { a.Set(0, i) }) }},
		{"processors 2 and 3 both read a[2], which EREW forbids",
			func(m machine, a array) { m.Step(4, func(i int) { a.Get(min(i, 2)) }) }},
		{"a[8] is one access more than the 8", func(m machine, a array) { m.Step(1, func(int) { sumAll(a) }) }},
		{"processor 1: a has 20 cells, so it has no cell -1",
			func(m machine, a array) { m.Step(2, func(i int) { a.Get(-i) }) }},
		{"processor 0: panic: runtime error: integer divide",
			func(m machine, a array) { m.Step(1, func(i int) { a.Set(0, 1/i) }) }},
		{"panic: no", func(m machine, a array) { panic("no") }},
		{"a[0] is used outside a step", func(m machine, a array) { a.Get(0) }},
		{"a[1] is used outside a step", func(m machine, a array) { m.Step(1, func(int) {}); a.Set(1, 1) }},
		{"Read is inside a step", func(m machine, a array) { m.Step(1, func(int) { a.Read(0) }) }},
		{"a step is inside a step", func(m machine, a array) { m.Step(1, func(int) { m.Step(1, nil) }) }},
		{"a step comes after Unload", func(m machine, a array) { a.Unload(); m.Step(1, nil) }},
		{"loaded after the run has begun", func(m machine, a array) { a.Read(0); pram.Load(m, "b", []int{1}) }},
		{"a is used after Free", func(m machine, a array) { a.Free(); a.Read(0) }},
		{"a is unloaded after Free", func(m machine, a array) { a.Free(); a.Unload() }},
		{"cannot have cells of type string", func(m machine, a array) { pram.NewArray[string](m, "b", 1) }},
		{"of type struct { p *int }", func(m machine, a array) { pram.NewArray[struct{ p *int }](m, "b", 1) }},
		{"of type [9]int", func(m machine, a array) { pram.NewArray[[9]int](m, "b", 1) }},
		{"cannot have -1 cells", func(m machine, a array) { pram.NewArray[int](m, "b", -1) }},
		{"a step has -1 processors", func(m machine, a array) { m.Step(-1, nil) }},
	} {
		_, err := pram.Run(pram.EREW, pram.Options{}, func(m machine) {
			a := pram.NewArray[int](m, "a", 20)
			defer a.Free()
			defer m.Phase("planted")()
			c.program(m, a)
		})
		line := lineOf(c.program)
		if strings.Contains(c.want, "one access more") {
			line = lineOf(sumAll) + 2
		}
		message := fmt.Sprint(err)
		if !strings.HasPrefix(message, fmt.Sprintf("rules_test.go:%d: ", line)) || !strings.Contains(message, c.want) {
			t.Errorf("got %v\nwant line %d and %s", err, line, c.want)
		}
	}
}

func TestCosts(t *testing.T) {
	got, err := pram.Run(pram.EREW, pram.Options{Processors: 8}, func(m machine) {
		a := pram.NewArray[[3]int](m, "a", 10)
		m.Step(17, func(int) {})
		defer m.Phase("outer")()
		end := m.Phase("inner")
		a.Read(0)
		end()
		a.Free()
		pram.NewArray[bool](m, "b", 20)
		m.UseAtMost(2)
		m.Step(5, func(int) {})
	})
	want := pram.Cost{Processors: 8, Steps: 10, Work: 30, PeakWords: 30, Phases: []pram.PhaseCost{
		{Steps: 3, Work: 17}, {Name: "outer/inner", Steps: 4, Work: 8}, {Name: "outer", Steps: 3, Work: 5},
	}}
	if diff := cmp.Diff(want, got); err != nil || diff != "" {
		t.Error(err, diff)
	}
}

func TestAnotherOrderExposesStateOutsideTheMachine(t *testing.T) {
	var answers [][]int
	for _, order := range []pram.Order{pram.Forward, pram.Reversed, pram.Shuffled} {
		pram.Run(pram.EREW, pram.Options{Order: order}, func(m machine) {
			a, smuggled := pram.NewArray[int](m, "a", 10), 0
			m.Step(10, func(i int) { smuggled++; a.Set(i, smuggled) })
			answers = append(answers, a.Unload())
		})
	}
	if len(slices.CompactFunc(answers, slices.Equal)) != 3 {
		t.Error(answers)
	}
}

func BenchmarkAccess(b *testing.B) {
	const n = 1 << 22
	for _, model := range []pram.Model{pram.EREW, pram.CREW} {
		for _, pattern := range []string{"sequential", "random"} {
			b.Run(fmt.Sprint(model, "/", pattern), func(b *testing.B) {
				index := rand.New(rand.NewPCG(1, 1)).Perm(n)
				if pattern == "sequential" {
					slices.Sort(index)
				}
				pram.Run(model, pram.Options{}, func(m machine) {
					from, to := pram.NewArray[int32](m, "from", n), pram.NewArray[int32](m, "to", n)
					for b.Loop() {
						m.Step(n, func(i int) { to.Set(index[n-1-i], from.Get(index[i])) })
					}
				})
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(2*n*b.N), "ns/access")
			})
		}
	}
}
