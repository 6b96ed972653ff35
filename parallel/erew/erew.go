// Package erew has the results of C.-H. Peng, B.-F. Wang and J.-S. Wang,
// "Recognizing unordered depth-first search trees of an undirected graph in
// parallel" (IEEE Trans. Parallel and Distributed Systems 11, 2000), with no
// concurrent read or write. It also finds the exact pruning levels, which they leave open.
//
// A graph is loaded as adjacency arrays in which each arc has its twin's index and
// says whether it is in the tree. Building those from a list of edges is an integer
// sort, which is not counted. The default p is m/lg m, or n/lg n for a list.
package erew

import (
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

type validator interface{ Validate() error }

// A stepBound has the coefficient of each term of a bound on the steps. They are measured, not derived.
type stepBound struct {
	theorem string

	mPerP, lgM, constant int
}

func (b stepBound) bound() spec.Bound {
	return formula.Sum(b.theorem+": O(m/p + log m)",
		formula.MPerP.Times(b.mPerP), formula.LgM.Times(b.lgM), formula.Constant(b.constant))
}

func onGraphs[I validator, A any](
	program func(*pram.Machine, I) A, graph func(I) spec.Graph, steps stepBound,
) pram.Algorithm[I, A] {
	return pram.Algorithm[I, A]{
		Model: pram.EREW,
		Steps: steps.bound(),
		Size: func(in I) (spec.Size, error) {
			return spec.Size{N: graph(in).N, M: len(graph(in).Edges)}, in.Validate()
		},
		Processors: func(s spec.Size) int { return optimalProcessors(s.M) },
		Program:    program,
	}
}

// optimalProcessors is the most that keep the work linear.
func optimalProcessors(size int) int { return size / max(1, spec.Lg(size)) }

func graphOfSpanned(g spec.SpannedGraph) spec.Graph { return g.Graph }
func graphOfTree(t spec.RootedTree) spec.Graph      { return t.Graph }
func graphOfRooted(t RootedSpanningTree) spec.Graph { return t.Graph }
