package crew

import (
	"github.com/lockstep/lockstep/internal/model"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/primitive"
	"github.com/lockstep/lockstep/spec"
)

// Bridges is Algorithm Bridges (Section 9).
var Bridges = onGraphs(bound("Theorem 9.4: O(n/K + lg² n)", 35, 8, 35, 24), func(m *pram.Machine, a matrix) []spec.Edge {
	g := spanned(m, a)
	isBridge := g.bridges().Unload()
	return treeEdges(g.father.Unload(), func(son int) bool { return isBridge[son] })
})

// TwoEdgeComponents finds the bridge-connected components (Section 10).
var TwoEdgeComponents = onGraphs(bound("Section 10: O(n/K + lg² n)", 52, 15, 60, 28), func(m *pram.Machine, a matrix) [][]spec.Vertex {
	g := spanned(m, a)
	isBridge := g.bridges()
	g.paths.free()
	bridgeUp := func(u, v int) bool { return int(g.father.Get(u)) == v && isBridge.Get(u) }
	withoutBridges := func(u, v int) bool { return a.adjacent(u, v) && !bridgeUp(u, v) && !bridgeUp(v, u) }
	return model.Groups(connect(m, a.n, withoutBridges, retiring).label.Unload())
})

// bridges flags each vertex whose edge to its father is a bridge.
func (g spannedGraph) bridges() *pram.Array[bool] {
	m, n := g.father.Machine(), g.n
	hlcaDepth := g.hlcaDepths()
	defer hlcaDepth.Free()
	defer m.Phase("bridges")()
	alpha := primitive.ReduceRows(m, "α", n, n, func(u, w int) int32 {
		if g.paths.isAncestor(u, w) {
			return hlcaDepth.Get(w)
		}
		return int32(n)
	}, least)
	defer alpha.Free()
	return primitive.Map(m, "is a bridge", n, func(u int) bool {
		depth := g.paths.depth.Get(u)
		return depth > 0 && depth <= alpha.Get(u)
	})
}
