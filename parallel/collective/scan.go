package collective

import "github.com/lockstep/lockstep/machine/cgm"

// Scan combines, for each item, the values up to and including its own, in 1 round. The operator need not commute.
func Scan[T any](p *cgm.Processor, n int, value func(i int) T, op func(T, T) T) (prefix []T) {
	defer p.Scope().Keep(&prefix)
	prefix, _ = SegmentedScan(p, n, func(int) uint64 { return 0 }, value, op)
	return prefix
}

// SegmentedScan is a [Scan] within each run of equal keys. It also gives each item its run's total.
func SegmentedScan[T any](p *cgm.Processor, n int, key func(i int) uint64, value func(i int) T, op func(T, T) T) (prefix, total []T) {
	defer p.Scope().Keep(&prefix, &total)
	prefix, total = Map(p, n, value), cgm.Make[T](p, n)
	firstRun := n
	for i := 1; i < n; i++ {
		if key(i) == key(i-1) {
			prefix[i] = op(prefix[i-1], prefix[i])
		} else {
			firstRun = min(firstRun, i)
		}
	}
	var own rim[T]
	if n > 0 {
		own = rim[T]{[2]uint64{key(0), key(n - 1)}, [2]T{prefix[firstRun-1], prefix[n-1]}, true, firstRun == n}
	}
	rims := AllGather(p, own)
	if n == 0 {
		return prefix, total
	}
	continueRun(rims, p.ID(), -1, func(earlier T) {
		for i := range firstRun {
			prefix[i] = op(earlier, prefix[i])
		}
	}, func(nearer, further T) T { return op(further, nearer) })
	total[n-1] = prefix[n-1]
	continueRun(rims, p.ID(), +1, func(later T) { total[n-1] = op(total[n-1], later) }, op)
	for i := n - 2; i >= 0; i-- {
		if total[i] = prefix[i]; key(i) == key(i+1) {
			total[i] = total[i+1]
		}
	}
	return prefix, total
}

// A rim is a processor's first and last runs.
type rim[T any] struct {
	key            [2]uint64
	total          [2]T
	filled, oneRun bool
}

// continueRun finds what the processors in one direction add to the run at that end, and gives it to use if there is any.
func continueRun[T any](rims []rim[T], own, direction int, use func(T), op func(nearer, further T) T) {
	outward, inward := (1+direction)/2, (1-direction)/2
	var sum T
	found := false
	for i := own + direction; i >= 0 && i < len(rims); i += direction {
		r := rims[i]
		if !r.filled {
			continue
		} else if r.key[inward] != rims[own].key[outward] {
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

// Following returns a function that gives the item after each of this processor's, or end after the very last. It takes 1 round.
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
