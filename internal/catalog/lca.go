package catalog

import (
	"strings"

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
		sequentially(SchieberVishkin, "constant time for each query", sequential.LCA),
		OnPRAM(TsinChin, "binary search in the ancestor table", crew.LCA).sweptBy(CREWForests),
		OnPRAM(SchieberVishkin, "inlabels from the Euler tour, with linear work", crew.SchieberVishkinLCA).
			sweptBy(ofWorst(erewPlan([]string{"path", "bit-reversed", "star"}, lgN, linearInSize))),
		OnCGM("range-minimum", "range minima over the preorder", coarse.LCA).sweptBy(cgmParents).sharedAs(sharedLCA),
	),
	Canonical: asItIs[vertices],
	Mark:      markAncestors,
	adapt:     countingTheRooting,
	LibraryChecker: func(k problem.Kind[spec.LCAQueries]) problem.Kind[spec.LCAQueries] {
		limits := kinds.Limits{LeastN: 2, LeastM: 1, MostN: 500_000, MostM: 500_000}
		return kinds.Within(kinds.IncreasingPairs(kinds.ParentsFirst(k)), limits)
	},
}

func markAncestors(picture *problem.Picture, ancestors vertices) {
	asked := picture.Label
	picture.ListedVertices = ancestors
	picture.Label = func(v spec.Vertex) string {
		answered := kinds.Places("answer", ancestors, func(ancestor spec.Vertex) bool { return ancestor == v })
		return strings.Trim(asked(v)+"; "+answered, "; ")
	}
}

// SchieberVishkin names the algorithms that find each lowest common ancestor in constant time.
const SchieberVishkin = "schieber-vishkin"

var sharedLCA = sharing(coarse.UnrootedLCA, Shared{
	OnForest:  coarse.Shares.LCA,
	OfParents: sharing(coarse.LCA, Shared{OnForest: coarse.Shares.LCA}),
})

// countingTheRooting gives a CGM the edges of a graph file, so that the parents serve only the judge.
// The two algorithms are one program, so the other processes of a network need not be told.
func countingTheRooting(task Task, solver Solver[spec.LCAQueries, vertices]) Solver[spec.LCAQueries, vertices] {
	if solver.Machine != CGM || task.Parent != nil {
		return solver
	}
	forest := spec.RootedGraph{Graph: *task.Graph}
	if task.Root != nil {
		forest.Root = *task.Root
	}
	solver.Solve = func(q spec.LCAQueries, setup Setup) (vertices, *Cost, error) {
		unrooted := coarse.UnrootedQueries{RootedGraph: forest, Queries: q.Queries}
		return OnCGM("", "", coarse.UnrootedLCA).Solve(unrooted, setup)
	}
	return solver
}

// A parent array has no order of edges, so only its labels can scatter the tour.
var cgmParents = cgmPlan(1, "bit-reversed", "star", "tree", "path")
