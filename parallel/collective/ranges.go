package collective

import (
	"sort"

	"github.com/lockstep/lockstep/machine/cgm"
)

// A Range is the cells from From up to, but not including, To.
type Range struct{ From, To int32 }

// RangeReduce combines the array's cells over each range, in 5 rounds. The operator
// must be like a minimum: commutative, with op(x, x) = x and op(x, none) = x.
//
// The cells are sorted together with both ends of every range. So each processor
// gets an equal part of the two, however the ranges crowd, and only those that hold
// a range's ends have just a part of that range.
func RangeReduce[T any](
	p *cgm.Processor, l Layout, array []T, ranges []Range, none T, op func(T, T) T,
) (answers []T) {
	scope := p.Scope()
	defer scope.Keep(&answers)
	marks := Sort(p, Map(p, len(array)+2*len(ranges), func(i int) mark[T] {
		if end := i - len(array); end >= 0 {
			return mark[T]{Range: ranges[end/2], home: int32(p.ID()), end: int32(end)}
		}
		return mark[T]{Range: Range{From: l.Cell(i)}, home: -1, value: array[i]}
	}), mark[T].position)
	scope.Keep(&marks)

	own := part[T]{Range{}, none}
	cells := Emit(p, len(marks), func(i int, yield func(T)) {
		if m := marks[i]; m.home < 0 {
			own.To = m.From + 1
			yield(m.value)
		}
	})
	own.From = own.To - int32(len(cells))
	local := newRangeTable(p, cells, none, op)
	own.total = local.over(0, len(cells))
	all := AllGather(p, own)
	parts := Emit(p, len(all), func(i int, yield func(part[T])) {
		if all[i].From < all[i].To {
			yield(all[i])
		}
	})
	whole := newRangeTable(p, Map(p, len(parts), func(i int) T { return parts[i].total }), none, op)

	partial := Emit(p, len(marks), func(i int, yield func(mark[T])) {
		if marks[i].home >= 0 {
			yield(marks[i])
		}
	})
	for i, m := range partial {
		first := sort.Search(len(parts), func(i int) bool { return parts[i].From >= m.From })
		end := sort.Search(len(parts), func(i int) bool { return parts[i].To > m.To })
		from, to := max(m.From, own.From)-own.From, min(m.To, own.To)-own.From
		partial[i].value = op(local.over(int(from), int(to)), whole.over(first, end))
	}
	scope.Keep(&partial)
	answers = Map(p, len(ranges), func(int) T { return none })
	for _, m := range Send(p, partial, func(m mark[T]) int { return int(m.home) }).Items {
		answers[m.end/2] = op(answers[m.end/2], m.value)
	}
	return answers
}

// A mark is one end of a range, or if it has no home, the cell at From.
type mark[T any] struct {
	Range
	home, end int32
	value     T
}

// position puts a range's end just before the cell with its number.
func (m mark[T]) position() uint64 {
	switch {
	case m.home < 0:
		return 2*uint64(m.From) + 1
	case m.end%2 == 0:
		return 2 * uint64(m.From)
	}
	return 2 * uint64(m.To)
}

type part[T any] struct {
	Range
	total T
}
