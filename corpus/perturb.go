package corpus

import (
	"math/rand/v2"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

func permutation(r *rand.Rand, n int) []spec.Vertex {
	order := make([]spec.Vertex, n)
	for i := range order {
		j := r.IntN(i + 1)
		order[i] = order[j]
		order[j] = spec.Vertex(i)
	}
	return order
}

func shuffleEdges(r *rand.Rand, edges []spec.Edge) {
	r.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
}

func shuffle(r *rand.Rand, request spec.Request) {
	label := permutation(r, request.Graph.N)
	for _, edges := range [][]spec.Edge{request.Graph.Edges, request.Tree} {
		for i, e := range edges {
			turn := r.IntN(2)
			edges[i] = spec.Edge{label[e[turn]], label[e[1-turn]]}
		}
		shuffleEdges(r, edges)
	}
	if request.Root != nil {
		*request.Root = label[*request.Root]
	}
}

// nearMiss adds a cross edge to a graph that has a tree, and otherwise adds or
// removes any edge. It reports whether it could.
func nearMiss(r *rand.Rand, request spec.Request) bool {
	g := request.Graph
	if request.Tree != nil {
		return addCrossEdge(r, g, request.Tree)
	}
	if g.N < 2 {
		return false
	}
	u := r.IntN(g.N)
	pair := edge(u, (u+1+r.IntN(g.N-1))%g.N).Sorted()
	gone := slices.IndexFunc(g.Edges, func(e spec.Edge) bool { return e.Sorted() == pair })
	if gone < 0 && len(g.Edges) > 0 && r.IntN(2) == 0 {
		gone = r.IntN(len(g.Edges))
	}
	if gone >= 0 {
		g.Edges = slices.Delete(g.Edges, gone, gone+1)
	} else {
		g.Edges = append(g.Edges, pair)
	}
	return true
}

// addCrossEdge requires a tree that is listed in preorder, with vertex i+1 the
// child in edge i. A vertex that does not follow its parent follows a leaf of
// another branch.
func addCrossEdge(r *rand.Rand, g *spec.Graph, tree []spec.Edge) bool {
	var crossing []spec.Edge
	for _, e := range tree {
		if e[0] != e[1]-1 {
			crossing = append(crossing, spec.Edge{e[1] - 1, e[1]})
		}
	}
	if len(crossing) > 0 {
		g.Edges = slices.Insert(g.Edges, r.IntN(len(g.Edges)+1), crossing[r.IntN(len(crossing))])
	}
	return len(crossing) > 0
}
