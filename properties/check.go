package properties

import (
	"context"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/report"
	"github.com/lockstep/lockstep/spec"
)

// An Option changes a search.
type Option struct{ apply func(*settings) }

type settings struct {
	certify.Config
	folder string
	// variants, if set, are a []func(I) (A, error) that stand for the function.
	variants any
}

func narrowing(name string) Option {
	return Option{func(s *settings) { s.Inputs = append(s.Inputs, name) }}
}

// What a function claims to handle. The default is all that the problem allows.
var (
	// Simple leaves out loops and parallel edges.
	Simple = narrowing("simple")
	// Connected leaves out the graphs of several components, or none.
	Connected = narrowing("connected")
	// Nonempty leaves out the graphs with no edge.
	Nonempty = narrowing("nonempty")
	// Judge keeps to Library Checker's constraints.
	Judge = narrowing("judge")
)

// Seed chooses other cases. The default is 1.
func Seed(seed uint64) Option { return Option{func(s *settings) { s.Seed = seed }} }

// Cases is how many to try. The default is 5,000, which is a count and not a time, so that a test is the same everywhere.
func Cases(count int) Option { return Option{func(s *settings) { s.MaxCases = max(count, 1) }} }

// MaxN is the most vertices or elements in a case. The default is 200,000.
func MaxN(n int) Option { return Option{func(s *settings) { s.MaxN = n }} }

// Timeout is the time for one case. The default is 10 s. A call that runs over cannot be stopped, and is left running.
func Timeout(limit time.Duration) Option { return Option{func(s *settings) { s.Timeout = limit }} }

// Save keeps counterexamples in a folder, such as one under testdata, and tries those first.
func Save(folder string) Option { return Option{func(s *settings) { s.folder = folder }} }

func asItIs[A any](answer A) A { return answer }

// A certification is of one function. Canonical is nil unless the problem has only one right answer.
type certification[I, A any] struct {
	settings
	function  *certify.Function[I, A]
	canonical func(A) A
}

func check[I, A any](t testing.TB, problem *catalog.Of[I, A], solve func(I) A, canonical func(A) A, options []Option) {
	t.Helper()
	c := certification[I, A]{settings{Config: certify.Defaults}, &certify.Function[I, A]{Problem: problem}, canonical}
	c.Problem, c.Budget, c.MaxCases = problem.Describe(), 5*time.Minute, 5000
	c.variants = []func(I) (A, error){func(in I) (A, error) { return solve(in), nil }}
	for _, option := range options {
		option.apply(&c.settings)
	}
	c.function.Variants = c.variants.([]func(I) (A, error))
	if f, fuzzing := t.(*testing.F); fuzzing {
		c.fuzz(f)
		return
	}
	if c.folder != "" {
		var err error
		if c.Saved, err = certify.LoadAll(c.folder, c.Problem); err != nil {
			t.Fatal(err)
		}
	}
	c.search(t)
}

func (c certification[I, A]) search(t testing.TB) {
	t.Helper()
	result, err := certify.Run(context.Background(), c.function, c.Config)
	if err != nil {
		t.Fatal(err)
	}
	certificate := report.Certificate{Result: result, Option: func(inputs []string) (text string) {
		for _, name := range inputs {
			text += ", properties." + strings.ToUpper(name[:1]) + name[1:]
		}
		return text[2:]
	}}
	if result.Failure == nil {
		t.Log(certificate)
		return
	}
	if c.folder != "" {
		if certificate.File, err = result.Save(c.folder); err != nil {
			t.Error(err)
		}
		certificate.Command = "run the test again, which tries " + certificate.File + " first"
	}
	t.Error(certificate.String() + c.diff(result.Failure))
}

func (c certification[I, A]) diff(f *certify.Failure) string {
	if n, m := cases.Size(f.Request); c.canonical == nil || f.Rejection == nil || n+m > 1000 {
		return ""
	}
	problem := c.function.Problem
	want, _, _ := problem.Solvers[0].Solve(problem.Input.Of(f.Request), catalog.Setup{})
	return "  answers (-want +got):\n" + cmp.Diff(c.canonical(want), c.canonical(f.Answer.(A)), cmpopts.EquateEmpty())
}

// fuzz hands an input that fails to the search, to be shrunk and reported.
func (c certification[I, A]) fuzz(f *testing.F) {
	class, err := c.Problem.Class(c.Inputs, false)
	if err != nil {
		f.Fatal(err)
	}
	random := rand.NewChaCha8([32]byte{})
	for length := 0; length < 400; length += 20 {
		seed := make([]byte, length)
		random.Read(seed)
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, choices []byte) {
		request := class.Random(kinds.Bytes(choices), min(c.MaxN, 24))
		if !class.Allows(request) {
			return
		}
		if failure, _ := c.function.Try(t.Context(), request, c.Timeout); failure != nil {
			c.Saved, c.MaxCases, c.Budget = []spec.Request{request}, 1, 2*time.Second
			t.Errorf("%s, on %s", failure.Reason, certify.Encode(request, false))
			c.search(t)
		}
	})
}
