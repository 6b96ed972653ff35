package catalog_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/spec"
)

var weightedSamples = []string{
	"1 2 3\n2 1 -0.5\n2 2 1e30\n",
	"from;to;type;time\na;b;Directed;0,5\nb;c;Undirected;2\n",
	"a b {'weight': 2}\nb c {'weight': 3}\n",
	"3 2 0 2\n0 1 5\n1 2 6\n",
	"3 2 0\n0 1\n1 2\n",
	"3 2 1\n2 5\n1 5 3 6\n2 6\n",
	"p sp 3 3\na 1 2 5\na 2 3 0\na 1 2 4\n",
	"%%MatrixMarket matrix coordinate real skew-symmetric\n3 3 2\n2 1 -2\n3 1 4.5\n",
	"*Vertices 3\n*Arcs\n2 1 5\n*Edges\n2 3 6\n",
	"WeightedAdjacencyGraph 2 2 0 1 1 0 5 6\n",
	",a,b,c\na,0,0,inf\nb,0,0,4\nc,inf,4,0\n",
	"0: 1(5) 2(3)\n1: 0(5)\n",
	"{0: {1: {0: {'weight': 6}}, 2: 3}, 1: [(0, 2)]}",
	"strict digraph { edge [weight=1]; x -> a -> subgraph s { b -> c [time=1] } [weight=2]; x -> a }",
	"graph [ directed 1 edge [ source 1 target 2 value 2 ] ]",
	`<graphml><key id="d" attr.name="weight"><default>9</default></key><graph edgedefault="directed">` +
		`<edge source="a" target="b" directed="false"><data key="d">2</data></edge></graph></graphml>`,
	`<gexf><graph><edges><edge source="a" target="b" weight="2" type="mutual">` +
		`<attvalues><attvalue for="time" value="4"/></attvalues></edge></edges></graph></gexf>`,
	`{"n":2,"edges":[[1,0],[1,1]],"directed":true,"weights":[2,0.5],"root":0,"target":1}`,
	`{"source":[0,0],"target":[1,2],"weight":[5,3]}`,
}

// readArcsAndWeights demands an error that names the file, or graphs that survive being written and read.
func readArcsAndWeights(t *testing.T, file []byte, base format.Options) {
	for _, options := range []format.Options{
		{Direction: format.AsArcs},
		{Direction: format.AsDeclared, Weighted: true, Prefer: "library-checker-shortest-path"},
		{Direction: format.AsArcs, Weighted: true, Weight: "time"},
		{Direction: format.AsArcs, Prefer: "library-checker-dominators"},
		{Weighted: true, Weight: "3", Prefer: "library-checker-mst"},
	} {
		options.Format, options.Multi, options.Limits = base.Format, base.Multi, base.Limits
		for in, err := range format.Read(bytes.NewReader(file), "fuzzed", options) {
			if err != nil {
				requireLocated(t, err)
			} else if in.Graph != nil {
				requireAsAsked(t, in, options)
			}
		}
	}
}

func requireAsAsked(t *testing.T, in *format.Input, options format.Options) {
	if options.Direction == format.AsArcs && !in.Directed || options.Weighted && !in.Weights.Given() {
		t.Fatalf("%+v gave %+v", options, in.Request)
	}
	var text bytes.Buffer
	request := spec.Request{Graph: in.Graph, Directed: in.Directed, Weights: in.Weights}
	if err := format.Write(&text, request, "request"); err != nil {
		t.Fatalf("%+v gave %+v: %v", options, request, err)
	}
	again := testkit.Must(format.ReadOne(&text, "written", format.Options{Weighted: in.Weights.Given()}))
	if !slices.Equal(again.Graph.Edges, in.Graph.Edges) || again.Directed != in.Directed {
		t.Fatalf("%+v is read back as %+v", request, again.Request)
	}
	for id := range in.Weights.Len() {
		if floatAt(again.Weights, id) != floatAt(in.Weights, id) {
			t.Fatalf("the weight %s is read back as %s", in.Weights.At(id), again.Weights.At(id))
		}
	}
}

// floatAt allows for floats that are all whole, which are read back as integers.
func floatAt(weights spec.Weights, id int) float64 {
	if weights.Floats != nil {
		return weights.Floats[id]
	}
	return float64(weights.Ints[id])
}
