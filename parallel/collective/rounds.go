package collective

import (
	"math/bits"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

// Rounds tells the most rounds that the collectives take, for the bounds of a scalable [cgm.Algorithm].
// With N/p ≥ p^ε, a scan takes O(1/ε), and a sort of keys below a power of N takes O(1/ε²).
type Rounds struct {
	// share is 0 if the program declares none.
	processors, share int
}

// RoundsAt is for a run whose share is ⌈(n + m)/p⌉.
func RoundsAt(size spec.Size) Rounds {
	processors := max(1, size.P)
	return Rounds{processors, max(1, formula.Ceil(size.N+size.M, processors))}
}

func roundsOf(p *cgm.Processor) Rounds { return Rounds{p.Count(), p.Share()} }

// holdsP says that a processor has room for a word from every other, and holdsSquare for p words.
func (r Rounds) holdsP() bool      { return r.share == 0 || r.share >= r.processors }
func (r Rounds) holdsSquare() bool { return r.share == 0 || r.share >= r.processors*r.processors }

// Scan is for [Scan], [SegmentedScan], [AllReduce], [Offset] and [Following]. [Balance] takes one more.
func (r Rounds) Scan() int {
	if r.holdsP() {
		return 1
	}
	return r.scanTree().levels
}

// Sort is for keys that are made of numbers below the limits, as [Key] makes them of two.
func (r Rounds) Sort(limits ...int) int {
	if r.holdsSquare() {
		return 3
	}
	digitBits, counts := r.radix()
	passes := 0
	for _, limit := range limits {
		passes += formula.Ceil(spec.Lg(limit), digitBits)
	}
	return r.Scan() + max(1, passes)*(counts.levels+1)
}

// Locate is for an array of so many cells.
func (r Rounds) Locate(cells int) int {
	if r.holdsSquare() {
		return 3
	}
	return r.Sort(cells) + r.Scan() + 2
}

// Fetch is for [Fetch] and [Combine].
func (r Rounds) Fetch() int {
	if r.holdsSquare() {
		return 2
	}
	return r.Scan() + 2
}

// RangeReduce is for an array of so many cells.
func (r Rounds) RangeReduce(cells int) int {
	rounds := r.Sort(2*cells+2) + 1
	if r.holdsP() {
		return rounds + 1
	}
	rows := spec.Lg(r.processors)
	return rounds + rows - 1 + r.Locate(rows*r.processors) + r.Fetch()
}

// A tree has fanOut^levels ≥ p.
type tree struct{ fanOut, levels int }

func treeOf(processors, levels int) tree {
	for fanOut := 2; ; fanOut++ {
		reach := 1
		for range levels {
			reach *= fanOut
		}
		if reach >= processors {
			return tree{fanOut, levels}
		}
	}
}

// room is the share, and a few words more, so that even a share of 1 has a tree and a radix.
func (r Rounds) room() int { return r.share + 3 }

// scanTree is the shallowest in which the values from both sides fit the room.
func (r Rounds) scanTree() tree {
	for levels := 1; ; levels++ {
		if t := treeOf(r.processors, levels); 2*t.fanOut <= r.room() {
			return t
		}
	}
}

// radix shares out four times the room between the fan-out and a count for each digit, so as to sort
// the most bits in a round. A pass takes a round for each level of the tree, and one to move the items.
func (r Rounds) radix() (digitBits int, best tree) {
	for levels := 1; levels <= spec.Lg(r.processors); levels++ {
		t := treeOf(r.processors, levels)
		fitting := bits.Len(uint(4*r.room()/t.fanOut)) - 1
		if fitting*(best.levels+1) > digitBits*(levels+1) {
			digitBits, best = fitting, t
		}
	}
	return digitBits, best
}
