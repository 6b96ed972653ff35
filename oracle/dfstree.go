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
	graph  spec.Graph
	edges  []spec.Edge
	forest *preorderForest
	levels []int32
}

// RecognizeDFS examines an unrooted forest. It returns a [*Rejection] if that
// is not a spanning forest of g.
func RecognizeDFS(g spec.Graph, forest []spec.Edge) (*Recognition, error) {
	if err := g.Validate(); err != nil {
		return nil, err
	}
	if r := newRecognition(g, forest); r.levels != nil {
		return r, nil
	}
	return nil, SpanningForest(g, forest)
}

// newRecognition leaves the levels nil unless the edges are a spanning forest.
func newRecognition(g spec.Graph, edges []spec.Edge) *Recognition {
	r := &Recognition{graph: g, edges: edges, forest: newPreorderForest(g.N, edges)}
	if r.forest != nil {
		r.levels = r.forest.levels(g.Edges)
	}
	return r
}

// from hangs the trees from the given roots.
func (r *Recognition) from(roots ...spec.Vertex) *forest {
	return newForest(newAdjacency(r.graph.N, r.edges), roots...)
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
	return r.from(starts...).preorder()
}

// startingPoints chooses a root for each tree, beginning with first unless that
// is None. It also returns a vertex of a tree that has none, or None.
func (r *Recognition) startingPoints(first spec.Vertex) (starts []spec.Vertex, rootless spec.Vertex) {
	started := make([]bool, r.graph.N)
	start := func(v spec.Vertex) {
		if tree := r.forest.root[v]; r.levels[v] == 0 && !started[tree] {
			started[tree] = true
			starts = append(starts, v)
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
	f := r.from(root)
	e := slices.MinFunc(r.crossEdges(f, root), func(a, b spec.Edge) int {
		return int(f.depth[a[0]] + f.depth[a[1]] - f.depth[b[0]] - f.depth[b[1]])
	})
	left, right := reversed(f.climb(e[0], e[1])), reversed(f.climb(e[1], e[0]))
	witness := Witness{KindCrossEdge, f.path(e[0], e[1]), []spec.Edge{e}, [][]spec.Vertex{left, right}}
	return reject(witness, claim+": %v is a cross edge, between the branches %v and %v",
		root, e, route(left), route(right))
}
