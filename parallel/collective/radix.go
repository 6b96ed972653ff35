package collective

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/spec/formula"
)

const (
	// The counts of such a digit stay in the cache.
	usualDigitBits = 11
	// Below this, clearing the counts costs more than comparing.
	fewItems = 200
	// fewInAShare is lower, since the logarithm of comparing would show in the work of a round.
	fewInAShare = 32
)

func sortLocally[T any](p *cgm.Processor, items []T, key func(T) uint64) (sorted []T) {
	var differing uint64
	p.Charge(len(items))
	for _, item := range items {
		differing |= key(item) ^ key(items[0])
	}
	// A key of half the size halves the memory of sorting.
	if differing>>32 == 0 {
		return sortByKey(p, items, func(item T) uint32 { return uint32(key(item)) })
	}
	return sortByKey(p, items, key)
}

func sortByKey[T any, K uint32 | uint64](p *cgm.Processor, items []T, key func(T) K) (sorted []T) {
	scope := p.Scope()
	defer scope.Keep(&sorted)
	order := Map(p, len(items), func(i int) keyed[K] { return keyed[K]{key(items[i]), int32(i)} })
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
	next := bookkeeping[int32](p, 1<<digitBits(len(items), differing))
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

// digitBits allows no more counts than items. Within that it widens the usual digit where that saves a pass over
// either half of a [Key], or else the passes would grow like lg n.
func digitBits(items int, differing uint64) int {
	room := bits.Len(uint(items)) - 1
	half := max(1, bits.Len32(uint32(differing)), bits.Len32(uint32(differing>>32)))
	passes := formula.Ceil(half, room)
	return max(min(usualDigitBits, room), formula.Ceil(half, passes))
}

// Distinct returns the cells in increasing order, without repeats or negative
// ones, and each cell's place among them, or −1. It takes no round.
func Distinct(p *cgm.Processor, n int, cell func(i int) int32) (distinct, place []int32) {
	defer p.Scope().Keep(&distinct, &place)
	largest := int32(-1)
	place = Map(p, n, func(i int) int32 {
		own := max(cell(i), -1)
		largest = max(largest, own)
		return own
	})
	if int(largest) < n {
		return rankByTable(p, place, int(largest)+1), place
	}
	// A key is one more than its cell, so that 0 can stand for every negative one.
	order := radixSort(p, Map(p, n, func(i int) keyed[uint32] { return keyed[uint32]{uint32(place[i] + 1), int32(i)} }))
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

// rankByTable replaces each cell that is not negative by its place among the distinct ones, and returns those.
func rankByTable(p *cgm.Processor, cells []int32, limit int) (distinct []int32) {
	table, count := cgm.Make[int32](p, limit), 0
	p.Charge(2*len(cells) + limit)
	for _, c := range cells {
		if c >= 0 {
			count += int(1 - table[c])
			table[c] = 1
		}
	}
	distinct = cgm.Make[int32](p, count)[:0]
	for c, isUsed := range table {
		if isUsed == 1 {
			table[c], distinct = int32(len(distinct)), append(distinct, int32(c))
		}
	}
	for i, c := range cells {
		if c >= 0 {
			cells[i] = table[c]
		}
	}
	return distinct
}
