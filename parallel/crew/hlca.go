package crew

import (
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/primitive"
	"github.com/lockstep/lockstep/spec"
)

// Preorder numbers a forest from 0, with sons, and trees, in the order of their vertices. Before a
// vertex come its ancestors and the subtrees of its and their elder brothers, so its number is a sum
// along its row of the ancestor table.
//
// Source: Tsin and Chin, SIAM J. Comput. 13 (1984), Section 8, Lemmas 8.6 and 8.7.
// Cost: O(n²/p + lg n) steps. Comparing all pairs, where the paper sorts, saves a factor of lg lg n.
var Preorder = onForests(findPreorder, stepBound{
	theorem:    "Lemma 8.7: O(n/K + lg n)",
	squarePerP: 10, lgN: 4, constant: 10,
})

func findPreorder(father vertices) []int32 { return preorder(father, newTable(father)).Unload() }

// HLCA finds a spanning forest and, for each vertex, the highest of its lowest common ancestors with
// its neighbours outside the forest. Only the first and the last of those in preorder matter, so one
// search for each vertex does the work of one for each edge.
//
// Source: Tsin and Chin, SIAM J. Comput. 13 (1984), Section 8, Corollary 8.4 and Theorem 8.8.
// Cost: O(n²/p + lg² n) steps, with the forest.
var HLCA = onGraphs(findHLCA, stepBound{
	theorem:    "Theorems 5.2 and 8.8: O(n/K + lg² n)",
	squarePerP: 33, lgSquaredN: 8, lgN: 34, constant: 20,
})

func findHLCA(m *pram.Machine, a matrix) HighestAncestors {
	g := spanned(m, a)
	hlca := g.hlca()
	return HighestAncestors{g.father.Unload(), hlca.Unload()}
}

// HighestAncestors is the answer of [HLCA].
type HighestAncestors struct {
	Parent spec.Forest
	// HLCA is the highest LCA of each vertex with itself, or with a neighbour along an edge outside the forest.
	HLCA []spec.Vertex
}

func preorder(father vertices, paths table) numbers {
	m, n := father.Machine(), father.Len()
	defer m.Phase("preorder")()
	descendants := primitive.ReduceRows(m, "nd", n, n, func(v, w int) int32 {
		if paths.isAncestor(v, w) {
			return 1
		}
		return 0
	}, primitive.Add)
	defer descendants.Free()
	// A root is not its own son, but a brother of the other roots.
	family := func(v int) spec.Vertex {
		if f := father.Get(v); int(f) != v {
			return f
		}
		return spec.None
	}
	underElders := primitive.ReduceRows(m, "nds", n, n, func(v, w int) int32 {
		if w < v && family(w) == family(v) {
			return descendants.Get(w)
		}
		return 0
	}, primitive.Add)
	defer underElders.Free()
	return primitive.ReduceRows(m, "pre", n, n, func(v, column int) int32 {
		switch ancestor := int(paths.at(v, column)); ancestor {
		case int(spec.None):
			return 0
		case v:
			return underElders.Get(v)
		default:
			return underElders.Get(ancestor) + 1
		}
	}, primitive.Add)
}

// hlca is Corollary 8.4: the LCA of the neighbours that come first and last in preorder.
func (g spannedGraph) hlca() vertices {
	m, n := g.father.Machine(), g.n
	defer m.Phase("HLCA")()
	pre := preorder(g.father, g.paths)
	defer pre.Free()
	numbered := pram.NewArray[spec.Vertex](m, "in preorder", n)
	defer numbered.Free()
	m.Step(n, func(v int) { numbered.Set(int(pre.Get(v)), spec.Vertex(v)) })
	reach := primitive.ReduceRows(m, "pmin and pmax", n, n, func(u, v int) span {
		if g.nonTreeEdges(u, v) == 0 {
			v = u
		}
		number := pre.Get(v)
		return span{number, number}
	}, widen)
	defer reach.Free()
	return g.paths.lcas(n, func(u int) spec.Edge {
		r := reach.Get(u)
		return spec.Edge{numbered.Get(int(r.low)), numbered.Get(int(r.high))}
	})
}

// hlcaDepths is all that the later sections need of the HLCAs.
func (g spannedGraph) hlcaDepths() numbers {
	hlca := g.hlca()
	defer hlca.Free()
	return primitive.Map(hlca.Machine(), "depth of HLCA", g.n, func(v int) int32 {
		return g.paths.depth.Get(int(hlca.Get(v)))
	})
}
