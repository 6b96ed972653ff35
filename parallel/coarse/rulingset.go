package coarse

import (
	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

// RulingSetListRank finds the same ranks as [ListRank], by the paper's method. It selects a ruling set,
// of few elements with short gaps, by comparing the numbers of neighbours' processors between pointer
// jumps. It ranks that set, and every other element adds its distance to the next ruler.
//
// We repair it: it runs 2 lg p iterations, guards the rule for pairs, and fetches by sorting. That the
// result is a small ruling set is still unproved, so it is checked. A set that is too large is
// contracted as in [ListRank], and so is the whole list if a gap is too long. The bound covers both.
//
// Source: Cáceres et al., ICALP 1997, Section 2, Algorithm 1 and Lemmas 1 to 4.
// Cost: O(log p) rounds.
var RulingSetListRank = ranking(rankByRulingSet, bounds{
	theorem: "Algorithm 1, repaired",
	rounds:  rulingSetBound(),
	hShares: 5, memoryShares: 22, workShares: 44,
})

// rulingSetBound has 2 lg p jumps to select, each with two thinnings, and 3 lg p + 1 to reach the rulers.
func rulingSetBound() spec.Bound {
	jump := tally{partLocate: 1, partFetch: 1, partScan: 1}
	once := jump.plus(tally{partRankList: 1, partLocate: 1, partFetch: 1, partRound: 2})
	return formula.Sum("O(log p)", formula.Product(formula.LgP, jump.times(5).plus(tally{partRound: 8}).term()),
		once.sum())
}

// A pointer is the paper's s[i], with its distance. The last element points at itself.
type pointer struct {
	link
	selected bool
}

type rulingSet struct {
	p        *cgm.Processor
	layout   co.Layout
	pointers []pointer
}

func rankByRulingSet(p *cgm.Processor, l co.Layout, links []link) (ranks []int32) {
	defer p.Scope().Keep(&ranks)
	r := selectRulers(p, l, links)
	// Gaps below p³ need this many jumps.
	for jumps := 0; r.jump(); jumps++ {
		if jumps == 3*spec.Lg(p.Count()) {
			return rankLists(p, l, links)
		}
	}
	rulers := rankLists(p, l, co.Map(p, l.Len, func(i int) link {
		if s := r.pointers[i]; s.selected && s.next != l.Cell(i) {
			return s.link
		}
		return link{next: spec.None}
	}))
	defer p.Phase("spread")()
	ranks = fetch(co.Locate(p, l, l.Len, func(i int) int32 { return r.pointers[i].next }), rulers)
	for i := range ranks {
		ranks[i] += r.pointers[i].weight
	}
	return ranks
}

func selectRulers(p *cgm.Processor, l co.Layout, links []link) rulingSet {
	defer p.Phase("select")()
	// Steps 1 to 3 see every element, so all begin as selected.
	r := rulingSet{p, l, co.Map(p, l.Len, func(i int) pointer {
		if links[i].next == spec.None {
			return pointer{link{l.Cell(i), 0}, true}
		}
		return pointer{links[i], true}
	})}
	r.thin(func(n neighbours) bool { return n.isLocalMaximum(p.ID()) || n.inRun(p.ID()) }, true)
	for range 2 * spec.Lg(p.Count()) {
		r.jump()
		r.thin(func(n neighbours) bool { return !n.linked() || n.isLocalMaximum(p.ID()) || n.inRun(p.ID()) }, false)
		r.thin(func(neighbours) bool { return true }, true)
	}
	for i := range links {
		r.pointers[i].selected = r.pointers[i].selected || links[i].next == spec.None
	}
	return r
}

// jump is step 4.1. It reports whether any element pointed at one that is not selected.
func (r rulingSet) jump() (moved bool) {
	defer r.p.Scope().Keep()
	defer r.p.Phase("jump")()
	targets := co.Locate(r.p, r.layout, len(r.pointers), func(i int) int32 { return r.pointers[i].next })
	for i, target := range fetch(targets, r.pointers) {
		if !target.selected {
			r.pointers[i].link = r.pointers[i].then(target.link)
			moved = true
		}
	}
	return co.AllReduce(r.p, moved, either)
}

// neighbours are the labels of the selected elements that are linked to a selected one, or spec.None.
type neighbours struct{ before, after int32 }

func (n neighbours) linked() bool         { return n.before != spec.None && n.after != spec.None }
func (n neighbours) inRun(label int) bool { return int(n.before) == label || int(n.after) == label }
func (n neighbours) isLocalMaximum(label int) bool {
	return n.linked() && int(max(n.before, n.after)) < label
}

// thin keeps the selected elements that pass the test (steps 2 and 4.2), and may
// then halve the runs of them on this processor (steps 3 and 4.3).
func (r rulingSet) thin(stays func(neighbours) bool, halveRuns bool) {
	defer r.p.Scope().Keep()
	around := r.findNeighbours()
	for i, n := range around {
		r.pointers[i].selected = r.pointers[i].selected && stays(n)
	}
	own := int32(r.p.ID())
	for first, n := range around {
		if !halveRuns || n.before == own || n.after != own {
			continue
		}
		last, length := first, 1
		for ; around[last].after == own; length++ {
			last = r.layout.Index(r.pointers[last].next)
			r.pointers[last].selected = length%2 == 0
		}
		r.p.Charge(length)
		outer := neighbours{n.before, around[last].after}
		if length == 2 && outer.linked() && !outer.isLocalMaximum(r.p.ID()) {
			r.pointers[first].selected = false
		}
	}
}

// findNeighbours needs no sort: a selected element never points past the next, so no two point at the same.
func (r rulingSet) findNeighbours() []neighbours {
	l := r.layout
	around := co.Map(r.p, l.Len, func(int) neighbours { return neighbours{spec.None, spec.None} })
	requests := co.Emit(r.p, l.Len, func(i int, yield func(request)) {
		if s := r.pointers[i]; s.selected && s.next != l.Cell(i) {
			yield(request{to: s.next, from: l.Cell(i)})
		}
	})
	asked := co.Send(r.p, requests, func(q request) int { return l.Owner(q.to) })
	targetIsSelected := co.Reply(r.p, asked, func(k int) bool {
		i := l.Index(asked.Items[k].to)
		if r.pointers[i].selected {
			around[i].before = int32(l.Owner(asked.Items[k].from))
		}
		return r.pointers[i].selected
	})
	for k, selected := range targetIsSelected {
		if selected {
			around[l.Index(requests[k].from)].after = int32(l.Owner(requests[k].to))
		}
	}
	return around
}
