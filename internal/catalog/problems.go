package catalog

import (
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/parallel/crew"
	"github.com/lockstep/lockstep/parallel/erew"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// Problems lists them all, in the manual's order.
var Problems = []Problem{
	Components, SpanningForest, Bridges, CutVertices, Blocks, TwoEdgeComponents, CycleBasis, Ears, OpenEars, Chordal,
	DFSTree, DFSOrder, DFSRoots, PruningLevels, LCA, ListRank, EulerTour, Expression,
}

type (
	vertices = []spec.Vertex
	edges    = []spec.Edge
	groups   = [][]spec.Vertex
)

// The names of algorithms that other packages refer to.
const (
	TsinChin     = "tsin-chin"
	PengWangWang = "peng-wang-wang"
	Wyllie       = "wyllie"
)

const (
	byLowPoints = "Tarjan's low points"
	byChains    = "Schmidt's chain decomposition"
	byPruning   = "Peng, Wang & Wang's Algorithm 2"
)

// The problems, with their types.
var (
	Components = &Of[spec.Graph, groups]{
		Name: "components", Summary: "connected components",
		Input: graphInput, Codec: answer.Components, Judge: oracle.Components,
		Solvers: solvers(
			sequentially("bfs", "breadth-first search", sequential.Components),
			OnPRAM(TsinChin, "stage 1 of Algorithm DSF", crew.Components)),
	}
	SpanningForest = &Of[spec.Graph, edges]{
		Name: "spanning-forest", Summary: "a spanning tree of each component",
		Input: graphInput, Codec: answer.Forest, Judge: oracle.SpanningForest,
		Solvers: solvers(
			sequentially("bfs", "breadth-first search", sequential.SpanningForest),
			OnPRAM(TsinChin, "Algorithm DSF", crew.SpanningForest)),
	}
	Bridges = &Of[spec.Graph, edges]{
		Name: "bridges", Summary: "edges on no cycle",
		Input: graphInput, Codec: answer.Bridges, Judge: oracle.Bridges,
		Solvers: solvers(
			sequentially("tarjan", byLowPoints, sequential.Bridges),
			OnPRAM(TsinChin, "Algorithm Bridges", crew.Bridges)),
	}
	CutVertices = &Of[spec.Graph, vertices]{
		Name: "cut-vertices", Summary: "vertices whose removal splits a component",
		Input: graphInput, Codec: answer.CutVertices, Judge: oracle.CutVertices,
		Solvers: solvers(
			sequentially("tarjan", byLowPoints, sequential.CutVertices),
			OnPRAM(TsinChin, "Algorithm Biconnect, then the labels at each vertex", crew.CutVertices)),
	}
	Blocks = &Of[spec.Graph, groups]{
		Name: "blocks", Summary: "biconnected components",
		Input: graphInput, Codec: answer.Blocks, Judge: oracle.Blocks,
		Solvers: solvers(
			sequentially("tarjan", byLowPoints, sequential.Blocks),
			OnPRAM(TsinChin, "Algorithm Biconnect", crew.Blocks)),
	}
	TwoEdgeComponents = &Of[spec.Graph, groups]{
		Name: "two-edge-components", Summary: "components without the bridges",
		Input: graphInput, Codec: answer.Components, Judge: oracle.TwoEdgeComponents,
		Solvers: solvers(
			sequentially("tarjan", byLowPoints, sequential.TwoEdgeComponents),
			OnPRAM(TsinChin, "Algorithm Bridges, then components", crew.TwoEdgeComponents)),
	}
	CycleBasis = &Of[spec.Graph, spec.Walks]{
		Name: "cycle-basis", Summary: "a basis of the cycle space",
		Input: graphInput, Codec: answer.Cycles, Judge: oracle.CycleBasis,
		Solvers: solvers(
			fallibly("fundamental", "fundamental cycles of a breadth-first forest", sequential.FundamentalCycles),
			writtenOut(OnPRAM(TsinChin, "fundamental cycles, from the ancestor table", crew.FundamentalCycles), crew.Cycles.Walks)),
	}
	Ears = &Of[spec.Graph, spec.Walks]{
		Name: "ears", Summary: "an ear decomposition",
		Input: graphInput, Codec: answer.Ears, Judge: oracle.Ears,
		Solvers: solvers(sequentially("chains", byChains, sequential.Ears)),
	}
	OpenEars = &Of[spec.Graph, spec.Walks]{
		Name: "open-ears", Summary: "an open ear decomposition",
		Input: graphInput, Codec: answer.Ears, Judge: oracle.OpenEars,
		Solvers: solvers(sequentially("chains", byChains, sequential.OpenEars)),
	}
	Chordal = &Of[spec.Graph, spec.Chordality]{
		Name: "chordal", Summary: "an elimination order or a chordless cycle",
		Input: graphInput, Codec: answer.Chordality, Judge: oracle.Chordal,
		Solvers: solvers(sequentially("lex-bfs", "lexicographic breadth-first search", sequential.Chordal)),
	}
	DFSTree = &Of[spec.RootedGraph, edges]{
		Name: "dfs-tree", Summary: "a depth-first search tree",
		Input: rootedInput(spec.RootedGraph.ValidateRoot), Codec: answer.Tree, Judge: oracle.DFSTree, examine: examineTree,
		Solvers: solvers(sequentially("dfs", "depth-first search", sequential.DFSTree)),
	}
	DFSOrder = &Of[spec.RootedGraph, vertices]{
		Name: "dfs-order", Summary: "a depth-first visiting order",
		Input: rootedInput(spec.RootedGraph.Validate), Codec: answer.Order, Judge: oracle.DFSOrder,
		Solvers: solvers(sequentially("dfs", "depth-first search", sequential.DFSOrder)),
	}
	DFSRoots = &Of[spec.SpannedGraph, vertices]{
		Name: "dfs-roots", Summary: "every root from which a tree is depth-first",
		Input: spannedInput, Codec: answer.Roots, Judge: oracle.DFSRoots,
		Solvers: solvers(
			sequentially("korach-ostfeld", "intersection of the subtrees that each edge allows", sequential.DFSRoots),
			sequentially(PengWangWang, byPruning, sequential.DFSRootsByPruning),
			OnPRAM(PengWangWang, "STEP 3 of Section 4", erew.DFSRoots)),
	}
	PruningLevels = &Of[spec.SpannedGraph, []int]{
		Name: "pruning-levels", Summary: "the number of cross edges at each root",
		Input: spannedInput, Codec: answer.Levels, Judge: oracle.PruningLevels,
		Solvers: solvers(
			sequentially(PengWangWang, byPruning, sequential.PruningLevels),
			OnPRAM("light-depth", "Rules 1 and 2, with po₁ by light depth", erew.PruningLevels)),
	}
	LCA = &Of[spec.LCAQueries, vertices]{
		Name: "lca", Summary: "lowest common ancestors",
		Input: queriesInput, Codec: answer.LCA, Judge: oracle.LCA,
		Solvers: solvers(
			sequentially("schieber-vishkin", "constant time for each query", sequential.LCA),
			OnPRAM(TsinChin, "binary search in the ancestor table", crew.LCA)),
	}
	ListRank = &Of[spec.List, []int]{
		Name: "list-rank", Summary: "each element's distance to the end of its list",
		Input: listInput, Codec: answer.Ranks, Judge: oracle.ListRank,
		Solvers: solvers(
			sequentially("walk", "one walk along the list", sequential.ListRank),
			OnPRAM("anderson-miller", "splicing from queues, with linear work", erew.ListRank),
			OnPRAM(Wyllie, "pointer jumping, with n lg n work", erew.WyllieListRank)),
	}
	EulerTour = &Of[spec.RootedTree, vertices]{
		Name: "euler-tour", Summary: "a walk round a tree",
		Input: treeInput, Codec: answer.Tour, Judge: oracle.EulerTour,
		Solvers: solvers(
			sequentially("dfs", "depth-first search", sequential.EulerTour),
			OnPRAM("list-ranking", "the Euler-tour technique", erew.EulerTour)),
	}
	Expression = &Of[spec.Expression, spec.Value]{
		Name: "expression", Summary: "the value of an expression modulo a prime",
		Input: expressionInput, Codec: answer.Value, Judge: oracle.Expression,
		Solvers: solvers(sequentially("fractions", "bottom-up, with one inverse at the root", sequential.Evaluate)),
	}
)
