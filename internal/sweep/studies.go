package sweep

import (
	"fmt"
	"runtime"
	"sync/atomic"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/coarse"
	"github.com/lockstep/lockstep/parallel/crew"
	"github.com/lockstep/lockstep/parallel/erew"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// Studies has each parallel algorithm of the catalog, then the papers' results that answer no problem of it.
func Studies() (studies []Study) {
	for _, problem := range catalog.Problems {
		d := problem.Describe()
		for _, a := range d.Algorithms {
			if a.Machine != catalog.Sequential {
				studies = append(studies, Study{d.Name, a.Machine, a.Name, planFor(d.Name, a), solving(problem, a)})
			}
		}
	}
	return append(studies,
		OfPRAM("ancestor-table", catalog.TsinChin, crewForests, crew.Ancestors, forestOf),
		OfPRAM("preorder", catalog.TsinChin, crewForests, crew.Preorder, forestOf),
		OfPRAM("hlca", catalog.TsinChin, crewGraphs, crew.HLCA, GraphOf),
		OfPRAM("biconnected", catalog.TsinChin, crewGraphs, crew.Biconnected, GraphOf),
		OfPRAM("list-prefix-sums", "anderson-miller", erewLists, erew.ListPrefixSums, func(r spec.Request) erew.WeightedList {
			return erew.WeightedList{Next: r.Next, Weight: make([]int, len(r.Next))}
		}),
		OfPRAM("tree-numbers", "list-ranking", erewTrees, erew.NumberTree, func(r spec.Request) spec.RootedTree { return spec.RootedTree{Graph: *r.Graph} }),
		OfPRAM("rooted-check", catalog.PengWangWang, erewGraphs, erew.CheckRooted, func(r spec.Request) erew.RootedSpanningTree {
			return erew.RootedSpanningTree{SpannedGraph: spec.SpannedGraph{Graph: *r.Graph, Tree: sequential.DFSTree(spec.RootedGraph{Graph: *r.Graph})}}
		}),
		OfCGM("tree-numbers", "list-ranking", cgmTrees, coarse.NumberTree, func(r spec.Request) spec.RootedTree { return spec.RootedTree{Graph: *r.Graph} }),
		OfCGM("two-edge-connected", "tarjan-vishkin", cgmGraphs, coarse.TwoEdgeConnected.Algorithm, GraphOf),
		OfCGM("biconnected", "tarjan-vishkin", cgmGraphs, coarse.Biconnected.Algorithm, GraphOf))
}

func solving(problem catalog.Problem, a catalog.Algorithm) func(spec.Request, int) (*catalog.Cost, error) {
	return func(request spec.Request, processors int) (*catalog.Cost, error) {
		task := catalog.TaskOf(completed(request, problem.Describe().Parts))
		solution, err := problem.Solve(task, catalog.Choice{Machine: a.Machine, Algorithm: a.Name, Setup: catalog.Setup{Processors: processors}})
		return solution.Cost, err
	}
}

// completed adds the tree or the queries that a family of plain graphs lacks.
func completed(r spec.Request, parts catalog.Parts) spec.Request {
	if parts.Tree && r.Tree == nil {
		r.Tree = sequential.DFSTree(spec.RootedGraph{Graph: *r.Graph})
	}
	if parts.Queries && r.Queries == nil {
		for v := range spec.Vertex(r.Graph.N) {
			r.Queries = append(r.Queries, spec.Edge{v, spec.Vertex(r.Graph.N) - 1 - v})
		}
	}
	return r
}

// OfPRAM studies an algorithm that is not in the catalog.
func OfPRAM[I, A any](result, name string, plan Plan, a pram.Algorithm[I, A], input func(spec.Request) I) Study {
	return of(result, catalog.OnPRAM(name, "", a), plan, input)
}

// OfCGM is [OfPRAM] for a CGM.
func OfCGM[I, A any](result, name string, plan Plan, a cgm.Algorithm[I, A], input func(spec.Request) I) Study {
	return of(result, catalog.OnCGM(name, "", a), plan, input)
}

func of[I, A any](result string, solver catalog.Solver[I, A], plan Plan, input func(spec.Request) I) Study {
	return Study{result, solver.Machine, solver.Name, plan, func(request spec.Request, processors int) (*catalog.Cost, error) {
		_, report, err := solver.Solve(input(request), catalog.Setup{Processors: processors})
		return report, err
	}}
}

// GraphOf returns the request's graph.
func GraphOf(r spec.Request) spec.Graph { return *r.Graph }

func forestOf(r spec.Request) spec.Forest { return sequential.Parents(*r.Graph, 0) }

// All sweeps the studies, a few at a time, and tells progress what it is at.
func All(studies []Study, deep bool, progress func(string)) []Result {
	results, workers := make([]Result, len(studies)), min(runtime.GOMAXPROCS(0), 4)
	if deep {
		workers = 1 // A large run takes gigabytes.
	}
	var begun atomic.Int32
	mem.EachPart(workers, workers, func(int, int, int) {
		for i := int(begun.Add(1)); i <= len(studies); i = int(begun.Add(1)) {
			results[i-1] = studies[i-1].Sweep(deep, func(family string, at Point) {
				progress(fmt.Sprintf("%d of %d: %s on %s of %d", i, len(studies), studies[i-1].Name(), family, at.N))
			})
		}
	})
	return results
}
