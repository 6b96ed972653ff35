package catalog

import (
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// MinimumSpanningForest asks for any lightest spanning tree of each component.
var MinimumSpanningForest = &Of[spec.WeightedGraph, spec.SpanningForest]{
	Name:    "minimum-spanning-forest",
	Summary: "a lightest spanning tree of each component",
	Input:   kinds.WeightedGraphs,
	Judge:   oracle.MinimumSpanningForest,
	Codec:   answer.MinimumForest,
	Plain: PlainText[spec.SpanningForest]{
		Help:  "a line with the forest's weight, then a line with the places of its edges in the input, from 0",
		Write: func(f spec.SpanningForest) []byte { return kinds.AppendLine([]byte(f.Weight+"\n"), f.EdgeIDs...) },
		read: func(w *words) spec.SpanningForest {
			weight := w.sum("the weight")
			return spec.SpanningForest{Weight: weight, EdgeIDs: append([]int32{}, rest(w, w.edgeID)...)}
		},
	},
	Solvers: solvers(
		sequentially("boruvka", "Borůvka's rounds, light edges first", sequential.MinimumSpanningForest),
	),
	Mark: markMinimumForest,
	LibraryChecker: func(k problem.Kind[spec.WeightedGraph]) problem.Kind[spec.WeightedGraph] {
		limits := kinds.Limits{LeastN: 1, MostN: 500_000, MostM: 500_000}
		return kinds.Within(kinds.JudgeWeights(k.Narrow("connected")), limits)
	},
}

func markMinimumForest(picture *problem.Picture, f spec.SpanningForest) {
	picture.Bold = f.Forest
	for _, id := range f.EdgeIDs {
		if f.Forest == nil && id >= 0 && int(id) < len(picture.Graph.Edges) {
			picture.Bold = append(picture.Bold, picture.Graph.Edges[id])
		}
	}
}
