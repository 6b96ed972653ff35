package oracle_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

func TestDirectedDFS(t *testing.T) {
	c := newTally(t, oracle.KindCircularOrder, oracle.KindEdge, oracle.KindAbsentEdge, oracle.KindCut)
	for g := range c.digraphs(1000, 8) {
		in := spec.RootedDigraph{Digraph: spec.Digraph(g)}
		c.compare(g, true, in, "solver", oracle.DirectedDFSTree(in, sequential.DirectedDFSTree(in)), true)
		searches := naive.DirectedSearches(in)
		for range 4 {
			tree := c.otherTree(g, true, 0)
			order, verdict := oracle.DirectedDFSTreeOrder(in, tree)
			c.compare(g, true, in, tree, verdict, naive.IsDirectedDFSTree(in, tree))
			slices.SortFunc(tree, func(a, b spec.Edge) int { return slices.Compare(a[:], b[:]) })
			builds := func(s naive.Search) bool { return slices.Equal(s.Order, order) && slices.Equal(s.Tree, tree) }
			if verdict == nil && !slices.ContainsFunc(searches, builds) {
				t.Fatalf("%v: the order %v does not build %v", g, order, tree)
			}
			order = c.spoilVertices(g.N, searches[c.IntN(len(searches))].Order)
			c.compare(g, true, in, order, oracle.DirectedDFSOrder(in, order), naive.IsDirectedDFSOrder(in, order))
		}
		all := []spec.Vertex{0, 1, 2}
		c.compare(g, true, in, all, oracle.DirectedDFSOrder(in, all), naive.IsDirectedDFSOrder(in, all))
		c.compare(g, true, in, "solver", oracle.DirectedDFSOrder(in, sequential.DirectedDFSOrder(in)), true)
	}
}

func TestBFSTree(t *testing.T) {
	c := newTally(t, oracle.KindPath, oracle.KindUnfounded, oracle.KindAbsentEdge)
	for g := range c.digraphs(700, 7) {
		q := spec.BFSQuery{Graph: g, Directed: c.IntN(2) == 0, Strict: c.IntN(2) == 0}
		right := sequential.BFSTree(q)
		c.compare(g, q.Directed, q, right, oracle.BFSTree(q, right), true)
		for _, a := range []spec.BFSTree{
			right, {}, {Distance: right.Distance}, {Tree: c.otherTree(g, q.Directed, 0)},
			{Distance: c.spoilVertices(g.N, right.Distance)},
			{Tree: right.Tree, Distance: c.spoilVertices(g.N, right.Distance)},
		} {
			c.compare(g, q.Directed, q, a, oracle.BFSTree(q, a), naive.IsBFSTree(q, a))
		}
	}
}

// In a graph of levels every choice of parents has the fewest hops, and only some come from a queue.
func TestStrictBFSTree(t *testing.T) {
	c := newTally(t, oracle.KindCircularOrder)
	for range trials(300) {
		q := spec.BFSQuery{Graph: spec.Graph{N: 8}, Directed: c.IntN(2) == 0, Strict: true}
		levels := [][]spec.Vertex{{0}, {1, 2}, {3, 4, 5}, {6, 7}}
		var a spec.BFSTree
		for i, level := range levels[1:] {
			for _, v := range level {
				above := func() spec.Edge { return spec.Edge{levels[i][c.IntN(len(levels[i]))], v} }
				a.Tree, q.Edges = append(a.Tree, above()), append(q.Edges, above())
			}
		}
		q.Edges = append(q.Edges, a.Tree...)
		c.compare(q.Graph, q.Directed, q, a, oracle.BFSTree(q, a), naive.IsBFSTree(q, a))
	}
}

