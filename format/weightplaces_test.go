package format_test

import (
	"testing"

	"github.com/lockstep/lockstep/format"
)

func TestWeightsOfNumberedFormats(t *testing.T) {
	checkReadings(t, withWeights, []reading{
		{"p sp 3 3\na 2 1 5\nc note\na 2 3 0\na 2 1 4\n", "2>1:4 2>3:0"},
		{"p edge 2 1\ne 1 2 7\n", "1-2:7"},
		{"p sp 3 2\na 2 1 5\na 2 3\n", "f:3: edge 2 has no weight"},
		{"p sp 3 2\na 2 1 5\na 2 4 1\n", "f:3: vertex 4 is out of range"},
		{"p min 2 1\na 1 2 0 4 9\n", `f:1: an arc of "p min" has two bounds`},
		{mtx + "coordinate real general\n2 2 2\n1 2 0\n2 1 0\n", "1>2:0 2>1:0"},
		{mtx + "coordinate real symmetric\n2 2 1\n2 1 2.5\n", "1-2:2.5f"},
		{mtx + "coordinate integer skew-symmetric\n3 3 2\n2 1 -2\n3 1 4\n", "1>2:2 1>3:-4 2>1:-2 3>1:4"},
		{mtx + "array real general\n2 2\n0\n3\n4\n0\n", "1>2:4 2>1:3"},
		{mtx + "coordinate pattern general\n2 2 1\n2 1\n", "f:3: edge 1 has no weight"},
		{mtx + "coordinate complex general\n2 2 1\n2 1 1 1\n", "f:1: the entries are complex"},
		{"3 3 11\n9 3 7 2 5\n9 1 5 3 6\n9 2 6 1 7\n", "1-2:5 1-3:7 2-3:6"},
		{"3 2 1\n2 5\n1 4 3 6\n2 6\n", `f:3: the edge 1–2 weighs "4" here, but 5 on line 2`},
		{"3 2\n2\n1 3\n2\n", "f:2: edge 1 has no weight"},
		{"% asym posweighted\n2 1 5 1999\n", "2>1:5"},
		{"WeightedAdjacencyGraph\n2\n2\n0\n1\n1\n0\n5\n6\n", "0>1:5 1>0:6"},
		{"WeightedAdjacencyGraph\n2\n2\n0\n1\n1\n0\n5\n5\n", "0-1:5"},
		{"WeightedAdjacencyGraph\n2\n2\n0\n1\n1\n0\n5\n", "f:8: edge 2 has no weight"},
		{"*Vertices 3\n*Arcs\n2 1 5 c Red\n*Edges\n2 3 6\n", "2>1:5 2>3:6 3>2:6"},
		{"*Vertices 2\n*Matrix\n0 3\n4 0\n", "1>2:3 2>1:4"},
		{"*Vertices 3\n*Arcslist\n1 2 3\n", "f:3: edge 1 has no weight"},
		{"Bg", "f:1: the edges need weights"},
		{"p tw 2 1\n1 2\n", "f:1: the edges need weights"},
	})
	checkReadings(t, weightedBy("4"), []reading{{"% asym posweighted\n2 1 5 1999\n", "2>1:1999"}})
	checkReadings(t, weightedBy("time"), []reading{{"p sp 2 1\na 1 2 5\n", `f: --weight names "time", but`}})
}

