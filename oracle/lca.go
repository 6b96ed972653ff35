package oracle

import "github.com/lockstep/lockstep/spec"

// LCA judges the lowest common ancestor of each query, which is spec.None for
// vertices in different trees.
func LCA(q spec.LCAQueries, answers []spec.Vertex) error {
	if err := q.Validate(); err != nil {
		return err
	}
	if err := checkLength(len(answers), len(q.Queries), "ancestor", "ancestors"); err != nil {
		return err
	}
	var roots []spec.Vertex
	var edges []spec.Edge
	for v := range spec.Vertex(len(q.Parent)) {
		if q.Parent.IsRoot(v) {
			roots = append(roots, v)
		} else {
			edges = append(edges, spec.Edge{v, q.Parent[v]})
		}
	}
	f := newForest(newAdjacency(len(q.Parent), edges), roots...)
	for i, pair := range q.Queries {
		if answers[i] != spec.None {
			if err := checkKnown(len(q.Parent), answers[i:i+1]); err != nil {
				return err
			}
		}
		if !f.isLCA(answers[i], pair[0], pair[1]) {
			return f.wrongLCA(i, answers[i], pair[0], pair[1])
		}
	}
	return nil
}

func (f *forest) isLCA(a, u, v spec.Vertex) bool {
	if a == spec.None {
		return f.root[u] != f.root[v]
	}
	return f.isAncestor(a, u) && f.isAncestor(a, v) && (a == u || !f.isAncestor(f.childToward(a, u), v))
}

func (f *forest) wrongLCA(query int, given, u, v spec.Vertex) error {
	left, right := f.climb(u, v), f.climb(v, u)
	witness := Witness{
		Kind:     KindAncestry,
		Vertices: []spec.Vertex{u, v},
		Edges:    append(steps(left), steps(right)...),
		Paths:    [][]spec.Vertex{left, right},
	}
	if f.root[u] != f.root[v] {
		return reject(witness,
			"query %v is answered with %v, but %v and %v are in different trees, under the roots %v and %v",
			query+1, given, u, v, f.root[u], f.root[v])
	}
	lowest := left[len(left)-1]
	witness.Vertices = append(witness.Vertices, lowest)
	return reject(witness, "query %v is answered with %v, but the lowest common ancestor of %v and %v is %v, "+
		"where the paths %v and %v meet",
		query+1, given, u, v, lowest, route(left), route(right))
}
