package oracle

import (
	"math"
	"math/big"
	"regexp"
	"strconv"

	"github.com/lockstep/lockstep/spec"
)

type weight interface{ int64 | float64 }

// isExact tells integers from floats, at no cost when the program runs.
func isExact[W weight]() bool { return W(1)/2 == 0 }

func unreached[W weight]() W {
	if isExact[W]() {
		return spec.Unreachable
	}
	return W(math.Inf(1))
}

func toleranceOf(g spec.WeightedGraph) float64 {
	if g.Tolerance == nil {
		return spec.DefaultTolerance
	}
	return *g.Tolerance
}

// exactSum adds n terms without rounding or overflow.
func exactSum[W weight](n int, termAt func(i int) W) *big.Float {
	const bitsOfAnySum = 2200
	var total, next, term big.Float
	sum, spare := total.SetPrec(bitsOfAnySum), next.SetPrec(bitsOfAnySum)
	for i := range n {
		if isExact[W]() {
			term.SetPrec(64).SetInt64(int64(termAt(i)))
		} else {
			term.SetFloat64(float64(termAt(i)))
		}
		// Adding in place would allocate.
		sum, spare = spare.Add(sum, &term), sum
	}
	return sum
}

func showSum[W weight](sum *big.Float) spec.Number {
	if isExact[W]() {
		return spec.Number(sum.Text('f', 0))
	}
	rounded, _ := sum.Float64()
	return spec.NumberOf(rounded)
}

// The exponent is short so that a number cannot ask for a huge power of ten.
var decimal = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,4})?$`)

// agrees reports whether a claimed number is the integer sum exactly, or is within slack of the float sum.
func agrees[W weight](claimed spec.Number, sum *big.Float, slack float64) bool {
	if !decimal.MatchString(string(claimed)) {
		return false
	}
	if isExact[W]() {
		want, _ := sum.Rat(nil)
		got, ok := new(big.Rat).SetString(string(claimed))
		return ok && got.Cmp(want) == 0
	}
	want, _ := sum.Float64()
	got, err := strconv.ParseFloat(string(claimed), 64)
	return err == nil && math.Abs(got-want) <= slack
}

// showClaim keeps text that is no number, or a very long one, from flooding a sentence.
func showClaim(claimed spec.Number) string {
	const longest = 60
	if len(claimed) > longest || !decimal.MatchString(string(claimed)) {
		return strconv.Quote(string(claimed[:min(len(claimed), longest)]))
	}
	return string(claimed)
}