func TestWeightsOfAttributes(t *testing.T) {
	graphML := func(edges string) string {
		return `<graphml><key id="d" for="edge" attr.name="weight"><default>9</default></key>` +
			`<key id="n" for="node" attr.name="cost"><default>1</default></key><key id="t" attr.name="time"/>` +
			`<graph edgedefault="directed">` + edges + `</graph></graphml>`
	}
	gexf := func(edges string) string {
		return `<gexf><graph><attributes class="edge"><attribute id="0" title="time"><default>9</default>` +
			`</attribute></attributes><edges>` + edges + `</edges></graph></gexf>`
	}
	const timed = `<attvalues><attvalue for="0" value="4"/></attvalues>`
	checkReadings(t, withWeights, []reading{
		{"graph [ directed 1 node [ id 1 weight 9 ] edge [ value 2 source 1 target 2 graphics [ weight 7 ] ] ]",
			"1>2:2"},
		{"graph [ edge [ source 1 target 2 weight 2 value 2.0 ] ]", "1-2:2"},
		{"graph [\nedge [ source 1 target 2\nweight 2 cost 3 ] ]", `f:2: both "weight" and "cost" could hold`},
		{"graph [ edge [ source 1 target 2 weight 2 ] edge [ source 1 target 3 cost 3 ] ]", `f:1: both "weight" and`},
		{"graph [ edge [ source 1 target 2 km 2 ] ]",
			`f:1: edge 1 has no weight; --weight names the attribute that holds it, such as "km"`},
		{graphML(`<edge source="a" target="b"><data key="d"> 2 </data></edge><edge source="b" target="c"/>`),
			"a>b:2 b>c:9"},
		{graphML(`<edge source="a" target="b"><data key="d">NaN</data></edge>`), `f:1: the weight "NaN" is not`},
		{gexf(`<edge source="a" target="b" weight="2.0">` + timed + `</edge>`), "a-b:2"},
		{gexf(`<edge source="a" target="b"/>`), "f:1: edge 1 has no weight"},
		{`digraph { edge [weight=9]; a -> b -> c [color=red, weight="2"]; c [weight=1]; c -> d }`, "a>b:2 b>c:2 c>d:9"},
		{"digraph { edge [weight=1]; subgraph s { edge [weight=2]; a -> b } b -> c; subgraph s { c -> d } }",
			"a>b:2 b>c:1 c>d:2"},
		{"digraph { x -> a -> { b -> c [weight=1] } [weight=-2.5] }", "a>b:-2.5f a>c:-2.5f b>c:1f x>a:-2.5f"},
		{"strict graph { a -- b [weight=1]; b -- a [weight=2] }", "a-b:2"},
		{"digraph {\na -> b [weight=1]\nb -> c\n\nc -> d\n}", "f:3: edge 2 has no weight"},
		{`{"directed":true,"nodes":[{"id":"a","weight":9},{"id":"b"}],` +
			`"links":[{"weight":2,"source":"b","target":"a"}]}`,
			"b>a:2"},
		{`{"edges":[{"source":"a","target":"b","attributes":{"weight":2}}]}`, "a-b:2"},
		{`{"nodes":["a","b"],"edges":[["a","b"]],"weights":[2]}`, "a-b:2"},
		{`[{"from":1,"to":2,"cost":"2.5"}]`, "1-2:2.5f"},
		{"[\n" + `{"from":1,"to":2,"cost":Infinity}` + "\n\n]", "f:2: the weight of edge 1 is null, NaN or infinite"},
		{`{"nodes":[{"id":0},{"id":1}],"adjacency":[[{"id":1,"weight":2}],[{"id":0,"weight":2}]]}`, "0-1:2"},
		{`{"elements":[{"data":{"id":"a","value":7}},{"data":{"source":"a","target":"b","weight":2}}]}`, "a-b:2"},
		{"a 2\nb {'weight': 2}\nc {'weight': 3}\nb 0\nc 0\n", "a-b:2 a-c:3"},
	})
	checkReadings(t, weightedBy("time"), []reading{
		{graphML(`<edge source="a" target="b"><data key="t">4</data></edge>`), "a>b:4"},
		{gexf(`<edge source="a" target="b" weight="2">` + timed + `</edge><edge source="b" target="c"/>`),
			"a-b:4 b-c:9"},
		{"graph { a -- b [weight=1 time=4] }", "a-b:4"},
		{`{"name":"a","children":[{"name":"b","time":4}]}`, "a-b:4"},
	})
}

