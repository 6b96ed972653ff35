package format_test

import (
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
)

func TestFilesThatNeedADecision(t *testing.T) {
	var none format.Options
	for _, c := range []struct {
		file        string
		options     format.Options
		graph, note string
	}{
		{"5 2\n1 2\n3 4\n", none, "5: 1-2 3-4", "--no-header"},
		{"5 2\n1 2\n3 4\n", format.Options{Header: new(false)}, "5: 1-2 2-5 3-4", ""},
		{"5 4\n1 2\n3 4\n", none, "5: 1-2 3-4 4-5", "--header"},
		{"1 2\n2 1\n2 2\n", none, "2: 1-2", "dropped 1 self-loop and merged 1 repeated edge; --multi"},
		{"7 8\n8 7\n8 8\n", format.Options{Multi: true}, "2: 7-8 7-8 8-8", ""},
		{`{"n":2,"edges":[[0,1],[1,0]]}`, none, "2: 0-1 0-1", ""},
		{`{"n":2,"edges":[[0,1],[1,0]]}`, format.Options{Simple: true}, "2: 0-1", "merged 1"},
		{`{"multigraph":true,"nodes":[{"id":1},{"id":2},{"id":9}],` +
			`"edges":[{"source":1,"target":2},{"source":2,"target":1}]}`, none, "3: 1-2 1-2", ""},
		{"graph [ multigraph 1 node [ id 1 ] edge [ source 1 target 1 ] ]", none, "1: 1-1", ""},
		{"SOURCE;TARGET;w\na;b;1,5\n;;\n\nb;c;2,5\n", none, "3: a-b b-c", ""},
		{"sep=;\nsource;target\na,x;b\n", none, `2: "a,x"-b`, ""},
		{"Roads of 2026\n\nsource,target\na,b\nb,c\n", none, "3: a-b b-c", "skipped 1 line"},
		{",u,v\n0,10,20\n1,20,30\n", none, "3: 10-20 20-30", ""},
		{"\"x\",\"y\"\n\"1\",10,20\n\"2\",20,30\n", none, "3: 10-20 20-30", "row number"},
		{"0,ann,bob\n1,bob,cy\n2,cy,ann\n", none, "3: ann-bob ann-cy bob-cy", "counts the rows"},
		{"station,neighbour\n1,2\n2,3\n", none, "3: 1-2 2-3", "--no-header"},
		{"ann,bob\nbob,cy\n", none, "3: ann-bob bob-cy", ""},
		{"id,left,right\n7,1,2\n9,2,3\n", format.Options{Columns: []string{"left", "3"}}, "3: 1-2 2-3", "header"},
		{"source,target\n\"a \"\"b\"\"\",\"c\nd\"\n", none, `2: "a \"b\""-"c\u000ad"`, ""},
		{"a -> b\nb -> c\n", none, "3: a-b b-c", ""},
		{"1 2 {'weight': 3, 'x': 4}\n2 3 {}\n", none, "3: 1-2 2-3", ""},
		{"source,target\n1.0,2E+00\n2,3.0\n", none, "3: 1-2 2-3", "as integers"},
		{"5000000000 7\n7 -3\n", none, "3: -3-7 7-5000000000", ""},
		{"source,target\n\xc0,\xc1\n", format.Options{Encoding: "windows-1251"}, "2: А-Б", ""},
		{"source,target\nZo\xeb,b\n", none, "2: Zoë-b", "--encoding"},
		{"digraph { a -> {b c} -> d; e }", none, "5: a-b a-c b-d c-d", ""},
		{"graph { a,b -- c; 1.5 -- <x> }", none, "5: 1.5-x a-c b-c", ""},
		{"4 1 011\n9 2 5\n9 1 5\n9\n9\n", format.Options{Format: "metis"}, "4: 1-2", ""},
		{"%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 0.0\n2 1 4\n", none, "3: 1-2", "merged 1"},
		{"%%MatrixMarket matrix array real symmetric\n3 3\n0\n2\n0\n0\n-1\n0\n", none, "3: 1-2 2-3", ""},
		{"```text\n7 8\n8 9\n```\n", none, "3: 7-8 8-9", ""},
		{"source,target,w\na,b,1\nsource,target,w\nb,c,2\nTotal,,3\n", none, "3: a-b b-c", "read as totals"},
		{"source,target\n#go,b\nb,c\n", none, `3: "#go"-b b-c`, "not as comments"},
		{"caller,callee\nann,bob\nbob,cy\ncy,ann\n", none, "3: ann-bob ann-cy bob-cy", "--no-header"},
		{"v8,v9\nv1,v2\nv2,v3\nv3,v1\n", none, "5: v1-v2 v1-v3 v2-v3 v8-v9", "--header"},
		{"*Vertices 3\n*Matrix\n0 1 0\n1 0 1\n0 1 0\n", none, "3: 1-2 2-3", "merged 2"},
	} {
		graph, notes := describe(strings.NewReader(c.file), c.options)
		if graph != c.graph || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%q\n got %s, with the notes %q\nwant %s, with the note %q", c.file, graph, notes, c.graph, c.note)
		}
	}
}

