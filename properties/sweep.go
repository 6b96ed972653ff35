package properties

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/report"
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/internal/sweep"
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

// A PRAMSweep is the claim that an algorithm takes O(Work/p + Depth) steps, and the inputs on which to test it.
type PRAMSweep[I any] struct {
	// Work and Depth are terms in n and m, without constants.
	Work, Depth formula.Term
	// Families make an input with about n elements, by the name of its shape. Include the worst shape.
	Families map[string]func(n int) I
	// MaxN is the largest n, and at least 256. The default is 32,768, or less if Work would pass a million.
	MaxN int
	// Plots names a file for a page that plots the steps against their bound, and the speed-up.
	Plots string
}

// A CGMSweep has the term, without constants, that each of an algorithm's costs is claimed to grow like.
// The other fields are those of a [PRAMSweep].
type CGMSweep[I any] struct {
	Rounds, H, Memory formula.Term
	// Work is the local work of a round. It is needed if the algorithm bounds that.
	Work     formula.Term
	Families map[string]func(n int) I
	// MaxN is at least 256. The default is 32,768.
	MaxN  int
	Plots string
}

const leastMaxN, defaultMaxN = 256, 1 << 15

// SweepPRAM holds an algorithm against its claim, as "lockstep bounds" does with the papers' algorithms. Over
// sizes and processor counts, the bound must hold, and some family must reach a quarter of it. With Work/Depth
// processors, the work and the steps must keep level with their terms, and no line of the program may run a
// number of steps that outgrows Depth. It does not judge the answers: [OnPRAM] does.
func SweepPRAM[I, A any](t testing.TB, algorithm pram.Algorithm[I, A], s PRAMSweep[I]) {
	t.Helper()
	if err := checkSweep(s.Families, s.MaxN, map[string]formula.Term{"Work": s.Work, "Depth": s.Depth}); err != nil {
		t.Error(err)
		return
	}
	algorithm.Processors = func(size spec.Size) int {
		size.P = 1
		return formula.Ceil(s.Work.Of(size), max(1, s.Depth.Of(size)))
	}
	most := cmp.Or(s.MaxN, affordableN(s.Work))
	sizes, depth := sizesUpTo(most), termOf(s.Depth)
	plan := catalog.Plan{Quick: []catalog.Series{
		catalog.BySize(depth, termOf(s.Work), sizes...),
		catalog.ByProcessors(sizes[1], 1, 16, 256, 4096),
		catalog.ByDepth(depth, most),
	}}
	runSweep(t, sweep.OfPRAM(t.Name(), "", withFamilies(plan, s.Families), algorithm, memberOf(s.Families)), s.Plots)
}

// SweepCGM is [SweepPRAM] for a CGM. Each cost must keep level with its term as n grows with 4 processors,
// and as p grows to 32 at the largest n.
func SweepCGM[I, A any](t testing.TB, algorithm cgm.Algorithm[I, A], s CGMSweep[I]) {
	t.Helper()
	claims := map[string]formula.Term{"Rounds": s.Rounds, "H": s.H, "Memory": s.Memory}
	terms := map[string]catalog.Term{"rounds": termOf(s.Rounds), "max_h": termOf(s.H), "max_memory": termOf(s.Memory)}
	if algorithm.Work.At != nil {
		claims["Work"], terms["max_round_work"] = s.Work, termOf(s.Work)
	} else if s.Work.Of != nil {
		t.Error("the sweep has a term in Work, but the cgm.Algorithm has no bound there")
		return
	}
	if err := checkSweep(s.Families, s.MaxN, claims); err != nil {
		t.Error(err)
		return
	}
	most := cmp.Or(s.MaxN, defaultMaxN)
	bySize := catalog.Series{Name: "n", Terms: terms, MostGrowth: catalog.AlongSize, OfWorst: true}
	for _, n := range sizesUpTo(most) {
		bySize.Points = append(bySize.Points, catalog.Point{N: n, P: 4})
	}
	byProcessors := catalog.ByProcessors(most, 4, 8, 32)
	byProcessors.Terms, byProcessors.MostGrowth, byProcessors.OfWorst = terms, catalog.AlongP, true
	plan := catalog.Plan{Quick: []catalog.Series{bySize, byProcessors}}
	runSweep(t, sweep.OfCGM(t.Name(), "", withFamilies(plan, s.Families), algorithm, memberOf(s.Families)), s.Plots)
}

func checkSweep[I any](families map[string]func(int) I, maxN int, claims map[string]formula.Term) error {
	for _, field := range slices.Sorted(maps.Keys(claims)) {
		if claims[field].Of == nil {
			return fmt.Errorf("the sweep has no term in %s: say what it grows like, such as formula.LgN", field)
		}
	}
	if len(families) == 0 {
		return errors.New("the sweep has no Families of inputs")
	}
	if maxN != 0 && maxN < leastMaxN {
		return fmt.Errorf("the sweep's MaxN is %d, but growth does not show below %d", maxN, leastMaxN)
	}
	return nil
}

func affordableN(work formula.Term) int {
	const mostWork = 1_000_000
	n := defaultMaxN
	for n > leastMaxN && work.Of(spec.Size{N: n, M: n, P: 1}) > mostWork {
		n /= 2
	}
	return n
}

// sizesUpTo spans a factor of 5/3 in lg n, which is what a hidden logarithm then grows by.
func sizesUpTo(most int) []int {
	lg := spec.Lg(most)
	return []int{1 << formula.Ceil(3*lg, 5), 1 << (4 * lg / 5), most}
}

func termOf(t formula.Term) catalog.Term {
	return catalog.Term{Name: t.Name, Of: func(s spec.Size) float64 { return float64(t.Of(s)) }}
}

func withFamilies[I any](plan catalog.Plan, families map[string]func(int) I) catalog.Plan {
	plan.Families = slices.Sorted(maps.Keys(families))
	return plan
}

func memberOf[I any](families map[string]func(int) I) sweep.Member[I] {
	return func(family string, n int) (I, error) { return families[family](n), nil }
}

func runSweep(t testing.TB, study sweep.Study, plots string) {
	t.Helper()
	result := study.Sweep(false, func(string, catalog.Point) {})
	if result.Err != nil {
		t.Error(result.Err)
	} else {
		t.Logf("the worst family takes %.2f to %.2f of the bound", result.Loosest, result.Worst)
		for _, growth := range result.Growths {
			t.Logf("along %s, %v", growth.Series, growth)
		}
	}
	if plots != "" {
		err := source.Write(plots, func(w io.Writer) error { return report.WriteBoundsPage(w, report.Bounds{result}) })
		if err != nil {
			t.Error(err)
		}
	}
}
