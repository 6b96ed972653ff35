package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// StrongComponents judges a partition of the vertices into sets that reach each other. Within each set,
// one vertex must reach all and be reached by all, and the arcs between the sets must close no cycle.
// It uses no depth-first search. O(n + m) time.
func StrongComponents(in spec.Digraph, components [][]spec.Vertex) error {
	if err := in.Validate(); err != nil {
		return err
	}
	g := arcsOf(in)
	groupOf, err := checkPartition(g.N, components)
	if err != nil {
		return err
	}
	// Arcs within a set fill the array from its front, and those between sets from its back.
	arcs, inner, outer := make([]spec.Edge, len(g.Edges)), 0, len(g.Edges)
	for _, e := range g.Edges {
		if from, to := groupOf[e[0]], groupOf[e[1]]; from == to {
			arcs[inner] = e
			inner++
		} else {
			outer--
			arcs[outer] = spec.Edge{from, to}
		}
	}
	for end := range 2 {
		if v := firstMissed(leadingFrom(end, g.N, arcs[:inner]), components); v != spec.None {
			ends := [2]spec.Vertex{components[groupOf[v]][0], v}
			return noPathWithin(g, groupOf, ends[end], ends[1-end])
		}
	}
	_, cycle := sortOrCycle(len(components), arcs[outer:])
	if cycle == nil {
		return nil
	}
	onCycle := func(e spec.Edge) bool { return groupOf[e[0]] == cycle[0] && groupOf[e[1]] == cycle[1] }
	return listedApartButOnCycle(g, g.forward(), g.Edges[slices.IndexFunc(g.Edges, onCycle)])
}

// firstMissed searches from the first vertex of every group, and returns a vertex that it misses, or None.
func firstMissed(w *adjacency, groups [][]spec.Vertex) spec.Vertex {
	seen, queue := make([]bool, w.n), make([]spec.Vertex, 0, w.n)
	for _, group := range groups {
		seen[group[0]], queue = true, append(queue, group[0])
	}
	for i := 0; i < len(queue); i++ {
		for _, v := range w.neighbours(queue[i]) {
			if !seen[v] {
				seen[v], queue = true, append(queue, v)
			}
		}
	}
	return spec.Vertex(slices.Index(seen, false))
}

// noPathWithin rejects a group within which no path leads from u to v. Either the
// two do not belong together, or the path between them passes a vertex that does too.
func noPathWithin(g network, groupOf []int32, u, v spec.Vertex) error {
	w := g.forward()
	for _, ends := range []spec.Edge{{u, v}, {v, u}} {
		if search := w.explore(ends[0], is(ends[1]), anyStep); !search.has(ends[1]) {
			return reject(search.closedSet(),
				"%v and %v are listed together, but no path leads from %v to %v: no arc leaves %v",
				u, v, ends[0], ends[1], set(search.reached))
		}
	}
	path := w.shortestPath(u, is(v), anyStep)
	outside := slices.IndexFunc(path, func(x spec.Vertex) bool { return groupOf[x] != groupOf[u] })
	return listedApartButOnCycle(g, w, spec.Edge{path[outside-1], path[outside]})
}

func listedApartButOnCycle(g network, w *adjacency, arc spec.Edge) error {
	cycle := w.shortestPath(arc[1], is(arc[0]), anyStep)
	return reject(cycleWitness(KindCycle, cycle),
		"%v and %v are listed in different components, but the cycle %v has both",
		arc[1], arc[0], g.show(closed(cycle)...))
}
