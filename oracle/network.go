package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// A network is a graph whose pairs may be arcs.
type network struct {
	spec.Graph
	directed bool
}

func arcsOf(g spec.Digraph) network { return network{spec.Graph(g), true} }

// ways is in how many directions a pair can be taken: way 0 leads from its first end, and way 1 from its second.
func (g network) ways() int {
	if g.directed {
		return 1
	}
	return 2
}

// show prepares a walk for a rejection's sentence.
func (g network) show(walk ...spec.Vertex) any {
	if g.directed {
		return directedRoute(walk)
	}
	return route(walk)
}

func (g network) noun() string {
	if g.directed {
		return "arc"
	}
	return "edge"
}

func (g network) absent(e spec.Edge) error {
	if g.directed && slices.Contains(g.Edges, spec.Edge{e[1], e[0]}) {
		return reject(pairWitness(KindAbsentEdge, e), "the answer uses %v, but the graph has only the opposite arc %v",
			g.show(e[0], e[1]), g.show(e[1], e[0]))
	}
	return reject(pairWitness(KindAbsentEdge, e), "the answer uses %v, which is not an %v of the graph",
		g.show(e[0], e[1]), g.noun())
}

func (g network) forward() *adjacency {
	if !g.directed {
		return newAdjacency(g.N, g.Edges)
	}
	return leadingFrom(0, g.N, g.Edges)
}

// leadingFrom follows each pair from the given end to the other. It keeps loops.
func leadingFrom(end, n int, arcs []spec.Edge) *adjacency {
	return &adjacency{n, newBuckets(n, func(put func(key, item spec.Vertex)) {
		for i := range arcs {
			put(arcs[i][end], arcs[i][1-end])
		}
	})}
}

func (x exploration) has(v spec.Vertex) bool { return x.from[v] != spec.None }

// pathTo requires that the search reached v.
func (x exploration) pathTo(v spec.Vertex) []spec.Vertex {
	path := []spec.Vertex{v}
	for ; x.from[v] != v; v = x.from[v] {
		path = append(path, x.from[v])
	}
	return reversed(path)
}

// closedSet shows that a search which has run out reaches nothing else.
func (x exploration) closedSet() Witness { return Witness{Kind: KindCut, Vertices: x.reached} }

// entering returns the pairs that lead into a set from outside it, tail first.
func (g network) entering(vertices []spec.Vertex) (arcs []spec.Edge) {
	inside := make([]bool, g.N)
	for _, v := range vertices {
		inside[v] = true
	}
	for _, e := range g.Edges {
		for way := range g.ways() {
			if u, v := e[way], e[1-way]; !inside[u] && inside[v] {
				arcs = append(arcs, spec.Edge{u, v})
			}
		}
	}
	return arcs
}

// sortOrCycle orders 0 to n−1 so that every arc leads forward, by removing vertices that no arc enters
// (Kahn, 1962). If some are left it returns a cycle instead, the shortest through one of its vertices.
func sortOrCycle(n int, arcs []spec.Edge) (order, cycle []spec.Vertex) {
	out, waitsFor := leadingFrom(0, n, arcs), make([]int32, n)
	for _, e := range arcs {
		waitsFor[e[1]]++
	}
	order = make([]spec.Vertex, 0, n)
	for v := range spec.Vertex(n) {
		if waitsFor[v] == 0 {
			order = append(order, v)
		}
	}
	for i := 0; i < len(order); i++ {
		for _, v := range out.neighbours(order[i]) {
			waitsFor[v]--
			if waitsFor[v] == 0 {
				order = append(order, v)
			}
		}
	}
	if len(order) == n {
		return order, nil
	}
	blockedBy := nones(n)
	for _, e := range arcs {
		if waitsFor[e[0]] > 0 {
			blockedBy[e[1]] = e[0]
		}
	}
	start := linkCycle(blockedBy)[0]
	search := out.explore(start, nowhere, anyStep)
	closesIt := func(v spec.Vertex) bool { return slices.Contains(out.neighbours(v), start) }
	return nil, search.pathTo(search.reached[slices.IndexFunc(search.reached, closesIt)])
}

// linkCycle follows each vertex's link until None, and returns a cycle if it meets one, against the links.
func linkCycle(link []spec.Vertex) []spec.Vertex {
	walkOf := nones(len(link))
	for start := range spec.Vertex(len(link)) {
		v := start
		for ; v != spec.None && walkOf[v] == spec.None; v = link[v] {
			walkOf[v] = start
		}
		if v != spec.None && walkOf[v] == start {
			var cycle []spec.Vertex
			for u := link[v]; u != v; u = link[u] {
				cycle = append(cycle, u)
			}
			return reversed(append(cycle, v))
		}
	}
	return nil
}
