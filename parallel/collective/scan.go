package collective

import "github.com/lockstep/lockstep/machine/cgm"

// Scan combines, for each item, the values up to and including its own, in 1 round: each processor
// scans its part, and takes in the totals of the earlier parts. The operator need not commute.
func Scan[T any](p *cgm.Processor, n int, value func(i int) T, op func(T, T) T) (prefix []T) {
	defer p.Scope().Keep(&prefix)
	prefix, _ = SegmentedScan(p, n, func(int) uint64 { return 0 }, value, op)
	return prefix
}

// SegmentedScan is a [Scan] within each run of equal keys. It also gives each item its run's total.
func SegmentedScan[T any](
	p *cgm.Processor, n int, key func(i int) uint64, value func(i int) T, op func(T, T) T,
) (prefix, total []T) {
	defer p.Scope().Keep(&prefix, &total)
	prefix, total = Map(p, n, value), cgm.Make[T](p, n)
	p.Charge(2 * n)
	firstRun := n
	for i := 1; i < n; i++ {
		if key(i) == key(i-1) {
			prefix[i] = op(prefix[i-1], prefix[i])
		} else {
			firstRun = min(firstRun, i)
		}
	}
	var own outerRuns[T]
	if n > 0 {
		own = outerRuns[T]{
			key:    [2]uint64{key(0), key(n - 1)},
			total:  [2]T{prefix[firstRun-1], prefix[n-1]},
			filled: true,
			oneRun: firstRun == n,
		}
	}
	before, after := around(p, own, func(a, b outerRuns[T]) outerRuns[T] { return a.then(b, op) })
	if n == 0 {
		return prefix, total
	}
	if earlier := before.value; earlier.filled && earlier.key[1] == own.key[0] {
		for i := range firstRun {
			prefix[i] = op(earlier.total[1], prefix[i])
		}
	}
	total[n-1] = prefix[n-1]
	if later := after.value; later.filled && later.key[0] == own.key[1] {
		total[n-1] = op(total[n-1], later.total[0])
	}
	for i := n - 2; i >= 0; i-- {
		if key(i) == key(i+1) {
			total[i] = total[i+1]
		} else {
			total[i] = prefix[i]
		}
	}
	return prefix, total
}

// An outerRuns is the first and last runs of a stretch of the sequence, in that order.
type outerRuns[T any] struct {
	key            [2]uint64
	total          [2]T
	filled, oneRun bool
}

// then joins a stretch to the next.
func (a outerRuns[T]) then(b outerRuns[T], op func(T, T) T) outerRuns[T] {
	if !a.filled {
		return b
	}
	if !b.filled {
		return a
	}
	both := outerRuns[T]{key: [2]uint64{a.key[0], b.key[1]}, total: [2]T{a.total[0], b.total[1]}, filled: true}
	if a.key[1] == b.key[0] {
		middle := op(a.total[1], b.total[0])
		if a.oneRun {
			both.total[0] = middle
		}
		if b.oneRun {
			both.total[1] = middle
		}
		both.oneRun = a.oneRun && b.oneRun
	}
	return both
}

// Following returns a function that gives the item after each of this processor's, or end after the
// very last. It takes 1 round.
func Following[T any](p *cgm.Processor, items []T, end T) func(i int) T {
	var head optional[T]
	if len(items) > 0 {
		head = some(items[0])
	}
	if _, later := around(p, head, firstPresent); later.value.present {
		end = later.value.value
	}
	return func(i int) T {
		if i+1 < len(items) {
			return items[i+1]
		}
		return end
	}
}

// Add is the operator of sums.
func Add[T ~int | ~int32 | ~int64](a, b T) T { return a + b }
