package mem

import "fmt"

// unlimited is more than any machine has, and small enough to add to.
const unlimited = 1 << 60

// A Budget is the memory that this process may hold in all, under one limit.
type Budget struct {
	Bytes int64
	// Source says where the figure comes from.
	Source string
	// Strict says that an allocation past it fails. Past any other, the kernel kills a process.
	Strict bool
}

// AtHand measures the least of the budgets.
func AtHand() Budget { return least(budgets()) }

func least(budgets []Budget) Budget {
	found := Budget{Bytes: unlimited, Source: "no limit is known"}
	for _, b := range budgets {
		if b.Bytes < found.Bytes {
			found = b
		}
	}
	found.Bytes = max(found.Bytes, 0)
	return found
}

// comfortable is how far garbage may fill the budget. The rest is for the gaps between large arrays.
func (b Budget) comfortable() int64 { return b.Bytes / 4 * 3 }

// A Shortage says that something does not fit in the memory at hand.
type Shortage struct {
	// Needed is a lower bound, or 0 if all that is known is that the budget ran out.
	Needed int64
	Budget Budget
}

func (s *Shortage) Error() string {
	needed, atHand := inUnits(s.Needed), inUnits(s.Budget.Bytes)
	if s.Needed == 0 || needed == atHand {
		return fmt.Sprintf("this needs more than the %s of memory at hand (%s)", atHand, s.Budget.Source)
	}
	return fmt.Sprintf("this needs more than %s of memory, but %s is at hand (%s)", needed, atHand, s.Budget.Source)
}

func inUnits(bytes int64) string {
	if bytes < 1<<30 {
		return fmt.Sprintf("%d MiB", bytes>>20)
	}
	return fmt.Sprintf("%.1f GiB", float64(bytes)/(1<<30))
}
