package zoo

import (
	"slices"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// lcaThen spoils each right answer.
func lcaThen(spoil func(q spec.LCAQueries, query spec.Edge, lca spec.Vertex) spec.Vertex) func(spec.LCAQueries) []spec.Vertex {
	return func(q spec.LCAQueries) []spec.Vertex {
		answers := sequential.LCA(q)
		for i := range answers {
			answers[i] = spoil(q, q.Queries[i], answers[i])
		}
		return answers
	}
}

// seeingHolesUpTo calls a graph chordal unless the chordless cycle that it finds is short.
func seeingHolesUpTo(length int) func(spec.Graph) spec.Chordality {
	return func(g spec.Graph) spec.Chordality {
		c := sequential.Chordal(g)
		return spec.Chordality{Chordal: c.Chordal || len(c.Cycle) > length}
	}
}

func cyclesOf(g spec.Graph) [][]spec.Vertex {
	cycles, _ := sequential.FundamentalCycles(g)
	return cycles.Vertices
}

func otherAnimals() []Animal {
	return []Animal{
		right("no-proof", catalog.Chordal, seeingHolesUpTo(spec.MaxSize)),
		right("backwards", catalog.CycleBasis, func(g spec.Graph) spec.Walks { return spec.Walks{Vertices: cyclesOf(backwards(g))} }),
		right("backwards", catalog.Ears, func(g spec.Graph) spec.Walks { return spec.Walks{Vertices: sequential.Ears(backwards(g)).Vertices} }),
		right("backwards", catalog.OpenEars, func(g spec.Graph) spec.Walks { return spec.Walks{Vertices: sequential.OpenEars(backwards(g)).Vertices} }),
		wrong("proper-ancestor", catalog.LCA, 2, lcaThen(func(q spec.LCAQueries, query spec.Edge, lca spec.Vertex) spec.Vertex {
			if query.IsLoop() && !q.Parent.IsRoot(lca) {
				return q.Parent[lca]
			}
			return lca
		})),
		wrong("not-the-lowest", catalog.LCA, 3, lcaThen(func(q spec.LCAQueries, query spec.Edge, lca spec.Vertex) spec.Vertex {
			if !query.IsLoop() && slices.Contains(query[:], lca) && !q.Parent.IsRoot(lca) {
				return q.Parent[lca]
			}
			return lca
		})),
		wrong("one-tree", catalog.LCA, 2, lcaThen(func(_ spec.LCAQueries, _ spec.Edge, lca spec.Vertex) spec.Vertex { return max(lca, 0) })),
		wrong("ten-levels-of-jumps", catalog.LCA, 1025, lcaThen(func(q spec.LCAQueries, query spec.Edge, lca spec.Vertex) spec.Vertex {
			above := query[1]
			for step := 0; step < 1023 && above != lca && lca != spec.None; step++ {
				above = q.Parent[above]
			}
			return map[bool]spec.Vertex{true: lca, false: above}[lca == spec.None]
		})),
		animal("needs-a-vertex", catalog.Chordal, certify.Crash, 0, func(g spec.Graph) spec.Chordality {
			make([]bool, g.N)[0] = true
			return sequential.Chordal(g)
		}),
		wrong("loop-is-a-hole", catalog.Chordal, 1, func(g spec.Graph) spec.Chordality {
			return spec.Chordality{Chordal: sequential.Chordal(g).Chordal && !slices.ContainsFunc(g.Edges, spec.Edge.IsLoop)}
		}),
		wrong("holes-of-4", catalog.Chordal, 5, seeingHolesUpTo(4)),
		wrong("holes-up-to-6", catalog.Chordal, 7, seeingHolesUpTo(6)),
		wrong("holes-up-to-100", catalog.Chordal, 101, seeingHolesUpTo(100)),
		wrong("order-reversed", catalog.Chordal, 3, func(g spec.Graph) spec.Chordality {
			c := sequential.Chordal(g)
			slices.Reverse(c.Order)
			return c
		}),
		wrong("repeated-vertex", catalog.CycleBasis, 3, func(g spec.Graph) (w spec.Walks) {
			for _, cycle := range cyclesOf(g) {
				w.Vertices = append(w.Vertices, append(slices.Clip(cycle), cycle[0]))
			}
			return w
		}),
		wrong("counts-one-component", catalog.CycleBasis, 4, func(g spec.Graph) spec.Walks {
			return spec.Walks{Vertices: cyclesOf(g)[:max(0, min(len(g.Edges), len(g.Edges)-g.N+1))]}
		}),
		animal("single-edge", catalog.OpenEars, certify.Crash, 2, func(g spec.Graph) spec.Walks {
			if sequential.Summarize(g).Biconnected {
				_ = cyclesOf(g)[0]
			}
			return sequential.OpenEars(g)
		}),
		wrong("closed-ears", catalog.OpenEars, 5, sequential.Ears),
		wrong("open-only", catalog.Ears, 5, sequential.OpenEars),
		wrong("from-the-head", catalog.ListRank, 2, func(l spec.List) []int {
			ranks := sequential.ListRank(l)
			for v := range ranks {
				ranks[v] = len(l) - 1 - ranks[v]
			}
			return ranks
		}),
		wrong("16-bit-ranks", catalog.ListRank, 65537, func(l spec.List) []int {
			ranks := sequential.ListRank(l)
			for v := range ranks {
				ranks[v] = int(uint16(ranks[v]))
			}
			return ranks
		}),
		wrong("zero-unnoticed", catalog.Expression, 3, func(x spec.Expression) spec.Value {
			return spec.Value{Defined: true, Residue: sequential.Evaluate(x).Residue}
		}),
		wrong("operands-swapped", catalog.Expression, 3, func(x spec.Expression) spec.Value {
			for v, node := range x.Nodes {
				x.Nodes[v].Left, x.Nodes[v].Right = node.Right, node.Left
			}
			return sequential.Evaluate(x)
		}),
	}
}