func TestStrongComponents(t *testing.T) {
	c := newTally(t, oracle.KindCut, oracle.KindCycle)
	for g := range c.digraphs(1000, 9) {
		in := spec.Digraph(g)
		right, want := sequential.StrongComponents(in), naive.StrongComponents(in)
		c.compare(g, true, g, right, oracle.StrongComponents(in, right), true)
		label := make([]spec.Vertex, g.N)
		for i, group := range right {
			for _, v := range group {
				label[v] = spec.Vertex(i)
			}
		}
		if slices.ContainsFunc(g.Edges, func(e spec.Edge) bool { return label[e[0]] > label[e[1]] }) {
			t.Fatalf("%v: an arc leads back in %v", g, right)
		}
		for range 4 {
			groups := groupsOf(label)
			c.compare(g, true, g, groups, oracle.StrongComponents(in, groups), reflect.DeepEqual(groups, want))
			label[c.IntN(g.N)] = c.Int32N(int32(len(right)) + 1)
		}
	}
}

func groupsOf(label []spec.Vertex) (groups [][]spec.Vertex) {
	for v, l := range label {
		i := slices.IndexFunc(groups, func(group []spec.Vertex) bool { return label[group[0]] == l })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], spec.Vertex(v))
	}
	return groups
}

func TestTopologicalOrder(t *testing.T) {
	c := newTally(t, oracle.KindEdge, oracle.KindOrder, oracle.KindAbsentEdge, oracle.KindCycle)
	for g := range c.digraphs(1000, 8) {
		in := spec.Digraph(g)
		right := sequential.TopologicalOrder(in)
		c.compare(g, true, g, right, oracle.TopologicalOrder(in, right), true)
		for _, a := range []spec.Ordering{
			right, {}, {Cyclic: true}, {Cyclic: true, Order: right.Order}, {Order: []spec.Vertex{0, 1}},
			{Order: c.spoilVertices(g.N, right.Order)}, {Cycle: c.spoilVertices(g.N, right.Cycle)},
		} {
			c.compare(g, true, g, a, oracle.TopologicalOrder(in, a), naive.IsTopologicalOrder(in, a))
		}
	}
}

func TestDominators(t *testing.T) {
	c := newTally(t, oracle.KindPath, oracle.KindDominator, oracle.KindCut)
	for g := range c.digraphs(1000, 14) {
		in := spec.RootedDigraph{Digraph: spec.Digraph(g)}
		want := naive.Dominators(in)
		c.compare(g, true, in, "solver", oracle.Dominators(in, sequential.Dominators(in)), true)
		for _, idom := range [][]spec.Vertex{
			want, c.spoilVertices(g.N, want), c.spoilVertices(g.N, want), c.lift(want),
		} {
			c.compare(g, true, in, idom, oracle.Dominators(in, idom), slices.Equal(idom, want))
		}
	}
}

// lift gives a vertex its grandparent, which only the test of siblings can notice.
func (c *tally) lift(idom []spec.Vertex) []spec.Vertex {
	idom = slices.Clone(idom)
	for _, v := range c.Perm(len(idom)) {
		if idom[v] > 0 {
			idom[v] = idom[idom[v]]
			break
		}
	}
	return idom
}

// On a long strip that is entered at both ends, the judge frees vertices one by one, not in sweeps.
func TestDominatorsOfLongStrips(t *testing.T) {
	c := newTally(t, oracle.KindDominator)
	for range trials(200) {
		n := int32(50 + c.IntN(300))
		g := spec.Graph{N: int(n), Edges: []spec.Edge{{0, 1}, {0, n - 1}}}
		for v := int32(2); v < n; v++ {
			g.Edges = append(g.Edges, spec.Edge{max(v-1-c.Int32N(3), 1), v}, spec.Edge{v, max(v-1-c.Int32N(8)/7, 1)})
		}
		in := spec.RootedDigraph{Digraph: spec.Digraph(g)}
		right := sequential.Dominators(in)
		for _, idom := range [][]spec.Vertex{right, c.lift(right)} {
			c.compare(g, true, in, idom, oracle.Dominators(in, idom), slices.Equal(idom, right))
		}
	}
}
