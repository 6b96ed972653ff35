package catalog_test

import (
	"math"
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

type pathsVersion = version[spec.PathQuery, spec.Paths]

var pathVersions = []pathsVersion{
	right("only-distances", func(q spec.PathQuery) spec.Paths {
		p := sequential.ShortestPaths(q)
		return spec.Paths{Distance: p.Distance, HasNegativeCycle: p.HasNegativeCycle}
	}),
	wrong("32-bit-weights", 2, misreading(func(w int64) int64 { return int64(int32(w)) })),
	wrong("weights-as-doubles", 2, misreading(func(w int64) int64 { return int64(float64(w)) })),
	wrong("floats-cut-to-integers", 2, func(q spec.PathQuery) spec.Paths {
		for id, w := range q.Weights.Floats {
			q.Weights.Floats[id] = math.Floor(w)
		}
		return sequential.ShortestPaths(q)
	}),
	// Every arc stays tight, but a cycle of weight zero gets into the parents.
	wrong("ties-replace-parents", 3, func(q spec.PathQuery) spec.Paths {
		p := sequential.ShortestPaths(q)
		for id, w := range q.Weights.Ints {
			e, d := q.Edges[id], p.Distance.Ints
			for i := range p.Tree {
				if p.Tree[i][1] == e[1] && !e.IsLoop() && d[e[0]] != spec.Unreachable && d[e[0]]+w == d[e[1]] {
					p.Tree[i] = e
				}
			}
		}
		return p
	}),
}

var (
	shortestPathsTrial = newTrial(catalog.ShortestPaths, naive.AreShortestPaths, spoiler.paths, pathVersions...)

	directedShortestPathsTrial = newTrial(catalog.DirectedShortestPaths, naive.AreShortestPaths, spoiler.paths,
		append(slices.Clip(pathVersions),
			wrong("two-passes", 4, givingUpAfter(2)),
			wrong("negative-is-zero", 2, misreading(func(w int64) int64 { return max(w, 0) })),
		)...)
)

func FuzzShortestPaths(f *testing.F)         { fuzzProblem(f, shortestPathsTrial) }
func FuzzDirectedShortestPaths(f *testing.F) { fuzzProblem(f, directedShortestPathsTrial) }

func misreading(misread func(int64) int64) func(spec.PathQuery) spec.Paths {
	return func(q spec.PathQuery) spec.Paths {
		for id, w := range q.Weights.Ints {
			if !q.Edges[id].IsLoop() {
				q.Weights.Ints[id] = misread(w)
			}
		}
		return sequential.ShortestPaths(q)
	}
}

// givingUpAfter takes any improvement after so many passes over the arcs for a negative cycle.
func givingUpAfter(passes int) func(spec.PathQuery) spec.Paths {
	return func(q spec.PathQuery) spec.Paths {
		distance := map[spec.Vertex]int64{q.Root: 0}
		for pass := range passes + 1 {
			for id, w := range q.Weights.Ints {
				from, leads := distance[q.Edges[id][0]]
				if to, isReached := distance[q.Edges[id][1]]; leads && (!isReached || from+w < to) {
					if pass == passes {
						return spec.Paths{HasNegativeCycle: true}
					}
					distance[q.Edges[id][1]] = from + w
				}
			}
		}
		return sequential.ShortestPaths(q)
	}
}

func (s spoiler) paths(p spec.Paths) spec.Paths {
	switch s.Source(8) {
	case 0:
		return spec.Paths{HasNegativeCycle: true}
	case 1:
		return spec.Paths{NegativeCycle: s.cycle()}
	case 2, 3:
		return spec.Paths{Tree: s.arborescence(p.Tree)}
	case 4:
		p.Tree = s.arborescence(p.Tree)
	case 5:
		p.Distance = s.distances(p.Distance)
	default:
		return spec.Paths{Distance: s.distances(p.Distance)}
	}
	return p
}

func (s spoiler) distances(d spec.Weights) spec.Weights {
	if d.Floats != nil {
		fresh := func() float64 { return kinds.Pick(s.Source, []float64{0, 1, math.Inf(1)}) }
		return spec.Weights{Floats: edit(s, d.Floats, fresh, func(x float64) float64 { return x * 1.001 })}
	}
	fresh := func() int64 { return kinds.Pick(s.Source, []int64{0, 1, spec.Unreachable}) }
	return spec.Weights{Ints: edit(s, d.Ints, fresh, func(x int64) int64 { return x ^ 1 })}
}
