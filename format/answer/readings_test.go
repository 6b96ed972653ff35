package answer_test

import (
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
)

// In these tests, " / " is a line break.
const (
	paw      = "0 1 / 1 2 / 2 0 / 2 3"
	square   = "1 2 / 2 3 / 3 4 / 4 1"
	triangle = "0 1 / 1 2 / 2 0"
	letters  = "a b / b c / c a / c d"
	fromOne  = "1 2 / 2 3 / 3 1 / 3 4"
	twoParts = "0 1 / 1 2 / 3 4"
	bowtie   = "0 1 / 1 2 / 2 0 / 2 3 / 3 4 / 4 2"
	queries  = `{"parent":[-1,0,0,1,-1],"queries":[[3,2],[3,1],[4,0],[2,2]]}`
)

// An outcome is what the command would do.
type outcome struct {
	// verdict is accepted, rejected or refused.
	verdict, message, notes string
}

// check takes the problem's name with the command's flags after it.
func check(command, input string, written io.Reader) outcome {
	var o outcome
	words := strings.Fields(command)
	sources := catalog.Sources{Input: catalog.File{Reader: strings.NewReader(input), Name: "input"}}
	sources.Options.Note = func(note string) { o.notes += note + "\n" }
	for i := 1; i < len(words); i++ {
		switch words[i] {
		case "--root":
			sources.Root = &words[i+1]
		case "--names":
			sources.Options.Names = words[i+1]
		case "--answer-format":
			sources.Options.AnswerFormat = words[i+1]
		case "--columns":
			sources.Options.Columns = strings.Split(words[i+1], ",")
		case "--header", "--no-header":
			sources.Options.Header = new(bool)
			*sources.Options.Header = words[i] == "--header"
		}
	}
	problem := testkit.Must(catalog.Named(words[0]))
	answers, err := answer.NewReader(written, "answer", sources.Options)
	for task, inputErr := range sources.Tasks(problem.Describe()) {
		if inputErr != nil {
			panic(inputErr)
		}
		var verdict catalog.Verdict
		if err == nil {
			verdict, err = problem.Check(task.Task, answers, catalog.Choice{})
		}
		if err == nil && task.Last {
			err = answers.End()
		}
		if verdict.Rejection != nil {
			o.verdict, o.message = "rejected", verdict.Rejection.Describe(verdict.Names.Display)
		} else if o.verdict == "" {
			o.verdict = "accepted"
		}
	}
	if err != nil {
		o.verdict, o.message = "refused", err.Error()
	}
	return o
}

func lines(text string) string { return strings.ReplaceAll(text, " / ", "\n") + "\n" }

// expect matches a pattern against the verdict, the message and the notes.
func expect(t *testing.T, command, input, pattern string, answers ...string) {
	t.Helper()
	for _, written := range answers {
		o := check(command, lines(input), strings.NewReader(lines(written)))
		got := o.verdict + ": " + o.message + "\n" + o.notes
		if !regexp.MustCompile("^(?s:" + pattern + ")").MatchString(got) {
			t.Errorf("%s %q\n got %s\nwant %s", command, written, strings.TrimSpace(got), pattern)
		}
	}
}

func TestNoTokenIsDropped(t *testing.T) {
	const cycle = "4 3 / 1 2 / 2 3 / 4 1"
	for _, problem := range []string{"dfs-tree", "spanning-forest"} {
		expect(t, problem, square, `refused.*--answer-format count\+edges .*--answer-format edges `, cycle)
		expect(t, problem+" --no-header", square, "rejected", cycle)
		expect(t, problem+" --answer-format edges", square, "rejected", cycle)
		expect(t, problem+" --answer-format count+edges", square, "accepted", cycle)
	}
	const named = "v1 v2 / v2 v3 / v3 v1"
	expect(t, "bridges", named, "rejected", "[('v1', 'v2')]", "v1 v9", "v1,v2")
	expect(t, "bridges", named, "refused", "Error 1, error 2", "Segmentation fault",
		"Traceback (most recent call last):")
	expect(t, "bridges", paw, "rejected|refused", "2 3 0 1", "2 3 1", "2 3 / 0", "2 3 and 0 1", "0 1 / 2 3",
		"2 3 / done")
	expect(t, "cut-vertices", `source,target / "#a","#b" / "#b","#c" / "#c","#a"`, "rejected", "#b", "#z")
	expect(t, "cut-vertices", `source,target / "#a","#b" / "#b","#c"`, "accepted", "#b", "# the answer / #b")
	expect(t, "bridges", paw, "rejected.*count", "Found 2 bridges: / 2 3", `{"bridges":[[2,3]],"count":2}`)
	expect(t, "bridges", paw, "refused", "2,3 / #REF!,1")
	expect(t, "cut-vertices", letters, "refused", "vertex,Remarks / c,checked", "c / nothing further")
	expect(t, "bridges", paw, "refused.*count", "2 / 2 3")
}

