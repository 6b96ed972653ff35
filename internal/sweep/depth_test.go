package sweep

import (
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/spec"
)

func TestWhichCountsOutgrowTheirDepth(t *testing.T) {
	constant := catalog.Term{Name: "1", Of: func(spec.Size) float64 { return 1 }}
	linear := catalog.Term{Name: "lg n", Of: lgN}
	square := catalog.Term{Name: "lg² n", Of: func(s spec.Size) float64 { return lgN(s) * lgN(s) }}
	check := func(name string, term catalog.Term, wantFails bool, steps func(k int) int) {
		t.Helper()
		// These are the sizes of the quick sweeps.
		mostLg := 12
		if term.Name == square.Name {
			mostLg = 8
		}
		var curve depthCurve
		for k := 2; k <= mostLg; k++ {
			if steps(k) > 0 {
				curve.sizes = append(curve.sizes, spec.Size{N: 1 << k})
				curve.depths = append(curve.depths, float64(steps(k)))
			}
		}
		if excess := curve.excess(term); excess > mostSignificance != wantFails {
			t.Errorf("%s against %s: %.1f for %v", name, term.Name, excess, curve.depths)
		}
	}
	const fails, passes = true, false
	check("a logarithm", constant, fails, func(k int) int { return k })
	check("a square", linear, fails, func(k int) int { return k * k })
	check("a small square under a large constant", linear, fails, func(k int) int { return k*k/4 + 80*k + 200 })
	check("a triangle", linear, fails, func(k int) int { return k * (k - 1) / 2 })
	check("a small share of n", linear, fails, func(k int) int { return 1 + 1<<k/32 })
	check("a cube", square, fails, func(k int) int { return k * k * k })
	check("a sum of triangles", square, fails, func(k int) int { return k * (k + 1) * (k + 2) / 6 })

	check("a constant", constant, passes, func(int) int { return 1000 })
	check("lg lg n", linear, passes, spec.Lg)
	check("lg n less lg lg n", linear, passes, func(k int) int { return 9 * (k - spec.Lg(k)) })
	check("every second power", linear, passes, func(k int) int { return 30 * (k / 2) })
	for at := 3; at <= 12; at++ {
		check("a late start", linear, passes, func(k int) int { return 7 * (k - at) })
		check("a threshold", linear, passes, func(k int) int { return 50 * max(at, k) })
		check("a threshold", constant, passes, func(k int) int { return 1 + 50*min(1, k/at) })
		check("a second batch", linear, passes, func(k int) int { return 5 * k * (1 + min(1, k/at)) })
		check("a late start", square, passes, func(k int) int { return max(0, k-at) * (k - at) })
		check("a threshold", square, passes, func(k int) int { return 5 * max(at, k) * max(at, k) })
	}
}
