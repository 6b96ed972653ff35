package collective

import (
	"math/bits"

	"github.com/lockstep/lockstep/machine/cgm"
)

// sortByDigits is a radix sort over all the processors, least digit first. It needs no samples: a scan
// of the counts of each digit gives every item its exact rank, so the result is in blocks whatever the
// keys. It spends passes only on the bits in which they differ.
func sortByDigits[T any](p *cgm.Processor, items []T, key func(T) uint64) (sorted []T) {
	scope := p.Scope()
	defer scope.Keep(&sorted)
	digitBits, counts := roundsOf(p).radix()
	mask, differing := uint64(1)<<digitBits-1, differingBits(p, items, key)
	// Equal keys take one pass too, which spreads them.
	for first := true; first || differing != 0; first = false {
		shift := bits.TrailingZeros64(differing)
		items = sortByDigit(p, items, counts, 1<<digitBits, func(item T) int { return int(key(item) >> shift & mask) })
		scope.Keep(&items)
		differing &^= mask << shift
	}
	return items
}

func differingBits[T any](p *cgm.Processor, items []T, key func(T) uint64) uint64 {
	type seen struct{ ones, zeros uint64 }
	merge := func(a, b seen) seen { return seen{a.ones | b.ones, a.zeros | b.zeros} }
	var own seen
	p.Charge(len(items))
	for _, item := range items {
		own = merge(own, seen{key(item), ^key(item)})
	}
	all := AllReduce(p, own, merge)
	return all.ones & all.zeros
}

func sortByDigit[T any](p *cgm.Processor, items []T, t tree, radix int, digit func(T) int) []T {
	scope := p.Scope()
	items, counts := countingSort(p, items, radix, digit)
	// This becomes the rank in the whole of each digit's first item here, less its index here.
	offset, after := aroundInLevels(p, t, counts, Add)
	p.Charge(radix)
	var total, own int32
	for d, count := range counts {
		before := offset[d]
		offset[d] += total - own
		total, own = total+before+count+after[d], own+count
	}
	l := NewLayout(p, int(total))
	parts := partsOf(p, len(items), func(i int) int { return l.Owner(offset[digit(items[i])] + int32(i)) })
	items, _ = cgm.ExchangeWith(p, items, parts)
	scope.Keep(&items)
	items, _ = countingSort(p, items, radix, digit)
	return items
}

func countingSort[T any](p *cgm.Processor, items []T, radix int, digit func(T) int) (sorted []T, counts []int32) {
	defer p.Scope().Keep(&sorted, &counts)
	sorted, counts = cgm.Make[T](p, len(items)), cgm.Make[int32](p, radix)
	p.Charge(2*len(items) + radix)
	for _, item := range items {
		counts[digit(item)]++
	}
	next := cgm.Make[int32](p, radix)
	for d := 1; d < radix; d++ {
		next[d] = next[d-1] + counts[d-1]
	}
	for _, item := range items {
		d := digit(item)
		sorted[next[d]] = item
		next[d]++
	}
	return sorted, counts
}
