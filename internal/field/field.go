// Package field is arithmetic on fractions modulo a prime, for the solvers. The judges have their own.
package field

import "math/bits"

// A Prime is below 2⁶³, so sums of two residues do not overflow.
type Prime uint64

// A Fraction puts off the division. Under is 0 after a division by zero.
type Fraction struct{ Over, Under uint64 }

// Constant returns an integer as a fraction.
func (p Prime) Constant(value int64) Fraction {
	value %= int64(p)
	if value < 0 {
		value += int64(p)
	}
	return Fraction{uint64(value), 1}
}

// Apply takes one of + - * /. With one operand fixed, it is linear in the other.
func (p Prime) Apply(op byte, a, b Fraction) Fraction {
	left, right, under := p.times(a.Over, b.Under), p.times(b.Over, a.Under), p.times(a.Under, b.Under)
	switch op {
	case '+':
		return Fraction{(left + right) % uint64(p), under}
	case '-':
		return Fraction{(left + uint64(p) - right) % uint64(p), under}
	case '*':
		return Fraction{p.times(a.Over, b.Over), under}
	}
	return Fraction{left, right}
}

// A Linear map is known by the images of 1/0 and 0/1.
type Linear [2]Fraction

// Identity changes nothing.
var Identity = Linear{{1, 0}, {0, 1}}

// Map applies a linear map.
func (p Prime) Map(l Linear, x Fraction) Fraction {
	return Fraction{
		(p.times(l[0].Over, x.Over) + p.times(l[1].Over, x.Under)) % uint64(p),
		(p.times(l[0].Under, x.Over) + p.times(l[1].Under, x.Under)) % uint64(p)}
}

// Residue divides, by Fermat's little theorem.
func (p Prime) Residue(f Fraction) int64 {
	result, power := f.Over, f.Under
	for exponent := uint64(p) - 2; exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			result = p.times(result, power)
		}
		power = p.times(power, power)
	}
	return int64(result)
}

func (p Prime) times(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	return bits.Rem64(high, low, uint64(p))
}
