// Package coarse has the eight problems of E. Cáceres, F. Dehne, A. Ferreira,
// P. Flocchini, I. Rieping, A. Roncato, N. Santoro and S. W. Song, "Efficient
// parallel graph algorithms for coarse grained multicomputers and BSP" (1997), on the CGM.
//
// All are deterministic. With N = n + m, each processor holds and exchanges
// O(N/p + p²) words, and the p² is the sample sort's. [ListRank] and [Expression]
// do not sort, and have no such term. The paper omits most of its algorithms, so the
// comments say where each comes from.
package coarse

import (
	"fmt"

	"github.com/lockstep/lockstep/internal/formula"
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/spec"
)

var (
	share   = formula.Term{Name: "⌈N/p⌉", Of: func(s spec.Size) int { return formula.Ceil(s.N+s.M, s.P) }}
	squareP = formula.Term{Name: "p²", Of: func(s spec.Size) int { return s.P * s.P }}
)

// inLgP is a lg p + b rounds. The constants add up the rounds of the parts: a ranking
// has 15 lg p + 10, a tour 11 more, and an iteration of hooking 40.
func inLgP(theorem string, a, b int) spec.Bound {
	return formula.Sum(fmt.Sprintf("Cáceres et al., %s: O(log p) rounds", theorem), formula.LgP.Times(a), formula.Constant(b))
}

// withSlack is a⌈N/p⌉ + 3p² + a few words, for an algorithm that sorts. There a is
// about twice the most that any family needs, since a sort may leave twice the mean.
func withSlack(a int) spec.Bound {
	return formula.Sum("O(N/p), if N/p ≥ p²", share.Times(a), squareP.Times(3), formula.Term{Name: "p", Of: func(s spec.Size) int { return s.P }}.Times(20), formula.Constant(3*a))
}

func withoutSlack(a int) spec.Bound {
	return formula.Sum("O(N/p)", share.Times(a), formula.Constant(3*a))
}

func claiming[I, A any](rounds, h, memory spec.Bound, size func(I) (spec.Size, error), program cgm.Program[I, A]) cgm.Algorithm[I, A] {
	return cgm.Algorithm[I, A]{Rounds: rounds, H: h, Memory: memory, Size: size, Program: program}
}

func asIs[Common, T any](_ Common, items []T) []T { return items }

func least(a, b int32) int32 { return min(a, b) }
func most(a, b int32) int32  { return max(a, b) }
func either(a, b bool) bool  { return a || b }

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
