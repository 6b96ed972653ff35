package kinds

import (
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

var expressionMoves = []problem.Move[expression]{
	bypassing(func(node spec.Node) spec.Vertex { return node.Left }),
	bypassing(func(node spec.Node) spec.Vertex { return node.Right }),
	atEachNode(subexpression),
	atEachNode(evaluated),
	modulo(2), modulo(3), modulo(5), modulo(7), modulo(101),
	constant(0), constant(1), constant(2),
}

func nodeCount(x expression) int { return len(x.Nodes) }

func atEachNode(apply func(expression, spec.Vertex) expression) problem.Move[expression] {
	return problem.Move[expression]{
		Count:  nodeCount,
		Apply:  func(x expression, v, _ int) expression { return apply(x, spec.Vertex(v)) },
		Single: true,
	}
}

// subexpression keeps what hangs from a root, numbered from the top down.
func subexpression(x expression, root spec.Vertex) expression {
	nodes := []spec.Node{x.Nodes[root]}
	for v := 0; v < len(nodes); v++ {
		if node := nodes[v]; node.Op != 0 {
			next := spec.Vertex(len(nodes))
			nodes = append(nodes, x.Nodes[node.Left], x.Nodes[node.Right])
			nodes[v] = spec.Node{Op: node.Op, Left: next, Right: next + 1}
		}
	}
	return expression{Modulus: x.Modulus, Nodes: nodes}
}

// bypassing puts one of its operands in the place of each operator in the range.
func bypassing(operand func(spec.Node) spec.Vertex) problem.Move[expression] {
	return problem.Move[expression]{Count: nodeCount, Apply: func(x expression, from, to int) expression {
		x = subexpression(x, x.Root)
		for v := to - 1; v >= from; v-- {
			if x.Nodes[v].Op != 0 {
				x.Nodes[v] = x.Nodes[operand(x.Nodes[v])]
			}
		}
		return subexpression(x, x.Root)
	}}
}

func evaluated(x expression, v spec.Vertex) expression {
	x.Nodes[v] = spec.Node{Value: sequential.Evaluate(subexpression(x, v)).Residue}
	return subexpression(x, x.Root)
}

func constant(value int64) problem.Move[expression] {
	return atEachNode(func(x expression, v spec.Vertex) expression {
		x.Nodes[v] = spec.Node{Value: value % x.Modulus}
		return subexpression(x, x.Root)
	})
}

func modulo(prime int64) problem.Move[expression] {
	return once(func(x expression) expression {
		x = subexpression(x, x.Root)
		x.Modulus = prime
		for v := range x.Nodes {
			x.Nodes[v].Value %= prime
		}
		return x
	})
}
