package properties

import (
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/spec"
)

// Components certifies a function that finds the connected components.
func Components(t testing.TB, solve func(spec.Graph) [][]spec.Vertex, options ...Option) {
	t.Helper()
	Check(t, catalog.Components.Definition(), solve, options...)
}

// SpanningForest certifies a function that finds a spanning forest.
func SpanningForest(t testing.TB, solve func(spec.Graph) []spec.Edge, options ...Option) {
	t.Helper()
	Check(t, catalog.SpanningForest.Definition(), solve, options...)
}

// Bridges certifies a function that finds the bridges.
func Bridges(t testing.TB, solve func(spec.Graph) []spec.Edge, options ...Option) {
	t.Helper()
	Check(t, catalog.Bridges.Definition(), solve, options...)
}

// CutVertices certifies a function that finds the cut vertices.
func CutVertices(t testing.TB, solve func(spec.Graph) []spec.Vertex, options ...Option) {
	t.Helper()
	Check(t, catalog.CutVertices.Definition(), solve, options...)
}

// Blocks certifies a function that finds the blocks.
func Blocks(t testing.TB, solve func(spec.Graph) [][]spec.Vertex, options ...Option) {
	t.Helper()
	Check(t, catalog.Blocks.Definition(), solve, options...)
}

// TwoEdgeComponents certifies a function that finds the 2-edge-connected components.
func TwoEdgeComponents(t testing.TB, solve func(spec.Graph) [][]spec.Vertex, options ...Option) {
	t.Helper()
	Check(t, catalog.TwoEdgeComponents.Definition(), solve, options...)
}

// CycleBasis certifies a function that finds a cycle basis of a simple graph.
func CycleBasis(t testing.TB, solve func(spec.Graph) spec.Walks, options ...Option) {
	t.Helper()
	Check(t, catalog.CycleBasis.Definition(), solve, options...)
}

// Ears certifies a function that finds an ear decomposition of a simple graph.
func Ears(t testing.TB, solve func(spec.Graph) spec.Walks, options ...Option) {
	t.Helper()
	Check(t, catalog.Ears.Definition(), solve, options...)
}

// OpenEars certifies a function that finds an open ear decomposition of a simple graph.
func OpenEars(t testing.TB, solve func(spec.Graph) spec.Walks, options ...Option) {
	t.Helper()
	Check(t, catalog.OpenEars.Definition(), solve, options...)
}

// Chordal certifies a function that finds whether a graph is chordal.
func Chordal(t testing.TB, solve func(spec.Graph) spec.Chordality, options ...Option) {
	t.Helper()
	Check(t, catalog.Chordal.Definition(), solve, options...)
}

// DFSTree certifies a function that finds a depth-first tree.
func DFSTree(t testing.TB, solve func(spec.RootedGraph) []spec.Edge, options ...Option) {
	t.Helper()
	Check(t, catalog.DFSTree.Definition(), solve, options...)
}

// DFSOrder certifies a function that finds a depth-first order.
func DFSOrder(t testing.TB, solve func(spec.RootedGraph) []spec.Vertex, options ...Option) {
	t.Helper()
	Check(t, catalog.DFSOrder.Definition(), solve, options...)
}

// DFSRoots certifies a function that finds the roots from which a tree is depth-first.
func DFSRoots(t testing.TB, solve func(spec.SpannedGraph) []spec.Vertex, options ...Option) {
	t.Helper()
	Check(t, catalog.DFSRoots.Definition(), solve, options...)
}

// PruningLevels certifies a function that finds the number of cross edges at each root.
func PruningLevels(t testing.TB, solve func(spec.SpannedGraph) []int, options ...Option) {
	t.Helper()
	Check(t, catalog.PruningLevels.Definition(), solve, options...)
}

// LCA certifies a function that finds lowest common ancestors.
func LCA(t testing.TB, solve func(spec.LCAQueries) []spec.Vertex, options ...Option) {
	t.Helper()
	Check(t, catalog.LCA.Definition(), solve, options...)
}

// ListRank certifies a function that finds each element's distance to the end of a list.
func ListRank(t testing.TB, solve func(spec.List) []int, options ...Option) {
	t.Helper()
	Check(t, catalog.ListRank.Definition(), solve, options...)
}

// EulerTour certifies a function that finds an Euler tour of a tree.
func EulerTour(t testing.TB, solve func(spec.RootedTree) []spec.Vertex, options ...Option) {
	t.Helper()
	Check(t, catalog.EulerTour.Definition(), solve, options...)
}

// Expression certifies a function that finds the value of an expression.
func Expression(t testing.TB, solve func(spec.Expression) spec.Value, options ...Option) {
	t.Helper()
	Check(t, catalog.Expression.Definition(), solve, options...)
}

// DirectedDFSTree certifies a function that finds a depth-first tree of a directed graph.
func DirectedDFSTree(t testing.TB, solve func(spec.RootedDigraph) []spec.Edge, options ...Option) {
	t.Helper()
	Check(t, catalog.DirectedDFSTree.Definition(), solve, options...)
}

// DirectedDFSOrder certifies a function that finds a depth-first order of a directed graph.
func DirectedDFSOrder(t testing.TB, solve func(spec.RootedDigraph) []spec.Vertex, options ...Option) {
	t.Helper()
	Check(t, catalog.DirectedDFSOrder.Definition(), solve, options...)
}

// BFSTree certifies a function that finds the fewest hops in an undirected graph.
func BFSTree(t testing.TB, solve func(spec.BFSQuery) spec.BFSTree, options ...Option) {
	t.Helper()
	Check(t, catalog.BFSTree.Definition(), solve, options...)
}

// DirectedBFSTree certifies a function that finds the fewest hops in a directed graph.
func DirectedBFSTree(t testing.TB, solve func(spec.BFSQuery) spec.BFSTree, options ...Option) {
	t.Helper()
	Check(t, catalog.DirectedBFSTree.Definition(), solve, options...)
}

// ShortestPaths certifies a function that finds shortest paths in an undirected graph.
func ShortestPaths(t testing.TB, solve func(spec.PathQuery) spec.Paths, options ...Option) {
	t.Helper()
	Check(t, catalog.ShortestPaths.Definition(), solve, options...)
}

// DirectedShortestPaths certifies a function that finds shortest paths in a directed graph.
func DirectedShortestPaths(t testing.TB, solve func(spec.PathQuery) spec.Paths, options ...Option) {
	t.Helper()
	Check(t, catalog.DirectedShortestPaths.Definition(), solve, options...)
}

// MinimumSpanningForest certifies a function that finds a minimum spanning forest.
func MinimumSpanningForest(t testing.TB, solve func(spec.WeightedGraph) spec.SpanningForest, options ...Option) {
	t.Helper()
	Check(t, catalog.MinimumSpanningForest.Definition(), solve, options...)
}

// StrongComponents certifies a function that finds the strongly connected components.
func StrongComponents(t testing.TB, solve func(spec.Digraph) [][]spec.Vertex, options ...Option) {
	t.Helper()
	Check(t, catalog.StrongComponents.Definition(), solve, options...)
}

// TopologicalOrder certifies a function that finds a topological order or a cycle.
func TopologicalOrder(t testing.TB, solve func(spec.Digraph) spec.Ordering, options ...Option) {
	t.Helper()
	Check(t, catalog.TopologicalOrder.Definition(), solve, options...)
}

// Dominators certifies a function that finds the immediate dominators.
func Dominators(t testing.TB, solve func(spec.RootedDigraph) []spec.Vertex, options ...Option) {
	t.Helper()
	Check(t, catalog.Dominators.Definition(), solve, options...)
}