func TestClaimsBesideTheAnswerAreJudged(t *testing.T) {
	expect(t, "dfs-tree", triangle, "rejected", `{"root":0,"tree":[[0,1],[0,2]]}`, `{"tree":[[0,1],[0,2]],"source":0}`,
		`{"tree":[[0,1],[1,2],[2,0]],"nodes":[0,1,2],"edges":[[0,1],[1,2]]}`, "[-1, 0, 0]", "{1: 0, 2: 0}",
		"{0: [1, 2]}",
		"root: 0 / 0 1 / 0 2", "# root 0 / 0 1 / 0 2", "DFS tree from 0: / 0 1 / 0 2",
		`{"root":7,"tree":[[0,1],[1,2]]}`,
		`{"tree":[[0,1],[1,2]],"roots":[0,1]}`, `{"tree":[[0,1],[1,2]],"order":[0,2,1]}`,
		`{"tree":[[0,1],[1,2]],"parent":[-1,2,0]}`, `{"root":2,"tree":[[0,1],[1,2]],"order":[0,1,2]}`)
	expect(t, "dfs-tree", triangle, "accepted", `{"root":1,"tree":[[0,1],[0,2]]}`, `{"tree":[[0,1],[1,2]],"source":0}`,
		`{"tree":[[0,1],[1,2]],"order":[0,1,2],"parent":[null,0,1],"roots":[0,2]}`, "0 1 / 0 2")
	expect(t, "dfs-tree --root 2", triangle, "rejected.*root at 0, not at 2", "[-1, 0, 1]",
		`{"root":0,"tree":[[0,1],[1,2]]}`)
	expect(t, "dfs-tree", triangle, `accepted.*not judged: "seconds"`, `{"tree":[[0,1],[1,2]],"seconds":0.5}`)
	expect(t, "dfs-tree", triangle, "refused.*twice", `{"tree":[[0,1],[1,2],[2,0]],"tree":[[0,1],[1,2]]}`)
	expect(t, "dfs-order", paw, "accepted", `{"root":3,"order":[3,2,0,1]}`, "start: 3 / 3 2 0 1")
	expect(t, "dfs-order", paw, "rejected", `{"root":3,"order":[0,1,2,3]}`)
	expect(t, "dfs-order --root 0", paw, "rejected", `{"root":3,"order":[0,1,2,3]}`)
	expect(t, "dfs-tree --root 0", "digraph {0->1; 0->2; 2->1}", "accepted.*directions", "0 1 / 1 2")
}

