package mem

import (
	"runtime"
	"sync"
)

const (
	// leastPart is the least work that pays for a goroutine.
	leastPart = 1 << 16
	// mostParts limits the arrays that each part keeps for itself.
	mostParts = 8
)

// Parts returns into how many parts to cut n items.
func Parts(n int) int { return max(1, min(n/leastPart, runtime.GOMAXPROCS(0), mostParts)) }

// EachPart calls body for each of some equal parts of n items, on as many goroutines, and waits for all.
func EachPart(parts, n int, body func(part, from, to int)) {
	var running sync.WaitGroup
	for part := 1; part < parts; part++ {
		running.Go(func() { body(part, n*part/parts, n*(part+1)/parts) })
	}
	body(0, 0, n/parts)
	running.Wait()
}

// EachPartOf is [EachPart] on the parts of a slice.
func EachPartOf[T any](items []T, body func(part []T)) {
	EachPart(Parts(len(items)), len(items), func(_, from, to int) { body(items[from:to]) })
}
