package format_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
)

// expectGraph reads files, in which / is a line break, that must all be the same graph.
func expectGraph(t *testing.T, want string, files ...string) {
	t.Helper()
	for _, file := range files {
		if got, _ := describe(strings.NewReader(lines(file)), format.Options{}); got != want {
			t.Errorf("%.200q\n got %s\nwant %s", file, got, want)
		}
	}
}

func lines(file string) string { return strings.ReplaceAll(file, "/", "\n") + "\n" }

func TestAdjacencyMatrices(t *testing.T) {
	expectGraph(t, "4: p-q q-r r-s",
		"name,p,q,r,s/p,0,1,0,0/q,1,0,1,0/r,0,1,0,1/s,0,0,1,0",
		",p,q,r,s/p,0,1,0,0/q,1,0,1,0/r,0,1,0,1/s,0,0,1,0",
		";p;q;r;s/p;0;1,5;0;0/q;1,5;0;2;0/r;0;2;0;7/s;0;0;7;0",
		"\tp\tq\tr\ts/p\t0\t1,200.5\t0\t0/q\t1 200,5\t0\t2\t0/r\t0\t2\t0\t7/s\t0\t0\t7\t0",
		",p,q,r,s/s,0,0,1,0/r,0,1,0,1/q,1,0,1,0/p,0,1,0,0",
		",p,q,r,s/p,,1,,/q,1,,1,/r,,1,,1/s,,,1,",
		"   p  q  r  s/p  0  1  0  0/q  1  0  1  0/r  0  1  0  1/s  0  0  1  0",
		"p\tq\tr\ts/0\t1\t0\t0/1\t0\t1\t0/0\t1\t0\t1/0\t0\t1\t0",
		"p: 0 1 0 0/q: 1 0 1 0/r: 0 1 0 1/s: 0 0 1 0",
		"| |p|q|r|s|/|--|--|--|--|--|/|p|0|1|0|0|/|q|1|0|1|0|/|r|0|1|0|1|/|s|0|0|1|0|",
		`"","V1","V2","V3","V4"/"p",0,1,0,0/"q",1,0,1,0/"r",0,1,0,1/"s",0,0,1,0`)
	expectGraph(t, "4: 0-1 1-2",
		"0 1 0 0/1 0 1 0/0 1 0 0/0 0 0 0",
		"4/0 1 0 0/1 0 1 0/0 1 0 0/0 0 0 0",
		strings.NewReplacer("0", "0.000000000000000000e+00", "1", "2.500000000000000000e-01").
			Replace("0 1 0 0/1 0 1 0/0 1 0 0/0 0 0 0"),
		"0 4 inf inf/4 0 2 inf/inf 2 0 inf/inf inf inf 0",
		"[[0 1 0 0]/ [1 0 1 0]/ [0 1 0 0]/ [0 0 0 0]]",
		"array([[0., 3., 0., 0.],/ [3., 0., 1., 0.],/ [0., 1., 0., 0.],/ [0., 0., 0., 0.]])",
		"A = [0 1 0 0; 1 0 1 0; 0 1 0 0; 0 0 0 0]",
		"[[0,1,0,0],[1,0,1,0],[0,1,0,0],[0,0,0,0]]")
	expectGraph(t, "3: 1-2 2-3", "     [,1] [,2] [,3]/[1,] 0 1 0/[2,] 1 0 1/[3,] 0 1 0",
		",1,2,3/1,0,1,0/2,1,0,1/3,0,1,0")
}

func TestAdjacencyLists(t *testing.T) {
	expectGraph(t, "3: 0-1 0-2 1-2",
		"0: 1 2/1: 0 2/2: 0 1", "0:1,2/1:0,2/2:0,1", "0 : 1 2/1 : 2/2 :", "0 -> 1, 2/1 -> 2",
		"0 -> 1 -> 2/1 -> 0 -> 2/2 -> 0 -> 1", "0 -> 1 -> 2 -> NULL/1 -> 2 -> NULL/2 -> NULL",
		"0: [1, 2]/1: [0, 2]/2: [0, 1]", "0 [1, 2]/1 [0, 2]/2 [0, 1]", "0 | 1 2/1 | 0 2/2 | 0 1",
		"0: 1(5) 2(3)/1: 2(4)", "0: (1, 5) (2, 3)/1: (2, 4)", "0: {1: 5, 2: 3}/1: {2: 4}",
		"0\t1,5\t2,3/1\t2,4/2", "Adjacency list:/Vertex 0: 1 2/Vertex 1: 2",
		"0 1 2/1 2/2", "0 1 2/1 0 2/2 0 1", "#a.py/# GMT Mon Jan  5 10:00:00 2026/# /0 1 2/1 2/2",
		"0 2/1 {}/2 {'weight': 3}/1 1/2 {}/2 0", "# 0/1/2/# 1/2", "# 0/1 5/2 3/# 1/2 4")
	expectGraph(t, "4: 2-3", "0:/1:/2: 3/3: 2", "0 ->/1 ->/2 -> 3/3 ->")
	expectGraph(t, `3: "New York"-"La Paz" "New York"-Oslo`, "New York: Oslo, La Paz/Oslo: New York/La Paz: New York")
}

