package coarse

import (
	"slices"

	"github.com/lockstep/lockstep/internal/field"
	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// rake takes every second leaf that is left, on one side. Their parents are never adjacent.
func (t shrinkingTree) rake(half int16) {
	p, l := t.p, t.layout
	scope := p.Scope()
	defer scope.Keep()
	defer p.Phase("rake")()
	type leaf struct {
		parent spec.Vertex
		value  field.Fraction
	}
	side, stride := int8(half%2), int32(1)<<(half/2)
	leaves := co.Emit(p, l.Len, func(v int, yield func(leaf)) {
		own := &t.terms[v]
		// Emit calls twice, and the second call meets the mark of the first.
		remains := own.rakedIn == 0 || own.rakedIn == half+1
		if remains && own.leaf%(2*stride) == stride && own.side == side {
			own.rakedIn = half + 1
			yield(leaf{own.parent, own.value})
		}
	})
	raked := co.Send(p, leaves, func(f leaf) int { return l.Owner(f.parent) }).Items
	for _, f := range raked {
		t.fold(&t.terms[l.Index(f.parent)], side, f.value)
		t.terms[l.Index(f.parent)].rakedIn = half + 1
	}

	// The sibling takes the parent's place, and both it and the grandparent are told.
	type bypass struct {
		to, grandparent, sibling spec.Vertex
		side                     int8
		through                  field.Linear
	}
	bypasses := co.Map(p, 2*len(raked), func(i int) bypass {
		gone := t.terms[l.Index(raked[i/2].parent)]
		b := bypass{grandparent: gone.parent, sibling: gone.operand[0], side: gone.side, through: gone.through[0]}
		b.to = b.grandparent
		if i%2 == 1 {
			b.to = b.sibling
		}
		return b
	})
	for _, b := range co.Send(p, bypasses, func(b bypass) int { return l.Owner(b.to) }).Items {
		own := &t.terms[l.Index(b.to)]
		if b.to == b.sibling {
			own.parent, own.side = b.grandparent, b.side
		} else {
			outer := own.through[b.side]
			own.operand[b.side] = b.sibling
			own.through[b.side] = field.Linear{t.prime.Map(outer, b.through[0]), t.prime.Map(outer, b.through[1])}
		}
	}
}

// fold fixes one operand of a term, which leaves a linear map of the other.
func (t shrinkingTree) fold(own *term, side int8, value field.Fraction) {
	var folded field.Linear
	for column, image := range own.through[1-side] {
		var operands [2]field.Fraction
		operands[side], operands[1-side] = t.prime.Map(own.through[side], value), image
		folded[column] = t.prime.Apply(own.op, operands[0], operands[1])
	}
	own.operand[0], own.through[0] = own.operand[1-side], folded
}

func (t shrinkingTree) unrake(half int16) {
	p, l := t.p, t.layout
	defer p.Scope().Keep()
	defer p.Phase("unrake")()
	requests := co.Emit(p, l.Len, func(v int, yield func(request)) {
		if own := t.terms[v]; own.rakedIn == half && own.op != 0 {
			yield(request{to: own.operand[0], from: l.Cell(v)})
		}
	})
	asked := co.Send(p, requests, func(r request) int { return l.Owner(r.to) })
	values := co.Reply(p, asked, func(k int) field.Fraction { return t.terms[l.Index(asked.Items[k].to)].value })
	for k, value := range values {
		own := &t.terms[l.Index(requests[k].from)]
		own.value = t.prime.Map(own.through[0], value)
	}
}

// evaluateRemainder has processor 0 evaluate the at most n/p + 3 terms that are left.
func (t shrinkingTree) evaluateRemainder() {
	p, l := t.p, t.layout
	defer p.Scope().Keep()
	defer p.Phase("remainder")()
	type named struct {
		id spec.Vertex
		term
	}
	left := co.Emit(p, l.Len, func(v int, yield func(named)) {
		if t.terms[v].rakedIn == 0 {
			yield(named{l.Cell(v), t.terms[v]})
		}
	})
	gathered := co.Send(p, left, func(named) int { return 0 })
	all := gathered.Items
	// The terms came in the order of their ids, so an operand's place among the distinct ids is its index.
	_, place := co.Distinct(p, 3*len(all), func(i int) int32 {
		own := all[i/3]
		if i%3 == 2 || own.op == 0 {
			return own.id
		}
		return own.operand[i%3]
	})
	topDown := cgm.Make[int32](p, len(all))[:0]
	if len(all) > 0 {
		topDown = append(topDown, int32(slices.IndexFunc(all, func(n named) bool { return n.parent == spec.None })))
	}
	p.Charge(3 * len(all))
	for i := range all {
		if at := topDown[i]; all[at].op != 0 {
			topDown = append(topDown, place[3*at], place[3*at+1])
		}
	}
	for _, at := range slices.Backward(topDown) {
		if own := &all[at]; own.op != 0 {
			first := t.prime.Map(own.through[0], all[place[3*at]].value)
			second := t.prime.Map(own.through[1], all[place[3*at+1]].value)
			own.value = t.prime.Apply(own.op, first, second)
		}
	}
	for k, value := range co.Reply(p, gathered, func(k int) field.Fraction { return all[k].value }) {
		t.terms[l.Index(left[k].id)].value = value
	}
}
