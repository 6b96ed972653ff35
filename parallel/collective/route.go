package collective

import (
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/spec"
)

// A Delivery is what came in a [Send], and the way back.
type Delivery[T any] struct {
	Items []T
	from  []cgm.Part
	// place is where each item that was sent stood among the outgoing ones.
	place []int32
}

// Send takes each item to its processor, in 1 round. The caller must see to it that none gets too many.
func Send[T any](p *cgm.Processor, items []T, to func(T) int) (d Delivery[T]) {
	defer p.Scope().Keep(&d)
	outgoing, parts, place := addressed(p, items, to)
	d.place = place
	d.Items, d.from = cgm.ExchangeWith(p, outgoing, parts)
	return d
}

// addressed puts the items in the order of their processors, and tells where each went.
func addressed[T any](p *cgm.Processor, items []T, to func(T) int) (outgoing []T, parts []cgm.Part, place []int32) {
	defer p.Scope().Keep(&outgoing, &parts, &place)
	receiver := func(i int) int32 { return int32(to(items[i])) }
	if roundsOf(p).holdsP() {
		place, parts = Map(p, len(items), receiver), bookkeeping[cgm.Part](p, p.Count())
		for i := range parts {
			parts[i].Processor = int32(i)
		}
	} else {
		var receivers []int32
		receivers, place = Distinct(p, len(items), receiver)
		parts = Map(p, len(receivers), func(i int) cgm.Part { return cgm.Part{Processor: receivers[i]} })
	}
	p.Charge(2 * len(items))
	for _, part := range place {
		parts[part].Count++
	}
	next := bookkeeping[int32](p, len(parts))
	for i := 1; i < len(next); i++ {
		next[i] = next[i-1] + parts[i-1].Count
	}
	outgoing = cgm.Make[T](p, len(items))
	for i, part := range place {
		outgoing[next[part]], place[i] = items[i], next[part]
		next[part]++
	}
	return outgoing, parts, place
}

// partsOf deals n items whose processors never decrease.
func partsOf(p *cgm.Processor, n int, to func(i int) int) []cgm.Part {
	parts := bookkeeping[cgm.Part](p, min(n, p.Count()))[:0]
	p.Charge(n)
	for i := range n {
		receiver := int32(to(i))
		if len(parts) == 0 || parts[len(parts)-1].Processor != receiver {
			parts = parts[:len(parts)+1]
			parts[len(parts)-1].Processor = receiver
		}
		parts[len(parts)-1].Count++
	}
	return parts
}

// Reply answers each item of a delivery, in 1 round. It returns the answers to this processor's own, in their order.
func Reply[T, A any](p *cgm.Processor, d Delivery[T], answer func(i int) A) (answers []A) {
	defer p.Scope().Keep(&answers)
	received, _ := cgm.ExchangeWith(p, Map(p, len(d.Items), answer), d.from)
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

// AllGather gives everyone each processor's value, in 1 round. That is p values, whatever the share.
func AllGather[T any](p *cgm.Processor, value T) (values []T) {
	defer p.Scope().Keep(&values)
	return toEveryone(p, Map(p, p.Count(), func(int) T { return value }))
}

// toEveryone sends each processor an equal part of the items.
func toEveryone[T any](p *cgm.Processor, items []T) (received []T) {
	defer p.Scope().Keep(&received)
	parts := bookkeeping[cgm.Part](p, p.Count())
	for i := range parts {
		parts[i] = cgm.Part{Processor: int32(i), Count: int32(len(items) / p.Count())}
	}
	received, _ = cgm.ExchangeWith(p, items, parts)
	return received
}

// copiedToEveryone gives everyone the items of all.
func copiedToEveryone[T any](p *cgm.Processor, items []T) (all []T) {
	defer p.Scope().Keep(&all)
	return toEveryone(p, Map(p, len(items)*p.Count(), func(i int) T { return items[i%len(items)] }))
}

// AllReduce gives everyone the combination of each processor's value, in 1 round. The operator must associate.
func AllReduce[T any](p *cgm.Processor, value T, op func(T, T) T) T {
	defer p.Scope().Keep()
	if !roundsOf(p).holdsP() {
		before, after := around(p, value, op)
		return joined(joined(before, some(value), op), after, op).value
	}
	values := AllGather(p, value)
	for _, other := range values[1:] {
		values[0] = op(values[0], other)
	}
	return values[0]
}

// Gather gives processor 0 the whole sequence, in 1 round.
func Gather[T any](p *cgm.Processor, items []T) (all []T) {
	defer p.Scope().Keep(&all)
	if !roundsOf(p).holdsP() {
		all, _ = cgm.ExchangeWith(p, items, partsOf(p, len(items), func(int) int { return 0 }))
		return all
	}
	counts := bookkeeping[int](p, p.Count())
	counts[0] = len(items)
	all, _ = cgm.Exchange(p, items, counts)
	return all
}

// Broadcast gives everyone the k items of one processor; the others pass none. It takes 2 rounds, in
// which no one sends or receives more than k + p items. With a share below p it takes a scan and lg p
// rounds of 2k items.
func Broadcast[T any](p *cgm.Processor, items []T) (copied []T) {
	defer p.Scope().Keep(&copied)
	if !roundsOf(p).holdsP() {
		return broadcastByDoubling(p, items)
	}
	l := NewLayout(p, len(items))
	piece, _ := cgm.ExchangeWith(p, items, partsOf(p, len(items), func(i int) int { return i / l.Width }))
	return copiedToEveryone(p, piece)
}

func broadcastByDoubling[T any](p *cgm.Processor, items []T) []T {
	own := cgm.Make[optional[T]](p, AllReduce(p, len(items), Add))
	for i, item := range items {
		own[i] = some(item)
	}
	before, after := aroundInLevels(p, tree{fanOut: 2, levels: spec.Lg(p.Count())}, own, firstPresent)
	return Map(p, len(own), func(i int) T { return firstPresent(own[i], firstPresent(before[i], after[i])).value })
}

// Offset returns how many items the earlier processors have, and how many all have, in 1 round.
func Offset(p *cgm.Processor, count int) (before, total int) {
	earlier, later := around(p, count, Add)
	return earlier.value, earlier.value + count + later.value
}

// Balance spreads a sequence in blocks, in 2 rounds.
func Balance[T any](p *cgm.Processor, items []T) (balanced []T, l Layout) {
	defer p.Scope().Keep(&balanced)
	before, total := Offset(p, len(items))
	l = NewLayout(p, total)
	balanced, _ = cgm.ExchangeWith(p, items, partsOf(p, len(items), func(i int) int { return (before + i) / l.Width }))
	return balanced, l
}
