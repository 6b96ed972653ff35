package catalog

import (
	"fmt"
	"slices"

	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/parallel/coarse"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// Expression asks for the value at the root, which is undefined if any node divides by zero.
var Expression = &Of[spec.Expression, spec.Value]{
	Name:    "expression",
	Summary: "the value of an expression modulo a prime",
	Input:   kinds.Expressions,
	Judge:   oracle.Expression,
	Codec:   answer.Value,
	Plain:   plainValue,
	Solvers: solvers(
		sequentially("fractions", "bottom-up, with one inverse at the root", sequential.Evaluate),
		OnCGM("contraction", "raking the leaves", coarse.Expression).sweptBy(cgmPlan(1, "expression")),
	),
	Canonical: asItIs[spec.Value],
	Mark:      markValue,
}

func markValue(picture *problem.Picture, value spec.Value) {
	ofNode, roots, result := picture.Label, picture.From, " is undefined"
	if value.Defined {
		result = fmt.Sprint(" = ", value.Residue)
	}
	picture.Label = func(v spec.Vertex) string {
		if slices.Contains(roots, v) {
			return ofNode(v) + result
		}
		return ofNode(v)
	}
}
