package coarse

import (
	"math/bits"

	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// A cut calls processor x low if the parity of mask & x is side.
type cut struct{ links, mask, side int32 }

func parity(x int) int32 { return int32(bits.OnesCount(uint(x)) % 2) }

// chooseCut finds the cut with the most links from low to high, and counts all links,
// in 2 rounds. Two processors differ under half of the masks, so the best cut has a
// quarter of the links, and ⌈log_{4/3} p⌉ cuts leave at most n/p.
func (c *contraction) chooseCut() (isLow func(processor int) bool, links int) {
	p := c.p
	defer p.Scope().Keep()
	// After the transform, cell 0 less cell a is twice the links whose ends differ under the mask a.
	byDifference := cgm.Make[int32](p, 1<<spec.Lg(p.Count()))
	for _, own := range c.links {
		if own.next >= 0 {
			byDifference[p.ID()^c.layout.Owner(own.next)]++
		}
	}
	walshHadamard(byDifference)
	p.Charge(len(c.links) + len(byDifference)*spec.Lg(p.Count()))
	// Processor j adds up the counts for the masks j and j + p.
	type tally struct {
		links int32
		cut   [2][2]int32
	}
	tallies, _ := cgm.Exchange(p, co.Map(p, p.Count(), func(j int) (t tally) {
		t.links = byDifference[0]
		for mask := j; mask < len(byDifference); mask += p.Count() {
			t.cut[mask/p.Count()][parity(mask&p.ID())] = (byDifference[0] - byDifference[mask]) / 2
		}
		return t
	}), co.Map(p, p.Count(), func(int) int { return 1 }))
	var best cut
	for turn := range 2 {
		for side := range int32(2) {
			candidate := cut{mask: int32(p.ID() + turn*p.Count()), side: side}
			for _, t := range tallies {
				candidate.links += t.cut[turn][side]
			}
			best = betterCut(best, candidate)
		}
	}
	for _, t := range tallies {
		links += int(t.links)
	}
	best = co.AllReduce(p, best, betterCut)
	return func(processor int) bool { return parity(int(best.mask)&processor) == best.side }, links
}

func betterCut(a, b cut) cut {
	if b.links > a.links {
		return b
	}
	return a
}

func walshHadamard(values []int32) {
	for bit := 1; bit < len(values); bit *= 2 {
		for i := range values {
			if i&bit == 0 {
				values[i], values[i|bit] = values[i]+values[i|bit], values[i]-values[i|bit]
			}
		}
	}
}
