// Package matching defines maximum matching, a problem that Lockstep does not have.
package matching

import (
	"fmt"
	"slices"

	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/problem/kind"
	"github.com/lockstep/lockstep/spec"
)

// Problem asks for as many edges as possible, of which no two share a vertex.
var Problem = problem.Problem[spec.Graph, []spec.Edge]{
	Name:  "matching",
	Input: kind.Graphs.Narrow("simple").UpTo(10),
	Judge: judge,
}

func judge(g spec.Graph, matching []spec.Edge) error {
	matched := map[spec.Vertex]bool{}
	for _, e := range matching {
		if !slices.Contains(g.Edges, e) && !slices.Contains(g.Edges, spec.Edge{e[1], e[0]}) {
			return fmt.Errorf("%v is not an edge", e)
		}
		if matched[e[0]] || matched[e[1]] {
			return fmt.Errorf("%v shares a vertex with an earlier edge", e)
		}
		matched[e[0]], matched[e[1]] = true, true
	}
	if best := largest(g.Edges, 0); len(best) > len(matching) {
		return problem.Reject(problem.Witness{Edges: best}, "a matching of %d edges exists", len(best))
	}
	return nil
}

// largest tries every matching that avoids the vertices whose bits are taken.
func largest(edges []spec.Edge, taken int) (best []spec.Edge) {
	for i, e := range edges {
		if ends := 1<<e[0] | 1<<e[1]; taken&ends == 0 {
			if rest := largest(edges[i+1:], taken|ends); len(rest) >= len(best) {
				best = append(rest, e)
			}
		}
	}
	return best
}
