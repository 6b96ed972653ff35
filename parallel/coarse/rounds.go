package coarse

import (
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

// A part is something that takes rounds, and has a name in the bounds. docs/cgm.md lists them.
type part int

const (
	partComponents part = iota
	partTour
	partRank
	partRankList
	partRanges
	partPairSort
	partSort
	partLocate
	partFetch
	partScan
	partLgP
	partRound
	partCount
)

// A tally says how often an algorithm takes each part, at most. Each stands beside the code that it counts.
type tally [partCount]int

func (t tally) plus(others ...tally) tally {
	for _, other := range others {
		for i, times := range other {
			t[i] += times
		}
	}
	return t
}

func (t tally) times(factor int) tally {
	for i := range t {
		t[i] *= factor
	}
	return t
}

func (t tally) at(s spec.Size) (rounds int) {
	for i, times := range t {
		if times > 0 {
			rounds += times * part(i).rounds(s)
		}
	}
	return rounds
}

func (t tally) bound() spec.Bound {
	var terms []formula.Term
	for i, times := range t[:partRound] {
		if times > 0 {
			terms = append(terms, formula.Term{Name: partNames[i], Of: part(i).rounds}.Times(times))
		}
	}
	if t[partRound] > 0 {
		terms = append(terms, formula.Constant(t[partRound]))
	}
	return formula.Sum("O(log p)", terms...)
}

// sum is the tally as a term of a larger bound, and term is the same in brackets.
func (t tally) sum() formula.Term { return formula.Term{Name: t.bound().Formula, Of: t.at} }
func (t tally) term() formula.Term {
	return formula.Term{Name: "(" + t.bound().Formula + ")", Of: t.at}
}

var partNames = [...]string{
	partComponents: "components", partTour: "tour", partRank: "rank(2n)", partRankList: "rank(n)",
	partRanges: "ranges", partPairSort: "pair-sort", partSort: "sort",
	partLocate: "locate", partFetch: "fetch", partScan: "scan", partLgP: "lg p",
}

func (p part) rounds(s spec.Size) int {
	collectives := co.RoundsAt(s)
	switch p {
	case partComponents:
		return componentsTally(s).at(s)
	case partTour:
		return tourTally.at(s)
	case partRank:
		return rankingRounds(s, 2*s.N)
	case partRankList:
		return rankingRounds(s, s.N)
	case partRanges:
		return collectives.RangeReduce(s.N)
	case partPairSort:
		// No key has a number as large as the second limit: an ear's, or one of chordality's.
		return collectives.Sort(max(s.N, s.M)+1, 3*s.N+2)
	case partSort:
		return collectives.Sort(s.N + 1)
	case partLocate:
		return collectives.Locate(s.N)
	case partFetch:
		return collectives.Fetch()
	case partScan:
		return collectives.Scan()
	case partLgP:
		return spec.Lg(s.P)
	}
	return 1
}

// shrinkings counts how often a size must shrink by the factor to come within the limit.
func shrinkings(size, limit int, factor float64) (count int) {
	for left := float64(size); left > float64(limit); left /= factor {
		count++
	}
	return count
}
