package catalog_test

import (
	"slices"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// A spoiler makes one change to an answer. Most changes make it wrong, and some
// make another right answer; the definition tells which.
type spoiler struct {
	kinds.Source
	graph spec.Graph
}

// edit changes a copy of a list. It can put in new items, and alter old ones.
func edit[T any](s spoiler, list []T, fresh func() T, alter func(T) T) []T {
	list = append([]T{}, list...)
	if len(list) == 0 {
		return append(list, fresh())
	}
	i, j := s.Source(len(list)), s.Source(len(list))
	switch s.Source(10) {
	case 0:
		return slices.Delete(list, i, i+1)
	case 1:
		return slices.Insert(list, i, fresh())
	case 2:
		return slices.Insert(list, i, list[j])
	case 3, 4:
		list[i] = fresh()
	case 5, 6:
		list[i] = alter(list[i])
	case 7:
		list[i], list[j] = list[j], list[i]
	case 8:
		slices.Reverse(list[min(i, j) : max(i, j)+1])
	case 9:
		return slices.Concat(list[i:], list[:i])
	}
	return list
}

// vertex is now and then just out of range.
func (s spoiler) vertex() spec.Vertex {
	if s.graph.N == 0 || s.OneIn(10) {
		return kinds.Pick(s.Source, []spec.Vertex{spec.Vertex(s.graph.N), spec.None, -2})
	}
	return s.Vertex(s.graph.N)
}

func (s spoiler) edge() spec.Edge {
	if len(s.graph.Edges) == 0 || s.OneIn(5) {
		return spec.Edge{s.vertex(), s.vertex()}
	}
	return kinds.Pick(s.Source, s.graph.Edges)
}

func (s spoiler) vertices(list []spec.Vertex) []spec.Vertex {
	return edit(s, list, s.vertex, func(spec.Vertex) spec.Vertex { return s.vertex() })
}

func (s spoiler) edges(list []spec.Edge) []spec.Edge {
	if len(list) == s.graph.N-1 && s.OneIn(2) {
		return sequential.SpanningForest(s.reordered())
	}
	return edit(s, list, s.edge, func(e spec.Edge) spec.Edge { return spec.Edge{e[1], e[0]} })
}

// reordered leads a solver to another answer.
func (s spoiler) reordered() spec.Graph {
	return spec.Graph{N: s.graph.N, Edges: kinds.Shuffle(s.Source, slices.Clone(s.graph.Edges))}
}

func (s spoiler) counts(list []int) []int {
	return edit(s, list, func() int { return s.Source(4) - 1 }, func(count int) int {
		return count + 2*s.Source(2) - 1
	})
}

func (s spoiler) groups(list [][]spec.Vertex) [][]spec.Vertex {
	if len(list) == 0 || s.OneIn(2) {
		return edit(s, list, func() []spec.Vertex {
			return []spec.Vertex{s.vertex(), s.vertex()}[:s.Source(3)]
		}, s.vertices)
	}
	i := s.Source(len(list))
	taken, rest := list[i], slices.Delete(slices.Clone(list), i, i+1)
	if len(rest) > 0 && s.OneIn(2) {
		j := s.Source(len(rest))
		rest[j] = slices.Compact(kinds.SortedVertices(slices.Concat(rest[j], taken)))
		return rest
	}
	// The two parts may share a vertex, as blocks do.
	cut := s.Source(len(taken) + 1)
	return append(rest, taken[:cut], taken[max(0, cut-s.Source(2)):])
}

// cycle walks at random until it meets itself.
func (s spoiler) cycle() []spec.Vertex {
	walk := []spec.Vertex{s.edge()[0]}
	for arrival := -1; ; {
		var exits []int
		at := walk[len(walk)-1]
		for id, e := range s.graph.Edges {
			if id != arrival && slices.Contains(e[:], at) {
				exits = append(exits, id)
			}
		}
		if exits == nil {
			return walk
		}
		arrival = kinds.Pick(s.Source, exits)
		next := s.graph.Edges[arrival][0] ^ s.graph.Edges[arrival][1] ^ at
		if seen := slices.Index(walk, next); seen >= 0 {
			return walk[seen:]
		}
		walk = append(walk, next)
	}
}

func (s spoiler) cycles(w spec.Walks) spec.Walks { return s.walks(w, s.cycle) }

func (s spoiler) ears(w spec.Walks) spec.Walks {
	switch s.Source(8) {
	case 0:
		return spec.Walks{}
	case 1:
		return spec.Walks{Vertices: sequential.Ears(s.reordered()).Vertices}
	}
	return s.walks(w, func() []spec.Vertex {
		cycle := s.cycle()
		return append(cycle, cycle[0])[s.Source(len(cycle)):]
	})
}

func (s spoiler) walks(w spec.Walks, fresh func() []spec.Vertex) spec.Walks {
	anyID := func() int32 { return int32(s.Source(len(s.graph.Edges)+2) - 1) }
	switch s.Source(6) {
	case 0:
		alterIDs := func(ids []int32) []int32 { return edit(s, ids, anyID, func(int32) int32 { return anyID() }) }
		w.EdgeIDs = edit(s, w.EdgeIDs, func() []int32 { return alterIDs(nil) }, alterIDs)
	case 1:
		w.EdgeIDs = nil
	case 2:
		w.Vertices = edit(s, w.Vertices, fresh, s.vertices)
	default:
		w = spec.Walks{Vertices: edit(s, w.Vertices, fresh, s.vertices)}
	}
	return w
}

func (s spoiler) tour(tour []spec.Vertex) []spec.Vertex {
	if s.OneIn(3) {
		return sequential.EulerTour(spec.RootedTree{Graph: s.reordered(), Root: s.Vertex(s.graph.N)})
	}
	return s.vertices(tour)
}

func (s spoiler) chordality(c spec.Chordality) spec.Chordality {
	switch s.Source(7) {
	case 0:
		return spec.Chordality{Chordal: s.OneIn(2)}
	case 1:
		c.Chordal = !c.Chordal
	case 2:
		return spec.Chordality{Chordal: true, Order: s.Permutation(s.graph.N)}
	case 3:
		return spec.Chordality{Cycle: s.cycle()}
	default:
		if c.Chordal {
			c.Order = s.vertices(c.Order)
		} else {
			c.Cycle = s.vertices(c.Cycle)
		}
	}
	return c
}

func (s spoiler) value(v spec.Value) spec.Value {
	return spec.Value{Defined: !s.OneIn(3), Residue: v.Residue + int64(s.Source(3)-1)}
}