func TestEdgesAsProgramsPrintThem(t *testing.T) {
	for _, edge := range []struct{ u, v, want string }{{"2", "3", "accepted"}, {"1", "2", "rejected"}} {
		for _, template := range []string{
			"[(U, V)]", "{(U, V)}", "(U, V)", "[U, V]", "[[U V]]", "U,V", "U;V", "U\tV", "U -- V", "U - V", "U-V",
			"U->V",
			"[(np.int64(U), np.int64(V))]", "array([[U, V]])", "[{U V}]", "{frozenset({U, V})}", "[(U, V, {})]",
			"U V {}",
			"U V 0.5", "1 / U V", "4 1 / U V", "u v / U V", "source,target / U,V", ",0,1 / 0,U,V", "   u  v / 0  U  V",
			`"","from","to" / "1",U,V`, "weight,source,target / 9,U,V",
			"source,target,Remarks / U,V,checked", "sep=; / U;V", "Bridges: [(U, V)]", "Found 1 bridge: / U V",
			"Bridges in the graph / U V", "U V / Total: 1", "U V # the only one", "# bridges / U V",
			`[{"source":U,"target":V}]`,
			`{"source":U,"target":V}`, "[Edge { u: U, v: V }]", ">>> list(nx.bridges(G)) / [(U, V)]",
			"{'bridges': [(U, V)]}",
			"U.000000000000000000e+00 V.000000000000000000e+00", `[["U","V"]]`, "bridges = [(U, V)]",
		} {
			expect(t, "bridges", paw, edge.want, strings.NewReplacer("U", edge.u, "V", edge.v).Replace(template))
		}
	}
	empty := []string{"", "[]", "set()", "{}", "0", "None", "No bridges", "No bridges found.", "u,v", "Bridges:",
		`{"bridges":null}`}
	expect(t, "bridges", triangle, "accepted", empty...)
	expect(t, "bridges", paw, "rejected", empty...)
	expect(t, "bridges", letters, "accepted", "[('c', 'd')]", "[[c d]]", "[(c, d)]", "c,d", "source target / c d")
	expect(t, "bridges", paw, "refused.*--answer-format edge-ids", "[3]")
	expect(t, "bridges --answer-format edge-ids", paw, "accepted", "[3]")
	expect(t, "bridges --columns 2,3", "x 0 1 / x 1 2", "accepted", "7 0 1 / 7 1 2", "0 1 / 1 2")
	expect(t, "bridges", "(0, 0) (0, 1) / (0, 1) (1, 1)", "accepted", "[((0, 0), (0, 1)), ((0, 1), (1, 1))]",
		"(0, 0) (0, 1) / (1,1) (0,1)")
}

func TestTreesAsLibrariesReturnThem(t *testing.T) {
	expect(t, "dfs-tree", paw, "accepted", "[None, 0, 1, 2]", "[-9999     0     1     2]", "[0, 0, 1, 2]", "-1 0 1 2",
		"array([-9999, 0, 1, 2], dtype=int32)", "{1: 0, 2: 1, 3: 2}", "{0: None, 1: 0, 2: 1, 3: 2}",
		`{"1":0,"2":1,"3":2}`,
		"0 0 / 1 0 / 2 1 / 3 2", "0 None / 1 0 / 2 1 / 3 2", "-1 0 / 0 1 / 1 2 / 2 3", "1: 0 / 2: 1 / 3: 2",
		"map[1:0 2:1 3:2]",
		"vertex,parent / 0, / 1,0 / 2,1 / 3,2", "vertex,parent,depth / 0,-1,0 / 1,0,1 / 2,1,2 / 3,2,3", "4 / -1 0 1 2",
		"{0: [1], 1: [2], 2: [3]}", "0: 1 / 1: 0 2 / 2: 1 3 / 3: 2", "[[1], [2], [3], []]", "0 1 / 1 2 / 2 3 / 3",
		"0 -> 1 -> 2 -> 3", "(array([0, 1, 2, 3]), array([-9999, 0, 1, 2]))", "([3, 2, 1, 0], [3, 3, 2, 1])",
		"[18446744073709551615, 0, 1, 2]", "[None, Some(0), Some(1), Some(2)]", "parent: -1 0 1 2", "[nan 0. 1. 2.]",
		"0 1 / 1 0 / 1 2 / 2 1 / 2 3 / 3 2", "0 1 0 0 / 1 0 1 0 / 0 1 0 1 / 0 0 1 0", "(((3)2)1)0;",
		"[[0. 1. 0. 0.] / [0. 0. 1. 0.] / [0. 0. 0. 1.] / [0. 0. 0. 0.]]", "3 / 0 1 / 1 2 / 2 3",
		"{0: {1: {}}, 1: {2: {}}, 2: {3: {}}, 3: {}}", `{"nodes":[{"id":0},{"id":1},{"id":2},{"id":3}],`+
			`"edges":[{"source":0,"target":1},{"source":1,"target":2},{"source":2,"target":3}]}`)
	expect(t, "dfs-tree", fromOne, "accepted", "0 1 2 3", "[0, 0, 1, 2, 3]", "[None, None, 1, 2, 3]",
		"[0, -1, 1, 2, 3]",
		"1 0 / 2 1 / 3 2 / 4 3", "{1: 0, 2: 1, 3: 2, 4: 3}")
	expect(t, "dfs-tree", letters, "accepted", "{'b': 'a', 'c': 'b', 'd': 'c'}", "{b=a, c=b, d=c}",
		"[None, 'a', 'b', 'c']")
	expect(t, "dfs-tree", paw, "rejected", "[None, 0, 0, 2]", "[None, 0, 1, None]", "[1, 2, 0, 2]", "{1: 0, 2: 1}",
		"-1 0 1 2 3")
	expect(t, "dfs-tree", letters, "refused.*--names positions", "[-9999 0 1 2]")
	expect(t, "dfs-tree --names positions", letters, "accepted", "[-9999 0 1 2]")
	expect(t, "dfs-tree", fromOne, "refused.*--names positions", "[-1, 0, 1, 2]", "0 1 / 1 2 / 2 3")
	expect(t, "dfs-tree", paw, "refused.*abridged", "[-1, 0, ..., 2]")
}