func TestBadFilesNameTheLineAndTheCause(t *testing.T) {
	for file, want := range map[string]string{
		"":                          "f: the file is empty",
		"1 2\n3\n":                  "f:2:",
		"source,target\na,\n":       "f:2:",
		"source,target\na,\"b\n":    "f:2:",
		"source,weight\na,1\n":      "--columns",
		"p edge 2 1\ne 1 3\n":       "f:2:",
		"p tw 3 3\n1 2\n":           "cut short",
		"p tw 400000000 1\n1 2\n":   "--limit isolated=N",
		"p tw 99999999999 1\n1 2\n": "--limit vertices=N",
		"%%MatrixMarket matrix coordinate pattern general\n2 2 400000000\n1 2\n": "f:",

		"%%MatrixMarket matrix array real general\n2 2\n0\n1\n": "f:4: the file ends before entry (1, 2)",

		"{\"n\":2,\n\"edges\":[[0,1],]}":                         "f:2:",
		"AdjacencyGraph\n2\n1\n0\n1\n5\n":                        "f:6:",
		"*Vertices 2\n*Edges\n1 3\n":                             "f:3:",
		"graph {\n a -- ;\n}":                                    "f:2:",
		"graph { a -- b":                                         "f:1:",
		"graph " + strings.Repeat("{", 1e5):                      "--limit nesting=N",
		"graph [\n node [ id 1 ]\n edge [ source 1 ]\n]":         "f:3:",
		"<graphml><graph>\n<edge source='a'/></graph></graphml>": "f:2:",
		"<graphml><graph><node id='a'/>":                         "f:1:",
		"{\"n\":2,\n\"edges\":[[0,2]]}":                          "f:2:",
		`{"n":2,"edges":[[0,1,1,1]]}`:                            "f:1:",
		`{"n":2,"edges":[[0,1]]`:                                 "f:1:",
		`{"n":1,"x":` + strings.Repeat("[", 1e5):                 "--limit nesting=N",
		">>graph6<<D":                                            "f:1:",
		"PK\x03\x04\x14\x00\x00\x00\x08\x00":                     "zip",
	} {
		got, _ := describe(strings.NewReader(file), format.Options{})
		if !strings.HasPrefix(got, "f:") || !strings.Contains(got, want) {
			t.Errorf("%.60q\n got %s\nwant %s", file, got, want)
		}
	}
}

func TestEachLimitRefusesAndCanBeRaised(t *testing.T) {
	const file = "graph { { {alpha -- beta} } beta -- gamma }"
	for limit, enough := range map[string]int64{"vertices": 3, "edges": 2, "nesting": 3, "bytes": int64(len(file))} {
		refusal, _ := describe(strings.NewReader(file), format.Options{Limits: map[string]int64{limit: enough - 2}})
		graph, _ := describe(strings.NewReader(file), format.Options{Limits: map[string]int64{limit: enough}})
		if !strings.Contains(refusal, "--limit "+limit+"=N") || graph != "3: alpha-beta beta-gamma" {
			t.Errorf("%s: below the need, %s; at it, %s", limit, refusal, graph)
		}
	}
	long := "1 2\n" + strings.Repeat("3", 1<<22) + " 4\n"
	got, _ := describe(strings.NewReader(long), format.Options{Limits: map[string]int64{"line": 1000}})
	if !strings.Contains(got, "--limit line=N") {
		t.Errorf("%.100s", got)
	}
}
