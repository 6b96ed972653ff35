package oracle

import "slices"

// An effort counts the work of an elimination, in words added.
type effort struct{ spent, most int64 }

func (e *effort) isExhausted() bool { return e.spent > e.most }

// An echelon holds independent cycles as rows over GF(2). Each row has its own pivot, which is its last column.
type echelon struct {
	cycles []int32
	rows   []vector
	// reducedBy has the earlier rows that were added to each cycle to make its row.
	reducedBy []vector
	// rowAt has the row whose pivot each column is, or −1.
	rowAt  []int32
	effort *effort
	// used and scratch are kept only to spare allocations.
	used, scratch []int32
}

func newEchelon(columns int, effort *effort) *echelon {
	effort.spent += int64(columns)
	return &echelon{rowAt: nones(columns), effort: effort}
}

// add takes in a cycle, or returns the cycles whose sum it is.
func (e *echelon) add(cycle int32, columns []int32) (summands []int32, added bool) {
	row := newVector(slices.Clone(columns))
	e.used = e.used[:0]
	for !row.isZero() {
		pivot := row.last()
		other := e.rowAt[pivot]
		if other < 0 {
			e.rowAt[pivot] = int32(len(e.rows))
			e.cycles, e.rows = append(e.cycles, cycle), append(e.rows, row.compact())
			e.reducedBy = append(e.reducedBy, newVector(slices.Clone(e.used)))
			return nil, true
		}
		e.effort.spent += int64(row.add(e.rows[other], &e.scratch))
		e.used = append(e.used, other)
	}
	return e.cyclesBehind(vector{ones: e.used}), false
}

// cyclesBehind turns a sum of rows into a sum of cycles.
func (e *echelon) cyclesBehind(rows vector) (cycles []int32) {
	odd := make([]uint64, len(e.rows)/64+1)
	rows.addTo(odd)
	for row := len(e.rows) - 1; row >= 0; row-- {
		if odd[row/64]>>(row%64)&1 == 1 {
			cycles = append(cycles, e.cycles[row])
			e.reducedBy[row].addTo(odd)
		}
	}
	e.effort.spent += int64(len(e.rows))
	return cycles
}
