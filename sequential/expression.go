package sequential

import (
	"math/bits"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// Evaluate returns the value of an expression. It keeps each node's value as a
// fraction, so that only the root's needs an inverse.
func Evaluate(x spec.Expression) spec.Value {
	topDown := append(make([]spec.Vertex, 0, len(x.Nodes)), x.Root)
	for i := range x.Nodes {
		if node := x.Nodes[topDown[i]]; node.Op != 0 {
			topDown = append(topDown, node.Left, node.Right)
		}
	}
	p := primeField(x.Modulus)
	values := make([]fraction, len(x.Nodes))
	for _, v := range slices.Backward(topDown) {
		if node := x.Nodes[v]; node.Op == 0 {
			values[v] = fraction{p.reduce(node.Value), 1}
		} else if values[v] = p.apply(node.Op, values[node.Left], values[node.Right]); values[v].under == 0 {
			return spec.Value{}
		}
	}
	root := values[x.Root]
	return spec.Value{Defined: true, Residue: int64(p.times(root.over, p.inverse(root.under)))}
}

type fraction struct{ over, under uint64 }

// A primeField's modulus is below 2⁶³, so sums of two residues do not overflow.
type primeField uint64

func (p primeField) apply(op byte, a, b fraction) fraction {
	left, right, under := p.times(a.over, b.under), p.times(b.over, a.under), p.times(a.under, b.under)
	switch op {
	case '+':
		return fraction{(left + right) % uint64(p), under}
	case '-':
		return fraction{(left + uint64(p) - right) % uint64(p), under}
	case '*':
		return fraction{p.times(a.over, b.over), under}
	}
	return fraction{left, right}
}

func (p primeField) reduce(value int64) uint64 {
	if value %= int64(p); value < 0 {
		value += int64(p)
	}
	return uint64(value)
}

func (p primeField) times(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	return bits.Rem64(high, low, uint64(p))
}

// inverse is a^(p−2), by Fermat's little theorem.
func (p primeField) inverse(a uint64) uint64 {
	result := uint64(1)
	for exponent := uint64(p) - 2; exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			result = p.times(result, a)
		}
		a = p.times(a, a)
	}
	return result
}
