package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var strongComponentsTrial = newTrial(catalog.StrongComponents, equals(naive.StrongComponents, testkit.SameGroups),
	spoiler.groups,
	right("reversed-arcs", func(g spec.Digraph) [][]spec.Vertex {
		for id, e := range g.Edges {
			g.Edges[id] = spec.Edge{e[1], e[0]}
		}
		return sequential.StrongComponents(g)
	}),
	wrong("ignores-direction", 2, func(g spec.Digraph) [][]spec.Vertex { return sequential.Components(spec.Graph(g)) }),
	// An arc into a finished component joins an acyclic graph's vertices.
	wrong("no-test-of-the-stack", 3, func(g spec.Digraph) [][]spec.Vertex { return tarjanStrong(g, false, true) }),
	wrong("unwinds-from-the-bottom", 3, func(g spec.Digraph) [][]spec.Vertex { return tarjanStrong(g, true, false) }),
)

func FuzzStrongComponents(f *testing.F) { fuzzProblem(f, strongComponentsTrial) }

func tarjanStrong(g spec.Digraph, testsStack, unwindsFromTop bool) (components [][]spec.Vertex) {
	out, number := successorsIn(spec.Graph(g), true), map[spec.Vertex]int{}
	var stack []spec.Vertex
	var visit func(u spec.Vertex) (low int)
	visit = func(u spec.Vertex) int {
		low, height := len(number)+1, len(stack)
		number[u], stack = low, append(stack, u)
		for _, v := range out[u] {
			if number[v] == 0 {
				low = min(low, visit(v))
			} else if !testsStack || slices.Contains(stack, v) {
				low = min(low, number[v])
			}
		}
		if low == number[u] || height == 0 {
			if !unwindsFromTop {
				slices.Reverse(stack)
			}
			components, stack = append(components, slices.Clone(stack[height:])), stack[:height]
		}
		return low
	}
	for v := range spec.Vertex(g.N) {
		if number[v] == 0 {
			visit(v)
		}
	}
	return components
}
