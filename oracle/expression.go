package oracle

import (
	"math/big"

	"github.com/lockstep/lockstep/spec"
)

// Expression judges the value of an expression.
func Expression(x spec.Expression, claimed spec.Value) error {
	if err := x.Validate(); err != nil {
		return err
	}
	values, byZero := nodeValues(x)
	if byZero != spec.None {
		if !claimed.Defined {
			return nil
		}
		divisor := x.Nodes[byZero].Right
		return reject(pairWitness(KindEdge, spec.Edge{byZero, divisor}),
			"the value is given as %v, but there is none: node %v divides by node %v, which is 0 modulo %v",
			claimed.Residue, byZero, divisor, x.Modulus)
	}
	if claimed.Defined && claimed.Residue == values[x.Root] {
		return nil
	}
	var given any = "null"
	if claimed.Defined {
		given = claimed.Residue
	}
	root := x.Nodes[x.Root]
	if root.Op == 0 {
		return reject(entryWitness(x.Root),
			"the value is given as %v, but the root is the constant %v, which is %v modulo %v",
			given, root.Value, values[x.Root], x.Modulus)
	}
	return reject(pathWitness([]spec.Vertex{root.Left, x.Root, root.Right}),
		"the value is given as %v, but nodes %v and %v come to %v and %v, "+
			"so the root is %[4]v %[6]c %[5]v = %[7]v modulo %[8]v",
		given, root.Left, root.Right, values[root.Left], values[root.Right], root.Op, values[x.Root], x.Modulus)
}

// nodeValues stops at the first node that divides by zero, and returns it or None.
func nodeValues(x spec.Expression) (values []int64, byZero spec.Vertex) {
	values = make([]int64, len(x.Nodes))
	opened := make([]bool, len(x.Nodes))
	modulus, a, b := big.NewInt(x.Modulus), new(big.Int), new(big.Int)
	for stack := []spec.Vertex{x.Root}; len(stack) > 0; {
		v := stack[len(stack)-1]
		node := x.Nodes[v]
		switch {
		case node.Op == 0:
			a.SetInt64(node.Value)
		case !opened[v]:
			opened[v] = true
			stack = append(stack, node.Left, node.Right)
			continue
		case node.Op == '/' && values[node.Right] == 0:
			return nil, v
		default:
			operate(node.Op, a.SetInt64(values[node.Left]), b.SetInt64(values[node.Right]), modulus)
		}
		values[v] = a.Mod(a, modulus).Int64()
		stack = stack[:len(stack)-1]
	}
	return values, spec.None
}

// operate leaves its result in a.
func operate(op byte, a, b, modulus *big.Int) {
	switch op {
	case '+':
		a.Add(a, b)
	case '-':
		a.Sub(a, b)
	case '*':
		a.Mul(a, b)
	case '/':
		a.Mul(a, b.ModInverse(b, modulus))
	}
}
