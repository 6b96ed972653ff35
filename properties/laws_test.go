package properties_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/properties"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// An anatomy is the answers that are unique, each as groups of vertices.
type anatomy map[string][][]spec.Vertex

func anatomyOf(g spec.Graph) anatomy {
	a := anatomy{"components": sequential.Components(g), "blocks": sequential.Blocks(g),
		"two-edge-components": sequential.TwoEdgeComponents(g), "bridges": nil, "cut-vertices": nil}
	for _, e := range sequential.Bridges(g) {
		a["bridges"] = append(a["bridges"], e[:])
	}
	for _, v := range sequential.CutVertices(g) {
		a["cut-vertices"] = append(a["cut-vertices"], []spec.Vertex{v})
	}
	return a
}

func (a anatomy) renamed(name func(spec.Vertex) spec.Vertex) anatomy {
	for _, groups := range a {
		for _, group := range groups {
			for i, v := range group {
				group[i] = name(v)
			}
		}
	}
	return a
}

// diff is empty if they are equal, which gopter takes for a pass.
func (a anatomy) diff(b anatomy) string {
	return cmp.Diff(a, b, cmpopts.AcyclicTransformer("canonical", kinds.SortedGroups))
}

func TestLaws(t *testing.T) {
	parameters := gopter.DefaultTestParametersWithSeed(1)
	parameters.MinSuccessfulTests = testkit.Depth(200, 10_000)
	laws, large := gopter.NewProperties(parameters), properties.Graphs.Gopter(60)
	laws.Property("relabelling a graph relabels its answers", prop.ForAll(relabelling, large, gen.UInt64()))
	laws.Property("the order and direction of the edges do not matter", prop.ForAll(edgeOrder, large, gen.UInt64()))
	laws.Property("a disjoint union has the answers of both parts", prop.ForAll(disjointUnion, large, large))
	laws.Property("subdividing an edge adds to the counts only at a bridge",
		prop.ForAll(subdivision, large, gen.UInt64()))
	laws.Property("the judges accept the naive answers",
		prop.ForAll(judgesAcceptNaive, properties.Graphs.Gopter(smallGraph)))
	laws.TestingRun(t)
}

func relabelling(g spec.Graph, seed uint64) string {
	label, moved := kinds.Seeded(seed).Permutation(g.N), spec.Graph{N: g.N}
	for _, e := range g.Edges {
		moved.Edges = append(moved.Edges, spec.Edge{label[e[0]], label[e[1]]})
	}
	return anatomyOf(g).renamed(func(v spec.Vertex) spec.Vertex { return label[v] }).diff(anatomyOf(moved)) +
		cmp.Diff(sequential.Summarize(g), sequential.Summarize(moved))
}

func edgeOrder(g spec.Graph, seed uint64) string {
	s := kinds.Seeded(seed)
	moved := spec.Graph{N: g.N, Edges: kinds.Shuffle(s, slices.Clone(g.Edges))}
	for i := range moved.Edges {
		kinds.Shuffle(s, moved.Edges[i][:])
	}
	return anatomyOf(g).diff(anatomyOf(moved)) + cmp.Diff(sequential.Summarize(g), sequential.Summarize(moved))
}

func disjointUnion(a, b spec.Graph) string {
	want := anatomyOf(a)
	for problem, groups := range anatomyOf(b).renamed(func(v spec.Vertex) spec.Vertex { return v + spec.Vertex(a.N) }) {
		want[problem] = append(want[problem], groups...)
	}
	return want.diff(anatomyOf(testkit.Union(a, b))) +
		cmp.Diff(sequential.Chordal(a).Chordal &&
			sequential.Chordal(b).Chordal, sequential.Chordal(testkit.Union(a, b)).Chordal)
}

func subdivision(g spec.Graph, seed uint64) string {
	g = testkit.Union(g, testkit.Graph("0-1")) // So that there is an edge to take.
	g.Edges = kinds.Shuffle(kinds.Seeded(seed), slices.DeleteFunc(g.Edges, spec.Edge.IsLoop))
	e, middle := g.Edges[0], spec.Vertex(g.N)
	want := sequential.Summarize(g)
	if slices.ContainsFunc(sequential.Bridges(g),
		func(bridge spec.Edge) bool { return bridge.Sorted() == e.Sorted() }) {
		want.Bridges++
		want.CutVertices++
		want.Blocks++
		want.TwoEdgeComponents++
	}
	got := sequential.Summarize(spec.Graph{
		N: g.N + 1, Edges: append(g.Edges[1:], spec.Edge{e[0], middle}, spec.Edge{middle, e[1]}),
	})
	return cmp.Diff(want, got, cmpopts.IgnoreFields(want, "Chordal", "Biconnected"))
}

func judgesAcceptNaive(g spec.Graph) string {
	for _, err := range []error{
		oracle.Components(g, naive.Components(g)), oracle.Bridges(g, naive.Bridges(g)),
		oracle.CutVertices(g, naive.CutVertices(g)),
		oracle.Blocks(g, naive.Blocks(g)), oracle.TwoEdgeComponents(g, naive.TwoEdgeComponents(g)),
		oracle.Chordal(g, spec.Chordality{Chordal: naive.IsChordal(g)}),
	} {
		if err != nil {
			return err.Error()
		}
	}
	return ""
}
