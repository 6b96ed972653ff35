package naive

import (
	"math"
	"math/big"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// lengths holds the lightest weight from one vertex to another, as an exact fraction.
type lengths map[spec.Edge]*big.Rat

func exactWeight(w spec.Weights, i int) *big.Rat {
	if len(w.Floats) > 0 {
		return new(big.Rat).SetFloat64(w.Floats[i])
	}
	return new(big.Rat).SetInt64(w.Ints[i])
}

func newLengths(g spec.WeightedGraph, directed bool) lengths {
	l := lengths{}
	for i, e := range asArcs(g.Edges, directed) {
		if w := exactWeight(g.Weights, i%len(g.Edges)); l[e] == nil || w.Cmp(l[e]) < 0 {
			l[e] = w
		}
	}
	return l
}

// of returns a walk's length, or nil if it is no walk.
func (l lengths) of(walk []spec.Vertex) *big.Rat {
	sum := new(big.Rat)
	for i := 1; i < len(walk); i++ {
		step := l[spec.Edge{walk[i-1], walk[i]}]
		if step == nil {
			return nil
		}
		sum.Add(sum, step)
	}
	return sum
}

// tryAllPaths returns the least length of a path to each vertex, or nil,
// and whether any of those paths runs into a negative cycle.
func (l lengths) tryAllPaths(n int, root spec.Vertex) (least []*big.Rat, negativeCycle bool) {
	least = make([]*big.Rat, n)
	for pending := [][]spec.Vertex{{root}}; len(pending) > 0; pending = pending[1:] {
		path := pending[0]
		end := path[len(path)-1]
		if length := l.of(path); least[end] == nil || length.Cmp(least[end]) < 0 {
			least[end] = length
		}
		for v := range spec.Vertex(n) {
			if l[spec.Edge{end, v}] == nil {
				continue
			}
			if at := slices.Index(path, v); at < 0 {
				pending = append(pending, with(path, v))
			} else if l.of(with(path[at:], v)).Sign() < 0 {
				negativeCycle = true
			}
		}
	}
	return least, negativeCycle
}

// nearness returns a test of a claim against the optimum, in which nil is no number.
// Unlike the oracle it allows nothing for rounding.
func nearness(g spec.WeightedGraph) func(claim, optimum *big.Rat) bool {
	tolerance := new(big.Rat)
	if len(g.Weights.Floats) > 0 {
		tolerance.SetFloat64(spec.DefaultTolerance)
		if g.Tolerance != nil {
			tolerance.SetFloat64(*g.Tolerance)
		}
	}
	return func(claim, optimum *big.Rat) bool {
		if claim == nil || optimum == nil {
			return claim == optimum
		}
		off, allowed := new(big.Rat).Sub(claim, optimum), new(big.Rat).Mul(tolerance, optimum)
		return off.Abs(off).Cmp(allowed.Abs(allowed)) <= 0
	}
}

// exactNumber reads a number as a float first if the weights are floats.
func exactNumber(x spec.Number, weights spec.Weights) *big.Rat {
	value, ok := new(big.Rat).SetString(string(x))
	if !ok || len(weights.Floats) == 0 {
		return value
	}
	rounded, _ := value.Float64()
	return value.SetFloat64(rounded)
}

// AreShortestPaths tries every path from the root, and reports whether each part of the answer is right.
func AreShortestPaths(q spec.PathQuery, claimed spec.Paths) bool {
	l, near := newLengths(q.WeightedGraph, q.Directed), nearness(q.WeightedGraph)
	least, hasCycle := l.tryAllPaths(q.N, q.Root)
	if cycle := claimed.NegativeCycle; claimed.HasNegativeCycle || len(cycle) > 0 {
		if !hasCycle || claimed.Distance.Len()+len(claimed.Tree)+len(claimed.Path)+len(claimed.Length) > 0 {
			return false
		}
		if len(cycle) == 0 {
			return true
		}
		weight := l.of(with(cycle, cycle[0]))
		return areDistinctBelow(q.N, cycle) && least[cycle[0]] != nil && weight != nil && weight.Sign() < 0
	}
	if hasCycle || claimed.Distance.Given() && !areDistances(claimed.Distance, least, near) {
		return false
	}
	if claimed.Tree != nil || q.Target == nil && !claimed.Distance.Given() {
		along, isTree := l.alongTree(q, claimed.Tree)
		if !isTree || !slices.EqualFunc(along, least, near) {
			return false
		}
	}
	path := claimed.Path
	switch {
	case q.Target == nil:
		return path == nil && !claimed.NoPath && claimed.Length == ""
	case least[*q.Target] == nil || claimed.NoPath:
		return least[*q.Target] == nil && claimed.NoPath && len(path) == 0 && claimed.Length == ""
	}
	return len(path) > 0 && path[0] == q.Root && path[len(path)-1] == *q.Target && areDistinctBelow(q.N, path) &&
		near(l.of(path), least[*q.Target]) &&
		(claimed.Length == "" || near(exactNumber(claimed.Length, q.Weights), least[*q.Target]))
}

func areDistances(claimed spec.Weights, least []*big.Rat, near func(claim, optimum *big.Rat) bool) bool {
	if claimed.Len() != len(least) {
		return false
	}
	for v, optimum := range least {
		if len(claimed.Floats) > 0 && math.IsInf(claimed.Floats[v], 1) ||
			len(claimed.Ints) > 0 && claimed.Ints[v] == spec.Unreachable {
			if optimum != nil {
				return false
			}
		} else if optimum == nil || !near(exactWeight(claimed, v), optimum) {
			return false
		}
	}
	return true
}

// alongTree returns the length of the tree's path to each vertex, or nil,
// and whether the pairs are a tree of the graph from the root.
func (l lengths) alongTree(q spec.PathQuery, tree []spec.Edge) (along []*big.Rat, isTree bool) {
	arcs, inTree := asArcs(tree, q.Directed), lengths{}
	for _, e := range arcs {
		if l[e] == nil {
			return nil, false
		}
		inTree[e] = l[e]
	}
	along, _ = inTree.tryAllPaths(q.N, q.Root)
	return along, len(reachable(arcs, q.Root, spec.None)) == len(tree)+1
}

// IsMinimumSpanningForest tries every way to grow a tree, and reports whether each part of the answer is right.
func IsMinimumSpanningForest(g spec.WeightedGraph, claimed spec.SpanningForest) bool {
	forest, weight := claimed.Forest, new(big.Rat)
	if claimed.EdgeIDs != nil {
		if !areDistinctBelow(len(g.Edges), claimed.EdgeIDs) {
			return false
		}
		forest, weight = pick(g, claimed.EdgeIDs)
		if claimed.Forest != nil && !samePairs(forest, claimed.Forest, false) {
			return false
		}
	}
	if !IsSpanningForest(g.Graph, forest) {
		return false
	}
	if claimed.EdgeIDs == nil {
		l := newLengths(g, false)
		for _, e := range forest {
			weight.Add(weight, l[e])
		}
	}
	least, near := leastForestWeight(g), nearness(g)
	return near(weight, least) && (claimed.Weight == "" || near(exactNumber(claimed.Weight, g.Weights), least))
}

func pick(g spec.WeightedGraph, ids []int32) (edges []spec.Edge, weight *big.Rat) {
	weight = new(big.Rat)
	for _, id := range ids {
		edges = append(edges, g.Edges[id])
		weight.Add(weight, exactWeight(g.Weights, int(id)))
	}
	return edges, weight
}

// leastForestWeight finds the lightest tree on every set of vertices, by trying each as a leaf on each other.
func leastForestWeight(g spec.WeightedGraph) *big.Rat {
	l, least := newLengths(g, false), make([]*big.Rat, 1<<g.N)
	for v := range g.N {
		least[1<<v] = new(big.Rat)
	}
	for set := range least {
		for e, w := range l {
			if least[set] == nil || set>>e[0]&1 == 0 || set>>e[1]&1 == 1 {
				continue
			}
			sum, larger := new(big.Rat).Add(least[set], w), set|1<<e[1]
			if least[larger] == nil || sum.Cmp(least[larger]) < 0 {
				least[larger] = sum
			}
		}
	}
	total := new(big.Rat)
	for _, component := range Components(g.Graph) {
		set := 0
		for _, v := range component {
			set |= 1 << v
		}
		total.Add(total, least[set])
	}
	return total
}
