package kinds

import (
	"iter"
	"slices"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/spec"
)

// draw chooses a network of up to most vertices from simple choices.
func (style networkStyle) draw(s Source, most int) network {
	if style.directed {
		return style.complete(s, s.digraph(most, style.Root))
	}
	g := s.Graph(most)
	if style.Root {
		g.N = max(g.N, 1)
	}
	return style.complete(s, networkOf(g))
}

// varied gives the members of the families a direction, as often as it draws.
func (style networkStyle) varied(s Source, most int) network {
	const mostDrawn = 16
	n := s.size(most)
	if n <= mostDrawn && s.OneIn(2) {
		return style.draw(s, n)
	}
	g := networkOf(s.structured(n).Graph)
	if style.directed && s.OneIn(3) {
		g = s.flowGraph(n)
	} else if style.directed {
		g.Edges = s.oriented(g.Graph)
	}
	return style.complete(s, g)
}

// complete adds the parts that the style has and the network lacks.
func (style networkStyle) complete(s Source, g network) network {
	g.directed = style.directed
	if style.Root && g.root == spec.None {
		g.root = s.rooted(outlineOf(g.Graph)).root
	}
	if style.Weights && !g.weights.Given() {
		g.weights = s.weights(g, style.Root)
	}
	return g.normalized()
}

// digraph chooses random arcs, alone or on top of a tree from the root, or arcs that lead forward but for one.
func (s Source) digraph(most int, needsVertex bool) network {
	n := s(most + 1)
	if n == 0 && !needsVertex {
		return networkOf(spec.Graph{})
	}
	g := networkOf(spec.Graph{N: max(n, 1)})
	shape, multigraph := s(4), s.OneIn(3)
	if shape%2 == 1 {
		g.Edges = edgesOf(s.parents(g.N))
	}
	for range s(2*g.N + 1) {
		e := s.Pair(g.N)
		if shape >= 2 {
			e = e.Sorted()
		}
		if multigraph || !e.IsLoop() && !slices.Contains(g.Edges, e) {
			g.Edges = append(g.Edges, e)
		}
	}
	if shape >= 2 && s.OneIn(3) {
		g.Edges = append(g.Edges, s.Pair(g.N))
	}
	g.root = 0
	return s.shuffledNetwork(g)
}

// flowGraph chooses a deep tree with short jumps both ways. The jumps into loops make it irreducible.
func (s Source) flowGraph(n int) network {
	g := networkOf(spec.Graph{N: n})
	g.root = 0
	reach := 2 + s(6)
	for v := 1; v < n; v++ {
		g.add(max(v-1-s(2), 0), v, 0)
	}
	for range n/2 + s(n) {
		u := s(n)
		g.add(u, min(max(u+s(2*reach+1)-reach, 0), n-1), 0)
	}
	return s.shuffledNetwork(g)
}

// oriented turns edges into arcs: all forward, or mostly, or at random, or both ways.
func (s Source) oriented(g spec.Graph) (arcs []spec.Edge) {
	way := s(5)
	for _, e := range g.Edges {
		e = e.Sorted()
		back := spec.Edge{e[1], e[0]}
		switch {
		case way == 1 && s.OneIn(10), way == 2 && s.OneIn(2):
			arcs = append(arcs, back)
		case way == 3, way == 4 && s.OneIn(3):
			arcs = append(arcs, e, back)
		default:
			arcs = append(arcs, e)
		}
	}
	return arcs
}

// shuffledNetwork relabels the vertices and reorders the edges.
func (s Source) shuffledNetwork(g network) network {
	return g.relabelled(s.Permutation(g.N), g.N).withEdges(s.Permutation(len(g.Edges)))
}

// smallInputs yields every labelled graph on n vertices. Up to three vertices it takes each root. If there are
// weights it takes each graph with positive ones, and again with zero and negative ones among them.
func (v networkView[I]) smallInputs(choose func(int) int, n int) iter.Seq[I] {
	s := Source(choose)
	graphs := s.smallGraphs(n)
	if v.directed {
		graphs = s.smallDigraphs(n)
	}
	roots := []spec.Vertex{spec.None}
	if v.Root {
		roots = identity(n)
	}
	if n > 3 {
		roots = roots[:1]
	}
	return flatMap(graphs, func(graph spec.Graph) iter.Seq[I] {
		var inputs []I
		for _, root := range roots {
			g := network{Graph: graph, directed: v.directed, root: root, target: spec.None}
			if !v.Weights {
				inputs = append(inputs, v.input(g))
				continue
			}
			for _, least := range []int64{1, -1} {
				g.weights.Ints = listOf(len(g.Edges), func(int) int64 { return least + int64(s(4)) })
				inputs = append(inputs, v.input(g))
			}
		}
		return only(inputs...)
	})
}

// smallDigraphs yields every directed graph on n vertices, dense and sparse ones mixed from the start. Up to three
// vertices each also comes with a loop or a parallel arc, and so does every multigraph of two edges.
func (s Source) smallDigraphs(n int) iter.Seq[spec.Graph] {
	return func(yield func(spec.Graph) bool) {
		// Multiplying by an odd number permutes the sets of arcs.
		const odd = 0x9e3779b97f4a7c15
		for i := range uint64(1) << (n * (n - 1)) {
			g, chosen := spec.Graph{N: n}, i*odd
			for pair := range n * n {
				if e := (spec.Edge{int32(pair / n), int32(pair % n)}); !e.IsLoop() {
					g.Edges, chosen = append(g.Edges, e)[:len(g.Edges)+int(chosen&1)], chosen>>1
				}
			}
			if !yield(spec.Graph{N: n, Edges: Shuffle(s, g.Edges)}) {
				return
			}
			if n == 0 || n > 3 {
				continue
			}
			v := s.Vertex(n)
			extra := Pick(s, append(slices.Clone(g.Edges), spec.Edge{v, v}))
			if !yield(spec.Graph{N: n, Edges: Shuffle(s, append(slices.Clone(g.Edges), extra))}) {
				return
			}
		}
		if n == 1 || n == 2 {
			corpus.Multigraphs(n, 2)(yield)
		}
	}
}

func listOf[T any](length int, item func(i int) T) []T {
	list := make([]T, length)
	for i := range list {
		list[i] = item(i)
	}
	return list
}
