package kinds

import (
	"errors"
	"iter"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// SpannedGraphs are graphs with a spanning tree. Only one from a file may have no vertex.
var SpannedGraphs = withCodec(Kind[spec.SpannedGraph]{
	Kind: Within(problem.Kind[spec.SpannedGraph]{
		Draw:     func(s problem.Source, most int) spec.SpannedGraph { return Source(s).SpannedGraph(most) },
		Size:     asSpanned.size,
		Validate: spec.SpannedGraph.Validate,
		Small:    smallSpannedGraphs,
		Varied:   variedConnected(completeSpannedGraph),
		Large:    largeGraphs(completeSpannedGraph),
		// Contracting any other edge would close a cycle in the tree.
		Shrink:     asSpanned.moves(func(o outline) []spec.Edge { return o.tree }),
		Narrowings: narrowings(asSpanned.simple, unchanged),
		Clone:      asSpanned.clone,
		Text:       problem.Text[spec.SpannedGraph]{Help: spannedHelp, Write: spannedText},
		Picture:    asSpanned.picture,
		Nouns:      graphNouns,
	}, Limits{LeastN: 1}),
	File: File[spec.SpannedGraph]{
		Parts:    Parts{Tree: true},
		Assemble: assembleSpannedGraph,
		Accept:   spec.SpannedGraph.Validate,
		Request:  spannedRequest,
	},
	Example: spec.SpannedGraph{Graph: exampleGraph, Tree: exampleTree},
	Member:  measured(withDepthFirstTree),
})

var asSpanned = view[spec.SpannedGraph]{
	outline: func(g spec.SpannedGraph) outline { return outline{Graph: g.Graph, root: spec.None, tree: g.Tree} },
	input:   func(o outline) spec.SpannedGraph { return spec.SpannedGraph{Graph: o.Graph, Tree: o.tree} },
}

const spannedHelp = graphHelp + `; then N-1 lines "u v" with the edges of the tree`

func spannedText(g spec.SpannedGraph) []byte { return AppendPairs(graphText(g.Graph), g.Tree) }

func smallSpannedGraphs(choose problem.Source, n int) iter.Seq[spec.SpannedGraph] {
	s := Source(choose)
	spanned := flatMap(s.smallGraphs(n), corpus.SpanningTrees)
	return flatMap(spanned, func(g spec.SpannedGraph) iter.Seq[spec.SpannedGraph] {
		g.Tree = s.disordered(g.Tree)
		return only(g)
	})
}

func completeSpannedGraph(s Source, o outline) spec.SpannedGraph {
	o = s.rooted(s.connected(o))
	if o.tree == nil {
		o.tree = s.anyForest(o)
	}
	return asSpanned.input(o)
}

func withDepthFirstTree(o outline) spec.SpannedGraph {
	if o.tree == nil {
		o.tree = sequential.DFSTree(spec.RootedGraph{Graph: o.Graph})
	}
	return asSpanned.input(o)
}

func spannedRequest(g spec.SpannedGraph) spec.Request {
	return spec.Request{Graph: &g.Graph, Tree: append([]spec.Edge{}, g.Tree...)}
}

func assembleSpannedGraph(in *format.Input, note func(string)) (spec.SpannedGraph, error) {
	g, err := assembleGraph(in, note)
	if err == nil && in.Tree == nil {
		err = errors.New(`a tree is needed: give --tree FILE, or "tree" in the request`)
	}
	return spec.SpannedGraph{Graph: g, Tree: in.Tree}, err
}
