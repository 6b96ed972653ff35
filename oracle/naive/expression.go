package naive

import (
	"math/big"

	"github.com/lockstep/lockstep/spec"
)

// Evaluate works out every node whose operands are known, until the root is.
// It uses exact rationals, and takes the residue only at the end.
func Evaluate(x spec.Expression) spec.Value {
	p := big.NewInt(x.Modulus)
	values := make([]*big.Rat, len(x.Nodes))
	for values[x.Root] == nil {
		for v, node := range x.Nodes {
			if node.Op == 0 {
				values[v] = big.NewRat(node.Value, 1)
				continue
			}
			switch left, right := values[node.Left], values[node.Right]; {
			case left == nil || right == nil:
			case node.Op == '+':
				values[v] = new(big.Rat).Add(left, right)
			case node.Op == '-':
				values[v] = new(big.Rat).Sub(left, right)
			case node.Op == '*':
				values[v] = new(big.Rat).Mul(left, right)
			case new(big.Int).Mod(right.Num(), p).Sign() == 0:
				return spec.Value{}
			default:
				values[v] = new(big.Rat).Quo(left, right)
			}
		}
	}
	residue := new(big.Int).ModInverse(values[x.Root].Denom(), p)
	residue.Mul(residue, values[x.Root].Num())
	return spec.Value{Defined: true, Residue: residue.Mod(residue, p).Int64()}
}
