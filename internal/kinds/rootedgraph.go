package kinds

import (
	"errors"
	"iter"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// RootedGraphs are connected graphs with a root. One from a file need not be connected.
var RootedGraphs = withCodec(Kind[spec.RootedGraph]{
	Kind: problem.Kind[spec.RootedGraph]{
		Draw:       func(s problem.Source, most int) spec.RootedGraph { return Source(s).RootedGraph(most) },
		Size:       asRooted.size,
		Validate:   spec.RootedGraph.Validate,
		Small:      smallRootedGraphs,
		Varied:     variedConnected(completeRootedGraph),
		Large:      largeGraphs(completeRootedGraph),
		Shrink:     asRooted.moves(allEdges),
		Narrowings: narrowings(asRooted.simple, unchanged),
		Clone:      asRooted.clone,
		Text:       problem.Text[spec.RootedGraph]{Help: rootedHelp, Write: rootedText},
		Picture:    asRooted.picture,
		Nouns:      graphNouns,
	},
	File: File[spec.RootedGraph]{
		Parts:    Parts{Root: true},
		Assemble: assembleRootedGraph,
		Accept:   spec.RootedGraph.ValidateRoot,
		Request:  rootedRequest,
	},
	Example: spec.RootedGraph{Graph: exampleGraph, Root: 1},
	Member:  measured(func(o outline) spec.RootedGraph { return spec.RootedGraph{Graph: o.Graph} }),
})

var asRooted = view[spec.RootedGraph]{
	outline: func(g spec.RootedGraph) outline { return outline{Graph: g.Graph, root: g.Root} },
	input:   func(o outline) spec.RootedGraph { return spec.RootedGraph{Graph: o.Graph, Root: o.root} },
}

const rootedHelp = graphHelp + "; then a line with the root"

func rootedText(g spec.RootedGraph) []byte { return AppendLine(graphText(g.Graph), g.Root) }

func smallRootedGraphs(s problem.Source, n int) iter.Seq[spec.RootedGraph] {
	return flatMap(Source(s).smallGraphs(n), asRooted.withEachRoot)
}

func completeRootedGraph(s Source, o outline) spec.RootedGraph {
	return asRooted.input(s.rooted(s.connected(o)))
}

func rootedRequest(g spec.RootedGraph) spec.Request {
	return spec.Request{Graph: &g.Graph, Root: &g.Root}
}

func assembleRootedGraph(in *format.Input, note func(string)) (spec.RootedGraph, error) {
	g, err := assembleGraph(in, note)
	switch {
	case err != nil:
		return spec.RootedGraph{}, err
	case in.Root != nil:
		return spec.RootedGraph{Graph: g, Root: *in.Root}, nil
	case g.N == 0:
		return spec.RootedGraph{}, errors.New("the graph has no vertex, so it has no root")
	}
	note("the root is the first vertex, " + in.Names.Display(0) + "; --root chooses another")
	return spec.RootedGraph{Graph: g}, nil
}
