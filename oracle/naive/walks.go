package naive

import (
	"fmt"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// An edgeBits has one bit for each edge id.
type edgeBits uint64

// IsCycleBasis reports whether the walks are simple cycles that, with some
// choice among parallel edges, are independent and m−n+c in number. The graph
// may have up to 64 edges.
func IsCycleBasis(g spec.Graph, cycles spec.Walks) bool {
	if len(cycles.Vertices) != len(g.Edges)-g.N+len(Components(g)) || !idsFit(cycles) {
		return false
	}
	// Each basis is kept in reduced form, so that equal spans are followed once.
	bases := map[string][]edgeBits{"": nil}
	for i, cycle := range cycles.Vertices {
		if len(cycle) == 0 || !distinct(cycle) {
			return false
		}
		grown := map[string][]edgeBits{}
		for _, edges := range trails(g, cycles, i, with(cycle, cycle[0])) {
			for _, basis := range bases {
				if larger, independent := extend(basis, edges); independent {
					grown[fmt.Sprint(larger)] = larger
				}
			}
		}
		bases = grown
	}
	return len(bases) > 0
}

func extend(basis []edgeBits, vector edgeBits) (larger []edgeBits, independent bool) {
	for _, b := range basis {
		vector = min(vector, vector^b)
	}
	for _, b := range basis {
		larger = append(larger, min(b, b^vector))
	}
	return slices.Sorted(slices.Values(append(larger, vector))), vector != 0
}

// HasEars reports whether g is 2-edge-connected and has an edge.
func HasEars(g spec.Graph) bool {
	return len(g.Edges) > 0 && len(TwoEdgeComponents(g)) == 1
}

// HasOpenEars reports whether g is biconnected and has a cycle that is no loop.
func HasOpenEars(g spec.Graph) bool {
	return len(without(g, spec.Edge.IsLoop).Edges) >= g.N && len(Components(g)) == 1 && len(CutVertices(g)) == 0
}

// AreEars reports whether the walks are a cycle, then paths or cycles that meet
// the earlier ones at just their ends, and take each vertex and edge. If open is
// set, only the first may be closed, and the loops are not taken. The graph may
// have up to 64 edges.
func AreEars(g spec.Graph, ears spec.Walks, open bool) bool {
	if len(ears.Vertices) == 0 || len(ears.Vertices[0]) == 0 || !idsFit(ears) {
		return false
	}
	covered := []spec.Vertex{ears.Vertices[0][0]}
	var taken, all edgeBits
	for i, ear := range ears.Vertices {
		if len(ear) < 2 {
			return false
		}
		first, last := ear[0], ear[len(ear)-1]
		if !slices.Contains(covered, first) || !slices.Contains(covered, last) || open && i > 0 && first == last {
			return false
		}
		covered = append(covered, ear[1:len(ear)-1]...)
		// Parallel edges are alike, so any that are free will do.
		choices := trails(g, ears, i, ear)
		free := slices.IndexFunc(choices, func(edges edgeBits) bool { return edges&taken == 0 })
		if free < 0 {
			return false
		}
		taken |= choices[free]
	}
	for id, e := range g.Edges {
		if !open || !e.IsLoop() {
			all |= 1 << id
		}
	}
	return taken == all && distinct(covered) && len(covered) == g.N
}

func idsFit(w spec.Walks) bool { return w.EdgeIDs == nil || len(w.EdgeIDs) == len(w.Vertices) }

// trails returns every set of distinct edges along which the i-th walk can pass
// through the given vertices.
func trails(g spec.Graph, w spec.Walks, i int, through []spec.Vertex) []edgeBits {
	if len(g.Edges) > 64 {
		panic("naive: more than 64 edges")
	}
	if w.EdgeIDs != nil && len(w.EdgeIDs[i]) != len(through)-1 {
		return nil
	}
	choices := []edgeBits{0}
	for step := range len(through) - 1 {
		var longer []edgeBits
		pair := spec.Edge{through[step], through[step+1]}.Sorted()
		for id, e := range g.Edges {
			if e.Sorted() != pair || w.EdgeIDs != nil && int(w.EdgeIDs[i][step]) != id {
				continue
			}
			for _, edges := range choices {
				if edges>>id&1 == 0 {
					longer = append(longer, edges|1<<id)
				}
			}
		}
		choices = longer
	}
	return choices
}
