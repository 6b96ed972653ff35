// Package coarse has the eight problems of E. Cáceres, F. Dehne, A. Ferreira,
// P. Flocchini, I. Rieping, A. Roncato, N. Santoro and S. W. Song, "Efficient
// parallel graph algorithms for coarse grained multicomputers and BSP" (ICALP 1997), on the CGM.
//
// All are deterministic. With N = n + m, each processor holds and exchanges O(N/p) words, and does
// O(N/p) work in a round. The rounds are as each algorithm says if N/p ≥ p^ε for a fixed ε > 0, and
// grow as 1/ε². [ListRank], [Expression] and the tour from adjacency lists do not sort, and keep
// their rounds down to N/p = 1. The paper omits most of its algorithms, so the comments say where
// each comes from.
package coarse

func asIs[Common, T any](_ Common, items []T) []T { return items }

func least(a, b int32) int32    { return min(a, b) }
func greatest(a, b int32) int32 { return max(a, b) }
func either(a, b bool) bool     { return a || b }

func oneIf(condition bool) int32 {
	if condition {
		return 1
	}
	return 0
}

// infinity is later than every index.
const infinity = 1<<31 - 1

// A span is the least and the greatest of some numbers.
type span struct{ low, high int32 }

var emptySpan = span{infinity, -1}

func widen(a, b span) span { return span{min(a.low, b.low), max(a.high, b.high)} }
