package kinds

import (
	"math"

	"github.com/lockstep/lockstep/spec"
)

// hardShapes are each aimed at a kind of fault. They take any n from 1, and are named as corpus families are.
var hardShapes = map[string]func(s Source, n int) spec.Graph{
	"deep fork": func(_ Source, n int) spec.Graph { return deepFork(n) },
	"deep fork on a triangle": func(_ Source, n int) spec.Graph {
		if n < 8 {
			return deepFork(n)
		}
		g := deepFork(n)
		g.Edges = append(g.Edges, pairOf(1, 1+twigLength(n)))
		return g
	},
	// Both ends of a query are far below their ancestor.
	"even fork": hanging(func(v, _ int) int { return max(0, v-2) }),
	"spider":    hanging(func(v, n int) int { return max(0, v-int(math.Sqrt(float64(n)))) }),
	// These punish taking the first child for the heavy one, or the last, or the one with the most children.
	"legs-first caterpillar": hanging(func(v, _ int) int { return (v - 1) &^ 1 }),
	"legs-last caterpillar":  hanging(func(v, _ int) int { return max(0, (v-1)&^1-1) }),
	"caterpillar with bushy legs": hanging(func(v, _ int) int {
		if place := v % 5; place > 1 {
			return v - place + 1
		}
		return (v - 1) / 5 * 5
	}),
	"broom":       hanging(func(v, n int) int { return min(v-1, n/2) }),
	"binary tree": hanging(func(v, _ int) int { return (v - 1) / 2 }),
	"deep tree": func(s Source, n int) spec.Graph {
		return hung(n, func(v int) int { return v - 1 - s(min(v, 4)) })
	},
	"hub last":      func(_ Source, n int) spec.Graph { return mirrored(hung(n, func(int) int { return 0 })) },
	"backward path": func(_ Source, n int) spec.Graph { return mirrored(hung(n, previous)) },

	"cycle with trees": func(s Source, n int) spec.Graph {
		ring := (n + 1) / 2
		g := hung(n, func(v int) int {
			if v < ring {
				return v - 1
			}
			return s(v)
		})
		if ring > 2 {
			g.Edges = append(g.Edges, pairOf(ring-1, 0))
		}
		return g
	},
	// A hub in many blocks, and many blocks on the stack at once.
	"windmill":           withChords(func(int) int { return 0 }, func(v int) (int, bool) { return v - 1, v%2 == 0 }),
	"chain of triangles": withChords(previous, func(v int) (int, bool) { return v - 2, v%2 == 0 }),
	"ladder":             withChords(previous, func(v int) (int, bool) { return v - 3, v%2 == 1 && v > 2 }),
	"two hubs":           withChords(func(int) int { return 0 }, func(int) (int, bool) { return 1, true }),
	// Chordal, but for the one edge that closes it.
	"thick cycle": func(s Source, n int) spec.Graph {
		g := withChords(previous, func(v int) (int, bool) { return v - 2, true })(s, n)
		if n > 3 {
			g.Edges = append(g.Edges, pairOf(n-1, 0))
		}
		return g
	},

	// These have n edges, and few vertices.
	"clique": func(_ Source, m int) (g spec.Graph) {
		for ; len(g.Edges) < m; g.N++ {
			for u := 0; u < g.N && len(g.Edges) < m; u++ {
				g.Edges = append(g.Edges, pairOf(u, g.N))
			}
		}
		return g
	},
	"bundle": func(_ Source, m int) spec.Graph {
		g := spec.Graph{N: 4, Edges: []spec.Edge{{0, 1}, {2, 3}}}
		for len(g.Edges) < m {
			g.Edges = append(g.Edges, spec.Edge{1, 2})
		}
		return g
	},
}

func pairOf(u, v int) spec.Edge { return spec.Edge{spec.Vertex(u), spec.Vertex(v)} }

func previous(v int) int { return v - 1 }

// hung is the tree in which each vertex after 0 hangs from an earlier one.
func hung(n int, parent func(v int) int) spec.Graph {
	g := spec.Graph{N: n, Edges: make([]spec.Edge, 0, n)}
	for v := 1; v < n; v++ {
		g.Edges = append(g.Edges, pairOf(parent(v), v))
	}
	return g
}

func hanging(parent func(v, n int) int) func(Source, int) spec.Graph {
	return func(_ Source, n int) spec.Graph { return hung(n, func(v int) int { return parent(v, n) }) }
}

// withChords is a tree in which some vertices after 1 have a second edge.
func withChords(parent func(v int) int, chord func(v int) (to int, has bool)) func(Source, int) spec.Graph {
	return func(_ Source, n int) spec.Graph {
		g := hung(n, parent)
		for v := 2; v < n; v++ {
			if to, has := chord(v); has {
				g.Edges = append(g.Edges, pairOf(to, v))
			}
		}
		return g
	}
}

// mirrored numbers the vertices from the other end.
func mirrored(g spec.Graph) spec.Graph {
	last := spec.Vertex(g.N - 1)
	for i, e := range g.Edges {
		g.Edges[i] = spec.Edge{last - e[1], last - e[0]}
	}
	return g
}

func twigLength(n int) int { return 1 + n/2000 }

// deepFork is nearly a path, which forks at its foot. Two twigs leave its top, one numbered before it and one after,
// so that whichever end of a query climbs, some climb is almost n long and does not end at the other.
func deepFork(n int) spec.Graph {
	twig := twigLength(n)
	return hung(n, func(v int) int {
		switch v {
		case 1 + twig, n - twig:
			return 0
		case n - 2*twig:
			return max(0, v-1-twig)
		}
		return v - 1
	})
}

// shuffled relabels a graph, and reorders and turns its edges.
func (s Source) shuffled(g spec.Graph) spec.Graph {
	return spec.Graph{N: g.N, Edges: s.relabel(s.Permutation(g.N), g.Edges)}
}