func TestPrintedAndJSONGraphs(t *testing.T) {
	expectGraph(t, "3: 0-1 1-2",
		"(0, 1)/(1, 2)", "(0,1),/(1,2),", "[(0, 1), (1, 2)]", "EdgeView([(0, 1), (1, 2)])", "{(0, 1): 2.5, (1, 2): 1}",
		"edges = [(0, 1, {'weight': 2}), (1, 2, {})]", "{0: [1], 1: [0, 2], 2: [1]}", "map[0:[1] 1:[0 2] 2:[1]]",
		"[[1],[0,2],[1]]", "0->1/1->2", `{"0":{"1":{}},"1":{"2":{}}}`, `{"id":1,"children":[{"id":0},{"id":2}]}`,
		`{"nodes":[{"id":0},{"id":1},{"id":2}],"links":[{"source":0,"target":1,"weight":NaN},`+
			`{"source":1,"target":2,"weight":-Infinity}]}`,
		`{"nodes":[{"id":0},{"id":1},{"id":2}],"adjacency":[[{"id":1}],[{"id":0},{"id":2}],[{"id":1}]]}`,
		`{'nodes':[{'id':0},{'id':1},{'id':2}],'adjacency':[[{'id':1}],[{'id':0},{'id':2}],[{'id':1}]]}`,
		`{"data":[],"elements":{"nodes":[{"data":{"id":"0"}},{"data":{"id":"1"}},{"data":{"id":"2"}}],`+
			`"edges":[{"data":{"source":0,"target":1}},{"data":{"source":1,"target":2}}]}}`,
		`[{"data":{"id":"0"}},{"data":{"source":"0","target":"1"}},{"data":{"source":"1","target":"2"}}]`,
		`{"children":3,"n":3,"edges":[[0,1],[1,2]],"adjacency":[1],"elements":[2]}`)
	expectGraph(t, `3: "(0, 0)"-"(0, 1)" "(0, 1)"-"(1, 1)"`,
		"(0, 0) (0, 1)/(0, 1) (1, 1)", "(0, 0) (0, 1) {}/(0, 1) (1, 1) {'weight': 2}", "[((0, 0), (0, 1)), ((0, "+
			"1), (1, 1))]")
	expectGraph(t, `2: "\"NaN"-NaN`, `[["\"NaN", "NaN"]]`)
}

func TestNewick(t *testing.T) {
	expectGraph(t, `5: r-c r-u u-"x (one); y" u-b`, "(('x (one); y':0.1,b:0.2)u:0.3,c:0.4)r;",
		"[&R] (/('x (one); y'[a comment],b)u,/c)r;")
	expectGraph(t, "5: node1-c node1-node2 node2-a node2-b", "((a,b),c);", "((a:1,b:1)95:1,c:2);")
	const depth = 100_000
	deep := strings.Repeat("(", depth) + "a" + strings.Repeat(",)", depth) + ";"
	if in, err := format.ReadOne(strings.NewReader(deep), "f", format.Options{}); err != nil ||
		in.Graph.N != 2*depth+1 {
		t.Errorf("a deep tree: %v", err)
	}
}

