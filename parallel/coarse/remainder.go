package coarse

import (
	"slices"

	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// rankRemainder has processor 0 rank the at most n/p elements that still have a successor, in 4 rounds.
func (c *contraction) rankRemainder() (ranks []int32) {
	p, l := c.p, c.layout
	defer p.Scope().Keep(&ranks)
	linked := co.Emit(p, l.Len, func(i int, yield func(element)) {
		if c.links[i].next >= 0 {
			yield(element{l.Cell(i), c.links[i]})
		}
	})
	// The last elements stay at home, since they may be many, and their predecessors take in their weights.
	asked := co.Send(p, linked, func(e element) int { return l.Owner(e.next) })
	for k, successor := range co.Reply(p, asked, func(k int) link { return c.links[l.Index(asked.Items[k].next)] }) {
		if successor.next == spec.None {
			linked[k].link = linked[k].then(successor)
		}
	}
	ranks = co.Map(p, l.Len, func(i int) int32 { return c.links[i].weight })
	gathered := co.Send(p, linked, func(element) int { return 0 })
	sumAlong(p, gathered.Items)
	for k, rank := range co.Reply(p, gathered, func(k int) int32 { return gathered.Items[k].weight }) {
		ranks[l.Index(linked[k].id)] = rank
	}
	return ranks
}

type element struct {
	id int32
	link
}

// sumAlong is sequential. The elements are in the order of their ids.
func sumAlong(p *cgm.Processor, elements []element) {
	pending := cgm.Make[int32](p, len(elements))[:0]
	// Every successor is among the elements, so its place among the distinct ids is its index.
	_, place := co.Distinct(p, 2*len(elements), func(i int) int32 {
		return [2]int32{elements[i/2].id, elements[i/2].next}[i%2]
	})
	for start := range elements {
		at := start
		for elements[at].next >= 0 {
			pending = append(pending, int32(at))
			at = int(place[2*at+1])
		}
		p.Charge(1 + 2*len(pending))
		for _, earlier := range slices.Backward(pending) {
			elements[earlier].link = elements[earlier].then(elements[at].link)
			at = int(earlier)
		}
		pending = pending[:0]
	}
}
