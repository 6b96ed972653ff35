package adapt_test

import (
	"fmt"

	"gonum.org/v1/gonum/graph/topo"

	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/properties/adapt"
	"github.com/lockstep/lockstep/spec"
)

func Example() {
	g := spec.Graph{N: 4, Edges: []spec.Edge{{1, 0}, {0, 1}, {2, 2}}}
	fmt.Println(oracle.Components(g, adapt.GonumGroups(topo.ConnectedComponents(adapt.Gonum(g)))))
	fmt.Println(adapt.FromGonum(adapt.Gonum(g)))
	fmt.Println(adapt.FromGonum(adapt.GonumMulti(g)))
	converted, _ := adapt.Dominikbraun(g)
	fmt.Println(adapt.FromDominikbraun(converted))
	// Output:
	// <nil>
	// {4 [[0 1]]} [0 1 2 3]
	// {4 [[0 1] [0 1] [2 2]]} [0 1 2 3]
	// {4 [[0 1] [2 2]]} [0 1 2 3] <nil>
}
