// Package collective has the building blocks of CGM algorithms. A sequence is
// spread over the processors in their order, and each passes its own part.
//
// With N items in all, of which no processor has more than O(N/p), each function does linear work in
// each round. What else it costs depends on the Share of the [cgm.Budget]:
//
//   - Without one, it takes the constant number of rounds that its comment gives. Traffic and memory
//     are O(N/p + p), and O(N/p + p²) for [Sort], [Locate] and [RangeReduce].
//   - With one, traffic and memory are O(N/p), but for [AllGather]. Where the share is too small for
//     one level, it works in several, and [Rounds] tells how many rounds that takes.
//
// Results are new buffers of the machine, and all others are released.
package collective

import (
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/spec/formula"
)

// A Layout spreads an array of N cells in blocks, so that everyone knows each cell's owner.
type Layout struct {
	N int
	// Width is the size of a block. This processor has Len cells, from First.
	Width, First, Len int
}

// NewLayout has blocks of ⌈n/p⌉, as [cgm.SPMD] deals them.
func NewLayout(p *cgm.Processor, n int) Layout {
	width := max(1, formula.Ceil(n, p.Count()))
	first := min(n, p.ID()*width)
	return Layout{n, width, first, min(width, n-first)}
}

// Owner returns the processor that has a cell.
func (l Layout) Owner(cell int32) int { return int(cell) / l.Width }

// Index returns the place, in this processor's block, of a cell that it owns.
func (l Layout) Index(cell int32) int { return int(cell) - l.First }

// Cell is the reverse of Index.
func (l Layout) Cell(index int) int32 { return int32(l.First + index) }

// Map returns a buffer of at(0) to at(n−1). It takes no round.
func Map[T any](p *cgm.Processor, n int, at func(i int) T) []T {
	items := cgm.Make[T](p, n)
	p.Charge(n)
	for i := range items {
		items[i] = at(i)
	}
	return items
}

// Emit returns a buffer of what each(0) to each(n−1) yield. It takes no round, and
// calls each twice: first to count.
func Emit[T any](p *cgm.Processor, n int, each func(i int, yield func(T))) []T {
	p.Charge(2 * n)
	count := 0
	counting := func(T) { count++ }
	for i := range n {
		each(i, counting)
	}
	items := cgm.Make[T](p, count)[:0]
	storing := func(item T) { items = append(items, item) }
	for i := range n {
		each(i, storing)
	}
	return items
}

// bookkeeping returns a buffer of counts or of parts. A program without a share is not charged for those.
func bookkeeping[T any](p *cgm.Processor, n int) []T {
	if p.Share() == 0 {
		return make([]T, n) //lockstep:allow at most p parts or 2¹¹ counts, which only a share makes the machine count
	}
	return cgm.Make[T](p, n)
}
