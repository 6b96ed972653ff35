package oracle_test

import (
	"errors"
	"fmt"

	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

var triangleWithTail = spec.Graph{N: 4, Edges: []spec.Edge{{0, 1}, {1, 2}, {2, 0}, {2, 3}}}

func ExampleBridges() {
	var rejection *oracle.Rejection
	if errors.As(oracle.Bridges(triangleWithTail, []spec.Edge{{2, 3}, {0, 1}}), &rejection) {
		fmt.Println(rejection.Witness.Kind, len(rejection.Witness.Edges))
	}
	// Output: cycle 3
}

func ExampleRecognizeDFS() {
	recognition, err := oracle.RecognizeDFS(triangleWithTail, []spec.Edge{{0, 1}, {1, 2}, {2, 3}})
	if err != nil {
		panic(err)
	}
	fmt.Println(recognition.Roots(), recognition.Order(3))
	// Output: [0 2 3] [3 2 1 0]
}
