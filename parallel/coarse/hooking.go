package coarse

import (
	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// A hooking is steps 1 and 2 of Algorithm 2.
type hooking struct {
	graph
	parent []spec.Vertex
	// hooks has, at each vertex that has stopped being a root, the edge by which it hooked; elsewhere a loop.
	hooks []edge
}

func (g graph) clippedShiloachVishkin(iterations int) (parent []spec.Vertex, hooks []edge) {
	defer g.p.Phase("hook")()
	h := hooking{g, perVertex(g, g.vertices.Cell), cgm.Make[edge](g.p, g.vertices.Len)}
	for range iterations {
		h.iterate()
	}
	return h.parent, h.hooks
}

// A view is what an edge learns of an end: its parent, and whether that parent may hook.
type view struct {
	parent  spec.Vertex
	mayHook bool
}

func (h hooking) iterate() {
	defer h.p.Scope().Keep()
	moved := h.shortcut() // Step 2.1.
	up := h.following(func(v int) spec.Vertex { return h.parent[v] })
	// "Got new links" means that some vertex newly points at this one. Any weaker reading lets two
	// trees hook on each other.
	linked := combined(h.graph, up, false, func(v int) bool { return moved[v] }, either)
	isRoot := func(v int) bool { return h.parent[v] == h.vertices.Cell(v) }

	// Step 2.2(a).
	hooked := h.hook(up, isRoot, func(own, other view) bool { return other.mayHook && own.parent > other.parent })
	toNewParents := h.following(func(v int) spec.Vertex { return hooked[v] })
	co.Combine(toNewParents, linked, func(int) bool { return true }, either)

	// Steps 2.2(b) and (c).
	isStagnant := func(v int) bool { return isRoot(v) && !linked[v] }
	h.hook(up, isStagnant, func(own, other view) bool { return own.parent != other.parent })

	h.shortcut() // Step 2.3.
}

func (h hooking) shortcut() (moved []bool) {
	defer h.p.Scope().Keep(&moved)
	grandparent := fetch(h.following(func(v int) spec.Vertex { return h.parent[v] }), h.parent)
	moved = perVertex(h.graph, func(v int) bool { return grandparent[v] != h.parent[v] })
	copy(h.parent, grandparent)
	return moved
}

// A proposal is a new parent for a root. Of those that are written at once, the least wins.
type proposal struct {
	parent spec.Vertex
	by     edge
}

func firstProposal(a, b proposal) proposal {
	if b.parent < a.parent {
		return b
	}
	return a
}

// hook returns each root's new parent, or spec.None.
func (h hooking) hook(
	up co.Access, mayHook func(v int) bool, wants func(own, other view) bool,
) (hooked []spec.Vertex) {
	defer h.p.Scope().Keep(&hooked)
	parentMay := co.Fetch(up, mayHook)
	views := co.Fetch(h.ends, func(v int) view { return view{h.parent[v], parentMay[v]} })
	none := proposal{parent: infinity}
	atEnds := combined(h.graph, h.ends, none, func(i int) proposal {
		if views[i].mayHook && wants(views[i], views[i^1]) {
			return proposal{views[i^1].parent, h.edges[i/2]}
		}
		return none
	}, firstProposal)
	hooked = filled(h.graph, spec.None)
	for v, winner := range combined(h.graph, up, none, func(v int) proposal { return atEnds[v] }, firstProposal) {
		if winner != none {
			h.parent[v], hooked[v], h.hooks[v] = winner.parent, winner.parent, winner.by
		}
	}
	return hooked
}
