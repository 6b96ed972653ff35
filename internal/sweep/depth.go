package sweep

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

// The test of depth. In a run's total, the work and the constants of the other steps hide an extra logarithm
// at any size that fits in memory. But the steps that one chain of calls takes, however wide, are few and exact.
// So each chain's count is fitted to the theorem's term and the powers of lg n below it, and fails if a term
// that grows faster is plainly needed too.

const (
	// mostSignificance is how many standard errors a faster term's coefficient may be.
	mostSignificance = 6
	// roundingNoise is the scatter that comes of rounding to whole steps.
	roundingNoise = 0.3
)

// A depthCurve is the depth of one chain of calls in one family, at the sizes where it has any.
type depthCurve struct {
	calls, family string
	sizes         []spec.Size
	depths        []float64
}

func depthCurves(rows [][]Sample) (curves []*depthCurve) {
	known := map[[2]string]*depthCurve{}
	for _, sample := range slices.Concat(rows...) {
		for _, site := range sample.Sites {
			if site.Depth == 0 {
				continue
			}
			key := [2]string{site.Calls, sample.Family}
			if known[key] == nil {
				known[key] = &depthCurve{calls: site.Calls, family: sample.Family}
				curves = append(curves, known[key])
			}
			curve := known[key]
			curve.sizes, curve.depths = append(curve.sizes, sample.Size), append(curve.depths, float64(site.Depth))
		}
	}
	return curves
}

func (r *Result) judgeDepth(term catalog.Term, rows [][]Sample) {
	var worst *depthCurve
	for _, curve := range depthCurves(rows) {
		if excess := curve.excess(term); excess > r.DepthExcess {
			r.DepthExcess, worst = excess, curve
		}
	}
	if r.DepthExcess > mostSignificance {
		first, last := worst.sizes[0], worst.sizes[len(worst.sizes)-1]
		r.Err = errors.Join(r.Err, fmt.Errorf(
			"the depth grows faster than %s on %s: as n doubles from %d to %d, the steps at %s number %.0f",
			term.Name, worst.family, first.N, last.N, worst.calls, worst.depths))
	}
}

// excess is the significance of the faster term that fits best. An honest count may jump once, as when a loop
// takes one more turn, or bend once, as at a threshold. So the term must also show among the smaller sizes
// by themselves, and among the larger.
func (c *depthCurve) excess(term catalog.Term) (excess float64) {
	count := len(c.sizes)
	part := min(count, max(formula.Ceil(3*count, 5), degreeInLgN(term)+3))
	for _, factor := range []func(spec.Size) float64{lgN, rootOfN, wholeN} {
		faster := func(s spec.Size) float64 { return term.Of(s) * factor(s) }
		whole := c.fit(faster, term, 0, count).significance(roundingNoise)
		smaller := c.fit(faster, term, 0, part).significance(roundingNoise / 10)
		larger := c.fit(faster, term, count-part, count).significance(roundingNoise / 10)
		// A part has fewer points, so half as much is asked of it.
		excess = max(excess, min(whole, 2*smaller, 2*larger))
	}
	return excess
}

func lgN(s spec.Size) float64     { return float64(spec.Lg(s.N)) }
func wholeN(s spec.Size) float64  { return float64(s.N) }
func rootOfN(s spec.Size) float64 { return math.Sqrt(float64(s.N)) }

func (c *depthCurve) fit(faster func(spec.Size) float64, term catalog.Term, from, to int) fit {
	column := func(of func(spec.Size) float64) (values []float64) {
		for _, size := range c.sizes[from:to] {
			values = append(values, of(size))
		}
		return values
	}
	allowed := [][]float64{column(term.Of)}
	for power := range degreeInLgN(term) + 1 {
		allowed = append(allowed, column(func(s spec.Size) float64 { return math.Pow(lgN(s), float64(power)) }))
	}
	return leastSquares(c.depths[from:to], column(faster), allowed)
}

// degreeInLgN is the highest power of lg n, up to the cube, that grows no faster than the term.
func degreeInLgN(term catalog.Term) int {
	at := func(n int) float64 { return term.Of(spec.Size{N: n, M: n, P: n}) }
	// A term such as lg n + 1 falls just short of its degree.
	degree := math.Log2(at(1<<30)/at(1<<15)) + 0.3
	return max(0, min(int(degree), 3))
}
