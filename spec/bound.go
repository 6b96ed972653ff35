package spec

import "math/bits"

// A Size holds what a [Bound] depends on.
type Size struct {
	// N counts vertices or elements, and M edges or queries.
	N, M int
	// P is the number of processors.
	P int
}

// A Bound is a limit on a cost. O(…) cannot be asserted, so it has explicit constants.
type Bound struct {
	// Theorem is the claim that the bound makes concrete, such as "Theorem 5.2: O(n/K + lg² n)".
	Theorem string
	// Formula is At in writing, such as "9⌈n²/p⌉ + 4 lg² n + 20".
	Formula string
	At      func(Size) int
}

// Lg returns the binary logarithm, rounded up, and 0 for n below 2.
func Lg(n int) int { return bits.Len(uint(max(n, 1) - 1)) }
