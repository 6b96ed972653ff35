package sweep

import (
	"path"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/spec"
)

func lg(n int) float64 { return float64(spec.Lg(n)) }

var (
	lgN        = Term{"lg n", func(s spec.Size) float64 { return lg(s.N) }}
	lgSquaredN = Term{"lg² n", func(s spec.Size) float64 { return lg(s.N) * lg(s.N) }}
	lgM        = Term{"lg m", func(s spec.Size) float64 { return lg(s.M) }}
	elements   = Term{"n", func(s spec.Size) float64 { return float64(s.N) }}
	edges      = Term{"m", func(s spec.Size) float64 { return float64(s.M) }}
	nLgN       = Term{"n lg n", func(s spec.Size) float64 { return float64(s.N) * lg(s.N) }}
	nSquared   = Term{"n²", func(s spec.Size) float64 { return float64(s.N * s.N) }}
	withLCAs   = Term{"(n² + m lg n)", func(s spec.Size) float64 { return float64(s.N*s.N + s.M*spec.Lg(s.N)) }}
)

var (
	crewFamilies = []string{"path", "bit-reversed", "halving", "cycle", "dense"}
	crewGraphs   = crewPlan(crewFamilies, lgSquaredN, nSquared)
	crewCycles   = crewPlan(crewFamilies, lgSquaredN, withLCAs)
	crewForests  = crewPlan([]string{"path", "bit-reversed", "star"}, lgN, nSquared)
)

var (
	erewGraphs = erewPlan([]string{"star", "fan", "wheel", "bit-reversed", "dfs"}, lgM, edges)
	erewTrees  = erewPlan([]string{"star", "path", "bit-reversed", "tree"}, lgM, edges)
	listShapes = []string{"list", "sequential-list", "bit-reversed-list", "round-robin-list", "ternary-list"}
	erewLists  = ofWorst(erewPlan(listShapes, lgN, elements))
	wyllie     = erewPlan(listShapes, lgSquaredN, nLgN)
)

// planFor takes the most specific plan.
func planFor(problem string, a catalog.Algorithm) Plan {
	plans := map[string]Plan{
		"crew": crewGraphs, "crew/cycle-basis": crewCycles, "crew/lca": crewForests,
		"erew": erewGraphs, "erew/euler-tour": erewTrees, "erew/list-rank": erewLists, "erew/list-rank/wyllie": wyllie,
		"cgm": cgmGraphs, "cgm/list-rank": cgmLists, "cgm/euler-tour": cgmTrees, "cgm/lca": cgmTrees, "cgm/expression": cgmExpressions, "cgm/chordal": cgmChordal,
	}
	key := a.Machine + "/" + problem + "/" + a.Name
	for plans[key].Families == nil && key != "." {
		key = path.Dir(key)
	}
	return plans[key]
}

// ofWorst is for lists, where a layout may happen to suit the queues at one size and not at another.
func ofWorst(plan Plan) Plan {
	plan.Quick[0].OfWorst, plan.Deep[0].OfWorst = true, true
	return plan
}

func erewPlan(families []string, steps, work Term) Plan {
	return Plan{families,
		[]Series{bySize(steps, work, 1<<9, 1<<12, 1<<15), byProcessors(1<<10, 1, 16, 256, 4096)},
		[]Series{bySize(steps, work, 1<<9, 1<<10, 1<<12, 1<<14, 1<<16, 1<<18, 1<<20), byProcessors(1<<14, 1, 16, 256, 4096, 65536)}}
}

func crewPlan(families []string, steps, work Term) Plan {
	return Plan{families,
		[]Series{bySize(steps, work, 128, 256, 512), byProcessors(64, 1, 16, 256, 4096)},
		[]Series{bySize(steps, work, 128, 256, 512, 1024, 2048), byProcessors(256, 1, 16, 256, 4096, 65536)}}
}

// bySize runs a PRAM with the paper's optimal count of processors.
func bySize(steps, work Term, sizes ...int) Series {
	series := Series{Name: "n", MostGrowth: alongSize, Terms: map[string]Term{"steps": steps, "work": work}}
	for _, n := range sizes {
		series.Points = append(series.Points, Point{N: n})
	}
	return series
}

func byProcessors(n int, counts ...int) Series {
	series := Series{Name: "p"}
	for _, p := range counts {
		series.Points = append(series.Points, Point{n, p})
	}
	return series
}
