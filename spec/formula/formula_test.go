package formula

import (
	"math"
	"testing"

	"github.com/lockstep/lockstep/spec"
)

func TestABoundPrintsWhatItComputes(t *testing.T) {
	size := spec.Size{N: 10, M: 33, P: 4}
	for _, c := range []struct {
		terms []Term
		text  string
		value int
	}{
		{[]Term{NPerP, MPerP.Times(1)}, "⌈n/p⌉ + ⌈m/p⌉", 3 + 9},
		{[]Term{SquarePerP.Times(3), LgSquaredN.Times(2), Constant(7)}, "3⌈n²/p⌉ + 2 lg² n + 7", 3*25 + 2*16 + 7},
		{[]Term{Product(LgN, LgP).Times(5), LgM}, "5 lg n lg p + lg m", 5*4*2 + 6},
	} {
		b := Sum("Theorem 1", c.terms...)
		if b.Theorem != "Theorem 1" || b.Formula != c.text || b.At(size) != c.value {
			t.Errorf("got %s: %s = %d, want %s = %d", b.Theorem, b.Formula, b.At(size), c.text, c.value)
		}
	}
}

func TestCeilRoundsUpWithoutOverflow(t *testing.T) {
	for _, c := range []struct{ a, b, want int }{
		{0, 3, 0}, {1, 3, 1}, {3, 3, 1}, {4, 3, 2}, {5, math.MaxInt, 1}, {math.MaxInt, 2, math.MaxInt/2 + 1},
	} {
		if got := Ceil(c.a, c.b); got != c.want {
			t.Errorf("⌈%d/%d⌉: got %d, want %d", c.a, c.b, got, c.want)
		}
	}
}
