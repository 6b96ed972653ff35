package naive_test

import (
	"fmt"

	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/spec"
)

func ExampleSearches() {
	g := spec.Graph{N: 4, Edges: []spec.Edge{{0, 1}, {0, 2}, {0, 3}, {1, 3}}}
	for _, search := range naive.Searches(spec.RootedGraph{Graph: g}) {
		fmt.Println(search.Order)
	}
	// Unordered output:
	// [0 1 3 2]
	// [0 2 1 3]
	// [0 2 3 1]
	// [0 3 1 2]
}
