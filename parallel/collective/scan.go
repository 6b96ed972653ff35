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
	all := AllGather(p, own)
	if n == 0 {
		return prefix, total
	}
	continueRun(all, p.ID(), -1, func(earlier T) {
		for i := range firstRun {
			prefix[i] = op(earlier, prefix[i])
		}
	}, func(nearer, further T) T { return op(further, nearer) })
	total[n-1] = prefix[n-1]
	continueRun(all, p.ID(), +1, func(later T) { total[n-1] = op(total[n-1], later) }, op)
	for i := n - 2; i >= 0; i-- {
		if key(i) == key(i+1) {
			total[i] = total[i+1]
		} else {
			total[i] = prefix[i]
		}
	}
	return prefix, total
}

// An outerRuns is a processor's first and last runs, in that order.
type outerRuns[T any] struct {
	key            [2]uint64
	total          [2]T
	filled, oneRun bool
}

// continueRun finds what the processors in one direction, −1 or +1, add to the run at that end, and
// gives it to use if there is any.
func continueRun[T any](all []outerRuns[T], own, direction int, use func(T), op func(nearer, further T) T) {
	outward, inward := 1, 0
	if direction < 0 {
		outward, inward = 0, 1
	}
	var sum T
	found := false
	for i := own + direction; i >= 0 && i < len(all); i += direction {
		r := all[i]
		if !r.filled {
			continue
		}
		if r.key[inward] != all[own].key[outward] {
			break
		}
		if found {
			sum = op(sum, r.total[inward])
		} else {
			sum, found = r.total[inward], true
		}
		if !r.oneRun {
			break
		}
	}
	if found {
		use(sum)
	}
}

// Following returns a function that gives the item after each of this processor's, or end after the
// very last. It takes 1 round.
func Following[T any](p *cgm.Processor, items []T, end T) func(i int) T {
	defer p.Scope().Keep()
	type head struct {
		item   T
		filled bool
	}
	var own head
	if len(items) > 0 {
		own = head{items[0], true}
	}
	for _, later := range AllGather(p, own)[p.ID()+1:] {
		if later.filled {
			end = later.item
			break
		}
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
