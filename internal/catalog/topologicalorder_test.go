package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var topologicalOrderTrial = newTrial(catalog.TopologicalOrder, naive.IsTopologicalOrder, spoiler.ordering,
	right("no-proof", func(g spec.Digraph) spec.Ordering {
		o := sequential.TopologicalOrder(g)
		return spec.Ordering{Order: o.Order, Cyclic: o.Cyclic}
	}),
	wrong("no-source-no-order", 1, func(g spec.Digraph) spec.Ordering {
		if sourcesOf(g) == nil {
			return spec.Ordering{}
		}
		return sequential.TopologicalOrder(g)
	}),
	wrong("first-arc-releases", 3, func(g spec.Digraph) spec.Ordering {
		if o := sequential.TopologicalOrder(g); o.Cyclic {
			return o
		}
		order, out := sourcesOf(g), successorsIn(spec.Graph(g), true)
		for i := 0; i < len(order); i++ {
			for _, v := range out[order[i]] {
				if !slices.Contains(order, v) {
					order = append(order, v)
				}
			}
		}
		return spec.Ordering{Order: order}
	}),
)

func FuzzTopologicalOrder(f *testing.F) { fuzzProblem(f, topologicalOrderTrial) }

func sourcesOf(g spec.Digraph) (sources []spec.Vertex) {
	for v := range spec.Vertex(g.N) {
		if !slices.ContainsFunc(g.Edges, func(e spec.Edge) bool { return e[1] == v }) {
			sources = append(sources, v)
		}
	}
	return sources
}

func (s spoiler) ordering(o spec.Ordering) spec.Ordering {
	switch {
	case s.OneIn(6):
		return spec.Ordering{Cyclic: true}
	case s.OneIn(6):
		return spec.Ordering{Order: s.Permutation(s.graph.N)}
	case o.Cyclic:
		return spec.Ordering{Cyclic: true, Cycle: s.vertices(o.Cycle)}
	}
	return spec.Ordering{Order: s.vertices(o.Order)}
}
