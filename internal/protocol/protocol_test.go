package protocol_test

import (
	"io"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/protocol"
	"github.com/lockstep/lockstep/internal/report"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/spec"
)

func TestAnswersReadBackWhateverTheirLineBreaks(t *testing.T) {
	s := kinds.Seeded(1)
	for _, problem := range catalog.Problems {
		class := testkit.Must(problem.Describe().Class(nil, true))
		if err := report.WriteProtocol(io.Discard, problem); err != nil {
			t.Error(err)
		}
		for range 200 {
			r := class.Random(s, 12)
			if !class.Allows(r) {
				continue
			}
			right := strings.ReplaceAll(string(problem.PlainAnswer(r)), " ", kinds.Pick(s, []string{" ", "\r\n", " \t"}))
			for output, accepted := range map[string]bool{right: true, right + " 7 7 x": false} {
				if verdict, err := problem.JudgeOutput(r, []byte(output), true); accepted != (verdict.Rejection == nil && err == nil) {
					t.Fatalf("%s of %q, answered by %q: %v, %v", problem.Describe().Name, protocol.Input(r), output, verdict.Rejection, err)
				}
			}
		}
	}
}

func TestInputs(t *testing.T) {
	g := testkit.Graph("0-1 1-0")
	for want, r := range map[string]spec.Request{
		"2 2\n0 1\n1 0\n1\n":       {Graph: &g, Root: new(spec.Vertex(1))},
		"2 2\n0 1\n1 0\n1 0\n":     {Graph: &g, Tree: g.Edges[1:]},
		"3 1\n0 1\n1 2\n":          {Parent: spec.Forest{-1, 0, 1}, Queries: testkit.Edges("1-2")},
		"2\n1 1\n":                 {Next: spec.List{1, 1}},
		"3 7 0\n- 2 1\n= 4\n= 5\n": {Expression: &spec.Expression{Modulus: 7, Nodes: []spec.Node{{Op: '-', Left: 2, Right: 1}, {Value: 4}, {Value: 5}}}},
	} {
		if got := string(protocol.Input(r)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
