package format_test

import (
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
)

func TestWhatIsNoEdgeListIsRefused(t *testing.T) {
	for file, want := range map[string]string{
		"0 1 1 0/1 0 1 0/1 1 0 1":                     "not square",
		",p,q,r/a,0,1,1/b,1,0,0":                      "not square",
		"[[0,1,1,0],[1,0,1,0],[1,1,0,1]]":             "not square",
		",p,q,r/p,0,1,0/q,1,0,1":                      "cut short",
		",p,q,r/a,0,1,1/b,0,0,1/c,1,0,0":              "not named as its rows",
		"0 1 2 3/1 0 1 0/2 1 0 1/3 0 1 0":             "names or weights",
		"n,p,q,r/p,0,1,0/q,#REF!,0,1/r,0,1,0":         `f:3: expected a number in the matrix, but found "#REF!"`,
		"n,p,q,r/p,0,4,0/q,4,0,3/r,0,3,0/Total,4,7,3": "a row and a column for each vertex",
		"0,1,1,0/1,0,x,0/1,1,0,1/0,0,1,0":             "an entry is no number",
		"0 1 1 2 2 3":                                 "one row of numbers",
		"0.5 0.25/0.75 0.125/0.3 0.9":                 "measurements",
		"Error: file not found":                       "a word and a colon",
		"This is no graph/Nor was that one":           "prose",
		"x = 1/y = 2":                                 "punctuation",
		"0-1 1-2 2-3":                                 "one edge on a line",
		"1 2, 2 3, 3 1":                               "one edge on a line",
		"0 -- 1 -- 2":                                 "one edge on a line",
		"(0, 1) (1, 2)":                               "two edges, or one",
		"Ann Lee Bob Ray/Bob Ray Cy Dee":              "names that hold blanks",
		"Ann Lee E1 {}/Bob Ray E1 {}":                 "names that hold blanks",
		"New York\tb/b c d/c\td":                      "f:2:",
		"New York\tb/New York/c\tb":                   "f:2:",
		"0: 1 2 -1/1: 0 -1/2: 0 -1":                   "mark the end",
		"0: 2 1 2/1: 1 0/2: 1 0":                      "the number of them",
		"0: 1 7 2 9/1: 0 7/2: 0 9":                    "weights",
		"0 2/1 {}":                                    "cut short",
		"((a:1,b:1):1,c:1":                            "cut short",
		"[(0, 1), ..., (8, 9)]":                       "abridged",
		`{"name":"x","version":"1"}`:                  "neither a request nor a graph",
		`{"nodes":[0,1],"adjacency":[[0,1],[1,0]]}`:   "a neighbour such as",
		"#NEXUS/begin trees;/tree t = (a,b);/end;":    "NEXUS",
		"DL n=3/format = edgelist1/data:/1 2":         "UCINET",
		"1 a/2 b/#/1 2":                               "Trivial Graph Format",
		"graph TD/A --> B":                            "Mermaid",
		"Graph with 5 nodes and 4 edges":              "summary",
		"IGRAPH U--- 3 2 --/+ edges:/0--1 1--2":       "igraph",
		`<svg width="1">`:                             "SVG",
		"\x93NUMPY\x01\x00v\x00{'descr': '<f8'}    ":  "npy",
		"\x80\x04\x95\x10\x00\x00\x00\x00\x00\x00":    "pickle",
	} {
		got, _ := describe(strings.NewReader(lines(file)), format.Options{})
		if !strings.HasPrefix(got, "f:") || !strings.Contains(got, want) {
			t.Errorf("%q\n got %s\nwant %s", file, got, want)
		}
	}
}

func TestRowsPastTheSampleAreNotGuessed(t *testing.T) {
	file := strings.Repeat("# a long comment\n", 20_000) + "1 2\n"
	refusal, _ := describe(strings.NewReader(file), format.Options{})
	graph, _ := describe(strings.NewReader(file), format.Options{Columns: []string{"1", "2"}})
	if !strings.Contains(refusal, "f:20001: the start of the file has no whole row") || graph != "2: 1-2" {
		t.Errorf("got %s, and with --columns %s", refusal, graph)
	}
}

// Each refusal names the flags, and each flag gives its reading.
func TestTwoReadingsAreSettledByAFlag(t *testing.T) {
	for file, readings := range map[string]map[string]string{
		"0 1 4/3 0 2/1 3 0":         {"--format matrix": "3: 0-1 0-2 1-2", "--format edgelist": "3: 0-1 0-3 1-3"},
		"[[1,3],[0,2],[1,3],[0,2]]": {"--format adjlist": "4: 0-1 0-3 1-2 2-3", "--format edgelist": "4: 0-2 1-3"},
		"# 8/1 2/# 9/3 4":           {"--format lgl": "4: 1-8 3-9", "--format edgelist": "4: 1-2 3-4"},
		"a b c/b c d":               {"--format adjlist": "4: a-b a-c b-c b-d", "--columns 1,2": "3: a-b b-c"},
		"a to b/b to c":             {"--columns 1,3": "3: a-b b-c", "--columns 1,2": "3: a-to to-b"},
		"a b 1,5/c d 2,5":           {"--format csv": `3: 5-"a b 1" 5-"c d 2"`, "--columns 1,2": "4: a-b c-d"},
		"(0, 1) (1, 2) (2, 3)/(3, 4)": {"--format edgelist": "5: 0-1 1-2 2-3 3-4",
			"--format adjlist": `4: "(0, 1)"-"(1, 2)" "(0, 1)"-"(2, 3)"`},
		"0 -> 1 -> 2":       {"--format adjlist": "3: 0-1 0-2"},
		"0 1 2/1 2":         {"--format adjlist": "3: 0-1 0-2 1-2", "--columns 1,2": "3: 0-1 1-2"},
		"[[1,2],[2],[]]":    {"--format adjlist": "3: 0-1 0-2 1-2"},
		"[[0,1,2],[2,3,4]]": {"--format edgelist": "4: 0-1 2-3"},
	} {
		refusal, _ := describe(strings.NewReader(lines(file)), format.Options{})
		for flag, want := range readings {
			name, value, _ := strings.Cut(flag, " ")
			options, advice := format.Options{Format: value}, flag
			if name == "--columns" {
				options, advice = format.Options{Columns: strings.Split(value, ",")}, name
			}
			got, _ := describe(strings.NewReader(lines(file)), options)
			if got != want || !strings.Contains(refusal, advice) {
				t.Errorf("%q is refused with %q, and with %s gives %s, not %s", file, refusal, flag, got, want)
			}
		}
	}
}
