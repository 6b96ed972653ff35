package properties

import (
	"context"
	"math/rand/v2"
	"reflect"
	"testing"
	"time"

	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/report"
	"github.com/lockstep/lockstep/problem"
)

// Check certifies a function that solves a problem. It fails the test with the smallest input that it finds on
// which the function is wrong, panics or hangs. Given a [*testing.F], it fuzzes.
func Check[I, A any](t testing.TB, p problem.Problem[I, A], solve func(I) A, options ...Option) {
	t.Helper()
	c := certification[I, A]{settings: settingsOf(options), problem: p}
	c.functions = []func(I) (A, error){func(in I) (A, error) { return solve(in), nil }}
	if c.variants != nil {
		c.functions = c.variants.([]func(I) (A, error))
	}
	if c.folder != "" && !c.Replay {
		saved, err := certify.LoadAll(c.folder, p.Name)
		if err != nil {
			t.Fatal(err)
		}
		c.Saved = saved
	}
	if f, fuzzing := t.(*testing.F); fuzzing {
		c.fuzz(f)
	} else {
		c.search(t)
	}
}

// Compare certifies that a function gives the same answers as a reference. A nil slice or map equals an empty one.
// If the answers' order is free, use [Check] on a problem with a Reference and a Canonical.
func Compare[I, A any](t testing.TB, inputs problem.Kind[I], solve, reference func(I) A, options ...Option) {
	t.Helper()
	// The name keeps apart the counterexamples of different kinds in one folder.
	name := "comparison on " + reflect.TypeFor[I]().String()
	Check(t, problem.Problem[I, A]{Name: name, Input: inputs, Reference: reference}, solve, options...)
}

// For returns [Check] for one problem, as [Bridges] is for its own. [OnPRAM] and [OnCGM] take it.
func For[I, A any](p problem.Problem[I, A]) func(testing.TB, func(I) A, ...Option) {
	return func(t testing.TB, solve func(I) A, options ...Option) {
		t.Helper()
		Check(t, p, solve, options...)
	}
}

type certification[I, A any] struct {
	settings
	problem   problem.Problem[I, A]
	functions []func(I) (A, error)
}

func (c certification[I, A]) search(t testing.TB) {
	t.Helper()
	result, err := certify.Function(context.Background(), c.problem, c.Config, c.functions...)
	switch {
	case err != nil:
		t.Fatal(err)
	case result.Failure != nil:
		c.fail(t, result, t.Name())
	default:
		t.Log(report.Certificate{Result: result})
	}
}

func (c certification[I, A]) fuzz(f *testing.F) {
	f.Helper()
	c.Budget = 2 * time.Second // The fuzzing engine gives up on a call that takes long.
	try, err := certify.Fuzzer(c.problem, c.Config, c.functions...)
	if err != nil {
		f.Fatal(err)
	}
	if c.failsOnSaved(f) {
		return
	}
	random := rand.NewChaCha8([32]byte{})
	for length := 0; length < 400; length += 20 {
		seed := make([]byte, length)
		random.Read(seed)
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, choices []byte) {
		if c.Replay {
			return
		}
		result, err := try(context.Background(), choices)
		if err != nil {
			t.Fatal(err)
		}
		if result.Failure != nil {
			c.fail(t, result, f.Name())
		}
	})
}

// failsOnSaved tries the saved counterexamples before any fuzzing, since no bytes may decode to them.
func (c certification[I, A]) failsOnSaved(f *testing.F) bool {
	f.Helper()
	result, err := certify.SavedOnly(context.Background(), c.problem, c.Config, c.functions...)
	if err != nil {
		f.Fatal(err)
	}
	if result.Failure != nil {
		c.fail(f, result, f.Name())
	}
	return result.Failure != nil
}
