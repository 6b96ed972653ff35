package catalog

import (
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/protocol"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/parallel/coarse"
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
)

const (
	byLowPoints = "Tarjan's low points"
	byAnyForest = "low and high over any spanning forest"
	byChains    = "Schmidt's chain decomposition"
	byPruning   = "Peng, Wang & Wang's Algorithm 2"
)

// The problems, with their types.
var (
	Components = &Of[spec.Graph, groups]{
		Name: "components", Summary: "connected components",
		Input: graphInput, Codec: answer.Components, Plain: protocol.Groups, Judge: oracle.Components,
		Solvers: solvers(
			sequentially("bfs", "breadth-first search", sequential.Components),
			OnPRAM(TsinChin, "stage 1 of Algorithm DSF", crew.Components),
			onShares("clipping", "Algorithm 2", coarse.Components)),
	}
	SpanningForest = &Of[spec.Graph, edges]{
		Name: "spanning-forest", Summary: "a spanning tree of each component",
		Input: graphInput, Codec: answer.Forest, Plain: protocol.Edges, Judge: oracle.SpanningForest,
		Solvers: solvers(
			sequentially("bfs", "breadth-first search", sequential.SpanningForest),
			OnPRAM(TsinChin, "Algorithm DSF", crew.SpanningForest),
			onShares("clipping", "Algorithm 2", coarse.SpanningForest)),
	}
	Bridges = &Of[spec.Graph, edges]{
		Name: "bridges", Summary: "edges on no cycle",
		Input: graphInput, Codec: answer.Bridges, Plain: protocol.Edges, Judge: oracle.Bridges,
		Solvers: solvers(
			sequentially("tarjan-vishkin", byAnyForest, sequential.Bridges),
			sequentially("tarjan", byLowPoints, sequential.TarjanBridges),
			OnPRAM(TsinChin, "Algorithm Bridges", crew.Bridges),
			onShares("tarjan-vishkin", byAnyForest, coarse.Bridges)),
	}
	CutVertices = &Of[spec.Graph, vertices]{
		Name: "cut-vertices", Summary: "vertices whose removal splits a component",
		Input: graphInput, Codec: answer.CutVertices, Plain: protocol.Set, Judge: oracle.CutVertices,
		isOwn: isSorted[spec.Graph],
		Solvers: solvers(
			sequentially("tarjan-vishkin", byAnyForest, sequential.CutVertices),
			sequentially("tarjan", byLowPoints, sequential.TarjanCutVertices),
			OnPRAM(TsinChin, "Algorithm Biconnect, then the labels at each vertex", crew.CutVertices),
			onShares("tarjan-vishkin", "blocks, then the labels at each vertex", coarse.CutVertices)),
	}
	Blocks = &Of[spec.Graph, groups]{
		Name: "blocks", Summary: "biconnected components",
		Input: graphInput, Codec: answer.Blocks, Plain: protocol.Groups, Judge: oracle.Blocks,
		Solvers: solvers(
			sequentially("tarjan-vishkin", byAnyForest, sequential.Blocks),
			sequentially("tarjan", byLowPoints, sequential.TarjanBlocks),
			OnPRAM(TsinChin, "Algorithm Biconnect", crew.Blocks),
			onShares("tarjan-vishkin", "components of a graph on the tree edges", coarse.Blocks)),
	}
	TwoEdgeComponents = &Of[spec.Graph, groups]{
		Name: "two-edge-components", Summary: "components without the bridges",
		Input: graphInput, Codec: answer.Components, Plain: protocol.Groups, Judge: oracle.TwoEdgeComponents,
		Solvers: solvers(
			sequentially("tarjan-vishkin", byAnyForest, sequential.TwoEdgeComponents),
			sequentially("tarjan", byLowPoints, sequential.TarjanTwoEdgeComponents),
			OnPRAM(TsinChin, "Algorithm Bridges, then components", crew.TwoEdgeComponents),
			onShares("tarjan-vishkin", "the spanning forest, cut at the bridges", coarse.TwoEdgeComponents)),
	}
	CycleBasis = &Of[spec.Graph, spec.Walks]{
		Name: "cycle-basis", Summary: "a basis of the cycle space",
		Input: graphInput, Codec: answer.Cycles, Plain: protocol.Cycles, Judge: oracle.CycleBasis,
		Solvers: solvers(
			fallibly("fundamental", "fundamental cycles of a breadth-first forest", sequential.FundamentalCycles),
			writtenOut(OnPRAM(TsinChin, "fundamental cycles, from the ancestor table", crew.FundamentalCycles), crew.Cycles.Walks)),
	}
	Ears = &Of[spec.Graph, spec.Walks]{
		Name: "ears", Summary: "an ear decomposition",
		Input: graphInput, Codec: answer.Ears, Plain: protocol.Ears, Judge: oracle.Ears,
		Solvers: solvers(
			sequentially("chains", byChains, sequential.Ears),
			onShares("lca-depth", "non-tree edges in the order of their LCAs", coarse.Ears)),
	}
	OpenEars = &Of[spec.Graph, spec.Walks]{
		Name: "open-ears", Summary: "an open ear decomposition",
		Input: graphInput, Codec: answer.Ears, Plain: protocol.Ears, Judge: oracle.OpenEars,
		Solvers: solvers(
			sequentially("chains", byChains, sequential.OpenEars),
			onShares("lca-depth", "the same, with ties after Maon, Schieber & Vishkin", coarse.OpenEars)),
	}
	Chordal = &Of[spec.Graph, spec.Chordality]{
		Name: "chordal", Summary: "an elimination order or a chordless cycle",
		Input: graphInput, Codec: answer.Chordality, Plain: protocol.Chordality, Judge: oracle.Chordal,
		Solvers: solvers(
			sequentially("lex-bfs", "lexicographic breadth-first search", sequential.Chordal),
			onShares("klein", "a variant of Klein's refinement", coarse.Chordal)),
	}
	DFSTree = &Of[spec.RootedGraph, edges]{
		Name: "dfs-tree", Summary: "a depth-first search tree",
		Input: rootedInput(spec.RootedGraph.ValidateRoot), Codec: answer.Tree, Plain: protocol.Edges, Judge: oracle.DFSTree,
		examine: examineTree, isOwn: isSolved[spec.RootedGraph, edges],
		Solvers: solvers(sequentially("dfs", "depth-first search", sequential.DFSTree)),
	}
	DFSOrder = &Of[spec.RootedGraph, vertices]{
		Name: "dfs-order", Summary: "a depth-first visiting order",
		Input: rootedInput(spec.RootedGraph.ValidateRoot), Codec: answer.Order, Plain: protocol.Sequence, Judge: oracle.DFSOrder,
		isOwn:   isSolved[spec.RootedGraph, vertices],
		Solvers: solvers(sequentially("dfs", "depth-first search", sequential.DFSOrder)),
	}
	DFSRoots = &Of[spec.SpannedGraph, vertices]{
		Name: "dfs-roots", Summary: "every root from which a tree is depth-first",
		Input: spannedInput, Codec: answer.Roots, Plain: protocol.Set, Judge: oracle.DFSRoots,
		isOwn: isSorted[spec.SpannedGraph],
		Solvers: solvers(
			sequentially("korach-ostfeld", "intersection of the subtrees that each edge allows", sequential.DFSRoots),
			sequentially(PengWangWang, byPruning, sequential.DFSRootsByPruning),
			OnPRAM(PengWangWang, "STEP 3 of Section 4", erew.DFSRoots)),
	}
	PruningLevels = &Of[spec.SpannedGraph, []int]{
		Name: "pruning-levels", Summary: "the number of cross edges at each root",
		Input: spannedInput, Codec: answer.Levels, Plain: protocol.Numbers, Judge: oracle.PruningLevels,
		Solvers: solvers(
			sequentially(PengWangWang, byPruning, sequential.PruningLevels),
			OnPRAM("light-depth", "Rules 1 and 2, with po₁ by light depth", erew.PruningLevels)),
	}
	LCA = &Of[spec.LCAQueries, vertices]{
		Name: "lca", Summary: "lowest common ancestors",
		Input: queriesInput, Codec: answer.LCA, Plain: protocol.Sequence, Judge: oracle.LCA,
		Solvers: solvers(
			sequentially("schieber-vishkin", "constant time for each query", sequential.LCA),
			OnPRAM(TsinChin, "binary search in the ancestor table", crew.LCA),
			OnCGM("range-minimum", "range minima over the preorder", coarse.LCA)),
	}
	ListRank = &Of[spec.List, []int]{
		Name: "list-rank", Summary: "each element's distance to the end of its list",
		Input: listInput, Codec: answer.Ranks, Plain: protocol.Numbers, Judge: oracle.ListRank,
		Solvers: solvers(
			sequentially("walk", "one walk along the list", sequential.ListRank),
			OnPRAM("anderson-miller", "splicing from queues, with linear work", erew.ListRank),
			OnPRAM("wyllie", "pointer jumping, with n lg n work", erew.WyllieListRank),
			OnCGM("contraction", "cuts among the processors", coarse.ListRank),
			OnCGM("ruling-set", "Algorithm 1, repaired", coarse.RulingSetListRank)),
	}
	EulerTour = &Of[spec.RootedTree, vertices]{
		Name: "euler-tour", Summary: "a walk round a tree",
		Input: treeInput, Codec: answer.Tour, Plain: protocol.Sequence, Judge: oracle.EulerTour,
		Solvers: solvers(
			sequentially("dfs", "depth-first search", sequential.EulerTour),
			OnPRAM("list-ranking", "the Euler-tour technique", erew.EulerTour),
			OnCGM("list-ranking", "the Euler-tour technique", coarse.EulerTour)),
	}
	Expression = &Of[spec.Expression, spec.Value]{
		Name: "expression", Summary: "the value of an expression modulo a prime",
		Input: expressionInput, Codec: answer.Value, Plain: protocol.Value, Judge: oracle.Expression,
		Solvers: solvers(
			sequentially("fractions", "bottom-up, with one inverse at the root", sequential.Evaluate),
			OnCGM("contraction", "raking the leaves", coarse.Expression)),
	}
)
