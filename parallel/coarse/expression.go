package coarse

import (
	"github.com/lockstep/lockstep/internal/field"
	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// Expression evaluates an arithmetic expression modulo a prime. It rakes half of the leaves lg p times,
// evaluates the rest on one processor, and undoes the rakes. Undoing gives every node its value,
// which is needed to find a division by zero: the root of 1/(1/0) does not show it.
//
// Source: Cáceres et al., ICALP 1997, Observation 1, which points to Miller and Reif's tree contraction.
// Cost: O(log p) rounds.
var Expression = newAlgorithm(cgm.SPMD(dealNodes, evaluate, asValue), expressionSize, bounds{
	theorem: "Observation 1",
	rounds:  tally{partRank: 1, partScan: 1, partLgP: 8, partRound: 3}.bound(),
	hShares: 16, memoryShares: 64, workShares: 96, anySlack: true,
})

func expressionSize(x spec.Expression) (spec.Size, error) {
	return spec.Size{N: len(x.Nodes)}, x.Validate()
}

func dealNodes(x spec.Expression) (expressionHead, []spec.Node) {
	return expressionHead{len(x.Nodes), x.Root, field.Prime(x.Modulus)}, x.Nodes
}

func asValue(_ expressionHead, defined []spec.Value) spec.Value {
	if len(defined) == 0 {
		return spec.Value{}
	}
	return defined[0]
}

type expressionHead struct {
	n     int
	root  spec.Vertex
	prime field.Prime
}

// A term is a node of the shrinking tree.
type term struct {
	op byte
	// side says which operand of its parent it is.
	side int8
	// rakedIn is the half-round, from 1, in which it went; a leaf goes with its parent.
	rakedIn int16
	parent  spec.Vertex
	// leaf numbers the leaves from 1, right to left, but for the two outermost, which stay. It is 0 elsewhere.
	leaf int32
	// An operand's value goes through its map first. Once raked, a term's value is operand 0 through map 0.
	operand [2]spec.Vertex
	through [2]field.Linear
	value   field.Fraction
}

type shrinkingTree struct {
	p      *cgm.Processor
	layout co.Layout
	prime  field.Prime
	terms  []term
}

// evaluate returns the value at the root's owner, and nothing if it is undefined.
func evaluate(p *cgm.Processor, x expressionHead, nodes []spec.Node) []spec.Value {
	t := shrinkingTree{p, co.NewLayout(p, x.n), x.prime, co.Map(p, len(nodes), func(v int) term {
		return term{op: nodes[v].Op, parent: spec.None, operand: [2]spec.Vertex{nodes[v].Left, nodes[v].Right},
			through: [2]field.Linear{field.Identity, field.Identity}, value: x.prime.Constant(nodes[v].Value)}
	})}
	t.numberLeaves()
	halfRounds := int16(2 * spec.Lg(p.Count()))
	for half := range halfRounds {
		t.rake(half)
	}
	t.evaluateRemainder()
	for half := halfRounds; half > 0; half-- {
		t.unrake(half)
	}
	undefined := false
	for _, own := range t.terms {
		undefined = undefined || own.value.Under == 0
	}
	if co.AllReduce(p, undefined, either) || t.layout.Owner(x.root) != p.ID() {
		return nil
	}
	return co.Map(p, 1, func(int) spec.Value {
		return spec.Value{Defined: true, Residue: x.prime.Residue(t.terms[t.layout.Index(x.root)].value)}
	})
}

// numberLeaves ranks the Euler tour, in which arc 2v enters v and 2v + 1 leaves it. An ordered tree
// needs no sort for that.
func (t shrinkingTree) numberLeaves() {
	p, l := t.p, t.layout
	scope := p.Scope()
	defer scope.Keep()
	type family struct{ child, parent, side, thenArc int32 }
	links := co.Map(p, 2*l.Len, func(arc int) link {
		switch own := t.terms[arc/2]; {
		case arc%2 == 1: // Its parent sends the successor, below.
			return link{spec.None, 0}
		case own.op != 0:
			return link{2 * own.operand[0], 0}
		}
		return link{2*l.Cell(arc/2) + 1, 1}
	})
	children := co.Emit(p, l.Len, func(v int, yield func(family)) {
		if own := t.terms[v]; own.op != 0 {
			yield(family{own.operand[0], l.Cell(v), 0, 2 * own.operand[1]})
			yield(family{own.operand[1], l.Cell(v), 1, 2*l.Cell(v) + 1})
		}
	})
	for _, f := range co.Send(p, children, func(f family) int { return l.Owner(f.child) }).Items {
		v := l.Index(f.child)
		t.terms[v].parent, t.terms[v].side = f.parent, int8(f.side)
		links[2*v+1].next = f.thenArc
	}
	scope.Keep(&links)
	ranks, leaves := rankLists(p, doubled(l), links), int32(l.N+1)/2
	for v := range t.terms {
		if t.terms[v].op == 0 && ranks[2*v] != leaves {
			t.terms[v].leaf = ranks[2*v] - 1
		}
	}
}