func TestVerticesAsProgramsPrintThem(t *testing.T) {
	expect(t, "cut-vertices", paw, "accepted", "[np.int64(2)]", "0    2 / dtype: int64", ",0 / 0,2", "{2}",
		"vertex / 2", "[1] 2", "Articulation points: 2",
		"[False, False, True, False]", "0 0 1 0", "{0: False, 1: False, 2: True, 3: False}",
		`{"articulation_points":[2]}`)
	expect(t, "cut-vertices", "2 3 / 3 4 / 4 5", "accepted", "2 / 3 4", "[3, 4]", "3, 4")
	expect(t, "cut-vertices", "0 2 / 2 3", "accepted", "1 / 2", "1 2")
	expect(t, "cut-vertices", paw, "refused.*count", "1 / 2")
	expect(t, "cut-vertices --answer-format count", paw, "accepted", "1 / 2")
	expect(t, "cut-vertices --answer-format vertices", paw, "rejected", "1 / 2")
	expect(t, "cut-vertices", "a c / c d / d b", "accepted", "['c', 'd']", "[c d]", "c d", "Set(2) { 'c', 'd' }")
	expect(t, "cut-vertices", letters, "rejected", "['c', 'd']", "c / c", "set()")
	expect(t, "cut-vertices", triangle, "accepted", "set()", "integer(0)")
	expect(t, "dfs-order", paw, "accepted", "0 -> 1 -> 2 -> 3", "DFS order: 0 1 2 3", "1: 0 / 2: 1 / 3: 2 / 4: 3",
		"4 / 0 1 2 3")
	expect(t, "dfs-order", letters, "accepted", "{'a': 1, 'c': 2, 'b': 4, 'd': 3}")
	expect(t, "dfs-order", twoParts, "accepted", "[0, 1, 2, 4, 3]")
	expect(t, "dfs-order", twoParts, "rejected", "[0, 1, 3, 4, 2]", "[0, 1, 2]")
	expect(t, "euler-tour", "0 1 / 1 2", "accepted", "[(0, 1), (1, 2), (2, 1), (1, 0)]", "0 1 / 1 2 / 2 1 / 1 0")
	expect(t, "lca", queries, "accepted", "[0, 1, None, 2]", "3 2 0 / 3 1 1 / 4 0 -1 / 2 2 2",
		"[((3, 1), 1), ((2, 3), 0), ((2, 2), 2), ((4, 0), None)]", "{(3, 2): 0, (3, 1): 1, (4, 0): -1, (2, 2): 2}")
	expect(t, "lca", queries, "rejected", "[0, 1, 0, 2]", "{(3, 2): 0}")
	expect(t, "list-rank", `{"next":[1,2,2]}`, "accepted", "[2 1 0]", "{2: 0, 1: 1, 0: 2}", "rank / 2 / 1 / 0")
	expect(t, "chordal", paw, "accepted", "True", "(True, [3, 0, 1, 2])", "{'chordal': True}", "[1] TRUE")
	expect(t, "chordal", square, "accepted", "False", "not chordal", "NO / 4 / 1 2 3 4", "(False, [1, 2, 3, 4])")
}

