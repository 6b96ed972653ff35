package collective

import (
	"slices"

	"github.com/lockstep/lockstep/machine/cgm"
)

// A Delivery is what came in a [Send], and the way back.
type Delivery[T any] struct {
	Items []T
	from  []int
	// place is where each item that was sent stood among the outgoing ones.
	place []int32
}

// Send takes each item to its processor, in 1 round. The caller must see to it that none gets too many.
func Send[T any](p *cgm.Processor, items []T, to func(T) int) (d Delivery[T]) {
	defer p.Scope().Keep(&d)
	counts, next := make([]int, p.Count()), make([]int32, p.Count())
	d.place = Map(p, len(items), func(i int) int32 { return int32(to(items[i])) })
	for _, processor := range d.place {
		counts[processor]++
	}
	for processor := 1; processor < len(next); processor++ {
		next[processor] = next[processor-1] + int32(counts[processor-1])
	}
	outgoing := cgm.Make[T](p, len(items))
	p.Charge(2 * len(items))
	for i, processor := range d.place {
		outgoing[next[processor]] = items[i]
		d.place[i] = next[processor]
		next[processor]++
	}
	d.Items, d.from = cgm.Exchange(p, outgoing, counts)
	return d
}

// Reply answers each item of a delivery, in 1 round. It returns the answers to this processor's own, in their order.
func Reply[T, A any](p *cgm.Processor, d Delivery[T], answer func(i int) A) (answers []A) {
	defer p.Scope().Keep(&answers)
	received, _ := cgm.Exchange(p, Map(p, len(d.Items), answer), d.from)
	return Map(p, len(d.place), func(i int) A { return received[d.place[i]] })
}

// A Write is a value for a cell.
type Write[T any] struct {
	Cell  int32
	Value T
}

// Scatter stores values in an array, in 1 round. No two may be for the same cell.
func Scatter[T any](p *cgm.Processor, l Layout, array []T, writes []Write[T]) {
	defer p.Scope().Keep()
	for _, w := range Send(p, writes, func(w Write[T]) int { return l.Owner(w.Cell) }).Items {
		array[l.Index(w.Cell)] = w.Value
	}
}

// AllGather gives everyone each processor's value, in 1 round.
func AllGather[T any](p *cgm.Processor, value T) (values []T) {
	defer p.Scope().Keep(&values)
	values, _ = cgm.Exchange(p, Map(p, p.Count(), func(int) T { return value }), slices.Repeat([]int{1}, p.Count()))
	return values
}

// AllReduce gives everyone the combination of each processor's value, in 1 round.
func AllReduce[T any](p *cgm.Processor, value T, op func(T, T) T) T {
	defer p.Scope().Keep()
	values := AllGather(p, value)
	for _, other := range values[1:] {
		values[0] = op(values[0], other)
	}
	return values[0]
}

// Gather gives processor 0 the whole sequence, in 1 round.
func Gather[T any](p *cgm.Processor, items []T) []T {
	counts := make([]int, p.Count())
	counts[0] = len(items)
	all, _ := cgm.Exchange(p, items, counts)
	return all
}

// Broadcast gives everyone the k items of one processor; the others pass none. It
// takes 2 rounds, in which no one sends or receives more than k + p items.
func Broadcast[T any](p *cgm.Processor, items []T) (copied []T) {
	defer p.Scope().Keep(&copied)
	piece, _ := cgm.Exchange(p, items, blockCounts(p, NewLayout(p, len(items)), 0, len(items)))
	copies := Map(p, len(piece)*p.Count(), func(i int) T { return piece[i%len(piece)] })
	copied, _ = cgm.Exchange(p, copies, slices.Repeat([]int{len(piece)}, p.Count()))
	return copied
}

// Offset returns how many items the earlier processors have, and how many all have, in 1 round.
func Offset(p *cgm.Processor, count int) (before, total int) {
	defer p.Scope().Keep()
	for processor, its := range AllGather(p, count) {
		total += its
		if processor < p.ID() {
			before = total
		}
	}
	return before, total
}

// Balance spreads a sequence in blocks, in 2 rounds.
func Balance[T any](p *cgm.Processor, items []T) ([]T, Layout) {
	before, total := Offset(p, len(items))
	l := NewLayout(p, total)
	balanced, _ := cgm.Exchange(p, items, blockCounts(p, l, before, len(items)))
	return balanced, l
}

// blockCounts counts, for each processor, its cells among those from first.
func blockCounts(p *cgm.Processor, l Layout, first, count int) []int {
	counts := make([]int, p.Count())
	for to := range counts {
		counts[to] = max(0, min(first+count, (to+1)*l.Width)-max(first, to*l.Width))
	}
	return counts
}
