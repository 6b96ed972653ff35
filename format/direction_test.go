package format_test

import (
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
)

func TestArcsStayApartAndLoopsStay(t *testing.T) {
	const file = "2 1\n1 2\n2 1\n7 7\n7 7\n"
	checkReadings(t, arcs, []reading{{file, "1>2 2>1 7>7"}})
	checkReadings(t, declared, []reading{{file, "1-2"}, {"# Directed graph\n" + file, "1>2 2>1 7>7"}})
	checkReadings(t, format.Options{}, []reading{{"# Directed graph\n" + file, "1-2"}})
	checkReadings(t, format.Options{Direction: format.AsArcs, Simple: true}, []reading{{file, "1>2 2>1"}})
	checkReadings(t, format.Options{Direction: format.AsArcs, Multi: true}, []reading{{file, "1>2 2>1 2>1 7>7 7>7"}})
}

const (
	mtx          = "%%MatrixMarket matrix "
	mixedGraphML = `<graphml><graph edgedefault="undirected"><edge source="b" target="a" directed="true"/>` +
		`<edge source="b" target="c"/></graph></graphml>`
)

func TestOrientationIsKept(t *testing.T) {
	checkReadings(t, arcs, []reading{
		{"0 0 0\n1 0 0\n0 1 0\n", "1>0 2>1"},
		{",b,a\na,1,0\nb,0,0\n", "a>b"},
		{"[[0,0,0],[1,0,0],[0,1,0]]", "1>0 2>1"},
		{"target,source\na,b\n", "b>a"},
		{"2: 0 1\n1: 0\n", "1>0 2>0 2>1"},
		{"{2: [0, 1], 1: [0]}", "1>0 2>0 2>1"},
		{"[(2, 1), (1, 0)]", "1>0 2>1"},
		{"# b\na\n# c\nb\n", "b>a c>b"},
		{"((a)b)c;", "b>a c>b"},
		{"digraph { 2 -> {1 0} -> 3 }", "0>3 1>3 2>0 2>1"},
		{"strict digraph { a -> b -> a -> b }", "a>b b>a"},
		{"&DI?AO?", "0>2 0>4 3>1 3>4"},
		{"AdjacencyGraph 2 1 0 0 0", "1>0"},
		{mtx + "array real general\n2 2\n0\n1\n0\n0\n", "2>1"},
		{`{"edges":[{"target":"a","source":"b"}]}`, "b>a"},
	})
}

func TestAnEdgeWithNoFirstEndIsTwoArcs(t *testing.T) {
	const from0, from1 = "0>1 1>0 1>2 2>1", "1>2 2>1 2>3 3>2"
	checkReadings(t, arcs, []reading{
		{"Bg", from0},
		{">>sparse6<<:Bd", from0},
		{"0 1 0\n1 0 1\n0 1 0\n", from0},
		{"0: 1\n1: 0 2\n2: 1\n", from0},
		{"{0: [1], 1: [0, 2], 2: [1]}", from0},
		{"3 2\n2\n1 3\n2\n", from1},
		{mtx + "coordinate pattern symmetric\n3 3 3\n2 1\n3 2\n3 3\n", from1 + " 3>3"},
		{mtx + "array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", from1},
		{"*Vertices 3\n*Matrix\n0 1 0\n1 0 1\n0 1 0\n", from1},
		{`{"directed":false,"nodes":[{"id":0},{"id":1}],"adjacency":[[{"id":1}],[{"id":0}]]}`, "0>1 1>0"},
	})
}

func TestEdgesAmongArcsGoBothWays(t *testing.T) {
	const want = "b>a b>c c>b"
	readings := []reading{
		{mixedGraphML, want},
		{`<gexf><graph defaultedgetype="directed"><edges><edge source="b" target="a"/>` +
			`<edge source="b" target="c" type="mutual"/></edges></graph></gexf>`, want},
		{"*Vertices 3\n*Edges\n2 3\n*Arcs\n2 1\n", "2>1 2>3 3>2"},
		{"b -> a\nb <-> c\n", want},
		{"b -- c\nb -> a\n", want},
	}
	checkReadings(t, arcs, readings)
	checkReadings(t, declared, readings)
	checkReadings(t, format.Options{Multi: true}, []reading{{mixedGraphML, "b-a b-c"}})
}

func TestADoubtfulDirectionGetsANote(t *testing.T) {
	for _, c := range []struct {
		options    format.Options
		file, note string
	}{
		{arcs, "graph { a -- b }", "each is read as one arc"},
		{arcs, "p edge 2 1\ne 1 2\n", "each is read as one arc"},
		{arcs, "*Vertices 2\n*Edges\n1 2\n", "each is read as one arc"},
		{arcs, "graph [ edge [ source 1 target 2 ] ]", "each is read as one arc"},
		{arcs, "% sym unweighted\n1 2\n", "each is read as one arc"},
		{arcs, `{"directed":false,"links":[{"source":1,"target":2}]}`, "each is read as one arc"},
		{declared, "{0: [1, 2], 1: [2]}", "--directed reads them as arcs"},
	} {
		if _, notes := describe(strings.NewReader(c.file), c.options); !strings.Contains(notes, c.note) {
			t.Errorf("%q has the notes %q", c.file, notes)
		}
	}
}
