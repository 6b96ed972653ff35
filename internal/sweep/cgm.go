package sweep

import "github.com/lockstep/lockstep/spec"

var (
	lgP     = Term{"lg p", func(s spec.Size) float64 { return lg(s.P) }}
	lgNLgP  = Term{"lg n lg p", func(s spec.Size) float64 { return lg(s.N) * lg(s.P) }}
	ownPart = Term{"(N/p)", func(s spec.Size) float64 { return float64(s.N+s.M) / float64(s.P) }}
)

var (
	cgmGraphs      = cgmPlan([]string{"star", "wheel", "matching", "path", "k-tree"}, 1)
	cgmTrees       = cgmPlan([]string{"star", "path", "bit-reversed", "tree"}, 1)
	cgmExpressions = cgmPlan([]string{"expression"}, 1)
	cgmLists       = cgmPlan(listShapes, 0)
	cgmChordal     = Plan{[]string{"nested-hubs", "cycle", "k-tree"},
		[]Series{onCGM("n", lgNLgP, Point{128, 2}, Point{512, 2}), onCGM("p", lgNLgP, Point{256, 2}, Point{256, 4})},
		[]Series{onCGM("n", lgNLgP, Point{1 << 9, 4}, Point{1 << 11, 4}, Point{1 << 13, 4}), onCGM("p", lgNLgP, Point{1 << 13, 4}, Point{1 << 13, 16})}}
)

// cgmPlan takes lg(N/n) for the families, roughly, so that N runs from 2¹² to 2²⁰ in the deep sweep.
func cgmPlan(families []string, shift int) Plan {
	at := func(lgN, p int) Point { return Point{1 << (lgN - shift), p} }
	return Plan{families,
		[]Series{onCGM("n", lgP, at(10, 4), at(12, 4), at(14, 4)), onCGM("p", lgP, at(13, 3), at(13, 8), at(13, 12))},
		[]Series{onCGM("n", lgP, at(12, 8), at(16, 8), at(20, 8)), onCGM("p", lgP, at(20, 4), at(20, 16), at(20, 64))}}
}

func onCGM(name string, rounds Term, points ...Point) Series {
	return Series{name, points, map[string]Term{"rounds": rounds, "max_h": ownPart, "max_memory": ownPart},
		map[string]float64{"n": alongSize, "p": alongP}[name], true}
}