func TestGroupsAsLibrariesReturnThem(t *testing.T) {
	expect(t, "components", triangle, "accepted", "[0, 1, 2]", "[{0, 1, 2}]", "[0, 0, 0]", "1 / 3 0 1 2")
	expect(t, "components", twoParts, "accepted", "[{0, 1, 2}, {3, 4}]", "[0, 0, 0, 1, 1]", "7 / 7 / 7 / 9 / 9",
		"0 0 / 1 0 / 2 0 / 3 1 / 4 1", "vertex,component / 0,1 / 1,1 / 2,1 / 3,2 / 4,2",
		"{0: 0, 1: 0, 2: 0, 3: 3, 4: 3}",
		"component,vertex / 7,0 / 7,1 / 7,2 / 8,3 / 8,4", "(2, array([0, 0, 0, 1, 1], dtype=int32))",
		"{0: [0, 1, 2], 1: [3, 4]}",
		"Component 1: 0 1 2 / Component 2: 3 4", "{0, 1, 2} / {3, 4}", `{"components":[0,0,0,1,1]}`, "2 / 0 0 0 1 1")
	expect(t, "components", twoParts, "rejected", "[0, 0, 1, 1, 1]", "0 0 / 1 0 / 2 0 / 3 1",
		"(3, array([0, 0, 2, 1, 1]))")
	expect(t, "two-edge-components", letters, "accepted", "a 0 / b 0 / c 0 / d 1",
		"{'a': 'x', 'b': 'x', 'c': 'x', 'd': 'y'}")
	expect(t, "blocks", paw, "accepted", "[{0, 1, 2}, {2, 3}]", "[[(0, 1), (1, 2), (2, 0)], [(2, 3)]]", "[0, 0, 0, 1]",
		"[(0, 1), (1, 2), (2, 0)] / [(2, 3)]", "0--1 1--2 2--0 / 2--3", "0 1 / 1 2 / 2 0 /  / 2 3", "0-1 1-2 2-0 / 2-3",
		"0 1 5 / 1 2 5 / 2 0 5 / 2 3 6", "{(0, 1): 0, (1, 2): 0, (2, 0): 0, (2, 3): 1}",
		"u,v,block / 0,1,0 / 1,2,0 / 2,0,0 / 2,3,1")
	expect(t, "blocks", paw, "rejected.*edge 2–0", "[[(0, 1), (1, 2)], [(2, 3)]]", "0 1 0 / 1 2 0 / 2 3 1",
		"{(0, 1): 0, (1, 2): 0, (2, 3): 1}", `{"blocks":[[[0,1],[1,2]],[[2,3]]]}`)
	expect(t, "blocks", paw, "rejected", "[[(0, 1), (1, 2), (2, 0), (2, 3)]]", "[0, 0, 1, 2]",
		"[[(0, 1), (1, 2), (2, 0), (0, 1)], [(2, 3)]]", "[[(0, 1), (1, 2), (2, 0)], [(2, 3)], []]")
	expect(t, "blocks", bowtie, "accepted", "0 1 2 / 2 3 4", "[(0, 1, 2), (2, 3, 4)]")
	expect(t, "cycle-basis", paw, "accepted", "[[1, 2, 0]]", "0 -> 1 -> 2 -> 0", "[[(0, 1), (2, 1), (2, 0)]]")
	expect(t, "cycle-basis", bowtie, "accepted", "2 / 3 0 1 2 / 3 2 3 4")
	expect(t, "cycle-basis", paw, "refused.*closed-groups", "0 1 2 0")
	expect(t, "ears", bowtie, "accepted", "[[(0, 2), (2, 1), (1, 0)], [(2, 4), (4, 3), (3, 2)]]")
}

// gml numbers the vertices as they first occur, and keeps their names as labels, as NetworkX does.
func gml(edges string) string {
	var text strings.Builder
	ids := map[string]int{}
	names := strings.Fields(strings.ReplaceAll(edges, "/", ""))
	for _, name := range names {
		if _, isOld := ids[name]; !isOld {
			ids[name] = len(ids)
			fmt.Fprintf(&text, "node [ id %d label %q ]\n", ids[name], name)
		}
	}
	for i := 0; i < len(names); i += 2 {
		fmt.Fprintf(&text, "edge [ source %d target %d ]\n", ids[names[i]], ids[names[i+1]])
	}
	return "graph [\n" + text.String() + "]"
}

