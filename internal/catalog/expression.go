package catalog

import (
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/parallel/coarse"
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
}
