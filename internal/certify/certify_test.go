package certify_test

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// numbers is a kind with only what a kind needs.
var numbers = problem.Kind[[]int]{
	Draw: func(s problem.Source, most int) (list []int) {
		for range s(most + 1) {
			list = append(list, s(1000))
		}
		return list
	},
	Size: func(list []int) (n, m int) { return len(list), 0 },
}

func sorted(list []int) []int { return slices.Sorted(slices.Values(list)) }

var sorting = problem.Problem[[]int, []int]{Name: "sorting", Input: numbers, Reference: sorted}

func counted(cases int) certify.Config {
	config := certify.Defaults
	config.Budget, config.Timeout, config.MaxCases = time.Hour, time.Hour, cases
	return config
}

func search[I, A any](t *testing.T, p problem.Problem[I, A], cases int, solve func(I) A) (*certify.Result, error) {
	return certify.Function(t.Context(), p, counted(cases), func(in I) (A, error) { return solve(in), nil })
}

func shrunk[I, A any](t *testing.T, p problem.Problem[I, A], solve func(I) A) *certify.Failure {
	t.Helper()
	result, err := search(t, p, 500, solve)
	if err != nil || result.Failure == nil {
		t.Fatalf("no failure in %+v; error: %v", result, err)
	}
	return result.Failure
}

func TestAKindWithNoMovesIsShrunkThroughItsChoices(t *testing.T) {
	losesBigNumbers := func(list []int) []int {
		return slices.DeleteFunc(sorted(list), func(x int) bool { return x > 899 && len(list) > 2 })
	}
	if got := sorted(shrunk(t, sorting, losesBigNumbers).Input.([]int)); !slices.Equal(got, []int{0, 0, 900}) {
		t.Error(got)
	}
}

func TestMovesMayChangeTheirArgumentAndNeedNotShrink(t *testing.T) {
	p := sorting
	p.Input.Shrink = []problem.Move[[]int]{
		{Count: func([]int) int { return 1 }, Apply: func(list []int, _, _ int) []int { return append(list, 0) }},
		{Count: func(list []int) int { return len(list) }, Apply: slices.Delete[[]int]},
	}
	got := shrunk(t, p, func(list []int) []int { return list }).Input.([]int)
	if len(got) != 2 || got[0] <= got[1] {
		t.Error(got)
	}
}

func TestAFunctionAndAJudgeMayChangeTheirInput(t *testing.T) {
	p := problem.Problem[[]int, int]{Name: "first", Input: numbers, Judge: func(list []int, first int) error {
		defer clear(list)
		if len(list) > 0 && first != list[0] {
			return errors.New("not the first")
		}
		return nil
	}}
	if got := shrunk(t, p, func(list []int) int { clear(list); return 0 }).JSON; string(got) != "[1]" {
		t.Error(string(got))
	}
}

func TestAnyErrorIsARejectionAndAWitnessSurvivesWrapping(t *testing.T) {
	witness := problem.Witness{Vertices: []spec.Vertex{7}}
	for hasWitness, judgement := range map[bool]error{
		false: errors.New("first: no"),
		true:  fmt.Errorf("first: %w", problem.Reject(witness, "no")),
	} {
		p := problem.Problem[[]int, []int]{Name: "none", Input: numbers, Judge: func(_, _ []int) error {
			return judgement
		}}
		f := shrunk(t, p, sorted)
		if f.Kind != certify.Wrong || f.Reason != "first: no" || (f.Witness != nil) != hasWitness {
			t.Errorf("%+v", f)
		}
	}
}

func TestNilEqualsEmptyInAComparison(t *testing.T) {
	result, err := search(t, sorting, 500, func(list []int) []int { return append([]int{}, sorted(list)...) })
	if err != nil || result.Failure != nil || result.Cases != 500 {
		t.Errorf("%+v; error: %v", result, err)
	}
}

func TestAJudgeThatPanicsGivesNoVerdict(t *testing.T) {
	p := problem.Problem[[]int, []int]{Name: "fragile", Input: numbers, Judge: func(_, _ []int) error { panic("oops") }}
	if _, err := search(t, p, 10, sorted); !errors.Is(err, certify.ErrJudge) || !strings.Contains(err.Error(), "oops") {
		t.Error(err)
	}
}

func TestAFaultyDefinitionIsAnErrorAndNoPass(t *testing.T) {
	type hidden struct{ Shown, secret int }
	lossy := problem.Problem[hidden, int]{
		Name: "lossy",
		Input: problem.Kind[hidden]{
			Draw: func(s problem.Source, _ int) hidden { return hidden{secret: s(9)} },
			Size: func(hidden) (n, m int) { return 1, 0 },
		},
		Reference: func(h hidden) int { return h.secret },
	}
	if _, err := search(t, lossy, 10, func(hidden) int { return 0 }); !strings.Contains(fmt.Sprint(err), "export its") {
		t.Error(err)
	}
	never := func([]int) bool { return false }
	for want, p := range map[string]problem.Problem[[]int, []int]{
		"has no Name":            {Input: numbers, Reference: sorted},
		"a Judge or a Reference": {Name: "p", Input: numbers},
		"Draw and Size":          {Name: "p", Reference: sorted},
		"no case was tried":      {Name: "p", Input: numbers.Where(never, nil), Reference: sorted},
	} {
		if _, err := search(t, p, 10, sorted); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestThePhasesShareAnyCount(t *testing.T) {
	size := func(g spec.Graph) int { return g.N }
	p := problem.Problem[spec.Graph, int]{Name: "size", Input: kinds.Graphs.UpTo(300), Reference: size}
	for _, cases := range []int{3, 10, 100, 500} {
		r, err := search(t, p, cases, size)
		if err != nil || r.Cases != cases || r.SmallCases == 0 || r.RandomCases == 0 || r.Large == nil {
			t.Errorf("%d cases: %+v; error: %v", cases, r.Coverage, err)
		}
	}
}

func TestASavedInputOfAnyKindIsTriedFirst(t *testing.T) {
	p, folder := sorting, t.TempDir()
	p.Name = "../a name"
	asItIs := func(list []int) ([]int, error) { return list, nil }
	config := counted(500)
	first := testkit.Must(certify.Function(t.Context(), p, config, asItIs))
	if path := testkit.Must(first.Save(folder)); filepath.Dir(path) != folder {
		t.Fatal(path)
	}
	config.Saved = testkit.Must(certify.LoadAll(folder, p.Name))
	again := testkit.Must(certify.Function(t.Context(), p, config, asItIs))
	if again.Cases != 1 || !bytes.Equal(again.Failure.JSON, first.Failure.JSON) {
		t.Errorf("%+v", again)
	}
}
