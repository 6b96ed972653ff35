package catalog

import (
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/parallel/coarse"
	"github.com/lockstep/lockstep/parallel/crew"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// LCA asks for each query's lowest common ancestor, which is −1 across trees.
var LCA = &Of[spec.LCAQueries, vertices]{
	Name:    "lca",
	Summary: "lowest common ancestors",
	Input:   kinds.LCAQueries,
	Judge:   oracle.LCA,
	Codec:   answer.LCA,
	Plain:   plainSequence,
	Solvers: solvers(
		sequentially("schieber-vishkin", "constant time for each query", sequential.LCA),
		OnPRAM(TsinChin, "binary search in the ancestor table", crew.LCA).sweptBy(CREWForests),
		OnCGM("range-minimum", "range minima over the preorder", coarse.LCA).sweptBy(CGMTrees),
	),
	Canonical: asItIs[vertices],
	LibraryChecker: func(k problem.Kind[spec.LCAQueries]) problem.Kind[spec.LCAQueries] {
		limits := kinds.Limits{LeastN: 2, LeastM: 1, MostN: 500_000, MostM: 500_000}
		return kinds.Within(kinds.IncreasingPairs(kinds.ParentsFirst(k)), limits)
	},
}
