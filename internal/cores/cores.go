// Package cores spreads a long loop over the machine's cores.
package cores

import (
	"runtime"
	"sync"
)

const (
	// grain is the least work that pays for a goroutine.
	grain = 1 << 16
	// most limits the arrays that each part keeps for itself.
	most = 8
)

// Parts returns into how many parts to cut n items.
func Parts(n int) int { return max(1, min(n/grain, runtime.GOMAXPROCS(0), most)) }

// Each calls body for each of some equal parts of n items, at once, and waits for all.
func Each(parts, n int, body func(part, from, to int)) {
	var running sync.WaitGroup
	for part := 1; part < parts; part++ {
		running.Go(func() { body(part, n*part/parts, n*(part+1)/parts) })
	}
	body(0, 0, n/parts)
	running.Wait()
}

// Over is [Each] on the parts of a slice.
func Over[T any](items []T, body func(part []T)) {
	Each(Parts(len(items)), len(items), func(_, from, to int) { body(items[from:to]) })
}
