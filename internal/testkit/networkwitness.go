package testkit

import (
	"errors"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/spec"
)

// CheckNetworkRejection is [CheckRejection] for the directed and the weighted problems.
// The answer's own pairs may also form the cycle of a witness.
func CheckNetworkRejection(in spec.Request, answer []spec.Edge, r *oracle.Rejection) error {
	if reason := r.Error(); reason == "" || strings.ContainsAny(reason, "%\n") {
		return errors.New("the reason is not a sentence")
	}
	arcs := bothWaysUnless(in.Directed, in.Graph.Edges)
	e := networkEvidence{r.Witness, in, arcs, bothWaysUnless(in.Directed, answer)}
	if holds, known := networkMeanings[r.Witness.Kind]; !known || !holds(e) {
		return errors.New("the witness is not what its kind says")
	}
	return nil
}

type networkEvidence struct {
	oracle.Witness
	in           spec.Request
	arcs, answer []spec.Edge
}

var networkMeanings = map[oracle.Kind]func(networkEvidence) bool{
	oracle.KindEntry:      func(e networkEvidence) bool { return e.Paths == nil },
	oracle.KindEdge:       func(e networkEvidence) bool { return len(e.Edges) == 1 && areAmong(e.arcs, e.Edges) },
	oracle.KindAbsentEdge: func(e networkEvidence) bool { return len(e.Edges) == 1 && !areAmong(e.arcs, e.Edges) },
	oracle.KindPath: func(e networkEvidence) bool {
		return distinct(e.Vertices) && slices.Equal(e.Edges, steps(e.Vertices)) && areAmong(e.arcs, e.Edges)
	},
	oracle.KindCycle: func(e networkEvidence) bool {
		return distinct(e.Vertices) && slices.Equal(e.Edges, round(e.Vertices)) &&
			(areAmong(e.arcs, e.Edges) || areAmong(e.answer, e.Edges))
	},
	oracle.KindCut: func(e networkEvidence) bool {
		return len(e.Vertices) < e.in.Graph.N && len(e.crossing(e.Vertices, 0)) == 0
	},
	oracle.KindOrder: func(e networkEvidence) bool {
		return naive.IsTopologicalOrder(spec.Digraph(*e.in.Graph), spec.Ordering{Order: e.Vertices})
	},
	oracle.KindCircularOrder: func(e networkEvidence) bool {
		return distinct(e.Vertices) && len(e.Edges) == len(e.Vertices) && areAmong(e.arcs, e.Edges)
	},
	oracle.KindUnfounded: func(e networkEvidence) bool { return SameEdges(e.Edges, e.crossing(e.Vertices, 1)) },
	oracle.KindDominator: func(e networkEvidence) bool {
		fromElsewhere := func(arc spec.Edge) bool { return arc[0] != e.Vertices[0] }
		return slices.Equal(e.Edges, e.crossing(e.Vertices[1:], 1)) && !slices.ContainsFunc(e.Edges, fromElsewhere) &&
			!slices.Contains(e.Vertices[1:], *e.in.Root)
	},
	oracle.KindShortestPaths: func(e networkEvidence) bool {
		g := spec.WeightedGraph{Graph: *e.in.Graph, Weights: e.in.Weights}
		q := spec.PathQuery{WeightedGraph: g, Directed: e.in.Directed, Root: *e.in.Root}
		return naive.AreShortestPaths(q, spec.Paths{Tree: e.Edges})
	},
}

// crossing returns the arcs that have only the given end in the set.
func (e networkEvidence) crossing(set []spec.Vertex, end int) []spec.Edge {
	return slices.DeleteFunc(slices.Clone(e.arcs), func(arc spec.Edge) bool {
		return !slices.Contains(set, arc[end]) || slices.Contains(set, arc[1-end])
	})
}

func bothWaysUnless(directed bool, pairs []spec.Edge) []spec.Edge {
	arcs := slices.Clone(pairs)
	for _, e := range pairs {
		if !directed {
			arcs = append(arcs, spec.Edge{e[1], e[0]})
		}
	}
	return arcs
}

func areAmong(arcs, some []spec.Edge) bool {
	return !slices.ContainsFunc(some, func(e spec.Edge) bool { return !slices.Contains(arcs, e) })
}
