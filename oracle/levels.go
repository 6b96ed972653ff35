package oracle

import (
	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// A tally is what some of the edges say, by preorder number.
type tally struct {
	// change is the number of cross edges at a root, less that at the one before.
	change []int32
	// found marks the vertices whose edge to the parent is among the edges.
	found   []bool
	strayed bool
}

// levels counts the cross edges at each root, in one pass over the edges. It returns
// nil unless the forest spans the graph, and has only its edges.
func (h *preorderForest) levels(edges []spec.Edge) []int32 {
	n, tallies := len(h.places), make([]tally, mem.Parts(len(edges)))
	mem.EachPart(len(tallies), len(edges), func(part, from, to int) {
		t := tally{mem.Make[int32](n + 1), mem.Make[bool](n), false}
		h.eachRuledOut(edges[from:to], t.add)
		tallies[part] = t
	})
	running, found := tallies[0].change, 0
	sum := int32(0)
	for i := range n {
		isFound := false
		for _, t := range tallies {
			if t.strayed {
				return nil
			}
			sum += t.change[i]
			isFound = isFound || t.found[i]
		}
		running[i] = sum
		if isFound {
			found++
		}
	}
	if found != n-h.trees {
		return nil
	}
	levels := mem.Make[int32](n)
	for v, p := range h.places {
		levels[v] = running[p.subtree.from]
	}
	return levels
}

func (t *tally) add(_ int, rulings []ruledOut) {
	for _, r := range rulings {
		switch {
		case r.second.to > r.within.to:
			t.strayed = true
		case r.second == r.within && r.within.to > 0:
			t.found[r.second.from] = true
		default:
			t.change[r.within.from]++
			t.change[r.first.from]--
			t.change[r.first.to]++
			t.change[r.second.from]--
			t.change[r.second.to]++
			t.change[r.within.to]--
		}
	}
}
