// Package honest must get no finding.
package honest

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/lockstep/lockstep/cmd/lockstep-vet/testdata/helpers"
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/parallel/primitive"
)

const block = 4

var offsets = []int{-1, 1}

type point struct{ x, y int }

func (p *point) move() { p.x++ }

func sum(values ...int) (total int) {
	for _, value := range values {
		total += value
	}
	return total
}

func apply(f func(int) int, x int) int { return f(x) }

func steps(m *pram.Machine, input []int) []int {
	a := pram.Load(m, "a", input)
	levels, rounds := []*pram.Array[int]{a}, 0
	for d := 1; d < len(input); d *= 2 {
		rounds = apply(func(x int) int { return x + input[0] }, rounds)
		levels = append(levels, pram.NewArray[int](m, "level", len(input)))
		m.Step(len(input), func(i int) {
			own, p := 0, point{i, d}
			for _, offset := range offsets {
				own += offset
			}
			for _, j := range []int{i, i + d} {
				own += j % len(input)
			}
			for j := block * i; j < min(block*(i+1), len(input)); j++ {
				own += j
			}
			for j := 2; j >= 0; j-- {
				func() { own++ }()
			}
			for range min(d, 3) {
				p.move()
			}
			helpers.Increment(&own)
			own = apply(helpers.Twice, sum(own, bits.Len(uint(i)), rand.IntN(2), slices.Max([]int{i, d})))
			if own < 0 {
				panic(fmt.Sprint("impossible for ", input))
			}
			levels[len(levels)-1].Set(i, own+a.Get(i)+rounds)
		})
	}
	primitive.Scan(a, primitive.Add)
	return a.Unload()
}

// slowOnPurpose is a baseline.
//
//lockstep:allow it is what the others are compared with
func slowOnPurpose(m *pram.Machine, n int) {
	m.Step(1, func(int) {
		for range n {
		}
	})
}

func program(scale int) cgm.Program[[]int, []int] {
	return cgm.SPMD(
		func(input []int) (int, []int) { return len(input), slices.Clone(input) },
		func(p *cgm.Processor, n int, share []int) []int {
			counts := make([]int, p.Count())
			kept := cgm.Make[int](p, len(share))[:0]
			for _, x := range share {
				kept = append(kept, scale*x+offsets[0])
				counts[0]++
			}
			slices.Sort(kept)
			received, _ := cgm.Exchange(p, kept, counts)
			return collective.Scan(p, len(received), func(i int) int { return received[i] }, collective.Add)
		},
		func(_ int, sums []int) []int { return append([]int{}, sums...) })
}
