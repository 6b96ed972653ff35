package spec

import (
	"math"
	"slices"
	"strconv"
)

// Weights are numbers, one for each edge or vertex. At most one of the two lists is set.
// Integers are judged exactly, and floats within a tolerance.
type Weights struct {
	Ints   []int64
	Floats []float64
}

// Len returns how many numbers there are.
func (w Weights) Len() int { return len(w.Ints) + len(w.Floats) }

// Given reports whether either list is set, even to an empty one.
func (w Weights) Given() bool { return w.Ints != nil || w.Floats != nil }

// At returns the number at index i.
func (w Weights) At(i int) Number {
	if len(w.Floats) > 0 {
		return NumberOf(w.Floats[i])
	}
	return NumberOf(w.Ints[i])
}

// A Number is a weight or a sum of weights in decimal, as JSON writes it, so that an integer of
// any size is exact. The empty string is a number that is not given.
type Number string

// NumberOf writes x with the fewest digits that tell it from every other value of its type.
func NumberOf[W int64 | float64](x W) Number {
	if i, isInt := any(x).(int64); isInt {
		return Number(strconv.FormatInt(i, 10))
	}
	notation := byte('f')
	if size := math.Abs(float64(x)); size != 0 && (size < 1e-6 || size >= 1e15) {
		notation = 'e'
	}
	return Number(strconv.FormatFloat(float64(x), notation, -1, 64))
}

// DefaultTolerance is how far, relative to the optimum, a claim about floats may be from it.
const DefaultTolerance = 1e-9

// A WeightedGraph is a graph with a weight for each edge.
type WeightedGraph struct {
	Graph
	Weights Weights
	// Tolerance replaces [DefaultTolerance] unless it is nil. Integer weights ignore it.
	Tolerance *float64
}

// Validate checks that each edge has a finite weight, and that no sum of floats can overflow.
func (g WeightedGraph) Validate() error {
	if err := g.Graph.Validate(); err != nil {
		return err
	}
	switch t := g.Tolerance; {
	case len(g.Weights.Ints) > 0 && len(g.Weights.Floats) > 0:
		return invalid("weights", "the weights are given both as integers and as floats")
	case g.Weights.Len() != len(g.Edges):
		return invalid("weights", "there are %v weights for %v edges", g.Weights.Len(), len(g.Edges))
	case t != nil && !(*t >= 0 && *t < 1):
		return invalid("tolerance", "the tolerance is %v, but must be at least 0 and less than 1", *t)
	}
	total := 0.0
	for id, w := range g.Weights.Floats {
		if math.IsNaN(w) || math.IsInf(w, 0) {
			e := g.Edges[id]
			return invalid("weights", "the edge %v–%v weighs %v, but a weight must be a finite number", e[0], e[1], w)
		}
		total += math.Abs(w)
	}
	if total > math.MaxFloat64 {
		return invalid("weights", "the weights are too large: their sum overflows a 64-bit float")
	}
	return nil
}

// A SpanningForest is a minimum spanning forest of a [WeightedGraph]. A part that is nil or empty
// text is not given, but an answer with neither list stands for the forest with no edge.
type SpanningForest struct {
	// Forest lists pairs, each of which means the lightest edge between its ends.
	Forest []Edge
	// EdgeIDs lists the same edges by their indices in the graph.
	EdgeIDs []int32
	Weight  Number
}

// A PathQuery asks for the shortest paths from a root.
type PathQuery struct {
	WeightedGraph
	// Directed makes each pair an arc. Otherwise a negative edge is a negative cycle.
	Directed bool
	Root     Vertex
	// Target, unless it is nil, asks for one path.
	Target *Vertex
}

// Validate checks the graph, the root and the target, and that every path's length fits in 64 bits.
func (q PathQuery) Validate() error {
	if err := q.WeightedGraph.Validate(); err != nil {
		return err
	}
	if err := validateVertex("root", q.Root, q.N); err != nil {
		return err
	}
	if q.Target != nil {
		if err := validateVertex("target", *q.Target, q.N); err != nil {
			return err
		}
	}
	if !sumsFit(q.Weights.Ints, q.N-1) {
		return invalid("weights", "the weights are too large: a path's length could reach 2^63 - 1, "+
			"past which distances are not kept exactly")
	}
	return nil
}

// sumsFit reports whether any k of the weights have a sum whose size is below Unreachable.
func sumsFit(weights []int64, k int) bool {
	size := func(w int64) uint64 { return uint64(max(w, -w)) }
	var largest uint64
	for _, w := range weights {
		largest = max(largest, size(w))
	}
	if k == 0 || largest < Unreachable/uint64(k) {
		return true
	}
	sizes := make([]uint64, len(weights))
	for i, w := range weights {
		sizes[i] = size(w)
	}
	slices.Sort(sizes)
	var total uint64
	for _, s := range sizes[max(len(sizes)-k, 0):] {
		total += s
		if total >= Unreachable {
			return false
		}
	}
	return true
}

// Unreachable is the integer distance of a vertex that no path reaches. Among floats it is +Inf.
const Unreachable = math.MaxInt64

// Paths answers a [PathQuery]. Every part that is given is judged; one that is nil or empty text is
// not given. With no target, an answer that gives nothing stands for the tree with no edge.
type Paths struct {
	// Distance has a number for each vertex, in either list whichever the weights use.
	// See [Unreachable].
	Distance Weights
	// Tree has a pair, parent first, for each vertex that the root reaches but the root.
	// A pair means the lightest edge between its ends.
	Tree []Edge

	// HasNegativeCycle claims that the root reaches a cycle of negative weight, so that there are no
	// shortest paths. A NegativeCycle that is not empty claims so too.
	HasNegativeCycle bool
	// NegativeCycle is optional proof. It does not repeat its first vertex.
	NegativeCycle []Vertex

	// Path leads from the root to the target, and NoPath claims that none does.
	Path   []Vertex
	NoPath bool
	// Length is the weight of Path.
	Length Number
}