func TestLabelsAndIDs(t *testing.T) {
	for _, graph := range []string{letters, paw} {
		rename := strings.NewReplacer("a", graph[0:1], "b", graph[2:3], "c", graph[8:9], "d", graph[20:21])
		expect(t, "dfs-tree", gml(graph), "accepted", gml(rename.Replace("d c / c a / a b")))
		// By their ids, these edges are a right tree.
		expect(t, "dfs-tree", gml(graph), "rejected", gml(rename.Replace("a d / d b / b c")))
		expect(t, "dfs-tree --names ids", gml(graph), "accepted", gml(rename.Replace("a d / d b / b c")))
	}
	expect(t, "dfs-tree --root d", gml(letters), "accepted.*by label", "d c / c a / a b", gml("d c / c a / a b"))
	expect(t, "dfs-tree", letters, "accepted", gml("d c / c a / a b"),
		strings.NewReplacer(" source", "\nsource", " target", "\ntarget").Replace(gml("d c / a b / c a")))
	expect(t, "dfs-tree", paw, "refused.*--names positions", "p tw 4 3 / 1 2 / 2 3 / 3 4")
	expect(t, "bridges", gml(letters), "accepted", "2 3", "c d", `{"bridges":[["c","d"]]}`)

	shuffled := gml("3 2 / 2 1 / 1 3 / 1 0")
	expect(t, "bridges", shuffled, "refused.*--names labels.*--names ids", "0 1")
	expect(t, "bridges", shuffled, "refused.*--names ids.*--names labels", "[(2, 3)]")
	expect(t, "bridges --names labels", shuffled, "accepted", "0 1")
	expect(t, "bridges --names labels", shuffled, "rejected", "2 3")
	expect(t, "bridges --names ids", shuffled, "rejected", "0 1")
	expect(t, "bridges", shuffled, "accepted.*ids or labels", "2 3", `{"bridges":[[2,3]]}`)
}

func TestManyGraphsHaveAJSONValueEach(t *testing.T) {
	const edgeAndTriangle = "A_ / Bw"
	expect(t, "bridges", edgeAndTriangle, "accepted", `{"bridges":[[0,1]]} / {"bridges":[]}`, "[[0,1]] / []")
	expect(t, "bridges", edgeAndTriangle, "refused.*answer:2:", `{"bridges":[[0,1]]} / {"bridges":[[1]]}`)
	expect(t, "bridges", edgeAndTriangle, "refused.*graph 2", `{"bridges":[[0,1]]}`, "0 1")
}

// endless repeats a text, and counts what is read.
type endless struct {
	text string
	read int
}

func (e *endless) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = e.text[(e.read+i)%len(e.text)]
	}
	e.read += len(p)
	return len(p), nil
}

func TestAnEndlessAnswerIsJudgedByItsStart(t *testing.T) {
	for _, problem := range []string{"cut-vertices", "dfs-tree", "blocks", "cycle-basis"} {
		for _, c := range []struct{ start, text, want string }{
			{"", "0\n", "rejected"}, {"", "0 1 ", "rejected"}, {"[", "[0,1],", "rejected"},
			{"", "on and on\n", "refused"},
		} {
			rest := &endless{text: c.text}
			o := check(problem, lines(triangle), io.MultiReader(strings.NewReader(c.start), rest))
			if o.verdict != c.want || !strings.Contains(o.message, "longer than any right one") || rest.read > 16<<20 {
				t.Errorf("%s %q: got %v after %d bytes", problem, c.text, o, rest.read)
			}
		}
	}
}

func TestAnUnknownReadingIsAnError(t *testing.T) {
	expect(t, "bridges --answer-format parents", paw, "refused.*its forms are edges", "2 3")
	if _, err := answer.NewReader(strings.NewReader(""), "answer",
		format.Options{AnswerFormat: "edges+ends"}); err == nil {
		t.Error("two forms are taken at once")
	}
}
