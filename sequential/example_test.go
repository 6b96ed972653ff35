package sequential_test

import (
	"fmt"

	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

func ExampleBridges() {
	g := spec.Graph{N: 4, Edges: []spec.Edge{{0, 1}, {1, 2}, {1, 2}, {2, 3}}}
	fmt.Println(sequential.Bridges(g))
	// Output: [[0 1] [2 3]]
}

func ExampleDFSRoots() {
	g := spec.SpannedGraph{
		Graph: spec.Graph{N: 4, Edges: []spec.Edge{{0, 1}, {1, 2}, {2, 0}, {2, 3}}},
		Tree:  []spec.Edge{{0, 1}, {1, 2}, {2, 3}},
	}
	fmt.Println(sequential.DFSRoots(g), sequential.PruningLevels(g))
	// Output: [0 2 3] [0 1 0 0]
}
