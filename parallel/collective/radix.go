package collective

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/lockstep/lockstep/machine/cgm"
)

const (
	mostDigitBits = 11
	// Below this, clearing the counts costs more than comparing.
	fewItems = 200
	// fewInAShare is lower, since the logarithm of comparing would show in the work of a round.
	fewInAShare = 32
)

func sortLocally[T any](p *cgm.Processor, items []T, key func(T) uint64) (sorted []T) {
	scope := p.Scope()
	defer scope.Keep(&sorted)
	order := Map(p, len(items), func(i int) keyed[uint64] { return keyed[uint64]{key(items[i]), int32(i)} })
	order = radixSort(p, order)
	scope.Keep(&order)
	return Map(p, len(items), func(i int) T { return items[order[i].index] })
}

type keyed[K uint32 | uint64] struct {
	key   K
	index int32
}

// radixSort is stable. It spends passes only on the bits in which the keys differ.
func radixSort[K uint32 | uint64](p *cgm.Processor, items []keyed[K]) []keyed[K] {
	if len(items) < fewInAShare || len(items) < fewItems && p.Share() == 0 {
		slices.SortFunc(items, func(a, b keyed[K]) int {
			p.Charge(1)
			return cmp.Or(cmp.Compare(a.key, b.key), cmp.Compare(a.index, b.index))
		})
		return items
	}
	var differing uint64
	for _, item := range items {
		differing |= uint64(item.key ^ items[0].key)
	}
	spare := cgm.Make[keyed[K]](p, len(items))
	// There are no more counts than items.
	next := bookkeeping[int32](p, 1<<min(mostDigitBits, bits.Len(uint(len(items)))-1))
	mask := uint64(len(next) - 1)
	for differing != 0 {
		shift := bits.TrailingZeros64(differing) & 63 // The mask spares each shift a test for 64.
		clear(next)
		for _, item := range items {
			next[uint64(item.key)>>shift&mask]++
		}
		start := int32(0)
		for digit, count := range next {
			next[digit] = start
			start += count
		}
		for _, item := range items {
			digit := uint64(item.key) >> shift & mask
			spare[next[digit]] = item
			next[digit]++
		}
		p.Charge(2*len(items) + len(next))
		items, spare = spare, items
		differing &^= mask << shift
	}
	return items
}

// Distinct returns the cells in increasing order, without repeats or negative
// ones, and each cell's place among them, or −1. It takes no round.
func Distinct(p *cgm.Processor, n int, cell func(i int) int32) (distinct, place []int32) {
	defer p.Scope().Keep(&distinct, &place)
	// A key is one more than its cell, so that 0 can stand for every negative one.
	order := radixSort(p, Map(p, n, func(i int) keyed[uint32] {
		return keyed[uint32]{uint32(max(cell(i), -1) + 1), int32(i)}
	}))
	place = cgm.Make[int32](p, n)
	p.Charge(2 * n)
	count, last := int32(0), uint32(0)
	for _, item := range order {
		if item.key != last {
			count++
			last = item.key
		}
		place[item.index] = count - 1
	}
	distinct = cgm.Make[int32](p, int(count))
	for _, item := range order {
		if item.key > 0 {
			distinct[place[item.index]] = int32(item.key - 1)
		}
	}
	return distinct, place
}
