package kinds

import (
	"errors"
	"iter"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// Graphs are undirected multigraphs.
var Graphs = withCodec(Kind[spec.Graph]{
	Kind: problem.Kind[spec.Graph]{
		Draw:       func(s problem.Source, most int) spec.Graph { return Source(s).Graph(most) },
		Size:       asGraph.size,
		Validate:   spec.Graph.Validate,
		Small:      func(s problem.Source, n int) iter.Seq[spec.Graph] { return Source(s).smallGraphs(n) },
		Varied:     varied(drawPlainGraph, completeGraph),
		Large:      largeGraphs(completeGraph),
		Shrink:     asGraph.moves(allEdges),
		Narrowings: narrowings(asGraph.simple, connectedGraphs),
		Clone:      asGraph.clone,
		Text:       problem.Text[spec.Graph]{Help: graphHelp, Write: graphText},
		Picture:    asGraph.picture,
		Nouns:      graphNouns,
	},
	File: File[spec.Graph]{
		Assemble: assembleGraph,
		Accept:   spec.Graph.Validate,
		Request:  func(g spec.Graph) spec.Request { return spec.Request{Graph: &g} },
	},
	Example: exampleGraph,
	Member:  measured(asGraph.input),
})

var (
	asGraph = view[spec.Graph]{outline: outlineOf, input: func(o outline) spec.Graph { return o.Graph }}

	vertexNoun = [2]string{"vertex", "vertices"}
	graphNouns = problem.Nouns{Inputs: "graphs", N: vertexNoun, M: [2]string{"edge", "edges"}}

	exampleTree  = []spec.Edge{{0, 1}, {1, 2}, {2, 3}}
	exampleGraph = spec.Graph{N: 4, Edges: []spec.Edge{{0, 1}, {1, 2}, {2, 3}, {2, 0}}}
)

const graphHelp = `a line "N M", then M lines "u v", on the vertices 0 to N-1`

func graphText(g spec.Graph) []byte { return AppendPairs(AppendLine(nil, g.N, len(g.Edges)), g.Edges) }

func drawPlainGraph(s Source, most int) spec.Graph { return completeGraph(s, outlineOf(s.Graph(most))) }

// completeGraph draws a root and drops it, since without that choice a seed would name other cases than it has.
func completeGraph(s Source, o outline) spec.Graph { return s.rooted(o).Graph }

func connectedGraphs(k problem.Kind[spec.Graph]) problem.Kind[spec.Graph] {
	return k.Where(
		func(g spec.Graph) bool { return g.N > 0 && g.ValidateConnected() == nil },
		func(s problem.Source, g spec.Graph) spec.Graph { return Source(s).connected(outlineOf(g)).Graph })
}

func assembleGraph(in *format.Input, _ func(string)) (spec.Graph, error) {
	if in.Graph == nil {
		return spec.Graph{}, errors.New(`a graph is needed, but the request has no "n" and "edges"`)
	}
	return *in.Graph, nil
}
