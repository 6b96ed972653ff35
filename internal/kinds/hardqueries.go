package kinds

import (
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// largeQueries are trees with as many queries as vertices, and two shapes that only this kind has.
func largeQueries() []problem.Shape[queries] {
	shapes := largeOutlines(treeLandmarks, func(s Source, o outline) queries { return s.asking(o, o.N) })
	return append(shapes,
		problem.Shape[queries]{Name: "small tree with many queries", Make: func(s problem.Source, count int) queries {
			return Source(s).asking(outline{Graph: hardShapes["deep tree"](s, min(count, 50))}, count)
		}},
		problem.Shape[queries]{Name: "forest of paths", Make: func(s problem.Source, n int) queries {
			g := hardShapes["spider"](s, n)
			g.Edges = g.Edges[min(2, len(g.Edges)):]
			return Source(s).asking(outline{Graph: g}, n)
		}},
	)
}

// asking aims queries at the deep and the far: first each pair of the extreme vertices, and then pairs of leaves,
// deep vertices, shallow ones and any.
func (s Source) asking(o outline, count int) queries {
	q := queries{Parent: sequential.Parents(o.Graph, o.root), Queries: make([]spec.Edge, 0, count)}
	byDepth, leaves := levelOrder(q.Parent)
	n := len(byDepth)
	extremes := []spec.Vertex{byDepth[n-1], o.root, leaves[0], spec.Vertex(n - 1), leaves[len(leaves)/2]}
	for _, u := range extremes {
		for _, v := range extremes {
			if u != v && len(q.Queries) < count {
				q.Queries = append(q.Queries, spec.Edge{u, v})
			}
		}
	}
	end := func() spec.Vertex {
		switch s(6) {
		case 0:
			return Pick(s, leaves)
		case 1, 2:
			return byDepth[n-1-s(1+n/16)]
		case 3:
			return byDepth[s(1+n/16)]
		}
		return s.Vertex(n)
	}
	for len(q.Queries) < count {
		query := spec.Edge{end(), end()}
		if s.OneIn(16) {
			query[1] = min(query[0]+s.Vertex(3), spec.Vertex(n-1))
		}
		q.Queries = append(q.Queries, query)
	}
	return q
}

// levelOrder lists a forest's vertices, and its leaves, from the shallowest to the deepest.
func levelOrder(f spec.Forest) (order, leaves []spec.Vertex) {
	// These hold a vertex plus one, so that 0 is none.
	firstChild, nextSibling := make([]spec.Vertex, len(f)), make([]spec.Vertex, len(f))
	order = make([]spec.Vertex, 0, len(f))
	for v := spec.Vertex(len(f)) - 1; v >= 0; v-- {
		if f.IsRoot(v) {
			order = append(order, v)
		} else {
			firstChild[f[v]], nextSibling[v] = v+1, firstChild[f[v]]
		}
	}
	for i := 0; i < len(order); i++ {
		if firstChild[order[i]] == 0 {
			leaves = append(leaves, order[i])
		}
		for child := firstChild[order[i]]; child != 0; child = nextSibling[child-1] {
			order = append(order, child-1)
		}
	}
	return order, leaves
}
