package coarse

import (
	"fmt"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

// bounds has what every run of an algorithm asserts.
type bounds struct {
	theorem string
	rounds  roundBound
	// hShares and memoryShares count shares of ⌈N/p⌉ words: those exchanged in one round, and those
	// held at once. With a sort they are about twice the most that any family needs, since it may
	// leave a processor twice the mean.
	hShares, memoryShares int
	// workShares counts shares of local operations between two rounds.
	workShares int
	// withoutSort leaves out the terms in p, which pay for a sort's samples.
	withoutSort bool
}

// A roundBound has the coefficient of each term. They add up the rounds of the parts: a ranking has
// 15 lg p + 10, a tour 11 more, and an iteration of hooking 40.
type roundBound struct{ lgNLgP, lgN, lgP, constant int }

var (
	share   = formula.Term{Name: "⌈N/p⌉", Of: func(s spec.Size) int { return formula.Ceil(s.N+s.M, s.P) }}
	linearP = formula.Term{Name: "p", Of: func(s spec.Size) int { return s.P }}
	squareP = formula.Term{Name: "p²", Of: func(s spec.Size) int { return s.P * s.P }}
)

func newAlgorithm[I, A any](program cgm.Program[I, A], size func(I) (spec.Size, error), b bounds) cgm.Algorithm[I, A] {
	return cgm.Algorithm[I, A]{
		Rounds:  b.rounds.bound(b.theorem),
		H:       b.words(b.hShares),
		Memory:  b.words(b.memoryShares),
		Work:    b.work(),
		Size:    size,
		Program: program,
	}
}

func (r roundBound) bound(theorem string) spec.Bound {
	order := "log p"
	var terms []formula.Term
	if r.lgNLgP > 0 {
		order = "log n log p"
		terms = append(terms, formula.Product(formula.LgN, formula.LgP).Times(r.lgNLgP))
	}
	if r.lgN > 0 {
		terms = append(terms, formula.LgN.Times(r.lgN))
	}
	terms = append(terms, formula.LgP.Times(r.lgP), formula.Constant(r.constant))
	return formula.Sum(fmt.Sprintf("Cáceres et al., %s: O(%s) rounds", theorem, order), terms...)
}

func (b bounds) words(shares int) spec.Bound {
	if b.withoutSort {
		return formula.Sum("O(N/p)", share.Times(shares), formula.Constant(3*shares))
	}
	return formula.Sum("O(N/p), if N/p ≥ p²",
		share.Times(shares), squareP.Times(3), linearP.Times(20), formula.Constant(3*shares))
}

func (b bounds) work() spec.Bound {
	if b.withoutSort {
		return b.words(b.workShares)
	}
	return formula.Sum("O(N/p), if N/p ≥ p² lg p", share.Times(b.workShares),
		formula.Product(squareP, formula.LgP).Times(4), linearP.Times(40), formula.Constant(3*b.workShares))
}
