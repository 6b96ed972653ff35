package field

import (
	"math"
	"math/big"
	"testing"
)

// The last is the largest prime below 2⁶³.
var primes = []Prime{2, 3, 101, 998_244_353, math.MaxInt64 - 24}

var values = []int64{math.MinInt64, -101, -1, 0, 1, 2, 100, 1 << 40, math.MaxInt64 - 25, math.MaxInt64}

// exactly returns a op b modulo p, by math/big.
func exactly(op byte, a, b int64, p Prime) (residue int64, defined bool) {
	x, y, modulus := big.NewInt(a), big.NewInt(b), big.NewInt(int64(p))
	switch op {
	case '+':
		x.Add(x, y)
	case '-':
		x.Sub(x, y)
	case '*':
		x.Mul(x, y)
	case '/':
		if y.ModInverse(y.Mod(y, modulus), modulus) == nil {
			return 0, false
		}
		x.Mul(x, y)
	}
	return x.Mod(x, modulus).Int64(), true
}

// unreduced returns the value as a fraction whose Under is −1.
func unreduced(p Prime, value int64) Fraction {
	return Fraction{(uint64(p) - p.Constant(value).Over) % uint64(p), uint64(p) - 1}
}

func TestArithmeticAgreesWithBigIntegers(t *testing.T) {
	for _, p := range primes {
		for _, op := range []byte("+-*/") {
			for _, a := range values {
				for _, b := range values {
					want, defined := exactly(op, a, b, p)
					for _, got := range []Fraction{
						p.Apply(op, p.Constant(a), unreduced(p, b)), p.Apply(op, unreduced(p, a), p.Constant(b)),
					} {
						if (got.Under != 0) != defined || defined && p.Residue(got) != want {
							t.Fatalf("%d %c %d modulo %d: got %v, want %d (defined: %v)",
								a, op, b, p, got, want, defined)
						}
					}
				}
			}
		}
	}
}

// Tree contraction rests on this.
func TestAnOperationWithOneOperandFixedIsALinearMap(t *testing.T) {
	for _, p := range primes {
		fixed := unreduced(p, 5)
		for _, op := range []byte("+-*/") {
			for side, apply := range map[string]func(Fraction) Fraction{
				"left":  func(x Fraction) Fraction { return p.Apply(op, x, fixed) },
				"right": func(x Fraction) Fraction { return p.Apply(op, fixed, x) },
			} {
				linear := Linear{apply(Identity[0]), apply(Identity[1])}
				for _, value := range values {
					x := unreduced(p, value)
					if got, want := p.Map(linear, x), apply(x); got != want {
						t.Errorf("%v on the %s of %c, modulo %d: got %v, want %v", x, side, op, p, got, want)
					}
				}
			}
		}
	}
}
