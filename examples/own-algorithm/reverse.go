package lists

import (
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

// Reverse turns every list round. Each link goes to the processor that holds its head. No element has
// two predecessors, so no processor receives more links than it has elements.
var Reverse = cgm.Algorithm[spec.List, spec.List]{
	Rounds: formula.Sum("one round", formula.Constant(1)),
	H:      formula.Sum("", formula.NPerP),
	Memory: formula.Sum("", formula.NPerP.Times(3), formula.P.Times(2)),
	Work:   formula.Sum("", formula.NPerP.Times(5), formula.P.Times(3)),
	Size:   sizeOf,
	Program: cgm.SPMD(
		func(list spec.List) (int, []spec.Vertex) { return len(list), list },
		reverse,
		func(_ int, previous []spec.Vertex) spec.List { return previous }),
}

// A link takes one word.
type link struct{ tail, head spec.Vertex }

func reverse(p *cgm.Processor, n int, next []spec.Vertex) []spec.Vertex {
	width := formula.Ceil(n, p.Count())
	first := spec.Vertex(p.ID() * width)
	links, counts := linksByOwner(p, next, first, width)
	arrived, _ := cgm.Exchange(p, links, counts)

	p.Charge(len(next) + len(arrived))
	previous := next // The share is the processor's own, and is no longer needed.
	for i := range previous {
		previous[i] = first + spec.Vertex(i)
	}
	for _, l := range arrived {
		previous[l.head-first] = l.tail
	}
	return previous
}

// linksByOwner sorts the links of a share by the processor that holds their heads, and counts those for each.
func linksByOwner(p *cgm.Processor, next []spec.Vertex, first spec.Vertex, width int) (links []link, counts []int) {
	p.Charge(2*len(next) + p.Count())
	counts = cgm.Make[int](p, p.Count())
	for i, head := range next {
		if head != first+spec.Vertex(i) {
			counts[int(head)/width]++
		}
	}
	place, total := cgm.Make[int](p, p.Count()), 0
	for owner, count := range counts {
		place[owner] = total
		total += count
	}
	links = cgm.Make[link](p, total)
	for i, head := range next {
		if tail, owner := first+spec.Vertex(i), int(head)/width; head != tail {
			links[place[owner]] = link{tail, head}
			place[owner]++
		}
	}
	return links, counts
}
