package catalog_test

import (
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
)

func TestTheFormsOfAnAnswer(t *testing.T) {
	const numbered = `{"n":4,"edges":[[0,1],[1,2],[2,0],[2,3]],"tree":[[0,1],[1,2],[2,3]]}`
	const named = `graph { a -- b -- "c d" -- a; "c d" -- e }`
	for _, c := range []struct{ problem, input, answer, want string }{
		{"dfs-tree", numbered, "0 1\n1 2\n2 3\n", "accepted"},
		{"dfs-tree", numbered, "\ufeffparent,child\r\n0,1\r\n1,2\r\n2,3\r\n", "accepted"},
		{"dfs-tree", numbered, "-1\n0\n1\n2\n", "accepted"},
		{"dfs-tree", numbered, "0 0 1 2\n", "accepted"},
		{"dfs-tree", numbered, `{"parent":[-1,0,1,2]}`, "accepted"},
		{"dfs-tree", numbered, `[[0,1],[1,2],[2,3]]`, "accepted"},
		{"dfs-tree", numbered, "graph { 0 -- 1 -- 2 -- 3 }", "accepted"},
		{"dfs-tree", named, "a b\nb \"c d\"\n\"c d\" e\n", "accepted"},
		{"dfs-tree", named, "a,b\nb,c d\nc d,e\n", "accepted"},
		{"dfs-tree", "0 1\n", "-1 0\n", "accepted"},
		{"dfs-tree", "0 -1\n", "0 -1\n", "accepted"},
		{"dfs-tree", "graph { 2 -- 1 -- 01 }", "1 2\n1 01\n", "accepted"},
		{"dfs-tree", "graph { 1 -- 2 -- 3 }", "3 2\n2\n1 3\n2\n", "accepted"},
		{"dfs-tree", numbered, "0 1\n1 2\n2 0\n", "rejected"},
		{"dfs-tree", numbered, "0 1\n1 2\n2 3\n2 3\n", "rejected"},
		{"dfs-tree", numbered, "0 1\n1 2\n2 99\n", "rejected"},
		{"bridges", named, `{"bridges":[["e","c d"]],"other":{"x":[1]}}`, "accepted"},
		{"bridges", "1.0 2.0\n2.0 2.1\n2.1 2.2\n2.2 2.0\n", "1.0 2.0\n", "accepted"},
		{"bridges", "1.0 2.0\n2.0 2.1\n2.1 2.2\n2.2 2.0\n", "1 2\n", "rejected"},
		{"bridges", numbered, "2.0 3.0\n", "accepted"},
		{"bridges", named, "e nobody\n", "rejected"},
		{"bridges", numbered, "2 3\n3 2\n", "rejected"},
		{"bridges", numbered, "2 3\n1\n", "answer:2:"},
		{"bridges", numbered, `{"blocks":[]}`, "answer:1:"},
		{"bridges", numbered, `{"bridges":[[2,3]]} {"bridges":[]}`, "answer:1:"},
		{"cut-vertices", named, "c d\n", "accepted"},
		{"cut-vertices", numbered, "99999999999999999999\n", "rejected"},
		{"pruning-levels", numbered, "0\n1\n0\n0\n", "accepted"},
		{"pruning-levels", numbered, "0\nmany\n0\n0\n", "answer:2:"},
		{"chordal", numbered, "perhaps\n", "answer:1:"},
		{"blocks", "3 2\n0 1\n1 2\n", "2\n2 0 1\n2 2 1\n", "accepted"},
	} {
		in := testkit.Must(format.ReadOne(strings.NewReader(c.input), "input", format.Options{}))
		verdict, err := checkText(testkit.Must(catalog.Named(c.problem)), in, c.answer)
		got := "accepted"
		if err != nil {
			got = err.Error()
		} else if verdict.Rejection != nil {
			got = "rejected: " + verdict.Rejection.Describe(in.Names.Display)
		}
		if !strings.HasPrefix(got, c.want) {
			t.Errorf("%s %q: got %s, want %s", c.problem, c.answer, got, c.want)
		}
	}
}
