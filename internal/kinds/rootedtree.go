package kinds

import (
	"iter"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// RootedTrees are trees as graphs, with a root.
var RootedTrees = withCodec(Kind[spec.RootedTree]{
	Kind: problem.Kind[spec.RootedTree]{
		Draw:       func(s problem.Source, most int) spec.RootedTree { return Source(s).RootedTree(most) },
		Size:       asTree.size,
		Validate:   spec.RootedTree.Validate,
		Small:      smallRootedTrees,
		Varied:     variedConnected(completeRootedTree),
		Large:      largeOutlines(treeLandmarks, completeRootedTree),
		Shrink:     asTree.moves(allEdges),
		Narrowings: narrowings[spec.RootedTree](unchanged, unchanged),
		Clone:      asTree.clone,
		Text:       problem.Text[spec.RootedTree]{Help: rootedHelp, Write: rootedTreeText},
		Picture:    asTree.picture,
		Nouns:      problem.Nouns{Inputs: "trees", N: graphNouns.N, M: graphNouns.M},
	},
	File: File[spec.RootedTree]{
		Parts:    Parts{Root: true},
		Assemble: assembleRootedTree,
		Accept:   spec.RootedTree.Validate,
		Request:  func(t spec.RootedTree) spec.Request { return rootedRequest(spec.RootedGraph(t)) },
	},
	Example: spec.RootedTree{Graph: spec.Graph{N: 4, Edges: exampleTree}, Root: 1},
	Member:  measured(func(o outline) spec.RootedTree { return spec.RootedTree{Graph: o.Graph} }),
})

var asTree = view[spec.RootedTree]{
	outline: func(t spec.RootedTree) outline { return outline{Graph: t.Graph, root: t.Root} },
	input:   func(o outline) spec.RootedTree { return spec.RootedTree{Graph: o.Graph, Root: o.root} },
}

func rootedTreeText(t spec.RootedTree) []byte { return rootedText(spec.RootedGraph(t)) }

func smallRootedTrees(s problem.Source, n int) iter.Seq[spec.RootedTree] {
	return flatMap(flatMap(corpus.Trees(n), Source(s).variants), asTree.withEachRoot)
}

func completeRootedTree(s Source, o outline) spec.RootedTree {
	o = s.rooted(s.connected(o))
	o.Edges = s.anyForest(o)
	return asTree.input(o)
}

func assembleRootedTree(in *format.Input, note func(string)) (spec.RootedTree, error) {
	g, err := assembleRootedGraph(in, note)
	return spec.RootedTree(g), err
}
