package oracle

import (
	"cmp"
	"math"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// roundoff is twice the most that one addition of floats can be off, relative to its result.
const roundoff = 0x1p-52

// roundingOfStep bounds how far two programs can differ by adding a weight, itself rounded, to get a sum.
func roundingOfStep[W weight](sum, w W) float64 {
	return 2*roundoff*math.Abs(float64(sum)) + 2*roundoff*math.Abs(float64(w))
}

// slack is how far a claim about the distance to v may be off, given that it is off by so much.
func (j pathJudge[W]) slack(best *pathTree[W], v spec.Vertex, off float64) float64 {
	if isExact[W]() {
		return 0
	}
	slack := j.tolerance*math.Abs(float64(best.length[v])) + best.rounding[v]
	if off <= slack {
		return slack
	}
	if best.roundingOfTies == nil {
		best.roundingOfTies = j.roundingOfTies(best)
	}
	return slack + best.roundingOfTies[v]
}

// roundingOfTies estimates for each vertex the rounding on the other paths that are as short as the tree's.
// A right program may have taken one: 0 and 1.1 − 0.4 − 0.7 tie, though no relative tolerance joins them.
// The estimate is the worst step on any such path, times √n for errors that add up at random.
func (j pathJudge[W]) roundingOfTies(best *pathTree[W]) []float64 {
	var ties []spec.Edge
	worst := make([]float64, j.N)
	for id, e := range j.Edges {
		for way := range j.ways() {
			u, v, w := e[way], e[1-way], j.weights[id]
			if u == v || v == j.root || !best.has(u) {
				continue
			}
			sum := best.length[u] + w
			if step := roundingOfStep(sum, w); float64(sum-best.length[v]) <= best.rounding[u]+best.rounding[v]+step {
				ties, worst[v] = append(ties, spec.Edge{u, v}), max(worst[v], step)
			}
		}
	}
	sources, out := best.members(), leadingFrom(0, j.N, ties)
	slices.SortFunc(sources, func(a, b spec.Vertex) int { return cmp.Compare(worst[b], worst[a]) })
	rounding := make([]float64, j.N)
	for _, source := range sources {
		for stack := []spec.Vertex{source}; len(stack) > 0; {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if rounding[v] < worst[source] {
				rounding[v], stack = worst[source], append(stack, out.neighbours(v)...)
			}
		}
	}
	for v := range rounding {
		rounding[v] *= math.Sqrt(float64(len(sources)))
	}
	return rounding
}
