package shrink

import (
	"slices"

	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var expressionMoves = []move{
	{count: size, apply: bypassing(func(node spec.Node) spec.Vertex { return node.Left })},
	{count: size, apply: bypassing(func(node spec.Node) spec.Vertex { return node.Right })},
	{count: size, apply: func(r spec.Request, v, _ int) spec.Request { return rebuilt(*r.Expression, spec.Vertex(v)) }, fine: true},
	{count: size, apply: changing(evaluated), fine: true},
	modulo(2), modulo(3), modulo(5), modulo(7), modulo(101),
	{count: size, apply: changing(constant(0)), fine: true},
	{count: size, apply: changing(constant(1)), fine: true},
	{count: size, apply: changing(constant(2)), fine: true},
}

// rebuilt keeps what hangs from a root, numbered from the top down.
func rebuilt(x spec.Expression, root spec.Vertex) spec.Request {
	nodes := []spec.Node{x.Nodes[root]}
	for v := 0; v < len(nodes); v++ {
		if node, next := nodes[v], spec.Vertex(len(nodes)); node.Op != 0 {
			nodes = append(nodes, x.Nodes[node.Left], x.Nodes[node.Right])
			nodes[v] = spec.Node{Op: node.Op, Left: next, Right: next + 1}
		}
	}
	return spec.Request{Expression: &spec.Expression{Modulus: x.Modulus, Nodes: nodes}}
}

// bypassing puts one of its operands in the place of each operator in the range.
func bypassing(operand func(spec.Node) spec.Vertex) func(spec.Request, int, int) spec.Request {
	return func(r spec.Request, from, to int) spec.Request {
		x := *rebuilt(*r.Expression, r.Expression.Root).Expression
		for v := to - 1; v >= from; v-- {
			if x.Nodes[v].Op != 0 {
				x.Nodes[v] = x.Nodes[operand(x.Nodes[v])]
			}
		}
		return rebuilt(x, x.Root)
	}
}

func changing(to func(x spec.Expression, v spec.Vertex) spec.Node) func(spec.Request, int, int) spec.Request {
	return func(r spec.Request, v, _ int) spec.Request {
		x := *r.Expression
		x.Nodes = slices.Clone(x.Nodes)
		x.Nodes[v] = to(x, spec.Vertex(v))
		return rebuilt(x, x.Root)
	}
}

func evaluated(x spec.Expression, v spec.Vertex) spec.Node {
	return spec.Node{Value: sequential.Evaluate(*rebuilt(x, v).Expression).Residue}
}

func constant(value int64) func(spec.Expression, spec.Vertex) spec.Node {
	return func(x spec.Expression, _ spec.Vertex) spec.Node { return spec.Node{Value: value % x.Modulus} }
}

func modulo(prime int64) move {
	return once(func(r spec.Request) spec.Request {
		r = rebuilt(*r.Expression, r.Expression.Root)
		r.Expression.Modulus = prime
		for v := range r.Expression.Nodes {
			r.Expression.Nodes[v].Value %= prime
		}
		return r
	})
}
