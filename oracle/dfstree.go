package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// DFSTree judges a depth-first tree from g's root. If g is not connected it
// judges a forest, whose other trees may start anywhere.
func DFSTree(g spec.RootedGraph, tree []spec.Edge) error {
	if err := g.ValidateRoot(); err != nil {
		return err
	}
	r, err := RecognizeDFS(g.Graph, tree)
	if err != nil {
		return err
	}
	return r.CheckFrom(g.Root)
}

// A Recognition knows from which roots a spanning forest is depth-first.
type Recognition struct {
	graph spec.Graph
	tree  *network
	// forest hangs the trees from arbitrary roots.
	forest *forest
	levels []int32
}

// RecognizeDFS examines an unrooted forest. It returns a [*Rejection] if that
// is not a spanning forest of g.
func RecognizeDFS(g spec.Graph, forest []spec.Edge) (*Recognition, error) {
	if err := SpanningForest(g, forest); err != nil {
		return nil, err
	}
	return newRecognition(g, forest), nil
}

func newRecognition(g spec.Graph, edges []spec.Edge) *Recognition {
	tree := newNetwork(g.N, edges)
	f := newForest(tree)
	change := make([]int32, g.N+1)
	for _, e := range g.Edges {
		for _, s := range f.rootsRuledOutBy(e) {
			change[s.from]++
			change[s.to]--
		}
	}
	for i := range g.N {
		change[i+1] += change[i]
	}
	levels := make([]int32, g.N)
	for v := range levels {
		levels[v] = change[f.pre[v]]
	}
	return &Recognition{g, tree, f, levels}
}

// A stretch is the preorder numbers from one up to, but not including, another.
type stretch struct{ from, to int32 }

func (f *forest) subtree(v spec.Vertex) stretch { return stretch{f.pre[v], f.pre[v] + f.size[v]} }

// rootsRuledOutBy returns the roots that make e a cross edge: those that join
// the tree path between e's ends at an inner vertex. Some stretches may be empty.
func (f *forest) rootsRuledOutBy(e spec.Edge) [3]stretch {
	if f.pre[e[0]] > f.pre[e[1]] {
		e = spec.Edge{e[1], e[0]}
	}
	first, second := f.subtree(e[0]), f.subtree(e[1])
	switch {
	case e.IsLoop():
		return [3]stretch{}
	case second.from < first.to:
		branch := f.subtree(f.childToward(e[0], e[1]))
		return [3]stretch{{branch.from, second.from}, {second.to, branch.to}}
	}
	whole := f.subtree(f.root[e[0]])
	return [3]stretch{{whole.from, first.from}, {first.to, second.from}, {second.to, whole.to}}
}

// Roots returns, in increasing order, every vertex from which its tree is
// depth-first. It returns none if some tree has no such vertex.
func (r *Recognition) Roots() []spec.Vertex {
	roots := []spec.Vertex{}
	if _, rootless := r.startingPoints(spec.None); rootless != spec.None {
		return roots
	}
	for v, level := range r.levels {
		if level == 0 {
			roots = append(roots, spec.Vertex(v))
		}
	}
	return roots
}

// Check returns a [*Rejection] unless every tree is depth-first from some root.
func (r *Recognition) Check() error {
	if _, rootless := r.startingPoints(spec.None); rootless != spec.None {
		return r.noRootWorks(rootless)
	}
	return nil
}

// CheckFrom is Check, except that root's tree must be depth-first from there.
func (r *Recognition) CheckFrom(root spec.Vertex) error {
	if err := (spec.RootedGraph{Graph: r.graph, Root: root}).ValidateRoot(); err != nil {
		return err
	}
	if r.levels[root] > 0 {
		return r.crossEdgeFrom(root, "the tree is not depth-first from %v")
	}
	return r.Check()
}

// Order returns an order in which a depth-first search that builds the forest
// visits the vertices. It starts at first, or anywhere if first is spec.None.
// It returns nil if no search does that.
func (r *Recognition) Order(first spec.Vertex) []spec.Vertex {
	if first != spec.None && r.CheckFrom(first) != nil {
		return nil
	}
	starts, rootless := r.startingPoints(first)
	if rootless != spec.None {
		return nil
	}
	return newForest(r.tree, starts...).preorder()
}

// startingPoints chooses a root for each tree, beginning with first unless that
// is None. It also returns a vertex of a tree that has none, or None.
func (r *Recognition) startingPoints(first spec.Vertex) (starts []spec.Vertex, rootless spec.Vertex) {
	started := make([]bool, r.graph.N)
	start := func(v spec.Vertex) {
		if tree := r.forest.root[v]; r.levels[v] == 0 && !started[tree] {
			started[tree], starts = true, append(starts, v)
		}
	}
	if first != spec.None {
		start(first)
	}
	for v := range spec.Vertex(r.graph.N) {
		start(v)
	}
	return starts, spec.Vertex(slices.IndexFunc(r.forest.root, func(tree spec.Vertex) bool { return !started[tree] }))
}

func (r *Recognition) crossEdges(f *forest, root spec.Vertex) (edges []spec.Edge) {
	for _, e := range r.graph.Edges {
		if f.root[e[0]] == root && f.isCrossEdge(e) {
			edges = append(edges, e)
		}
	}
	return edges
}

// crossEdgeFrom shows the cross edge nearest the root, whose paths are short.
// The claim is a format that takes the root.
func (r *Recognition) crossEdgeFrom(root spec.Vertex, claim string) error {
	f := newForest(r.tree, root)
	e := slices.MinFunc(r.crossEdges(f, root), func(a, b spec.Edge) int {
		return int(f.depth[a[0]] + f.depth[a[1]] - f.depth[b[0]] - f.depth[b[1]])
	})
	left, right := reversed(f.climb(e[0], e[1])), reversed(f.climb(e[1], e[0]))
	witness := Witness{KindCrossEdge, f.path(e[0], e[1]), []spec.Edge{e}, [][]spec.Vertex{left, right}}
	return reject(witness, claim+": %v is a cross edge, between the branches %v and %v", root, e, route(left), route(right))
}
