package catalog_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var lcaTrial = newTrial(catalog.LCA, equals(naive.LCA, slices.Equal), spoiler.vertices,
	wrong("proper-ancestor", 2, lcaThen(func(q spec.LCAQueries, query spec.Edge, lca spec.Vertex) spec.Vertex {
		if query.IsLoop() && !q.Parent.IsRoot(lca) {
			return q.Parent[lca]
		}
		return lca
	})),
	wrong("not-the-lowest", 3, lcaThen(func(q spec.LCAQueries, query spec.Edge, lca spec.Vertex) spec.Vertex {
		if !query.IsLoop() && slices.Contains(query[:], lca) && !q.Parent.IsRoot(lca) {
			return q.Parent[lca]
		}
		return lca
	})),
	wrong("one-tree", 2, lcaThen(func(_ spec.LCAQueries, _ spec.Edge, lca spec.Vertex) spec.Vertex {
		return max(lca, 0)
	})),
	wrong("power-of-two", 1024, lcaThen(func(q spec.LCAQueries, _ spec.Edge, lca spec.Vertex) spec.Vertex {
		if n := len(q.Parent); n >= 1024 && n&(n-1) == 0 {
			return 0
		}
		return lca
	})),
	wrong("ten-levels-of-jumps", 1025, lcaThen(func(q spec.LCAQueries, query spec.Edge, lca spec.Vertex) spec.Vertex {
		above := query[1]
		for step := 0; step < 1023 && above != lca && lca != spec.None; step++ {
			above = q.Parent[above]
		}
		if lca == spec.None {
			return lca
		}
		return above
	})),
)

func FuzzLCA(f *testing.F) { fuzzProblem(f, lcaTrial) }

type lcaSpoiler func(q spec.LCAQueries, query spec.Edge, lca spec.Vertex) spec.Vertex

// lcaThen spoils each right answer.
func lcaThen(spoil lcaSpoiler) func(spec.LCAQueries) []spec.Vertex {
	return func(q spec.LCAQueries) []spec.Vertex {
		answers := sequential.LCA(q)
		for i := range answers {
			answers[i] = spoil(q, q.Queries[i], answers[i])
		}
		return answers
	}
}
