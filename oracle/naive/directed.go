package naive

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// DirectedSearches runs the nondeterministic depth-first search from g's root, with every possible
// choice of the next arc. Each tree is sorted, with its arcs parent first.
func DirectedSearches(g spec.RootedDigraph) []Search {
	return searchesBy(g.Edges, g.Root, func(open []spec.Vertex) int { return len(open) - 1 })
}

// IsDirectedDFSOrder reports whether some search from the root visits the vertices in this order.
func IsDirectedDFSOrder(g spec.RootedDigraph, order []spec.Vertex) bool {
	return slices.ContainsFunc(DirectedSearches(g), func(s Search) bool { return slices.Equal(s.Order, order) })
}

// IsDirectedDFSTree reports whether some search from the root builds this tree.
func IsDirectedDFSTree(g spec.RootedDigraph, tree []spec.Edge) bool {
	return slices.ContainsFunc(DirectedSearches(g), func(s Search) bool { return samePairs(s.Tree, tree, true) })
}

// searchesBy always goes on from the open vertex that pick chooses: the last for a stack, the first for a queue.
func searchesBy(arcs []spec.Edge, root spec.Vertex, pick func(open []spec.Vertex) int) (searches []Search) {
	type state struct {
		Search
		open []spec.Vertex
	}
	arcs = slices.Compact(slices.SortedFunc(slices.Values(arcs), compareEdges))
	pending := []state{{Search{Order: []spec.Vertex{root}}, []spec.Vertex{root}}}
	for len(pending) > 0 {
		s := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if len(s.open) == 0 {
			searches = append(searches, Search{s.Order, slices.SortedFunc(slices.Values(s.Tree), compareEdges)})
			continue
		}
		at, stuck := pick(s.open), true
		for _, e := range arcs {
			if e[0] == s.open[at] && !slices.Contains(s.Order, e[1]) {
				pending = append(pending, state{Search{with(s.Order, e[1]), with(s.Tree, e)}, with(s.open, e[1])})
				stuck = false
			}
		}
		if stuck {
			pending = append(pending, state{s.Search, slices.Concat(s.open[:at], s.open[at+1:])})
		}
	}
	return searches
}

// IsBFSTree reports whether the answer gives shortest paths when every weight is 1 and,
// if the query is strict, whether some search with one queue builds its tree.
func IsBFSTree(q spec.BFSQuery, claimed spec.BFSTree) bool {
	ones := spec.Weights{Ints: slices.Repeat([]int64{1}, len(q.Edges))}
	paths := spec.Paths{Tree: claimed.Tree}
	if claimed.Distance != nil {
		paths.Distance.Ints = []int64{}
	}
	for _, hops := range claimed.Distance {
		distance := int64(hops)
		if hops == -1 {
			distance = spec.Unreachable
		}
		paths.Distance.Ints = append(paths.Distance.Ints, distance)
	}
	weighted := spec.WeightedGraph{Graph: q.Graph, Weights: ones}
	if !AreShortestPaths(spec.PathQuery{WeightedGraph: weighted, Directed: q.Directed, Root: q.Root}, paths) {
		return false
	}
	if !q.Strict || claimed.Tree == nil {
		return true
	}
	searches := searchesBy(asArcs(q.Edges, q.Directed), q.Root, func([]spec.Vertex) int { return 0 })
	return slices.ContainsFunc(searches, func(s Search) bool { return samePairs(s.Tree, claimed.Tree, q.Directed) })
}

// StrongComponents returns the sets of vertices that reach each other.
func StrongComponents(g spec.Digraph) (components [][]spec.Vertex) {
	reaches := make([]map[spec.Vertex]bool, g.N)
	for v := range reaches {
		reaches[v] = reachable(g.Edges, spec.Vertex(v), spec.None)
	}
	for u := range spec.Vertex(g.N) {
		var component []spec.Vertex
		for v := range spec.Vertex(g.N) {
			if reaches[u][v] && reaches[v][u] {
				component = append(component, v)
			}
		}
		if component[0] == u {
			components = append(components, component)
		}
	}
	return components
}

// IsTopologicalOrder reports whether the answer is an order in which every arc leads forward,
// or rightly claims a cycle.
func IsTopologicalOrder(g spec.Digraph, claimed spec.Ordering) bool {
	switch {
	case !claimed.Cyclic && len(claimed.Cycle) == 0:
		leadsBack := func(e spec.Edge) bool {
			return slices.Index(claimed.Order, e[0]) >= slices.Index(claimed.Order, e[1])
		}
		return len(claimed.Order) == g.N && areDistinctBelow(g.N, claimed.Order) &&
			!slices.ContainsFunc(g.Edges, leadsBack)
	case len(claimed.Order) > 0:
		return false
	case len(claimed.Cycle) == 0:
		return slices.ContainsFunc(g.Edges, func(e spec.Edge) bool { return reachable(g.Edges, e[1], spec.None)[e[0]] })
	}
	for i, v := range claimed.Cycle {
		if !slices.Contains(g.Edges, spec.Edge{v, claimed.Cycle[(i+1)%len(claimed.Cycle)]}) {
			return false
		}
	}
	return areDistinctBelow(g.N, claimed.Cycle)
}

// Dominators returns for each vertex the one, of those without which the root
// does not reach it, that has the most such vertices itself.
func Dominators(g spec.RootedDigraph) []spec.Vertex {
	reached, above := reachable(g.Edges, g.Root, spec.None), make([][]spec.Vertex, g.N)
	for removed := range spec.Vertex(g.N) {
		still := reachable(g.Edges, g.Root, removed)
		for v := range reached {
			if v != removed && !still[v] {
				above[v] = append(above[v], removed)
			}
		}
	}
	idom := slices.Repeat([]spec.Vertex{spec.None}, g.N)
	idom[g.Root] = g.Root
	for v, dominators := range above {
		if len(dominators) > 0 {
			idom[v] = slices.MaxFunc(dominators, func(a, b spec.Vertex) int { return len(above[a]) - len(above[b]) })
		}
	}
	return idom
}

// reachable returns what start reaches once a vertex, or None, is removed.
func reachable(arcs []spec.Edge, start, removed spec.Vertex) map[spec.Vertex]bool {
	reached := map[spec.Vertex]bool{}
	if start != removed {
		reached[start] = true
	}
	for size := 0; size < len(reached); {
		size = len(reached)
		for _, e := range arcs {
			if reached[e[0]] && e[1] != removed {
				reached[e[1]] = true
			}
		}
	}
	return reached
}

func areDistinctBelow(n int, numbers []int32) bool {
	for i, x := range numbers {
		if x < 0 || int(x) >= n || slices.Contains(numbers[:i], x) {
			return false
		}
	}
	return true
}

// asArcs appends the reverse of each pair, unless they are directed.
func asArcs(pairs []spec.Edge, directed bool) []spec.Edge {
	arcs := slices.Clone(pairs)
	for _, e := range pairs {
		if !directed {
			arcs = append(arcs, spec.Edge{e[1], e[0]})
		}
	}
	return arcs
}

func samePairs(a, b []spec.Edge, directed bool) bool {
	a, b = asArcs(a, directed), asArcs(b, directed)
	slices.SortFunc(a, compareEdges)
	slices.SortFunc(b, compareEdges)
	return slices.Equal(a, b)
}
