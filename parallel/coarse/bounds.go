package coarse

import (
	"errors"
	"fmt"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

// bounds has what every run of an algorithm asserts.
type bounds struct {
	theorem string
	rounds  spec.Bound
	// hShares, memoryShares and workShares count shares of ⌈N/p⌉: the words exchanged in one round,
	// those held at once, and the local operations between two rounds. With a sort they are about
	// twice the most that any family needs, since it may leave a processor twice the mean.
	hShares, memoryShares, workShares int
	// anySlack says that there is no sort, so the rounds hold down to N/p = 1.
	anySlack bool
}

var share = formula.Term{Name: "⌈N/p⌉", Of: func(s spec.Size) int { return max(1, formula.Ceil(s.N+s.M, s.P)) }}

func newAlgorithm[I, A any](program cgm.Program[I, A], size func(I) (spec.Size, error), b bounds) cgm.Algorithm[I, A] {
	b.rounds.Theorem = fmt.Sprintf("Cáceres et al., %s: %s rounds", b.theorem, b.rounds.Theorem)
	return cgm.Algorithm[I, A]{
		Rounds:   b.rounds,
		H:        b.inShares(b.hShares, 12),
		Memory:   b.inShares(b.memoryShares, 60),
		Work:     b.inShares(b.workShares, 60),
		Scalable: true,
		Premise:  b.premise,
		Size:     size,
		Program:  program,
	}
}

// inShares adds a share, since blocks are rounded up, and what a radix sort's counts take even where the
// share is 1. Without a sort, the constant is for the three items that a contraction may leave over.
func (b bounds) inShares(shares, forCounts int) spec.Bound {
	constant := shares + forCounts
	if b.anySlack {
		constant = 3 * shares
	}
	return formula.Sum("O(N/p)", share.Times(shares), formula.Constant(constant))
}

func (b bounds) premise(s spec.Size) error {
	switch items := s.N + s.M; {
	case b.anySlack && items < s.P:
		return errors.New("it needs an item for each processor, N/p ≥ 1")
	case !b.anySlack && items < 2*s.P:
		return errors.New("it needs N/p ≥ p^ε for a fixed ε > 0, and at least 2 items for each processor")
	}
	return nil
}
