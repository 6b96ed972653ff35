package naive

import (
	"math/bits"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// IsChordal reports whether no set of four or more vertices induces a cycle.
func IsChordal(g spec.Graph) bool {
	adjacent := edgeSet(g.Edges)
	for set := range uint(1) << g.N {
		induced, degree := spec.Graph{N: g.N}, make([]int, g.N)
		for e := range adjacent {
			if set>>e[0]&1 == 1 && set>>e[1]&1 == 1 {
				induced.Edges = append(induced.Edges, e)
				degree[e[0]]++
				degree[e[1]]++
			}
		}
		size := bits.OnesCount(set)
		if size >= 4 && len(induced.Edges) == size && slices.Max(degree) == 2 &&
			len(Components(induced)) == g.N-size+1 {
			return false
		}
	}
	return true
}

// IsEliminationOrder reports whether the order lists every vertex once, with
// the later neighbours of each adjacent to one another.
func IsEliminationOrder(g spec.Graph, order []spec.Vertex) bool {
	if len(order) != g.N || !distinct(order) {
		return false
	}
	set := edgeSet(g.Edges)
	adjacent := func(u, v spec.Vertex) bool { return set[spec.Edge{u, v}.Sorted()] }
	for i, v := range order {
		if v < 0 || int(v) >= g.N {
			return false
		}
		for _, a := range order[i+1:] {
			for _, b := range order[i+1:] {
				if a != b && adjacent(v, a) && adjacent(v, b) && !adjacent(a, b) {
					return false
				}
			}
		}
	}
	return true
}

// IsChordlessCycle reports whether there are four or more vertices, and those
// that are adjacent are exactly those that follow each other.
func IsChordlessCycle(g spec.Graph, cycle []spec.Vertex) bool {
	adjacent := edgeSet(g.Edges)
	for j := range cycle {
		for i := range j {
			if adjacent[spec.Edge{cycle[i], cycle[j]}.Sorted()] != (j-i == 1 || j-i == len(cycle)-1) {
				return false
			}
		}
	}
	return len(cycle) >= 4 && distinct(cycle)
}
