// Package corpus makes inputs: every small one, and seeded families of any size.
package corpus

import (
	"iter"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// Graphs yields every labelled simple graph on n vertices.
func Graphs(n int) iter.Seq[spec.Graph] {
	pairs := allPairs(n)
	return func(yield func(spec.Graph) bool) {
		for chosen := range tuples(len(pairs), 2) {
			g := spec.Graph{N: n}
			for i, pair := range pairs {
				if chosen[i] == 1 {
					g.Edges = append(g.Edges, pair)
				}
			}
			if !yield(g) {
				return
			}
		}
	}
}

// Multigraphs yields every labelled graph with n vertices and m edges, loops
// and parallel edges allowed.
func Multigraphs(n, m int) iter.Seq[spec.Graph] {
	pairs := allPairs(n)
	for v := range spec.Vertex(n) {
		pairs = append(pairs, spec.Edge{v, v})
	}
	return func(yield func(spec.Graph) bool) {
		// The i-th of m distinct choices, less i, is the i-th of m that may repeat.
		for chosen := range subsets(max(len(pairs)+m-1, 0), m) {
			g := spec.Graph{N: n}
			for i, choice := range chosen {
				g.Edges = append(g.Edges, pairs[choice-i])
			}
			if !yield(g) {
				return
			}
		}
	}
}

// SpanningTrees yields g with each of its spanning trees.
func SpanningTrees(g spec.Graph) iter.Seq[spec.SpannedGraph] {
	return func(yield func(spec.SpannedGraph) bool) {
		for chosen := range subsets(len(g.Edges), max(g.N-1, 0)) {
			tree := spec.Graph{N: g.N, Edges: []spec.Edge{}}
			for _, id := range chosen {
				tree.Edges = append(tree.Edges, g.Edges[id])
			}
			if tree.ValidateForest() == nil && !yield(spec.SpannedGraph{Graph: g, Tree: tree.Edges}) {
				return
			}
		}
	}
}

// Trees yields every labelled tree on n vertices.
func Trees(n int) iter.Seq[spec.Graph] {
	return func(yield func(spec.Graph) bool) {
		for s := range SpanningTrees(spec.Graph{N: n, Edges: allPairs(n)}) {
			if n == 0 || !yield(spec.Graph{N: n, Edges: s.Tree}) {
				return
			}
		}
	}
}

// Forests yields every rooted forest on n labelled vertices. Roots are their own parents.
func Forests(n int) iter.Seq[spec.Forest] { return validLinks[spec.Forest](n) }

// Lists yields every way to link n elements into one list or several.
func Lists(n int) iter.Seq[spec.List] { return validLinks[spec.List](n) }

func validLinks[Links interface {
	~[]spec.Vertex
	Validate() error
}](n int) iter.Seq[Links] {
	return func(yield func(Links) bool) {
		for links := range tuples(n, n) {
			if Links(links).Validate() == nil && !yield(Links(slices.Clone(links))) {
				return
			}
		}
	}
}

// Expressions yields every expression with the given number of constants, each
// from 0 to modulus−1.
func Expressions(constants, modulus int) iter.Seq[spec.Expression] {
	return func(yield func(spec.Expression) bool) {
		for shape := range subsets(2*constants-1, constants-1) {
			for operators := range tuples(constants-1, len(operatorSigns)) {
				for values := range tuples(constants, modulus) {
					x, wellFormed := fromPostfix(shape, operators, values)
					x.Modulus = int64(modulus)
					if wellFormed && !yield(x) {
						return
					}
				}
			}
		}
	}
}

const operatorSigns = "+-*/"

// fromPostfix puts the operators at the places that shape lists, and the values at the others.
func fromPostfix(shape []int, operators, values []int32) (x spec.Expression, wellFormed bool) {
	var operands []spec.Vertex
	for at := range len(operators) + len(values) {
		switch top := len(operands); {
		case !slices.Contains(shape, at):
			x.Nodes, values = append(x.Nodes, spec.Node{Value: int64(values[0])}), values[1:]
		case top < 2:
			return x, false
		default:
			x.Nodes = append(x.Nodes, spec.Node{
				Op: operatorSigns[operators[0]], Left: operands[top-2], Right: operands[top-1],
			})
			operands, operators = operands[:top-2], operators[1:]
		}
		x.Root, operands = spec.Vertex(at), append(operands, spec.Vertex(at))
	}
	return x, true
}

func allPairs(n int) (pairs []spec.Edge) {
	for v := range spec.Vertex(n) {
		for u := range v {
			pairs = append(pairs, spec.Edge{u, v})
		}
	}
	return pairs
}

// tuples counts through the numbers of the given length and base. It reuses its slice.
func tuples(length, base int) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		digits := make([]int32, length)
		for yield(digits) {
			i := 0
			for ; i < length && int(digits[i]) == base-1; i++ {
				digits[i] = 0
			}
			if i == length {
				return
			}
			digits[i]++
		}
	}
}

// subsets yields each k of the numbers below n, in increasing order. It reuses its slice.
func subsets(n, k int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		if k < 0 || k > n {
			return
		}
		chosen := make([]int, k)
		for i := range chosen {
			chosen[i] = i
		}
		for yield(chosen) {
			i := k - 1
			for i >= 0 && chosen[i] == n-k+i {
				i--
			}
			if i < 0 {
				return
			}
			for chosen[i]++; i+1 < k; i++ {
				chosen[i+1] = chosen[i] + 1
			}
		}
	}
}
