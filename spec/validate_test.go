package spec_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/spec"
)

func TestInvalidInputsSayWhy(t *testing.T) {
	triangle, path := testkit.Graph("0-1 1-2 2-0"), testkit.Graph("0-1 1-2")
	sum := func(left, right spec.Vertex) spec.Node { return spec.Node{Op: '+', Left: left, Right: right} }
	modulo7 := func(root spec.Vertex, nodes ...spec.Node) spec.Expression {
		return spec.Expression{Modulus: 7, Root: root, Nodes: nodes}
	}
	var one spec.Node
	for want, input := range map[string]interface{ Validate() error }{
		"n is -1":                  spec.Graph{N: -1},
		"not among the 2 vertices": spec.Graph{N: 2, Edges: path.Edges},
		"the input is empty":       spec.RootedGraph{},
		"no path joins 0 and 2":    spec.RootedGraph{Graph: testkit.Graph("0-1 2-3")},
		"2–0 closes one":           spec.RootedTree{Graph: triangle},
		"2–0 closes a cycle":       spec.SpannedGraph{Graph: triangle, Tree: triangle.Edges},
		"does not join 0 and 2":    spec.SpannedGraph{Graph: triangle, Tree: testkit.Edges("0-1")},
		"2–0 is not in the graph":  spec.SpannedGraph{Graph: path, Tree: testkit.Edges("0-1 0-2")},
		"its own ancestor":         spec.LCAQueries{Parent: spec.Forest{1, 0}},
		`"parent" names 5`:         spec.LCAQueries{Parent: spec.Forest{5}},
		`"queries" names 1`:        spec.LCAQueries{Parent: spec.Forest{0}, Queries: testkit.Edges("0-1")},
		"points at -1":             spec.List{-1},
		"two elements point at 2":  spec.List{2, 2, 2},
		"has no last element":      spec.List{1, 0},
		"6 is not prime":           spec.Expression{Modulus: 6},
		"not among the 0 nodes":    modulo7(0),
		"the operator '^'":         modulo7(0, spec.Node{Op: '^'}),
		"the operand 5":            modulo7(0, sum(1, 5), one),
		"node 0 depends on itself": modulo7(0, sum(0, 1), one),
		"an operand twice":         modulo7(0, sum(1, 1), one),
		"is an operand of node 1":  modulo7(0, one, sum(0, 2), one),
		"neither the root nor":     modulo7(0, one, one),
		"node 1 depends on itself": modulo7(0, one, sum(2, 3), sum(1, 4), one, one),
	} {
		var invalid *spec.InputError
		if err := input.Validate(); !errors.As(err, &invalid) || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %s", input, err, want)
		}
	}
}

func ExampleGraph_ValidateConnected() {
	g := spec.Graph{N: 3, Edges: []spec.Edge{{0, 1}}}
	fmt.Println(g.ValidateConnected())
	// Output: the graph must be connected, but no path joins 0 and 2
}
