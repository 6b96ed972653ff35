package coarse

import (
	"slices"

	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// LCA finds the lowest common ancestors of a batch of m pairs. Between two vertices in preorder, the
// shallowest is a child of their LCA, so each pair is one range minimum.
//
// Source: Cáceres et al., ICALP 1997, Theorem 9, which gives no method.
// Cost: O(log p) rounds.
var LCA = newAlgorithm(cgm.SPMD(dealQueries, findLCAs, asIs), queriesSize, bounds{
	theorem: "Theorem 9",
	rounds:  roundBound{lgP: 15, constant: 35},
	hShares: 24, memoryShares: 96, workShares: 190,
})

func queriesSize(q spec.LCAQueries) (spec.Size, error) {
	return spec.Size{N: len(q.Parent), M: len(q.Queries)}, q.Validate()
}

func findLCAs(p *cgm.Processor, n int, share []spec.Edge) []spec.Vertex {
	first, _ := co.Offset(p, len(share))
	parents := max(0, min(len(share), n-first))
	queries := share[parents:]
	g := graph{p: p, vertices: co.NewLayout(p, n)}
	parent := cgm.Make[spec.Vertex](p, g.vertices.Len)
	co.Scatter(p, g.vertices, parent, co.Map(p, parents, func(i int) co.Write[spec.Vertex] {
		return co.Write[spec.Vertex]{Cell: share[i][0], Value: share[i][1]}
	}))
	nodes := g.numberForest(func(v int) spec.Vertex { return parent[v] })
	ends := co.Locate(p, g.vertices, 2*len(queries), func(i int) int32 { return queries[i/2][i%2] })
	pre := co.Fetch(ends, func(v int) int32 { return nodes[v].Pre })
	children := g.childrenToward(nodes, len(queries), func(i int) (a, b int32) { return pre[2*i], pre[2*i+1] })
	return co.Map(p, len(queries), func(i int) spec.Vertex {
		if queries[i].IsLoop() {
			return queries[i][0]
		}
		return children[i].parent
	})
}

// dealQueries lists each vertex with its parent, then the queries.
func dealQueries(q spec.LCAQueries) (n int, items []spec.Edge) {
	for v, parent := range q.Parent {
		items = append(items, spec.Edge{spec.Vertex(v), parent})
	}
	return len(q.Parent), slices.Concat(items, q.Queries)
}

type child struct {
	depth, pre     int32
	vertex, parent spec.Vertex
}

var noChild = child{depth: infinity}

// childrenToward finds, for pairs of preorder numbers, the child of their LCA that
// leads to the later of the two. That is the last of the shallowest vertices after the
// one and up to the other. Across trees it is a root, and for equal numbers noChild.
func (g graph) childrenToward(nodes []node, count int, pair func(i int) (a, b int32)) (children []child) {
	defer g.p.Scope().Keep(&children)
	defer g.p.Phase("LCA")()
	array := inPreorder(g, nodes, func(v int) child {
		return child{nodes[v].Depth, nodes[v].Pre, g.vertices.Cell(v), nodes[v].Parent}
	})
	return co.RangeReduce(g.p, g.vertices, array, co.Map(g.p, count, func(i int) co.Range {
		a, b := pair(i)
		return co.Range{From: min(a, b) + 1, To: max(a, b) + 1}
	}), noChild, func(a, b child) child {
		if b.depth < a.depth || b.depth == a.depth && b.pre > a.pre {
			return b
		}
		return a
	})
}
