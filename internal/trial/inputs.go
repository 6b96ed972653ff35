package trial

import (
	"iter"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/spec"
)

// inputs are the two ways to get a problem's input: by choice, and all of size n.
type inputs[I any] struct {
	draw  func(s kinds.Source, most int) I
	every func(n int) iter.Seq[I]
}

var (
	graphs        = inputs[spec.Graph]{kinds.Source.Graph, everyGraph}
	rootedGraphs  = inputs[spec.RootedGraph]{kinds.Source.RootedGraph, expand(everyGraph, withEachRoot)}
	spannedGraphs = inputs[spec.SpannedGraph]{kinds.Source.SpannedGraph, expand(everyGraph, corpus.SpanningTrees)}
	rootedTrees   = inputs[spec.RootedTree]{kinds.Source.RootedTree, expand(expand(corpus.Trees, withEachRoot), asTree)}
	forests       = inputs[spec.LCAQueries]{kinds.Source.LCAQueries, expand(corpus.Forests, withEveryQuery)}
	lists         = inputs[spec.List]{kinds.Source.List, corpus.Lists}
	expressions   = inputs[spec.Expression]{kinds.Source.Expression, everyExpression}
)

// everyGraph yields the simple graphs, and for up to three vertices the multigraphs of up to four edges.
func everyGraph(n int) iter.Seq[spec.Graph] {
	return func(yield func(spec.Graph) bool) {
		kinds := []iter.Seq[spec.Graph]{corpus.Graphs(n)}
		for m := 1; m <= 4 && n <= 3; m++ {
			kinds = append(kinds, corpus.Multigraphs(n, m))
		}
		for _, kind := range kinds {
			for g := range kind {
				if !yield(g) {
					return
				}
			}
		}
	}
}

// everyExpression counts nodes, not constants: there are too many of five constants.
func everyExpression(nodes int) iter.Seq[spec.Expression] {
	if nodes%2 == 0 {
		return func(func(spec.Expression) bool) {}
	}
	return corpus.Expressions((nodes+1)/2, 3)
}

func expand[A, B any](every func(int) iter.Seq[A], each func(A) iter.Seq[B]) func(int) iter.Seq[B] {
	return func(n int) iter.Seq[B] {
		return func(yield func(B) bool) {
			for a := range every(n) {
				for b := range each(a) {
					if !yield(b) {
						return
					}
				}
			}
		}
	}
}

func withEachRoot(g spec.Graph) iter.Seq[spec.RootedGraph] {
	return func(yield func(spec.RootedGraph) bool) {
		connected := g.ValidateConnected() == nil
		for root := spec.Vertex(0); connected && int(root) < g.N && yield(spec.RootedGraph{Graph: g, Root: root}); root++ {
		}
	}
}

func asTree(g spec.RootedGraph) iter.Seq[spec.RootedTree] {
	return func(yield func(spec.RootedTree) bool) { yield(spec.RootedTree(g)) }
}

func withEveryQuery(f spec.Forest) iter.Seq[spec.LCAQueries] {
	q := spec.LCAQueries{Parent: f}
	for u := range spec.Vertex(len(f)) {
		for v := range spec.Vertex(len(f)) {
			q.Queries = append(q.Queries, spec.Edge{u, v})
		}
	}
	return func(yield func(spec.LCAQueries) bool) { yield(q) }
}
