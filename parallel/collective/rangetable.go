package collective

import (
	"math/bits"

	"github.com/lockstep/lockstep/machine/cgm"
)

// halvings leave one cell in 32, so that a table with a row for each bit of an index is still linear.
const halvings = 5

// A rangeTable combines any range of a local array in constant time, after linear work.
type rangeTable[T any] struct {
	p *cgm.Processor
	// Each row of halved combines the pairs of the row before.
	halved [halvings + 1][]T
	// Cell i of row k of doubled combines 2^k cells of the last row of halved, from i.
	doubled [32 - halvings][]T
	none    T
	op      func(T, T) T
}

func newRangeTable[T any](p *cgm.Processor, cells []T, none T, op func(T, T) T) *rangeTable[T] {
	t := &rangeTable[T]{p: p, none: none, op: op}
	t.halved[0] = cells
	for k := range halvings {
		row := t.halved[k]
		t.halved[k+1] = Map(p, len(row)/2, func(i int) T { return op(row[2*i], row[2*i+1]) })
	}
	t.doubled[0] = t.halved[halvings]
	for k := 0; len(t.doubled[k]) > 1<<k; k++ {
		row := t.doubled[k]
		t.doubled[k+1] = Map(p, len(row)-1<<k, func(i int) T { return op(row[i], row[i+1<<k]) })
	}
	return t
}

func (t *rangeTable[T]) over(from, to int) T {
	total := t.none
	for _, row := range t.halved[:halvings] {
		if from >= to {
			break
		}
		t.p.Charge(1)
		if from%2 == 1 {
			total = t.op(total, row[from])
		}
		if to%2 == 1 {
			total = t.op(total, row[to-1])
		}
		from, to = (from+1)/2, to/2
	}
	if from >= to {
		return total
	}
	t.p.Charge(1)
	k := bits.Len(uint(to-from)) - 1
	return t.op(total, t.op(t.doubled[k][from], t.doubled[k][to-1<<k]))
}
