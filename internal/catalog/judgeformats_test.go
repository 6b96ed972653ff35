package catalog_test

import (
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
)

// judgeFormat holds a row to the text that a program reads, and to some that it might write, parted by |.
func judgeFormat[I, A any](t *testing.T, row *catalog.Of[I, A], request, sent, right, wrong string) {
	t.Helper()
	in := testkit.Must(row.Input.Decode([]byte(request)))
	if got := string(row.Input.Text.Write(in)); got != sent {
		t.Errorf("%s sends %q", row.Name, got)
	}
	for outputs, isRight := range map[string]bool{right: true, wrong: false} {
		for output := range strings.SplitSeq(outputs, "|") {
			_, judgement, unreadable := row.Protocol().JudgeOutput(in, []byte(output), true)
			if unreadable != nil || isRight != (judgement == nil) {
				t.Errorf("%s, answered by %q: %v, %v", row.Name, output, judgement, unreadable)
			}
		}
	}
}

func TestLibraryCheckersDirectedAndWeightedFormats(t *testing.T) {
	judgeFormat(t, catalog.StrongComponents, `{"n":3,"edges":[[0,1],[1,0],[1,2]]}`, "3 3\n0 1\n1 0\n1 2\n",
		"2 2 1 0 1 2", "2 1 2 2 0 1|1 3 0 1 2")
	judgeFormat(t, catalog.TopologicalOrder, `{"n":3,"edges":[[0,1],[1,0],[1,2],[2,1]]}`, "3 4\n0 1\n1 0\n1 2\n2 1\n",
		"2 1 0|4 0 2 3 1", "-1|-1 0 1 2|2 0 2|4 0 1 0 1|0|2 0 4|3 0 1 2")
	judgeFormat(t, catalog.TopologicalOrder, `{"n":2,"edges":[[1,0]]}`, "2 1\n1 0\n", "-1|-1 1 0", "-1 0 1|1 0")
	judgeFormat(t, catalog.Dominators, `{"n":3,"edges":[[1,0]],"root":1}`, "3 1 1\n1 0\n", "1 1 -1", "1 -1 -1|1 1 1")
	judgeFormat(t, catalog.DirectedShortestPaths,
		`{"n":3,"edges":[[0,1],[1,2],[0,2]],"directed":true,"weights":[1,-2,3],"root":0,"target":2}`,
		"3 3 0 2\n0 1 1\n1 2 -2\n0 2 3\n",
		"-1 2 0 1 1 2", "-1|3 1 0 2|0 2 0 1 1 2|-1 2 0 1 0 2|-1 0|NEGATIVE CYCLE")
	judgeFormat(t, catalog.MinimumSpanningForest, `{"n":2,"edges":[[0,1],[1,0]],"weights":[5,4]}`,
		"2 2\n0 1 5\n1 0 4\n", "4 1", "5 0|4 0|5 1|4|4 2")
}
