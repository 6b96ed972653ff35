package kinds

import (
	"math"

	"github.com/lockstep/lockstep/spec"
)

// mostWithNegativeArcs keeps a solution that takes O(nm) time on them, as all known simple ones do, from timing out.
const mostWithNegativeArcs = 300

// weights chooses a weight for each edge, of one of several sorts. Their sizes always sum to less than 2⁶³.
func (s Source) weights(g network, forPaths bool) spec.Weights {
	m := len(g.Edges)
	ints := func(item func() int64) spec.Weights {
		return spec.Weights{Ints: listOf(m, func(int) int64 { return item() })}
	}
	scaled := func(w spec.Weights, unit float64) spec.Weights {
		return spec.Weights{Floats: listOf(m, func(id int) float64 { return float64(w.Ints[id]) * unit })}
	}
	between := func(least, most int) spec.Weights {
		return ints(func() int64 { return int64(least + s(most-least+1)) })
	}
	// Large weights differ only slightly, so that rounding them changes the answer.
	near := func(unit int64) spec.Weights { return ints(func() int64 { return unit*int64(s(3)) + int64(s(4)) }) }
	switch s(16) {
	case 0, 1:
		return between(1, 9)
	case 2, 3:
		return between(0, 2)
	case 4:
		return between(0, 1000)
	case 5:
		return between(1e9-3, 1e9)
	case 6:
		return near(Pick(s, []int64{1 << 31, 1 << 32}))
	case 7:
		return near(min(Pick(s, []int64{1 << 53, 1 << 61}), math.MaxInt64/int64(2*m+2)))
	case 8:
		return scaled(between(0, 30), 0.1)
	case 9:
		return scaled(between(1, 9), Pick(s, []float64{1e-12, 1e-300, 1e290}))
	case 10:
		// Eighths add up exactly, so no cycle is negative by rounding alone.
		return scaled(s.signedWeights(g, forPaths), 0.125)
	}
	return s.signedWeights(g, forPaths)
}

// signedWeights seldom make a negative cycle, since an input that has one tests little else.
func (s Source) signedWeights(g network, forPaths bool) spec.Weights {
	most := Pick(s, []int{3, 10})
	w := listOf(len(g.Edges), func(int) int64 { return int64(s(most)) })
	switch {
	case !forPaths:
		for id := range w {
			w[id] -= int64(s(most))
		}
	case g.N > mostWithNegativeArcs || len(w) == 0:
	case g.directed:
		// Differences of potentials leave each cycle's weight as it was.
		potential := listOf(g.N, func(int) int64 { return int64(s(2 * most)) })
		for id, e := range g.Edges {
			w[id] += potential[e[0]] - potential[e[1]]
		}
		if s.OneIn(3) {
			w[s(len(w))] -= int64(1 + s(2*most))
		}
	case s.OneIn(3):
		w[s(len(w))] = -1
	}
	return spec.Weights{Ints: w}
}
