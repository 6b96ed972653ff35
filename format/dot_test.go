package format_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/spec"
)

const reopenings = 40_000

// In each statement, # stands for its number.
var reopeningStatements = []struct {
	name, statement string
	vertices, edges int
}{
	{"alone", "subgraph s {a#}", reopenings, 0},
	{"same members", "subgraph s {a b} -- x#", reopenings + 2, 2 * reopenings},
	{"growing tail", "subgraph s {a#} -- x", reopenings + 1, reopenings},
	{"growing head", "{x y} -- subgraph s {a#}", reopenings + 2, 2 * reopenings},
	{"two subgraphs", "subgraph s {a#} -- subgraph t {x}", reopenings + 1, reopenings},
	{"joined to nothing", "{} -- subgraph s {a#} -- {}", reopenings, 0},
	{"nested", "subgraph s {subgraph t {subgraph s {a#}} -- x} -- y", reopenings + 2, 2*reopenings + 1},
}

func repeatedInDOT(statement string) string {
	var text strings.Builder
	for i := range reopenings {
		fmt.Fprintln(&text, strings.ReplaceAll(statement, "#", fmt.Sprint(i)))
	}
	return "graph {\n" + text.String() + "}"
}

func mustReadDOT(t testing.TB, text string, options format.Options) *format.Input {
	in, err := format.ReadOne(strings.NewReader(text), "g.dot", options)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestAReopenedSubgraphStoresNoEdgeOverAndOver(t *testing.T) {
	for _, c := range reopeningStatements {
		options := format.Options{Limits: map[string]int64{"edges": 3 * reopenings}}
		g := mustReadDOT(t, repeatedInDOT(c.statement), options).Graph
		if g.N != c.vertices || len(g.Edges) != c.edges {
			t.Errorf("%s: %d vertices and %d edges, want %d and %d", c.name, g.N, len(g.Edges), c.vertices, c.edges)
		}
	}
}

func BenchmarkReopenedSubgraph(b *testing.B) {
	for _, c := range reopeningStatements {
		text := repeatedInDOT(c.statement)
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				mustReadDOT(b, text, format.Options{})
			}
		})
	}
}

func randomDOTStatements(r *rand.Rand, depth int) (text string) {
	for range r.IntN(4) {
		sides := make([]string, 1+r.IntN(3))
		for i := range sides {
			sides[i] = []string{"0", "1", "2", "a", "b", "3, a", "b, 1, b"}[r.IntN(7)]
			if depth > 0 && r.IntN(3) > 0 {
				opening := []string{"{", "subgraph s {", "subgraph s {", "subgraph t {"}[r.IntN(4)]
				sides[i] = opening + randomDOTStatements(r, depth-1) + "}"
			}
		}
		text += strings.Join(sides, " -- ") + "; "
	}
	return text
}

// With Multi every edge is stored, so that reading is the reference for the one that only counts repeats.
func TestRepeatsInDOTAreCountedAsIfStored(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 1000 {
		text := "graph { 0; " + randomDOTStatements(r, 3) + "}"
		var kept []spec.Edge
		var loops, merged int
		seen := map[spec.Edge]bool{}
		for _, e := range mustReadDOT(t, text, format.Options{Multi: true}).Graph.Edges {
			switch {
			case e.IsLoop():
				loops++
			case seen[e.Sorted()]:
				merged++
			default:
				kept, seen[e.Sorted()] = append(kept, e), true
			}
		}
		in := mustReadDOT(t, text, format.Options{})
		if !slices.Equal(in.Graph.Edges, kept) || in.DroppedLoops != loops || in.MergedEdges != merged {
			t.Fatalf("%s: got %v, %d loops and %d merged; want %v, %d and %d",
				text, in.Graph.Edges, in.DroppedLoops, in.MergedEdges, kept, loops, merged)
		}
	}
}
