package cgm_test

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/spec"
)

func allTo(p *cgm.Processor, to int, items []int) []int {
	counts := make([]int, p.Count())
	counts[to] = len(items)
	received, _ := cgm.Exchange(p, items, counts)
	return received
}

// sum adds up each share, and then the p sums. The toy version gathers the input first.
func sum(toy bool) cgm.Algorithm[[]int, int] {
	words := spec.Bound{Formula: "n/p + 2p", At: func(s spec.Size) int { return s.N/s.P + 2*s.P }}
	total := func(p *cgm.Processor, items []int) []int {
		sum := cgm.Make[int](p, 1)
		for _, item := range items {
			sum[0] += item
		}
		return sum
	}
	return cgm.Algorithm[[]int, int]{
		Rounds: spec.Bound{Formula: "1", At: func(spec.Size) int { return 1 }}, H: words, Memory: words,
		Size: func(input []int) (spec.Size, error) { return spec.Size{N: len(input)}, nil },
		Program: cgm.SPMD(
			func(input []int) (int, []int) { return len(input), input },
			func(p *cgm.Processor, _ int, share []int) []int {
				if !toy {
					share = total(p, share)
				}
				return total(p, allTo(p, 0, share))
			},
			func(_ int, sums []int) int { return sums[0] }),
	}
}

func ExampleAlgorithm() {
	input := slices.Repeat([]int{2}, 300)
	total, cost, err := sum(false).Run(input, cgm.Options{Processors: 3})
	fmt.Println(total, cost.Rounds, cost.MaxH, cost.MaxMemory, err)
	_, _, err = sum(true).Run(input, cgm.Options{Processors: 3})
	fmt.Println(err)
	// Output:
	// 600 1 3 105 <nil>
	// machine_test.go:20: round 1: processor 0: 300 words received pass the budget of 106
}

func TestCostsAndCopies(t *testing.T) {
	got, err := cgm.Run(cgm.Options{Processors: 3}, cgm.Budget{}, func(p *cgm.Processor) {
		scope := p.Scope()
		own := cgm.Make[int](p, 1+p.ID())
		own[0] = 10 + p.ID()
		end := p.Phase("shift")
		received := allTo(p, (p.ID()+1)%3, own)
		end()
		scope.Keep(&struct{ kept []int }{received[len(received)-1:]})
		allTo(p, 0, nil)
		if own[0] != 0 || received[0] != 10+(p.ID()+2)%3 {
			t.Errorf("processor %d has %v after releasing it, and received %v", p.ID(), own, received)
		}
	})
	want := cgm.Cost{
		Processors: 3, Rounds: 2, MaxH: 3, MaxMemory: 5, MaxWork: 8, MaxRoundWork: 6,
		Traffic: [][]int{{3, 0}, {2, 0}, {3, 0}},
		Phases:  []cgm.PhaseCost{{Rounds: 1, MaxMemory: 3}, {Name: "shift", Rounds: 1, MaxH: 3, MaxMemory: 5}},
	}
	if diff := cmp.Diff(want, got); err != nil || diff != "" {
		t.Error(err, diff)
	}
}

// Processor 2 misbehaves, while the others take two empty rounds.
func TestOneProcessorsErrorEndsTheRun(t *testing.T) {
	twoRounds := func(p *cgm.Processor) { allTo(p, 0, nil); allTo(p, 0, nil) }
	for _, c := range []struct {
		want    string
		program func(*cgm.Processor)
	}{
		{"round 0, in odd: processor 2: 21 words held pass the budget of 20",
			func(p *cgm.Processor) { cgm.Make[int](p, 21) }},
		{"round 1, in odd: processor 2: 11 words sent", func(p *cgm.Processor) { allTo(p, 0, make([]int, 11)) }},
		{"round 3, in odd: processor 2: 3 rounds pass the budget of 2",
			func(p *cgm.Processor) { twoRounds(p); twoRounds(p) }},
		{"round 2: processor 0: it exchanges items of 8 bytes, while processor 2 has finished",
			func(p *cgm.Processor) { allTo(p, 0, nil) }},
		{"while processor 2 exchanges items of 1 bytes",
			func(p *cgm.Processor) { cgm.Exchange(p, []bool{}, make([]int, 5)) }},
		{"processor 2: the counts [1] do not deal", func(p *cgm.Processor) { cgm.Exchange(p, []int{}, []int{1}) }},
		{"processor 2: the parts [{1 0} {0 0}] must name",
			func(p *cgm.Processor) { cgm.ExchangeWith(p, []int{}, []cgm.Part{{Processor: 1}, {}}) }},
		{"processor 2: the counts do not deal 1 items", func(p *cgm.Processor) { cgm.ExchangeWith(p, []int{7}, nil) }},
		{"processor 2: items of type *int are not", func(p *cgm.Processor) { cgm.Make[*int](p, 1) }},
		{"processor 2: panic: no", func(p *cgm.Processor) { allTo(p, 0, nil); panic("no") }},
		{"processor 2: panic: <nil>", func(p *cgm.Processor) { runtime.Goexit() }},
	} {
		_, err := cgm.Run(cgm.Options{Processors: 5}, cgm.Budget{Rounds: 2, H: 10, Memory: 20}, func(p *cgm.Processor) {
			if p.ID() != 2 {
				twoRounds(p)
				return
			}
			defer p.Phase("odd")()
			c.program(p)
		})
		var overspent *cgm.BudgetError
		var fault *cgm.Fault
		isTyped := errors.As(err, &overspent) || errors.As(err, &fault)
		if !isTyped || !strings.HasPrefix(err.Error(), "machine_test.go:") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v\nwant %s", err, c.want)
		}
	}
}

func TestWorkIsBoundedBetweenRounds(t *testing.T) {
	for last, want := range map[int]string{
		10: "<nil>",
		11: "round 1: processor 0: 11 local operations pass the budget of 10",
		-1: "is negative",
	} {
		_, err := cgm.Run(cgm.Options{}, cgm.Budget{Work: 10}, func(p *cgm.Processor) {
			p.Charge(10)
			allTo(p, 0, nil)
			p.Charge(last)
		})
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestTheDenseExchangeIsChargedForCountsBeyondTheShare(t *testing.T) {
	dense := func(p *cgm.Processor) { allTo(p, (p.ID()+1)%p.Count(), cgm.Make[int](p, 1)) }
	sparse := func(p *cgm.Processor) {
		next := cgm.Part{Processor: int32((p.ID() + 1) % p.Count()), Count: 1}
		got, from := cgm.ExchangeWith(p, []int{p.ID()}, []cgm.Part{next})
		if sender := (p.ID() + 63) % 64; got[0] != sender || len(from) != 1 || int(from[0].Processor) != sender {
			t.Error(p.ID(), got, from)
		}
	}
	for _, c := range []struct {
		program          func(*cgm.Processor)
		share, h, memory int
	}{{dense, 0, 1, 2}, {dense, 64, 1, 2}, {dense, 63, 65, 66}, {sparse, 1, 1, 2}} {
		cost, err := cgm.Run(cgm.Options{Processors: 64}, cgm.Budget{Share: c.share}, c.program)
		if err != nil || cost.MaxH != c.h || cost.MaxMemory != c.memory {
			t.Errorf("with a share of %d: h = %d and memory = %d; %v", c.share, cost.MaxH, cost.MaxMemory, err)
		}
	}
}
