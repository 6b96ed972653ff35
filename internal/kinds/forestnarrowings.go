package kinds

import (
	"iter"
	"slices"

	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

func rootsOf(f spec.Forest) (roots []spec.Vertex) {
	for v := range spec.Vertex(len(f)) {
		if f.IsRoot(v) {
			roots = append(roots, v)
		}
	}
	return roots
}

func oneTree(k problem.Kind[queries]) problem.Kind[queries] {
	isOneTree := func(q queries) bool { return len(rootsOf(q.Parent)) == 1 }
	return k.Where(isOneTree, func(_ problem.Source, q queries) queries {
		q = cloneQueries(q)
		roots := rootsOf(q.Parent)
		for i := 1; i < len(roots); i++ {
			q.Parent[roots[i]] = roots[0]
		}
		return q
	})
}

// ParentsFirst keeps to one tree whose root is 0, and in which each parent is less than its child.
func ParentsFirst(k problem.Kind[queries]) problem.Kind[queries] {
	// With the root fixed, its two marks make the same input.
	k = mapSmall(k, func(q queries) iter.Seq[queries] {
		if len(q.Parent) > 0 && q.Parent[0] == 0 {
			return only[queries]()
		}
		return only(q)
	})
	return oneTree(k).Where(hasParentsFirst, func(_ problem.Source, q queries) queries {
		if hasParentsFirst(q) {
			return q
		}
		return inPreorder(q)
	})
}

func hasParentsFirst(q queries) bool {
	for v, parent := range q.Parent {
		if v > 0 && (parent < 0 || int(parent) >= v) {
			return false
		}
	}
	return true
}

// inPreorder renumbers one tree.
func inPreorder(q queries) queries {
	root, tree := rootsOf(q.Parent)[0], spec.Graph{N: len(q.Parent)}
	for v := range spec.Vertex(tree.N) {
		if v != root {
			tree.Edges = append(tree.Edges, spec.Edge{q.Parent[v], v})
		}
	}
	label := make([]spec.Vertex, tree.N)
	for position, v := range sequential.DFSOrder(spec.RootedGraph{Graph: tree, Root: root}) {
		label[v] = spec.Vertex(position)
	}
	q = relinked(q, label, tree.N, noVertex)
	q.Parent[0] = spec.None
	return q
}

// IncreasingPairs keeps to queries whose first vertex is less than their second.
func IncreasingPairs(k problem.Kind[queries]) problem.Kind[queries] {
	isNotIncreasing := func(e spec.Edge) bool { return e[0] >= e[1] }
	k = mapSmall(k, func(q queries) iter.Seq[queries] {
		q.Queries = slices.DeleteFunc(slices.Clone(q.Queries), isNotIncreasing)
		return only(q)
	})
	allows := func(q queries) bool { return !slices.ContainsFunc(q.Queries, isNotIncreasing) }
	return k.Where(allows, func(_ problem.Source, q queries) queries {
		if len(q.Parent) < 2 {
			return queries{Parent: q.Parent}
		}
		q.Queries = slices.Clone(q.Queries)
		for i, e := range q.Queries {
			if e.IsLoop() { // Dropping it would spoil a count that was chosen.
				e[1] = (e[1] + 1) % spec.Vertex(len(q.Parent))
			}
			q.Queries[i] = e.Sorted()
		}
		return q
	})
}

func mapSmall(k problem.Kind[queries], replace func(queries) iter.Seq[queries]) problem.Kind[queries] {
	small := k.Small
	k.Small = func(s problem.Source, n int) iter.Seq[queries] { return flatMap(small(s, n), replace) }
	return k
}
