package sweep

import (
	"math"
	"slices"
)

// A fit says how much of some values only a suspect term explains, and how far they scatter round the best curve.
type fit struct{ explained, scatter float64 }

// significance is the suspect's coefficient over its standard error.
func (f fit) significance(leastScatter float64) float64 {
	return f.explained / max(f.scatter, leastScatter)
}

// leastSquares fits the values to the allowed columns and the suspect one. If they are too few, it explains nothing.
func leastSquares(values, suspect []float64, allowed [][]float64) fit {
	var basis [][]float64
	for _, column := range allowed {
		if unit := unitAcross(column, basis); unit != nil {
			basis = append(basis, unit)
		}
	}
	direction, freedom := unitAcross(suspect, basis), len(values)-len(basis)-1
	if direction == nil || freedom < 1 {
		return fit{}
	}
	residual := across(values, append(basis, direction))
	return fit{explained: dot(values, direction), scatter: math.Sqrt(dot(residual, residual) / float64(freedom))}
}

// across returns the part of a vector that is orthogonal to an orthonormal basis.
func across(vector []float64, basis [][]float64) []float64 {
	rest := slices.Clone(vector)
	for _, unit := range basis {
		along := dot(rest, unit)
		for i := range rest {
			rest[i] -= along * unit[i]
		}
	}
	return rest
}

// unitAcross is across with length 1, or nil if the basis spans the vector.
func unitAcross(vector []float64, basis [][]float64) []float64 {
	rest := across(vector, basis)
	length := math.Sqrt(dot(rest, rest))
	if length <= 1e-9*math.Sqrt(dot(vector, vector)) {
		return nil
	}
	for i := range rest {
		rest[i] /= length
	}
	return rest
}

func dot(a, b []float64) (sum float64) {
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}
