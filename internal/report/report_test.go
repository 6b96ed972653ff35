package report_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/report"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

func failedWith(witness problem.Witness) report.Certificate {
	failure := &certify.Failure{
		Kind: certify.Wrong, Reason: "<b>\x1b[2J", Witness: &witness, Size: spec.Size{N: 3, M: 2},
		JSON: []byte(`{"n":3}`), Sent: []byte("3\n"), Picture: &problem.Picture{Graph: testkit.Graph("0-1 1-2")},
	}
	result := &certify.Result{Problem: "mine", Nouns: kinds.Graphs.Nouns, Cases: 9, Failure: failure}
	return report.Certificate{Result: result, Command: "again"}
}

func TestAFailureIsWrittenSafelyInEveryForm(t *testing.T) {
	c := failedWith(problem.Witness{Vertices: []spec.Vertex{2}, Edges: testkit.Edges("0-1")})
	var page, junit strings.Builder
	if err := errors.Join(report.CertificatePage(c).WriteHTML(&page), c.WriteJUnit(&junit, "program", 1)); err != nil {
		t.Fatal(err)
	}
	for text, wanted := range map[string][]string{
		c.String(): {"  vertices: 2\n  edges: 0–1\n", "input, of 3 vertices and 2 edges: 3",
			"replay: again"},
		report.Written(c.WriteJSON): {`"request":{"n":3}`, `"vertices":[2],"edges":[[0,1]]`, `"passed":false`},
		page.String():               {`class="plain fault"`, "&lt;b&gt;"},
		junit.String():              {`failures="1"`, "&lt;b&gt;"},
	} {
		for _, want := range wanted {
			if !strings.Contains(text, want) || strings.Contains(text, "\x1b") {
				t.Errorf("want %q, and no escape, in:\n%s", want, text)
			}
		}
	}
}

// A user's judge may give any witness.
func TestAWitnessThatBreaksItsKindIsStillWritten(t *testing.T) {
	for _, witness := range []problem.Witness{
		{Kind: oracle.KindCycle},
		{Kind: oracle.KindCutVertex},
		{Kind: oracle.KindRootCover, Paths: [][]spec.Vertex{{}}},
		{Vertices: []spec.Vertex{-5, 99}, Edges: []spec.Edge{{-5, 99}}, Paths: [][]spec.Vertex{{}, {7, 8}}},
	} {
		var page strings.Builder
		err := report.CertificatePage(failedWith(witness)).WriteHTML(&page)
		if err != nil || !strings.Contains(page.String(), "failed (wrong)") {
			t.Errorf("%+v: %v", witness, err)
		}
	}
}

func TestShellWords(t *testing.T) {
	if got := report.ShellWords("./a-b", "", "it's $x"); got != `./a-b '' 'it'\''s $x'` {
		t.Error(got)
	}
}
