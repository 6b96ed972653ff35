package kinds

import (
	"cmp"
	"errors"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// The directed and the weighted kinds. A root need not reach every vertex.
var (
	Digraphs = asDigraph.kind(problem.Text[spec.Digraph]{
		Help:  arcsHelp,
		Write: func(g spec.Digraph) []byte { return graphText(spec.Graph(g)) },
	})
	RootedDigraphs = asRootedDigraph.kind(problem.Text[spec.RootedDigraph]{
		Help:  arcsHelp + "; then a line with the root",
		Write: func(g spec.RootedDigraph) []byte { return AppendLine(graphText(spec.Graph(g.Digraph)), g.Root) },
	})
	// FlowGraphs are RootedDigraphs as Library Checker writes them.
	FlowGraphs = asRootedDigraph.preferring("library-checker-dominators").kind(problem.Text[spec.RootedDigraph]{
		Help:  `a line "N M ROOT", then M lines "u v", each an arc from u to v, on the vertices 0 to N-1`,
		Write: func(g spec.RootedDigraph) []byte { return asRootedDigraph.network(g).text(g.Root) },
	})
	BFSQueries          = bfsQueries(false, rootedHelp)
	DirectedBFSQueries  = bfsQueries(true, RootedDigraphs.Text.Help)
	PathQueries         = pathQueries(false, "an edge between u and v")
	DirectedPathQueries = pathQueries(true, "an arc from u to v")
	WeightedGraphs      = asWeightedGraph.kind(problem.Text[spec.WeightedGraph]{
		Help:   `a line "N M", then M lines "u v w", each an edge of the integer weight w, on the vertices 0 to N-1`,
		Write:  func(g spec.WeightedGraph) []byte { return asWeightedGraph.network(g).text() },
		Narrow: asWeightedGraph.integer,
	})
)

const arcsHelp = `a line "N M", then M lines "u v", each an arc from u to v, on the vertices 0 to N-1`

// A networkView turns the inputs of a kind into networks, and back.
type networkView[I validated] struct {
	networkStyle
	network func(I) network
	input   func(network) I
}

type validated interface{ Validate() error }

// A networkStyle says which parts a kind's networks have, and whether those that it generates are directed.
type networkStyle struct {
	Parts
	directed bool
}

var (
	asDigraph = networkView[spec.Digraph]{
		networkStyle: networkStyle{Parts{Direction: format.AsArcs}, true},
		network: func(g spec.Digraph) network {
			return network{Graph: spec.Graph(g), directed: true, root: spec.None, target: spec.None}
		},
		input: func(g network) spec.Digraph { return spec.Digraph(g.Graph) },
	}
	asRootedDigraph = networkView[spec.RootedDigraph]{
		networkStyle: networkStyle{Parts{Direction: format.AsArcs, Root: true}, true},
		network: func(g spec.RootedDigraph) network {
			return network{Graph: spec.Graph(g.Digraph), directed: true, root: g.Root, target: spec.None}
		},
		input: func(g network) spec.RootedDigraph {
			return spec.RootedDigraph{Digraph: spec.Digraph(g.Graph), Root: g.root}
		},
	}
	asWeightedGraph = networkView[spec.WeightedGraph]{
		networkStyle: networkStyle{Parts: Parts{Weights: true, Prefer: "library-checker-mst"}},
		network:      weightedNetwork,
		input:        network.weightedGraph,
	}
	asPathQuery = networkView[spec.PathQuery]{
		networkStyle: networkStyle{Parts: Parts{
			Direction: format.AsDeclared, Root: true, Target: true, Weights: true,
			Prefer: "library-checker-shortest-path",
		}},
		network: func(q spec.PathQuery) network {
			g := weightedNetwork(q.WeightedGraph)
			g.directed, g.root, g.target = q.Directed, q.Root, *cmp.Or(q.Target, new(spec.None))
			return g
		},
		input: func(g network) spec.PathQuery {
			target := g.request().Target
			return spec.PathQuery{WeightedGraph: g.weightedGraph(), Directed: g.directed, Root: g.root, Target: target}
		},
	}
)

func weightedNetwork(in spec.WeightedGraph) network {
	g := networkOf(in.Graph)
	g.weights, g.tolerance = in.Weights, in.Tolerance
	if !g.weights.Given() {
		g.weights.Ints = []int64{}
	}
	return g
}

func (g network) weightedGraph() spec.WeightedGraph {
	return spec.WeightedGraph{Graph: g.Graph, Weights: g.weights, Tolerance: g.tolerance}
}

func bfsQueries(directed bool, help string) Kind[spec.BFSQuery] {
	view := networkView[spec.BFSQuery]{
		networkStyle: networkStyle{Parts{Direction: format.AsDeclared, Root: true, Strict: true}, directed},
		network: func(q spec.BFSQuery) network {
			return network{Graph: q.Graph, directed: q.Directed, root: q.Root, target: spec.None, strict: q.Strict}
		},
		input: func(g network) spec.BFSQuery {
			return spec.BFSQuery{Graph: g.Graph, Directed: g.directed, Root: g.root, Strict: g.strict}
		},
	}
	write := func(q spec.BFSQuery) []byte { return AppendLine(graphText(q.Graph), q.Root) }
	return view.kind(problem.Text[spec.BFSQuery]{Help: help, Write: write})
}

// pathQueries have a target only in plain text, or when narrowed to it.
func pathQueries(directed bool, meaning string) Kind[spec.PathQuery] {
	view := asPathQuery
	view.directed = directed
	k := view.kind(problem.Text[spec.PathQuery]{
		Help: `a line "N M ROOT TARGET", then M lines "u v w", each ` + meaning +
			" of the integer weight w, on the vertices 0 to N-1",
		Write: func(q spec.PathQuery) []byte { return view.network(q).text(q.Root, *q.Target) },
		Narrow: func(k problem.Kind[spec.PathQuery]) problem.Kind[spec.PathQuery] {
			return k.Narrow("integer", "target")
		},
	})
	k.Narrowings = append(k.Narrowings, problem.Narrowing[spec.PathQuery]{Name: "target", Apply: withTargets})
	k.Example.Target = new(spec.Vertex(3))
	return k
}

func (v networkView[I]) preferring(form string) networkView[I] {
	v.Prefer = form
	return v
}

func (v networkView[I]) kind(text problem.Text[I]) Kind[I] {
	example := networkOf(exampleGraph)
	example.directed, example.root, example.weights.Ints = v.directed, 1, []int64{5, 2, 4, 1}
	nouns := graphNouns
	if v.directed {
		nouns.Inputs, nouns.M = "directed graphs", [2]string{"arc", "arcs"}
	}
	if v.Weights {
		nouns.Inputs += " (with sampled weights)"
	}
	return withCodec(Kind[I]{
		Kind: problem.Kind[I]{
			Draw: func(s problem.Source, most int) I { return v.input(v.draw(s, most)) },
			Size: func(in I) (n, m int) {
				g := v.network(in)
				return g.N, len(g.Edges)
			},
			Validate:   I.Validate,
			Small:      v.smallInputs,
			Varied:     func(s problem.Source, most int) I { return v.input(v.varied(s, most)) },
			Large:      large(v.landmarks(), func(s Source, l landmark) I { return v.input(v.build(s, l)) }),
			Shrink:     through(v.moves(), v.network, v.input),
			Narrowings: v.narrowings(),
			Clone:      func(in I) I { return v.input(v.network(in).clone()) },
			Text:       text,
			Picture:    func(in I) problem.Picture { return v.network(in).picture() },
			Nouns:      nouns,
		},
		File: File[I]{
			Parts:    v.Parts,
			Assemble: v.assemble,
			Accept:   I.Validate,
			Request:  func(in I) spec.Request { return v.network(in).request() },
		},
		Example: v.input(example),
	})
}

func (v networkView[I]) assemble(in *format.Input, note func(string)) (none I, err error) {
	g := networkOf(spec.Graph{})
	if v.Root {
		var rooted spec.RootedGraph
		rooted, err = assembleRootedGraph(in, note)
		g.Graph, g.root = rooted.Graph, rooted.Root
	} else {
		g.Graph, err = assembleGraph(in, note)
	}
	switch {
	case err != nil:
		return none, err
	case v.Weights && !in.Weights.Given() && len(g.Edges) > 0:
		return none, errors.New(`the edges have no weights; give "weights", a list with one for each`)
	case v.Target && in.Target != nil && *in.Target == spec.None:
		return none, errors.New(`"target" names -1, which is not a vertex`)
	case in.Target != nil:
		g.target = *in.Target
	}
	g.directed, g.weights, g.strict, g.tolerance = in.Directed, in.Weights, in.Strict, in.Tolerance
	return v.input(g), nil
}
