package catalog

import (
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// Dominators asks for the last vertex before each that lies on every path to it from the root.
var Dominators = &Of[spec.RootedDigraph, vertices]{
	Name:    "dominators",
	Summary: "immediate dominators",
	Input:   kinds.FlowGraphs,
	Judge:   oracle.Dominators,
	Codec:   answer.Dominators,
	Plain: PlainText[vertices]{
		Help:  "N immediate dominators, for 0 to N-1: the root's is itself, and an unreachable vertex's -1",
		Write: plainSequence.Write,
		read:  plainSequence.read,
	},
	Solvers: solvers(
		sequentially("lengauer-tarjan", "semidominators, with path compression", sequential.Dominators),
	),
	Canonical: asItIs[vertices],
	Mark:      markDominators,
	LibraryChecker: func(k problem.Kind[spec.RootedDigraph]) problem.Kind[spec.RootedDigraph] {
		return kinds.Within(k, kinds.Limits{LeastN: 1, MostN: 200_000, MostM: 200_000})
	},
}

// markDominators draws the tree as links of its own, since most of them are no arcs.
func markDominators(picture *problem.Picture, idom vertices) {
	for v, above := range idom[:min(len(idom), picture.Graph.N)] {
		if above >= 0 && int(above) != v {
			picture.Links = append(picture.Links, spec.Edge{above, spec.Vertex(v)})
		}
	}
}
