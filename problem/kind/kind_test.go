package kind_test

import (
	"fmt"

	"github.com/lockstep/lockstep/problem/kind"
	"github.com/lockstep/lockstep/spec"
)

func Example() {
	connected := kind.Graphs.Narrow("simple", "connected")
	fmt.Println(connected.Allows(spec.Graph{N: 2, Edges: []spec.Edge{{0, 1}}}), connected.Allows(spec.Graph{N: 2}))
	// Output: true false
}
