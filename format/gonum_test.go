package format_test

import (
	"bytes"
	"testing"

	"gonum.org/v1/gonum/graph/encoding/dot"
	"gonum.org/v1/gonum/graph/encoding/graph6"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/testkit"
)

func TestWhatGonumAndWeWriteReadsBack(t *testing.T) {
	for _, n := range []int{5, 62, 63, 64, 200} {
		request := testkit.Member("connected", n)
		theirs := simple.NewUndirectedGraph()
		for _, e := range request.Graph.Edges {
			theirs.SetEdge(simple.Edge{F: simple.Node(e[0]), T: simple.Node(e[1])})
		}
		files := map[string][]byte{
			"dot": testkit.Must(dot.Marshal(theirs, "g", "", " ")), "graph6": []byte(graph6.Encode(theirs)),
		}
		for _, name := range []string{"request", "edgelist", "library-checker", "pace"} {
			var file bytes.Buffer
			if err := format.Write(&file, request, name); err != nil {
				t.Fatal(err)
			}
			files[name] = file.Bytes()
		}
		for name, file := range files {
			g := testkit.Must(format.ReadOne(bytes.NewReader(file), name, format.Options{})).Graph
			same := g.N == n && len(g.Edges) == len(request.Graph.Edges)
			for _, e := range g.Edges {
				same = same && theirs.HasEdgeBetween(int64(e[0]), int64(e[1]))
			}
			if !same {
				t.Errorf("%s of %d vertices is read as %v", name, n, g)
			}
		}
	}
}
