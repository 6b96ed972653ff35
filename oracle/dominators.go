package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// Dominators judges each vertex's immediate dominator: the root's is itself, and that of a vertex which
// the root does not reach is None.
//
// A tree is the dominator tree just if every arc into a vertex comes from below the vertex's parent, and
// no vertex dominates a sibling (Georgiadis and Tarjan, "Dominator tree certification and divergent
// spanning trees", 2016). The judge uses neither a depth-first search nor semidominators. O(m log n) time.
func Dominators(in spec.RootedDigraph, idom []spec.Vertex) error {
	if err := in.Validate(); err != nil {
		return err
	}
	g := arcsOf(in.Digraph)
	search := g.forward().explore(in.Root, nowhere, anyStep)
	t, err := readDominators(g, search, idom)
	if err != nil {
		return err
	}
	h := newHierarchy(t)
	// Seen from among its head's siblings, an arc comes from their parent or from one of them.
	origin := func(tail, head spec.Vertex) spec.Vertex {
		switch p := t.parent[head]; {
		case tail == p || t.parent[tail] == p:
			return tail
		case h.isAncestor(p, tail):
			return h.childToward(p, tail)
		}
		return spec.None
	}
	free, between := make([]bool, g.N), make([]spec.Edge, 0, len(g.Edges))
	for _, e := range g.Edges {
		if e[1] == in.Root || !t.has(e[0]) {
			continue
		}
		switch from := origin(e[0], e[1]); from {
		case spec.None:
			return comesFromOutside(g, t, e)
		case t.parent[e[1]]:
			free[e[1]] = true
		default:
			between = append(between, spec.Edge{from, e[1]})
		}
	}
	reachedFrom := search.tree().parent
	free[in.Root] = true
	for _, v := range search.reached {
		if free[v] {
			reachedFrom[v] = spec.None
		} else {
			reachedFrom[v] = origin(reachedFrom[v], v)
		}
	}
	if dominator, v := dominatedSibling(reachedFrom, search.reached, free, between); v != spec.None {
		return overlookedDominator(g, t, dominator, v)
	}
	return nil
}

// readDominators checks that the answer is a tree over just what the search reached.
func readDominators(g network, search exploration, idom []spec.Vertex) (*claimedTree, error) {
	if err := checkLength(len(idom), g.N, "entry", "entries"); err != nil {
		return nil, err
	}
	root := search.reached[0]
	if idom[root] != root {
		return nil, reject(entryWitness(root), "the root %v must be given as its own dominator", root)
	}
	for v := range spec.Vertex(g.N) {
		if idom[v] == spec.None {
			if search.has(v) {
				path := search.pathTo(v)
				return nil, reject(pathWitness(path), "%v is given as unreachable, but the path %v reaches it",
					v, g.show(path...))
			}
			continue
		}
		if err := checkKnown(g.N, idom[v:v+1]); err != nil {
			return nil, err
		}
		if !search.has(v) {
			return nil, reject(search.closedSet(), "%v is given a dominator, but the root does not reach it: "+
				"no arc leaves %v", v, set(search.reached))
		}
		if idom[v] == v && v != root {
			return nil, reject(entryWitness(v), "%v is given as its own dominator, but only the root is", v)
		}
	}
	parent := slices.Clone(idom)
	parent[root] = spec.None
	t, stray, cycle := hangFrom(root, parent)
	if cycle != nil {
		// The path to the first of them that the search found passes none of the others.
		onCycle, _ := checkSet(g.N, cycle)
		stray = search.reached[slices.IndexFunc(search.reached, onCycle.has)]
	}
	if stray != spec.None {
		return nil, avoidsDominator(g, search.pathTo(stray), idom[stray])
	}
	return t, nil
}

func avoidsDominator(g network, path []spec.Vertex, claimed spec.Vertex) error {
	return reject(pathWitness(path), "%v is given as the dominator of %v, but the path %v avoids it",
		claimed, path[len(path)-1], g.show(path...))
}

// comesFromOutside rejects a tree in which an arc's tail is not below its head's parent.
func comesFromOutside(g network, t *claimedTree, arc spec.Edge) error {
	claimed := t.parent[arc[1]]
	if search := g.forward().explore(t.root, is(arc[1]), avoiding(claimed)); search.has(arc[1]) {
		return avoidsDominator(g, search.pathTo(arc[1]), claimed)
	}
	return overlookedDominator(g, t, claimed, arc[0])
}

// overlookedDominator rejects a tree that does not have a dominator of v above v.
func overlookedDominator(g network, t *claimedTree, dominator, v spec.Vertex) error {
	behind := leadingFrom(1, g.N, g.Edges).explore(v, nowhere, avoiding(dominator)).reached
	witness := Witness{KindDominator, append([]spec.Vertex{dominator}, behind...), g.entering(behind), nil}
	above := t.pathTo(t.parent[v])
	return reject(witness, "every path to %v passes %v, from which alone %v can be entered, "+
		"but the answer has only %v above %v", v, dominator, set(behind), set(above), v)
}
