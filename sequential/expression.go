package sequential

import (
	"slices"

	"github.com/lockstep/lockstep/internal/field"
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
	p := field.Prime(x.Modulus)
	values := make([]field.Fraction, len(x.Nodes))
	for _, v := range slices.Backward(topDown) {
		node := x.Nodes[v]
		if node.Op == 0 {
			values[v] = p.Constant(node.Value)
			continue
		}
		values[v] = p.Apply(node.Op, values[node.Left], values[node.Right])
		if values[v].Under == 0 {
			return spec.Value{}
		}
	}
	return spec.Value{Defined: true, Residue: p.Residue(values[x.Root])}
}
