package sequential

import (
	"fmt"

	"github.com/lockstep/lockstep/spec"
)

// maxCycleVertices keeps an answer of quadratic size within 4 GB.
const maxCycleVertices = 500_000_000

// FundamentalCycles returns the cycle that each non-tree edge closes in a
// breadth-first forest. They are a basis of the cycle space. A loop is a cycle
// of one vertex, and two parallel edges are a cycle of two.
//
// The cycles can be far larger than the graph. If together they have more than
// 500 million vertices, the result is an error.
func FundamentalCycles(g spec.Graph) (spec.Walks, error) {
	tree := breadthFirst(newAdjacency(g))
	depth := make([]int32, g.N)
	for _, v := range tree.order {
		if p := tree.parent[v]; p != spec.None {
			depth[v] = depth[p] + 1
		}
	}
	ancestors := NewLCAIndex(tree.parent)
	var closing, lengths []int32
	var total int64
	for id, e := range g.Edges {
		if !tree.isTreeEdge(int32(id), e) {
			length := depth[e[0]] + depth[e[1]] - 2*depth[ancestors.LCA(e[0], e[1])] + 1
			closing, lengths = append(closing, int32(id)), append(lengths, length)
			total += int64(length)
		}
	}
	if total > maxCycleVertices {
		return spec.Walks{}, fmt.Errorf(
			"the %d fundamental cycles have %d vertices in all, and the most that can be listed is %d",
			len(closing), total, maxCycleVertices)
	}
	cycles := spec.Walks{Vertices: splitArray(lengths), EdgeIDs: splitArray(lengths)}
	for i, id := range closing {
		vertices, edges := cycles.Vertices[i][:lengths[i]], cycles.EdgeIDs[i][:lengths[i]]
		tree.writePath(g.Edges[id], depth, vertices, edges)
		edges[len(edges)-1] = id
		cycles.Vertices[i], cycles.EdgeIDs[i] = vertices, edges
	}
	return cycles, nil
}

// writePath fills in the tree path between two vertices, from both ends inwards.
func (f *searchForest) writePath(ends spec.Edge, depth []int32, vertices []spec.Vertex, edges []int32) {
	u, v := ends[0], ends[1]
	front, back := 0, len(vertices)-1
	for u != v {
		if depth[u] >= depth[v] {
			vertices[front], edges[front] = u, f.parentEdge[u]
			u, front = f.parent[u], front+1
		} else {
			vertices[back], edges[back-1] = v, f.parentEdge[v]
			v, back = f.parent[v], back-1
		}
	}
	vertices[front] = u
}
