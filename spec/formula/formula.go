// Package formula builds bounds from terms, so that what is printed is what is asserted:
//
//	formula.Sum("O(n/p + lg n)", formula.NPerP.Times(2), formula.LgN.Times(2))
//
// is the bound 2⌈n/p⌉ + 2 lg n. A term by itself also tells a sweep what a cost should grow like.
package formula

import (
	"fmt"
	"strings"

	"github.com/lockstep/lockstep/spec"
)

// A Term is a function of the size, with its name.
type Term struct {
	Name string
	Of   func(spec.Size) int
}

// The usual terms. A logarithm is [spec.Lg].
var (
	N          = Term{"n", func(s spec.Size) int { return s.N }}
	M          = Term{"m", func(s spec.Size) int { return s.M }}
	P          = Term{"p", func(s spec.Size) int { return s.P }}
	NPerP      = Term{"⌈n/p⌉", func(s spec.Size) int { return Ceil(s.N, s.P) }}
	MPerP      = Term{"⌈m/p⌉", func(s spec.Size) int { return Ceil(s.M, s.P) }}
	SquarePerP = Term{"⌈n²/p⌉", func(s spec.Size) int { return Ceil(s.N*s.N, s.P) }}
	LgN        = Term{"lg n", func(s spec.Size) int { return spec.Lg(s.N) }}
	LgM        = Term{"lg m", func(s spec.Size) int { return spec.Lg(s.M) }}
	LgP        = Term{"lg p", func(s spec.Size) int { return spec.Lg(s.P) }}
	LgSquaredN = Term{"lg² n", Product(LgN, LgN).Of}
)

// Ceil returns a/b, rounded up.
func Ceil(a, b int) int {
	if a == 0 {
		return 0
	}
	return (a-1)/b + 1
}

// Constant is a term that does not depend on the size.
func Constant(c int) Term { return Term{fmt.Sprint(c), func(spec.Size) int { return c }} }

// Times multiplies a term by a constant.
func (t Term) Times(c int) Term {
	if c == 1 {
		return t
	}
	return Product(Constant(c), t)
}

// Product multiplies two terms.
func Product(a, b Term) Term {
	return Term{strings.ReplaceAll(a.Name+" "+b.Name, " ⌈", "⌈"), func(s spec.Size) int { return a.Of(s) * b.Of(s) }}
}

// Sum returns the bound that is the sum of the terms. The theorem is the claim in words, and may be empty.
func Sum(theorem string, terms ...Term) spec.Bound {
	var names []string
	for _, t := range terms {
		names = append(names, t.Name)
	}
	return spec.Bound{Theorem: theorem, Formula: strings.Join(names, " + "), At: func(s spec.Size) (sum int) {
		for _, t := range terms {
			sum += t.Of(s)
		}
		return sum
	}}
}
