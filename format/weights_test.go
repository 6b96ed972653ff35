package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
)

var (
	withWeights = format.Options{Weighted: true, Direction: format.AsDeclared}
	arcs        = format.Options{Direction: format.AsArcs}
	declared    = format.Options{Direction: format.AsDeclared}
)

func weightedBy(name string) format.Options {
	return format.Options{Weighted: true, Weight: name, Direction: format.AsDeclared}
}

// spell writes arcs as a>b and edges as a-b, in order, each with any weight. A float has an f after it.
func spell(in *format.Input) string {
	var edges []string
	for id, e := range in.Graph.Edges {
		mark := ">"
		if !in.Directed {
			e, mark = e.Sorted(), "-"
		}
		text := in.Names.Display(e[0]) + mark + in.Names.Display(e[1])
		if in.Weights.Ints != nil {
			text += fmt.Sprint(":", in.Weights.Ints[id])
		} else if in.Weights.Floats != nil {
			text += fmt.Sprint(":", in.Weights.Floats[id], "f")
		}
		edges = append(edges, text)
	}
	slices.Sort(edges)
	return strings.Join(edges, " ")
}

// A reading is a file and what it is spelt as, or the start of its error, which names the file f.
type reading struct{ file, want string }

func checkReadings(t *testing.T, options format.Options, readings []reading) {
	t.Helper()
	for _, r := range readings {
		in, err := format.ReadOne(strings.NewReader(r.file), "f", options)
		switch {
		case err != nil && (!strings.HasPrefix(r.want, "f:") || !strings.HasPrefix(err.Error(), r.want)):
			t.Errorf("%q\n got %v\nwant %s", r.file, err, r.want)
		case err == nil && spell(in) != r.want:
			t.Errorf("%q, as %s\n got %s\nwant %s", r.file, in.Format, spell(in), r.want)
		}
	}
}

func TestWeightsAreExactOrRefused(t *testing.T) {
	two := func(a, b string) string { return "7 8 " + a + "\n8 9 " + b + "\n" }
	checkReadings(t, withWeights, []reading{
		{two("0", "-3"), "7-8:0 8-9:-3"},
		{two("3.0", "4.000e+00"), "7-8:3 8-9:4"},
		{two("3", "0.5"), "7-8:3f 8-9:0.5f"},
		{two("5e-324", "1e300"), "7-8:5e-324f 8-9:1e+300f"},
		{two("9223372036854775807", "9007199254740993.0"), "7-8:9223372036854775807 8-9:9007199254740993"},
		{two("9007199254740992", "0.5"), "7-8:9.007199254740992e+15f 8-9:0.5f"},
		{two("0,5", "1,250"), "7-8:0.5f 8-9:1.25f"},
		{two("−2", "+2"), "7-8:-2 8-9:2"},
		{two("1,200,000", "1,200.5"), "7-8:1.2e+06f 8-9:1200.5f"},
		{two("9007199254740993", "0.5"), `f:1: the weight "9007199254740993" cannot be held exactly`},
		{two("0.5", "9007199254740993"), `f:2: the weight "9007199254740993" cannot be held exactly`},
		{two("1", "9223372036854775808"), `f:2: the weight "9223372036854775808" does not fit`},
		{two("1", "1e999"), `f:2: the weight "1e999" is outside the range`},
		{two("1", "1e-999"), `f:2: the weight "1e-999" is outside the range`},
		{two("1", "NaN"), `f:2: the weight "NaN" is not a finite number`},
		{two("-inf", "1"), `f:1: the weight "-inf" is not a finite number`},
		{two("1", "heavy"), `f:2: the weight "heavy" is not a number`},
		{two("950", "1,200"), `f:2: the comma in the weight "1,200" may be`},
		{two("1.200", "0,5"), `f:2: beside the weight "0,5", a point or a comma in another may`},
		{two("1.200", "1.200.300"), `f:2: beside the weight "1.200.300"`},
		{two("0.5", ""), "f:2: edge 2 has no weight"},
		{"a b\nb c\n", "f:1: edge 1 has no weight"},
	})
}

