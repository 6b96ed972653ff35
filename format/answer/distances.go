package answer

import (
	"math"
	"slices"
	"strconv"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

var distanceForms = []form[spec.Weights]{
	{"distances", func(a *attempt) spec.Weights { return a.distances(a.valuesByVertex("distance")) }},
	{"vertex-distances", func(a *attempt) spec.Weights {
		values, _ := a.sparseByVertex()
		return a.distances(values)
	}},
}

const distanceKeys = "distance distances dist depth hops"

// distances keeps integers exact, unless one of the values is a fraction.
func (a *attempt) distances(values run) spec.Weights {
	isNegative := func(w int64) bool { return w < 0 }
	mayBeNegative := slices.ContainsFunc(a.in.Weights.Ints, isNegative) ||
		slices.ContainsFunc(a.in.Weights.Floats, func(w float64) bool { return w < 0 })
	minusOneIsMark := !a.in.Weights.Given() || !mayBeNegative && !a.inRecord
	found := spec.Weights{Ints: make([]int64, 0, len(values.values))}
	for _, v := range a.each(values) {
		whole, isWhole := a.number(v)
		if isWhole && whole == -1 && minusOneIsMark || !isWhole && a.isInfinite(v) {
			whole, isWhole = spec.Unreachable, true
		}
		a.progress++
		switch {
		case isWhole && found.Floats == nil:
			found.Ints = append(found.Ints, whole)
		case isWhole:
			found.Floats = append(found.Floats, asFloat(whole))
		default:
			for _, earlier := range found.Ints {
				found.Floats = append(found.Floats, asFloat(earlier))
			}
			value, _ := strconv.ParseFloat(string(a.decimal(v)), 64)
			found.Ints, found.Floats = nil, append(found.Floats, value)
		}
	}
	a.weighZeros(values)
	return found
}

func asFloat(distance int64) float64 {
	if distance == spec.Unreachable {
		return math.Inf(1)
	}
	return float64(distance)
}

// isInfinite recognises null, infinity and the largest float. NaN is what a faulty sum gives, so it is none of them.
func (a *attempt) isInfinite(v literal.Value) bool {
	word := string(a.Text(v))
	return a.IsNull(v) && !isAmong(word, "nan") ||
		isAmong(word, "inf +inf infinity ∞ unreachable 1.7976931348623157e+308 1.79769e+308")
}

// weighZeros strains distances that do not start at the root, since those are more likely parents. If no root
// is asked about, a lone zero claims one.
func (a *attempt) weighZeros(values run) {
	var zeros []spec.Vertex
	for v, value := range values.values {
		if number, isWhole := a.number(value); isWhole && number == 0 && v < a.naming.Len() {
			zeros = append(zeros, spec.Vertex(v))
		}
	}
	switch root := a.in.Root; {
	case len(zeros) == 0 || root != nil && !slices.Contains(zeros, *root):
		a.strainTo(flawed)
	case len(zeros) > 1:
		a.strainTo(loose)
	case root == nil && a.fault == "":
		a.roots = append(slices.Clip(a.roots), zeros[0])
	}
}

func (w writer) distance(distances spec.Weights, v int, unreachable string) {
	switch {
	case len(distances.Floats) > 0 && math.IsInf(distances.Floats[v], 1),
		len(distances.Floats) == 0 && distances.Ints[v] == spec.Unreachable:
		w.WriteString(unreachable)
	case len(distances.Floats) > 0:
		w.WriteString(string(distances.At(v)))
	default:
		w.Write(strconv.AppendInt(w.AvailableBuffer(), distances.Ints[v], 10))
	}
}

func (r *record) distances(distances spec.Weights) {
	w := r.key("distance")
	w.WriteByte('[')
	for v := range distances.Len() {
		if v > 0 {
			w.WriteByte(',')
		}
		w.distance(distances, v, "null")
	}
	w.WriteByte(']')
	r.owners()
}

func (w writer) textDistances(distances spec.Weights) {
	w.textByVertex(distances.Len(), func(v int) { w.distance(distances, v, "inf") })
}
