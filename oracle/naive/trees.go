package naive

import (
	"maps"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// LCA returns, for each query, the first ancestor of one vertex that is also
// the other's, or spec.None.
func LCA(q spec.LCAQueries) []spec.Vertex {
	answers := slices.Repeat([]spec.Vertex{spec.None}, len(q.Queries))
	for i, pair := range q.Queries {
		for _, a := range ancestors(q.Parent, pair[0]) {
			if slices.Contains(ancestors(q.Parent, pair[1]), a) {
				answers[i] = a
				break
			}
		}
	}
	return answers
}

// ancestors goes from v itself up to its root.
func ancestors(f spec.Forest, v spec.Vertex) []spec.Vertex {
	path := []spec.Vertex{v}
	for ; !f.IsRoot(v); v = f[v] {
		path = append(path, f[v])
	}
	return path
}

// ListRank follows the links from each element, and counts them.
func ListRank(next spec.List) []int {
	rank := make([]int, len(next))
	for start := range rank {
		for v := spec.Vertex(start); next[v] != v; v = next[v] {
			rank[start]++
		}
	}
	return rank
}

// IsEulerTour reports whether the tour starts at the root, and its steps are
// the tree's edges, once in each direction.
func IsEulerTour(t spec.RootedTree, tour []spec.Vertex) bool {
	want, got := map[spec.Edge]int{}, map[spec.Edge]int{}
	for _, e := range t.Edges {
		want[e], want[spec.Edge{e[1], e[0]}] = 1, 1
	}
	for i := 1; i < len(tour); i++ {
		got[spec.Edge{tour[i-1], tour[i]}]++
	}
	return len(tour) > 0 && tour[0] == t.Root && maps.Equal(got, want)
}