func TestWeightsOfMatrices(t *testing.T) {
	checkReadings(t, withWeights, []reading{
		{"0 2 0\n2 0 3\n0 3 0\n", "0-1:2 1-2:3"},
		{"  a b c\na 0 2 0\nb 5 0 3\nc 0 3 0\n", "a>b:2 b>a:5 b>c:3 c>b:3"},
		{";a;b;c\na;0;0,5;\nb;0,5;0;2\nc;;2;0\n", "a-b:0.5f b-c:2f"},
		{",a,b,c\na,0,0,inf\nb,0,0,4\nc,inf,4,0\n", "a-b:0 b-c:4"},
		{"[[0, 0, Infinity], [0, 0, 4], [Infinity, 4, 0]]", "0-1:0 1-2:4"},
		{"{'a': {'a': 0, 'b': 2}, 'b': {'a': 0, 'b': 0}}", "a>b:2"},
		{",a,b,c\na,0,1,nan\nb,1,0,4\nc,0,4,0\n", `f:2: the weight "nan" is not a finite number`},
		{",a,b\na,False,True\nb,True,False\n", `f:2: the weight "True" is not a number`},
	})
}

func TestWeightsOfListsAndTrees(t *testing.T) {
	const fan = "0-1:5 0-2:3"
	checkReadings(t, withWeights, []reading{
		{"0: 1(5) 2(3)\n1:\n", fan},
		{"0: 1 (5) 2 (3)\n1:\n", fan},
		{"0: (1, 5) (2, 3)\n1:\n", fan},
		{"0: {1: 5, 2: 3}\n1: {0: 5}\n2: {0: 3}\n", fan},
		{"0 1,5 2,3\n1 0,5\n2 0,3\n", fan},
		{"0: 1(5)\n1: 0(1e-05)\n", "0>1:5f 1>0:1e-05f"},
		{"0: 1(5)\n1: 2 3(4)\n", "f:2: edge 2 has no weight"},
		{"# a\nb 0.5\nc 0\n", "a-b:0.5f a-c:0f"},
		{"((a:1,b:2)c:3:95,d:4)e:9;", "c-a:1 c-b:2 e-c:3 e-d:4"},
		{"(a:1,\nb)c;", "f:2: edge 2 has no weight"},
		{"[(0, 1, 5), (0, 2, 3)]", fan},
		{"[(0, 1, {'weight': 5}), (0, 2, {'weight': 3})]", fan},
		{"[(0, 1, 0, {'weight': 5}), (0, 2, 0, {'weight': 3})]", fan},
		{"[((0, 1), 5), ((0, 2), 3)]", fan},
		{"{(0, 1): 5, (0, 2): 3}", fan},
		{"{0: [(1, 5), (2, 3)], 1: []}", fan},
		{"[[(1, 5), (2, 3)], [(0, 5)], [(0, 3)]]", fan},
		{"{0: {1: {'weight': 5}, 2: {'weight': 3}}, 1: {}}", fan},
		{"{0: {1: {0: {'weight': 6}, 1: {'weight': 5}}, 2: {0: {'weight': 3}}}, 1: {}}", fan},
		{`{"source":[0,0],"target":[1,2],"weight":[5,3]}`, fan},
		{`{"source":{"7":0,"8":0},"target":{"7":1,"8":2},"weight":{"7":5,"8":3}}`, fan},
		{"{'a': {'b': 0}, 'b': {'c': 1}}", "a-b:0 b-c:1"},
		{"{0: [1, 2], 1: [0], 2: [0]}", "f:1: edge 1 has no weight"},
		{"[(0, 1, 5, 7), (0, 2, 3, 8)]", "f:1: both item 3 and item 4 could hold"},
		{"[(0, 1),\n (0, 2)]", "f:1: edge 1 has no weight"},
	})
	checkReadings(t, weightedBy("4"), []reading{{"[(0, 1, 7, 5), (0, 2, 8, 3)]", fan}})
}

func TestWeightsThatAreNotWantedMayBeAnything(t *testing.T) {
	checkReadings(t, format.Options{Weight: "time"}, []reading{
		{"p sp 2 1\na 1 2 NaN\n", "1-2"},
		{"from,to,cost,length\na,b,?,1e999\n", "a-b"},
		{"graph { a -- b [weight=heavy] }", "a-b"},
		{`[{"source":1,"target":2,"weight":null}]`, "1-2"},
	})
}
