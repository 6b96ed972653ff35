package collective

import "github.com/lockstep/lockstep/machine/cgm"

// An Access is the route between some requests and the cells that they name: the CGM's stand-in for
// concurrent reads and writes. It can be used many times, for arrays of the same layout.
//
// The requests are sorted, so all those for one cell meet at one relay, which asks
// the owner once. No owner is asked more often than it has cells, and no relay
// handles more than its share, however popular a cell or a block is.
type Access struct {
	p *cgm.Processor
	// A hop maps what one side has to the distinct cells that it passes on.
	toRelay, toOwner hop
	// indices are the cells that this processor was asked for, in its own block.
	indices []int32
}

type hop struct {
	place          []int32
	distinct       int
	sent, received []int
}

// Locate prepares the access of n requests, in 4 rounds. A negative cell is no request.
func Locate(p *cgm.Processor, l Layout, n int, cell func(i int) int32) (a Access) {
	defer p.Scope().Keep(&a)
	a.p = p
	relayed := a.toRelay.pass(p, n, cell, func(cells []int32) []int {
		return split(p, len(cells), func(i int) uint64 { return uint64(cells[i]) }, false)
	})
	a.indices = a.toOwner.pass(p, len(relayed), func(i int) int32 { return relayed[i] }, func(cells []int32) []int {
		counts := make([]int, p.Count())
		for _, c := range cells {
			counts[l.Owner(c)]++
		}
		return counts
	})
	for i, c := range a.indices {
		a.indices[i] = int32(l.Index(c))
	}
	return a
}

func (h *hop) pass(p *cgm.Processor, n int, cell func(int) int32, deal func(cells []int32) []int) (received []int32) {
	var cells []int32
	cells, h.place = Distinct(p, n, cell)
	h.distinct, h.sent = len(cells), deal(cells)
	received, h.received = cgm.Exchange(p, cells, h.sent)
	return received
}

// Fetch returns the value of each request's cell, or T's zero, in 2 rounds. At takes an index in the owner's block.
func Fetch[T any](a Access, at func(index int) T) (values []T) {
	scope := a.p.Scope()
	defer scope.Keep(&values)
	values = Map(a.p, len(a.indices), func(i int) T { return at(int(a.indices[i])) })
	for _, h := range []hop{a.toOwner, a.toRelay} {
		distinct, _ := cgm.Exchange(a.p, values, h.received)
		scope.Keep(&distinct)
		values = cgm.Make[T](a.p, len(h.place))
		a.p.Charge(len(h.place))
		for i, place := range h.place {
			if place >= 0 {
				values[i] = distinct[place]
			}
		}
	}
	return values
}

// Combine folds each request's value into its cell of the array, in 2 rounds. The operator must commute.
func Combine[T any](a Access, array []T, value func(request int) T, op func(T, T) T) {
	scope := a.p.Scope()
	defer scope.Keep()
	for _, h := range []hop{a.toRelay, a.toOwner} {
		combined, begun := cgm.Make[T](a.p, h.distinct), cgm.Make[bool](a.p, h.distinct)
		a.p.Charge(len(h.place))
		for i, place := range h.place {
			switch {
			case place < 0:
			case begun[place]:
				combined[place] = op(combined[place], value(i))
			default:
				combined[place], begun[place] = value(i), true
			}
		}
		scope.Keep(&combined)
		received, _ := cgm.Exchange(a.p, combined, h.sent)
		scope.Keep(&received)
		value = func(i int) T { return received[i] }
	}
	a.p.Charge(len(a.indices))
	for i, index := range a.indices {
		array[index] = op(array[index], value(i))
	}
}
