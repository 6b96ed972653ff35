package kinds

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// LCAQueries chooses a forest of up to most vertices, whose roots are marked in either way, and some pairs.
func (s Source) LCAQueries(most int) spec.LCAQueries {
	n := s(most + 1)
	label := s.Permutation(n)
	q := spec.LCAQueries{Parent: make(spec.Forest, n)}
	for v, parent := range s.parents(n) {
		q.Parent[label[v]] = label[parent]
		if v == 0 || s.OneIn(2*n) {
			q.Parent[label[v]] = Pick(s, []spec.Vertex{spec.None, label[v]})
		}
	}
	for range s(2*n + 1) {
		q.Queries = append(q.Queries, s.Pair(n))
	}
	return q
}

// List chooses up to most elements, in one list or a few.
func (s Source) List(most int) spec.List {
	order := s.Permutation(s(most + 1))
	next := make(spec.List, len(order))
	for i, v := range order {
		next[v] = v
		if i+1 < len(order) && !s.OneIn(2*len(order)) {
			next[v] = order[i+1]
		}
	}
	return next
}

// Small moduli make division by zero common, and the largest overflows a careless product.
var moduli = []int64{2, 3, 7, 101, 998244353, 1<<61 - 1, 1<<63 - 25}

// Expression chooses an expression of up to most constants.
func (s Source) Expression(most int) spec.Expression {
	constants := 1 + s(most)
	x := spec.Expression{Modulus: Pick(s, moduli), Nodes: make([]spec.Node, 2*constants-1)}
	label := s.Permutation(len(x.Nodes))
	operands := slices.Clone(label[:constants])
	for _, v := range operands {
		x.Nodes[v].Value = Pick(s, []int64{1, 2, 0, 5, -1, x.Modulus - 1, x.Modulus, x.Modulus / 3, -1 << 63})
	}
	chain := s.OneIn(3)
	for _, v := range label[constants:] {
		at := 0
		if !chain {
			at = s(len(operands) - 1)
		}
		turn := s(2)
		x.Nodes[v] = spec.Node{Op: "+-*/"[s(4)], Left: operands[at+turn], Right: operands[at+1-turn]}
		operands = slices.Replace(operands, at, at+2, v)
	}
	x.Root = operands[0]
	return x
}
