package catalog_test

import (
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var expressionTrial = newTrial(catalog.Expression, equals(naive.Evaluate, sameValue), spoiler.value,
	wrong("zero-unnoticed", 3, func(x spec.Expression) spec.Value {
		return spec.Value{Defined: true, Residue: sequential.Evaluate(x).Residue}
	}),
	wrong("operands-swapped", 3, func(x spec.Expression) spec.Value {
		for v, node := range x.Nodes {
			x.Nodes[v].Left, x.Nodes[v].Right = node.Right, node.Left
		}
		return sequential.Evaluate(x)
	}),
)

func FuzzExpression(f *testing.F) { fuzzProblem(f, expressionTrial) }

func sameValue(a, b spec.Value) bool {
	return a.Defined == b.Defined && (!a.Defined || a.Residue == b.Residue)
}
