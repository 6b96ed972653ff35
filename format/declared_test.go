package format_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/testkit"
)

func gexf(version, kind string) string {
	return `<?xml version="1.0"?><gexf xmlns="http://gexf.net/` + version + `"><graph defaultedgetype="` + kind + `">
		<nodes><node id="0" label="a"/><node id="1" label="b"/><node id="2" label="c"/></nodes>
		<edges><edge source="0" target="1"/></edges></graph></gexf>`
}

func TestDirectedIsWhatTheFileDeclares(t *testing.T) {
	const nodes = `"nodes":[{"id":0},{"id":1}]`
	for arcs, edges := range map[string]string{
		gexf("1.2draft", "directed"): gexf("1.3", "undirected"),
		"digraph { a -> b }":         "graph { a -- b }",
		"a -> b\nb -> c\n":           "a -- b\nb -- c\n",
		"a -> b, c\nb -> c\n":        "a -> b, c\nb -> a\nc -> a\n",
		"0 1 0\n0 0 1\n0 0 0\n":      "0 1 0\n1 0 1\n0 1 0\n",
		"[[0,1,0],[0,0,1],[0,0,0]]":  "[[0,1,0],[1,0,1],[0,1,0]]",
		"*Vertices 2\n*Arcs\n1 2\n":  "*Vertices 2\n*Edges\n1 2\n",
		"p sp 2 1\na 1 2 7\n":        "p edge 2 1\ne 1 2\n",
		"# Directed graph\n5 6\n":    "# Undirected graph\n5 6\n",

		"graph [ directed 1 edge [ source 1 target 2 ] ]": "graph [ edge [ source 1 target 2 ] ]",
		`{"directed":true,` + nodes + `,"adjacency":[[{"id":1}],[]]}`: `{` + nodes +
			`,"adjacency":[[{"id":1}],[{"id":0}]]}`,
		`{'directed': True, 'edges': [(0, 1)]}`: `{'directed': False, 'edges': [(0, 1)]}`,
	} {
		for file, want := range map[string]bool{arcs: true, edges: false} {
			if in, err := format.ReadOne(strings.NewReader(file), "f", format.Options{}); err != nil ||
				in.DeclaresArcs != want {
				t.Errorf("%q: DeclaresArcs is not %v: %v", file, want, err)
			}
		}
	}
}

func TestNamesChoosesIDsOrLabels(t *testing.T) {
	for _, file := range []string{
		gexf("1.2draft", "undirected"), gexf("1.3", "undirected"),
		`graph [ node [ id 0 label "a" ] node [ id 1 label "b" ] node [ id 2 label "c" ] edge [ source 0 target 1 ] ]`,
		`{"elements":[{"data":{"id":"0","name":"a"}},{"data":{"id":"1","name":"b"}},{"data":{"id":"2","name":"c"}},
			{"data":{"source":"0","target":"1"}}]}`,
	} {
		for names, want := range map[string]string{"": "3: 0-1", "ids": "3: 0-1", "positions": "3: 0-1",
			"labels": "3: a-b"} {
			if got, _ := describe(strings.NewReader(file), format.Options{Names: names}); got != want {
				t.Errorf("%s with the names %q: got %s, want %s", file, names, got, want)
			}
		}
		alike := strings.ReplaceAll(file, `"c"`, `"a"`)
		if testkit.Must(format.ReadOne(strings.NewReader(alike), "f", format.Options{})).Names.Labels() != nil {
			t.Errorf("%s: labels that repeat are kept", alike)
		}
	}
}

func TestTheHeaderIsKept(t *testing.T) {
	for name, want := range map[string][]string{"csv": {"Weight", "Source", "Target"}, "edgelist": nil} {
		in := testkit.Must(format.ReadOne(bytes.NewReader(kites()[name]), "f", format.Options{}))
		if !slices.Equal(in.Header, want) {
			t.Errorf("%s: got %q, want %q", name, in.Header, want)
		}
	}
}

func TestNoHeaderLeavesOtherFormatsAlone(t *testing.T) {
	for _, name := range []string{"gml", "json", "dot", "matrix", "adjlist"} {
		in, err := format.ReadOne(bytes.NewReader(kites()[name]), "f", format.Options{Header: new(false)})
		if err != nil || in.Format != name {
			t.Errorf("%s: %+v, %v", name, in, err)
		}
	}
}

func TestAnEdgeListedFromBothEndsCountsOnce(t *testing.T) {
	for _, file := range []string{"0: 1 1 2/1: 0 0/2: 0", "{0: [1, 1, 2], 1: [0, 0], 2: [0]}", "0: 1 1 2/1:/2:"} {
		if got, _ := describe(strings.NewReader(lines(file)), format.Options{Multi: true}); got != "3: 0-1 0-1 0-2" {
			t.Errorf("%q: got %s", file, got)
		}
	}
}
