package oracle

import "slices"

// An echelon holds independent cycles as sparse rows over GF(2). Each row has
// its own pivot, which is its largest bundle.
type echelon struct {
	cycles []int32
	rows   [][]bundle
	// reducedBy lists the earlier rows that were added to each cycle to make its row.
	reducedBy [][]int
	rowAt     map[bundle]int
}

func newEchelon() *echelon { return &echelon{rowAt: map[bundle]int{}} }

// add takes in a cycle and returns nil, or returns the cycles whose sum it is.
func (e *echelon) add(cycle int32, passed []bundle) (summands []int32) {
	row := slices.Sorted(slices.Values(passed))
	var scratch []bundle
	var used []int
	for len(row) > 0 {
		pivot := row[len(row)-1]
		other, taken := e.rowAt[pivot]
		if !taken {
			e.rowAt[pivot] = len(e.rows)
			e.cycles, e.rows, e.reducedBy = append(e.cycles, cycle), append(e.rows, row), append(e.reducedBy, used)
			return nil
		}
		row, scratch = appendSum(scratch[:0], row, e.rows[other]), row
		used = append(used, other)
	}
	return e.cyclesBehind(used)
}

// cyclesBehind turns a sum of rows into a sum of cycles.
func (e *echelon) cyclesBehind(rows []int) (cycles []int32) {
	odd := make([]bool, len(e.rows))
	toggle := func(rows []int) {
		for _, row := range rows {
			odd[row] = !odd[row]
		}
	}
	toggle(rows)
	for row := len(e.rows) - 1; row >= 0; row-- {
		if odd[row] {
			cycles = append(cycles, e.cycles[row])
			toggle(e.reducedBy[row])
		}
	}
	return cycles
}

// appendSum appends the bundles that are in exactly one of two sorted rows.
func appendSum(sum, a, b []bundle) []bundle {
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] < b[0]:
			sum, a = append(sum, a[0]), a[1:]
		case b[0] < a[0]:
			sum, b = append(sum, b[0]), b[1:]
		default:
			a, b = a[1:], b[1:]
		}
	}
	return append(append(sum, a...), b...)
}
