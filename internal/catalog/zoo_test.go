package catalog_test

import (
	"bufio"
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/spec"
)

// The zoo tests the certifier. It has versions of each solver with the faults that real ones have had, and right
// ones whose answers differ from ours.

// An expectation is the kind of a version's failure, or empty if it is right, and the size of the smallest input
// on which it fails.
type expectation struct {
	kind  string
	least int
}

type version[I, A any] struct {
	name string
	expectation
	solve func(I) A
}

func right[I, A any](name string, solve func(I) A) version[I, A] {
	return version[I, A]{name: name, solve: solve}
}

func wrong[I, A any](name string, least int, solve func(I) A) version[I, A] {
	return version[I, A]{name, expectation{certify.Wrong, least}, solve}
}

func crashing[I, A any](name string, least int, solve func(I) A) version[I, A] {
	return version[I, A]{name, expectation{certify.Crash, least}, solve}
}

func slow[I, A any](name string, solve func(I) A) version[I, A] {
	return version[I, A]{name, expectation{kind: certify.Timeout}, solve}
}

// backwards leads our solvers to other right answers.
func backwards(g spec.Graph) spec.Graph {
	slices.Reverse(g.Edges)
	return g
}

// An implementation is a version with its types forgotten.
type implementation struct {
	name string
	expectation
	target certify.Target
	// certify searches in this process.
	certify func(context.Context, certify.Config) (*certify.Result, error)
	// answer answers one request, as a program does.
	answer func(request []byte, w io.Writer) error
}

func (t *trialOf[I, A]) zoo() (all []implementation) {
	for _, v := range t.versions {
		solve := func(in I) (A, error) { return v.solve(in), nil }
		all = append(all, implementation{
			name: t.Of.Name + "/" + v.name, expectation: v.expectation, target: t.Of.Target(),
			certify: func(ctx context.Context, config certify.Config) (*certify.Result, error) {
				return certify.Function(ctx, t.Of.Definition(), config, solve)
			},
			answer: func(request []byte, w io.Writer) error {
				in := testkit.Must(t.Of.Input.Decode(request))
				return t.Of.Codec.WriteJSON(w, t.Of.TaskOf(t.Of.Input.Clone(in)).Input, v.solve(in))
			},
		})
	}
	return all
}

func zoo() (all []implementation) {
	for _, tried := range trials() {
		all = append(all, tried.zoo()...)
	}
	return all
}

// countedConfig has the default cases, with a count for the default time, so that a slow machine changes nothing.
func countedConfig() certify.Config {
	config := certify.Defaults
	config.Budget, config.Timeout, config.MaxCases = time.Hour, time.Hour, 1500
	return config
}

// isMet allows a fault that needs a large input to be left 2% above its least size.
func (e expectation) isMet(f *certify.Failure) bool {
	slack := 0
	if e.least > 7 {
		slack = e.least / 50
	}
	return f.Kind == e.kind && f.Size.N >= e.least && f.Size.N <= e.least+slack
}

func TestTheZooIsCaughtAndShrunk(t *testing.T) {
	for _, subject := range zoo() {
		if subject.kind == certify.Timeout {
			continue // That takes a clock, so the benchmark has it.
		}
		t.Run(subject.name, func(t *testing.T) {
			t.Parallel()
			config := countedConfig()
			if subject.kind == "" {
				config.MaxN = testkit.Depth(2000, config.MaxN)
			}
			result := testkit.Must(subject.certify(t.Context(), config))
			f := result.Failure
			if (f == nil) != (subject.kind == "") {
				t.Fatalf("the failure is %+v, and should be of the kind %q", f, subject.kind)
			}
			if f == nil {
				return
			}
			t.Logf("case %d, from %d to %d in %d calls", result.Cases, result.Found.N, f.Size.N, result.Calls)
			if !subject.isMet(f) {
				t.Errorf("got %s at size %d, want %+v: %.300s", f.Kind, f.Size.N, subject.expectation, f.JSON)
			}
		})
	}
}

func TestTheZooHasAFaultInEveryProblem(t *testing.T) {
	for _, tried := range trials() {
		if !slices.ContainsFunc(tried.zoo(), func(i implementation) bool { return i.kind != "" }) {
			t.Errorf("%s has no faulty version", tried.name())
		}
	}
}

// Each file in testdata/version-1 was saved by the first release, from the faulty version that names its folder.
func TestTheFirstReleasesCounterexamplesReplay(t *testing.T) {
	replayed := map[string]bool{}
	for _, subject := range zoo() {
		name, _ := subject.target.Title()
		folder := filepath.Join("testdata", "version-1", strings.ReplaceAll(subject.name, "/", "."))
		config := countedConfig()
		config.Saved, config.Replay = testkit.Must(certify.LoadAll(folder, name)), true
		if config.Saved == nil {
			continue
		}
		replayed[name] = true
		result, err := subject.certify(t.Context(), config)
		if err != nil || result.Failure == nil || result.Failure.Kind != subject.kind {
			t.Fatalf("%s: %+v; error: %v", folder, result, err)
		}
		again := testkit.Must(result.Save(t.TempDir()))
		if filepath.Base(again) != filepath.Base(config.Saved[0].Origin) {
			t.Errorf("%s is saved again as %s", config.Saved[0].Origin, again)
		}
	}
	if folders := testkit.Must(os.ReadDir(filepath.Join("testdata", "version-1"))); len(replayed) != len(folders) {
		t.Errorf("of %d folders, only these were replayed: %v", len(folders), replayed)
	}
}

// servedVariable names the implementation that this test binary then is, as a program that speaks JSON lines.
const servedVariable = "LOCKSTEP_ZOO"

func implementationNamed(name string) implementation {
	all := zoo()
	return all[slices.IndexFunc(all, func(i implementation) bool { return i.name == name })]
}

func serve(name string) {
	subject, lines := implementationNamed(name), bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 1<<30)
	for lines.Scan() {
		if err := subject.answer(lines.Bytes(), os.Stdout); err != nil {
			panic(err)
		}
	}
}

func certifyAsProgram(b *testing.B, subject implementation, config certify.Config) *certify.Result {
	b.Setenv(servedVariable, subject.name)
	return testkit.Must(subject.target.Certify(b.Context(), os.Args[:1], config))
}

// BenchmarkZoo certifies each faulty version as a program, with the command's default settings.
func BenchmarkZoo(b *testing.B) {
	var seconds []float64
	for _, subject := range zoo() {
		if subject.kind == "" {
			continue
		}
		began := time.Now()
		failure := certifyAsProgram(b, subject, certify.Defaults).Failure
		took := time.Since(began).Seconds()
		seconds = append(seconds, took)
		if failure == nil || failure.Kind != subject.kind {
			b.Errorf("%s: %.300v", subject.name, failure)
		} else if took > 2 {
			b.Logf("%s: %.1f s", subject.name, took)
		}
	}
	slices.Sort(seconds)
	b.ReportMetric(float64(len(seconds)), "faults")
	b.ReportMetric(seconds[len(seconds)/2], "median-s")
}

func BenchmarkSmallCases(b *testing.B) {
	config := certify.Defaults
	config.MaxN, config.Budget = 8, 4*time.Second
	result := certifyAsProgram(b, implementationNamed("bridges/textbook"), config)
	b.ReportMetric(float64(result.Cases)/config.Budget.Seconds(), "cases/s")
}
