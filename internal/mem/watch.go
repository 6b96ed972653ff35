package mem

import (
	"runtime/debug"
	"time"
)

const (
	// fillRate is about how many bytes one core can touch for the first time in a millisecond.
	fillRate = 8 << 20
	// firstLook is late enough that a run on a small input never pays for it.
	firstLook    = 5 * time.Millisecond
	longestPause = 500 * time.Millisecond
)

// A watcher follows the budgets, which change as other processes come and go.
type watcher struct {
	// usersLimit is what GOMEMLIMIT asks for, and limit is what the collector was last told.
	usersLimit, limit int64
}

func newWatcher() *watcher {
	limit := debug.SetMemoryLimit(-1)
	return &watcher{usersLimit: limit, limit: limit}
}

// pace has garbage collected before it fills the budget. By itself Go lets the heap double first.
func (w *watcher) pace(b Budget) {
	limit := min(b.comfortable(), w.usersLimit)
	// Each change stops the world, so small ones are not made.
	if change := max(limit-w.limit, w.limit-limit); change > limit/16 {
		w.limit = limit
		debug.SetMemoryLimit(limit)
	}
}

// nextLook returns a pause too short to use up any budget that the kernel enforces by killing.
// If one is all but used up, it returns that instead.
func nextLook(budgets []Budget) (time.Duration, *Shortage) {
	pause := longestPause
	for _, b := range budgets {
		if b.Strict {
			continue
		}
		room := b.Bytes - b.Bytes/32 - b.held
		if room < 0 {
			return 0, &Shortage{Budget: b}
		}
		milliseconds := min(max(room/fillRate, 1), longestPause.Milliseconds())
		pause = min(pause, time.Duration(milliseconds)*time.Millisecond)
	}
	return pause, nil
}