func TestWeightsOfTables(t *testing.T) {
	checkReadings(t, withWeights, []reading{
		{"a b 2\nb a 1\nb c 3\nc b 4\nc c -1\n", "a-b:1 b-c:3 c-c:-1"},
		{"a -> b 2\nb -> a 1\na -> b 3\n", "a>b:2 b>a:1"},
		{"Cost,source,target,year\n2,a,b,1999\n", "a-b:2"},
		{"from;to;Length (km)\na;b;1,250\n", "a-b:1.25f"},
		{"id,from,to,km,kind\n1,a,b,4,road\n2,b,c,5,rail\n", "a-b:4 b-c:5"},
		{"from to cost\n1 a b 4\n2 b c 5\n", "a-b:4 b-c:5"},
		{"a b {'color': 'red', 'weight': 2}\nb c {'weight': np.float64(3.0)}\n", "a-b:2 b-c:3"},
		{"Source,Target,Type,Weight\na,b,Directed,1\nb,c,Undirected,2\n", "a>b:1 b>c:2 c>b:2"},
		{"5 5 7\n1 2 3\n2 9 4\n3 9 5\n", "1-2:3 2-9:4 3-9:5 5-5:7"},
		{"3 2\n1 2 5\n2 3 6\n", "1-2:5 2-3:6"},
		{"3 2 {'weight': 5}\n0 1 {'weight': 6}\n1 2 {'weight': 7}\n", "0-1:6 1-2:7 2-3:5"},
		{"9 8\n1 2 {'weight': 6}\n", "f:1: edge 1 has no weight"},
		{"a b {'weight': 2}\nb c {}\n", "f:2: edge 2 has no weight"},
		{"from,to,cost\na,b,1\nb,c,\n", "f:3: edge 2 has no weight"},
		{"from,to,cost\n1,2,1\n2,3,0,5\n", "f:3: this line has 4 fields"},
		{"from,to,cost,length\na,b,1,2\n", `f:1: both the column "cost" and the column "length" could hold`},
		{"1 2 3 1999\n2 3 4 2001\n", "f:1: both column 3 and column 4 could hold the weights; --weight"},
		{"from,to,kind\na,b,road\n", "f:1: no column is named weight"},
	})
	checkReadings(t, weightedBy("Time"), []reading{
		{"from,to,cost,time\na,b,1,2\n", "a-b:2"},
		{"a b {'weight': 1, 'time': 2}\n", "a-b:2"},
		{"from,to,time\n1,2,1\n2,3,0,5\n", "f:3: this line has 4 fields"},
		{"from,to,cost\na,b,1\n", `f:1: --weight names "Time", which is neither`},
	})
	checkReadings(t, weightedBy("4"), []reading{{"1 2 3 9\n2 3 4 8\n", "1-2:9 2-3:8"}})
	checkReadings(t, weightedBy("2"), []reading{{"1 2 3\n", "f:1: --weight names column 2, which holds vertices"}})
}

func TestAPointThatMayPartThousandsGetsANote(t *testing.T) {
	for file, want := range map[string]bool{"a;b;1.250\nb;c;7\n": true, "a;b;1.250\nb;c;7.5\n": false} {
		if _, notes := describe(strings.NewReader(file), withWeights); strings.Contains(notes, "thousands") != want {
			t.Errorf("%q has the notes %q", file, notes)
		}
	}
}

func TestWeightsOfRequests(t *testing.T) {
	const graph = `{"n":2,"edges":[[1,0],[1,0],[1,1]],`
	checkReadings(t, withWeights, []reading{
		{graph + `"weights":[2,1,0],"directed":true}`, "1>0:1 1>0:2 1>1:0"},
		{graph + `"weights":[2,1e-3,0]}`, "0-1:0.001f 0-1:2f 1-1:0f"},
		{graph + "\n" + `"weights":[2,1]}`, `f:2: "weights" has 2 numbers, but must have one for each of 3 edges`},
		{graph + `"weights":[2,NaN,1]}`, "f:1: the weight of edge 2 is null, NaN or infinite"},
		{graph + `"weights":7}`, `f:1: "weights" must be a list`},
		{graph + `"root":0}`, "f:1: the edges have no weights"},
		{graph + `"weights":[1,1,1],"target":"x"}`, `f:1: "target" must be an integer`},
		{graph + `"weights":[1,1,1],"directed":"yes"}`, `f:1: in "directed", expected true or false`},
	})
	checkReadings(t, format.Options{}, []reading{
		{graph + `"weights":[2,1,0],"directed":true}`, "1>0:1 1>0:2 1>1:0"},
		{graph + `"weights":[2,{},NaN],"target":[]}`, "0-1 0-1 1-1"},
	})
}