func TestEdgeListsThatResembleOtherFormats(t *testing.T) {
	expectGraph(t, "3: a-b a-c b-c",
		"a b 0,5/b c 1,5/c a 2,5", "a b 0,5/b c 1/c a 2,5", "a\tb/b c/c\ta", "a b/b\tc/c\ta", "a\tb\t1/b c\t2/c\ta\t3",
		"source target/a\tb/b\tc/c\ta", "a => b/b => c/c => a", "# graph/a b/b c/c a", "a b red/b c blue/c a red",
		"| from | to |/|---|---|/| a | b |/| b | c |/| c | a |")
	expectGraph(t, "3: 0-1 0-2 1-2",
		"0 1 5/1 2 3/2 0 4", "0 1 1/1 2 1/2 0 1", "0,1,0.2/0,2,0.5/1,2,0.6", "2,0/2,1/0,1", "0 - 2/2 - 1/0 - 1",
		"3 3/0 1 {}/1 2 {}/2 0 {}", "Nodes: 3/Edges: 3/0 1/1 2/2 0", "# 7/0 1/1 2/2 0")
	expectGraph(t, `3: "GO:01"-"GO:02" "GO:01"-x`, "GO:01 GO:02/GO:01 x")
	expectGraph(t, `3: "a - x"-"b - y" "b - y"-"c - z"`, "a - x,b - y/b - y,c - z")
	expectGraph(t, `3: "f(x)"-"g(x)" "g(x)"-h`, "f(x) g(x)/g(x) h")
	expectGraph(t, "2: 0-1", "0 1", "0 1 1", "0 1 1/1 0 1")
}

func TestMatrixMarketWithoutItsBanner(t *testing.T) {
	for _, name := range []string{"f.mtx", "f"} {
		in, err := format.ReadOne(strings.NewReader(lines("% a comment/4 4 2/2 1 1.0/3 2 1.0")), name,
			format.Options{})
		if err != nil || in.Graph.N != 4 || in.Names.Display(0) != "1" || in.Names.Display(3) != "4" {
			t.Errorf("%s: %+v, %v", name, in, err)
		}
	}
}

func TestDIMACSAfterMoreCommentsThanTheSampleHolds(t *testing.T) {
	for _, count := range []int{3000, 50_000} {
		comments := strings.Repeat("c the names are a, b and c, "+
			"as in the table below/c | a | b | c | is that table, in full/", count)
		expectGraph(t, "3: 1-2 2-3", comments+"p tw 3 2/1 2/2 3")
	}
	var star strings.Builder
	for leaf := range 50_000 {
		fmt.Fprintf(&star, "c v%d\n", leaf)
	}
	if in, err := format.ReadOne(strings.NewReader(star.String()), "f", format.Options{}); err != nil ||
		in.Graph.N != 50_001 {
		t.Errorf("the edges of a vertex called c: %v", err)
	}
}

// Each graph is a path or a star, in a file that is longer than the sample.
func TestLongFilesOfEachForm(t *testing.T) {
	path := func(n int, start, end string, line func(v int) string) string {
		var file strings.Builder
		for v := range n - 1 {
			file.WriteString(line(v))
		}
		return start + file.String() + end
	}
	each := func(pattern string) func(int) string {
		return func(v int) string { return fmt.Sprintf(pattern, v, v+1) }
	}
	const n, side = 40_000, 500
	for file, vertices := range map[string]int{
		path(n, "", "", each("%d: %d\n")):                                 n,
		path(n, "", "", each("v%d: [v%d]\n")):                             n,
		path(n, "", "", each("# %d\n%d\n")):                               n,
		path(n, "", "", each("%d 1\n%d {}\n")):                            n,
		path(n, "", "", each("(%d, %d)\n")):                               n,
		path(n, "[", "]", each("(%d, %d), ")):                             n,
		path(n, "{", `"0": []}`, each(`"%d": [%d], `)):                    n,
		path(n, "{", "0: []}", each("%d: [%d], ")):                        n,
		path(2*n, `{"0": [`, "]}", each("%[2]d, ")):                       2 * n,
		path(n, "", "", each("(%d, 0) (%d, 0)\n")):                        n,
		path(side, "", strings.Repeat("0 ", side), matrixRowOfPath(side)): side,
	} {
		in, err := format.ReadOne(strings.NewReader(file), "f", format.Options{})
		if err != nil || in.Graph.N != vertices || len(in.Graph.Edges) != vertices-1 {
			t.Errorf("%.40q is not read as a tree of %d: %v", file, vertices, err)
		}
	}
}

func TestALongUnmarkedListOfOneWidth(t *testing.T) {
	const n = 5000
	var cycle strings.Builder
	for v := range n {
		fmt.Fprintln(&cycle, v, (v+1)%n, (v+n-1)%n)
	}
	in, err := format.ReadOne(strings.NewReader(cycle.String()), "f", format.Options{})
	if err != nil || in.Format != "adjlist" || len(in.Graph.Edges) != n {
		t.Errorf("a cycle is not read as lists of neighbours: %v", err)
	}
}

func matrixRowOfPath(n int) func(int) string {
	return func(v int) string { return strings.Repeat("0 ", v+1) + "1 " + strings.Repeat("0 ", n-v-2) + "\n" }
}
