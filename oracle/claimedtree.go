package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// A claimedTree hangs from a root, and need not hold every vertex.
type claimedTree struct {
	root spec.Vertex
	// parent is None at the root and outside the tree.
	parent []spec.Vertex
	// topDown has each vertex of the tree after its parent.
	topDown []spec.Vertex
}

func (t *claimedTree) has(v spec.Vertex) bool { return t.parent[v] != spec.None || v == t.root }

func (t *claimedTree) pathTo(v spec.Vertex) []spec.Vertex {
	var path []spec.Vertex
	for ; v != spec.None; v = t.parent[v] {
		path = append(path, v)
	}
	return reversed(path)
}

// readTree checks that the pairs form a tree from the root, but not that the graph has them.
// Arcs must be given parent first, and undirected edges may be.
func (g network) readTree(root spec.Vertex, pairs []spec.Edge) (*claimedTree, error) {
	for i := range pairs {
		if err := checkKnown(g.N, pairs[i][:]); err != nil {
			return nil, err
		}
	}
	t, err := g.readParentFirst(root, pairs)
	if err == nil || g.directed {
		return t, err
	}
	if err := checkAcyclic(g.N, pairs); err != nil {
		return nil, err
	}
	search := newAdjacency(g.N, pairs).explore(root, nowhere, anyStep)
	for _, e := range pairs {
		if !search.has(e[0]) {
			return nil, reject(pairWitness(KindEntry, e), "the tree does not join its edge %v to the root %v", e, root)
		}
	}
	return search.tree(), nil
}

// tree uses the exploration up.
func (x exploration) tree() *claimedTree {
	root := x.reached[0]
	x.from[root] = spec.None
	return &claimedTree{root, x.from, x.reached}
}

// checkAcyclic checks that undirected edges between known vertices form a forest.
func checkAcyclic(n int, edges []spec.Edge) error {
	trees := newUnionFind(n)
	for i, e := range edges {
		if _, merged := trees.unite(e[0], e[1]); !merged {
			return closesCycle(n, edges[:i+1])
		}
	}
	return nil
}

func (g network) readParentFirst(root spec.Vertex, pairs []spec.Edge) (*claimedTree, error) {
	parent := mem.Make[spec.Vertex](g.N)
	for v := range parent {
		parent[v] = spec.None
	}
	for _, e := range pairs {
		switch p, v := e[0], e[1]; {
		case v == root:
			return nil, reject(pairWitness(KindEntry, e), "the tree has %v, but the root %v can have no parent",
				g.show(p, v), root)
		case parent[v] == p:
			return nil, reject(pairWitness(KindEntry, e), "the %v %v is listed twice", g.noun(), g.show(p, v))
		case parent[v] != spec.None:
			witness := Witness{Kind: KindEntry, Vertices: []spec.Vertex{v}, Edges: []spec.Edge{{parent[v], v}, e}}
			return nil, reject(witness, "the tree gives %v two parents, %v and %v", v, parent[v], p)
		}
		parent[e[1]] = e[0]
	}
	t, stray, cycle := hangFrom(root, parent)
	switch {
	case stray != spec.None:
		e := spec.Edge{parent[stray], stray}
		return nil, reject(pairWitness(KindEntry, e), "the tree has %v, but does not lead from the root %v to %v",
			g.show(e[0], e[1]), root, e[0])
	case cycle != nil:
		return nil, reject(cycleWitness(KindCycle, cycle), "the answer is no tree: it holds the cycle %v",
			g.show(closed(cycle)...))
	}
	return t, nil
}

// hangFrom returns the tree of these parents; or a vertex whose parent is outside it; or a cycle of parents.
func hangFrom(root spec.Vertex, parent []spec.Vertex) (t *claimedTree, stray spec.Vertex, cycle []spec.Vertex) {
	t = &claimedTree{root, parent, make([]spec.Vertex, 0, len(parent))}
	children, size := mem.Make[int32](len(parent)), 0
	for v, p := range parent {
		if p == spec.None {
			continue
		}
		if !t.has(p) {
			return nil, spec.Vertex(v), nil
		}
		children[p]++
		size++
	}
	const peeled = -1
	for leaf := range spec.Vertex(len(parent)) {
		for v := leaf; children[v] == 0 && parent[v] != spec.None; v = parent[v] {
			children[v] = peeled
			children[parent[v]]--
			t.topDown = append(t.topDown, v)
		}
	}
	if len(t.topDown) < size {
		return nil, spec.None, linkCycle(parent)
	}
	t.topDown = append(t.topDown, root)
	slices.Reverse(t.topDown)
	return t, spec.None, nil
}

// lightestLinks returns for each vertex the id of the lightest edge from its parent, or None if it has
// no parent. The graph must have every such edge. Without weights any of them serves.
func lightestLinks[W weight](g network, weights []W, parent []spec.Vertex) ([]int32, error) {
	link := nones(g.N)
	for id := range g.Edges {
		e := &g.Edges[id]
		for way := range g.ways() {
			if v := e[1-way]; parent[v] == e[way] && (link[v] < 0 || weights != nil && weights[id] < weights[link[v]]) {
				link[v] = int32(id)
			}
		}
	}
	for v, p := range parent {
		if p != spec.None && link[v] == spec.None {
			return nil, g.absent(spec.Edge{p, spec.Vertex(v)})
		}
	}
	return link, nil
}

// lightestSteps returns the id of the lightest edge for each step of a path or a cycle, which has no
// vertex twice and is not empty.
func lightestSteps[W weight](g network, weights []W, vertices []spec.Vertex, isCycle bool) ([]int32, error) {
	if _, err := checkSet(g.N, vertices); err != nil {
		return nil, err
	}
	if isCycle {
		vertices = closed(vertices)
	}
	before := nones(g.N)
	for i, v := range vertices[1:] {
		before[v] = vertices[i]
	}
	link, err := lightestLinks(g, weights, before)
	if err != nil {
		return nil, err
	}
	ids := make([]int32, len(vertices)-1)
	for i, v := range vertices[1:] {
		ids[i] = link[v]
	}
	return ids, nil
}
