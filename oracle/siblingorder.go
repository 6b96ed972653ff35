package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// A precedence says whether an arc of the graph forces a search to come to one vertex before
// another, where neither is the other's ancestor.
type precedence func(tail, head spec.Vertex) (early, late spec.Vertex, forces bool)

// orderSiblings looks for an order of each vertex's children that meets every precedence. Each one binds
// just the two children at which the paths to its vertices fork, so this is a topological sort. It
// returns all vertices with siblings in such an order, or a witness of kind KindCircularOrder.
func (g network) orderSiblings(h *hierarchy, rule precedence) ([]spec.Vertex, *Witness) {
	eachDemand := func(visit func(siblings, cause spec.Edge)) {
		for _, e := range g.Edges {
			for way := range g.ways() {
				if early, late, forces := rule(e[way], e[1-way]); forces {
					visit(h.fork(early, late), spec.Edge{e[way], e[1-way]})
				}
			}
		}
	}
	// Only the part that is written takes memory. No undirected edge makes a demand both ways.
	demands := make([]spec.Edge, 0, len(g.Edges))
	eachDemand(func(siblings, _ spec.Edge) { demands = append(demands, siblings) })
	order, cycle := sortOrCycle(g.N, demands)
	if cycle == nil {
		return order, nil
	}
	place, causes := nones(g.N), make([]spec.Edge, len(cycle))
	for i, v := range cycle {
		place[v] = int32(i)
	}
	eachDemand(func(siblings, cause spec.Edge) {
		if i := int(place[siblings[0]]); i >= 0 && cycle[(i+1)%len(cycle)] == siblings[1] {
			causes[i] = cause
		}
	})
	return nil, &Witness{Kind: KindCircularOrder, Vertices: cycle, Edges: causes}
}

// circularOrder rejects a tree for a witness from orderSiblings.
func (g network) circularOrder(h *hierarchy, w Witness, verdict string) error {
	const mostShown = 3
	format, args := verdict+": among the children of %v", []any{h.parent[w.Vertices[0]]}
	shown := w.Edges[:min(len(w.Edges), mostShown)]
	for i, e := range shown {
		format += ", "
		if i == len(w.Edges)-1 {
			format += "but "
		}
		format += "%v puts %v before %v"
		args = append(args, g.show(e[0], e[1]), w.Vertices[i], w.Vertices[(i+1)%len(w.Vertices)])
	}
	if rest := len(w.Edges) - len(shown); rest > 0 {
		format += ", and so on back to %v, by %v"
		args = append(args, w.Vertices[0], counted(rest, "more "+g.noun(), "more "+g.noun()+"s"))
	}
	return reject(w, format, args...)
}

// preorder walks the tree, taking siblings in the order that they have in the list.
func (t *claimedTree) preorder(siblingsInOrder []spec.Vertex) []spec.Vertex {
	children := newBuckets(len(t.parent), func(put func(key, item spec.Vertex)) {
		for _, v := range slices.Backward(siblingsInOrder) {
			if t.parent[v] != spec.None {
				put(t.parent[v], v)
			}
		}
	})
	order := make([]spec.Vertex, 0, len(t.topDown))
	for stack := []spec.Vertex{t.root}; len(stack) > 0; {
		v := stack[len(stack)-1]
		order, stack = append(order, v), append(stack[:len(stack)-1], children.of(v)...)
	}
	return order
}
