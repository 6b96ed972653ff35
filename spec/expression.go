package spec

import "math/big"

// An Expression is a tree of arithmetic modulo a prime.
type Expression struct {
	Modulus int64
	Nodes   []Node
	Root    Vertex
}

// A Node is a constant if Op is 0. Otherwise Op is '+', '-', '*' or '/', and
// Left and Right are the indices of its operands.
type Node struct {
	Op          byte
	Left, Right Vertex
	Value       int64
}

// Validate checks that the modulus is prime and the nodes form one tree.
func (x Expression) Validate() error {
	// ProbablyPrime is exact below 2⁶⁴.
	if !big.NewInt(x.Modulus).ProbablyPrime(0) {
		return invalid("modulus", "the modulus %v is not prime", x.Modulus)
	}
	if !inRange(x.Root, len(x.Nodes)) {
		return invalid("root", "the root %v is not among the %v nodes", x.Root, len(x.Nodes))
	}
	user, err := x.users()
	if err != nil {
		return err
	}
	for v, u := range user {
		if isRoot := Vertex(v) == x.Root; isRoot && u != None {
			return invalid("root", "the root %v is an operand of node %v", v, u)
		} else if !isRoot && u == None {
			return invalid("nodes", "node %v is neither the root nor an operand", v)
		}
	}
	if v := vertexOnCycle(user); v != None {
		return invalid("nodes", "node %v depends on itself", v)
	}
	return nil
}

// users returns, for each node, the node that has it as an operand.
func (x Expression) users() ([]Vertex, error) {
	user := make([]Vertex, len(x.Nodes))
	for v := range user {
		user[v] = None
	}
	for v, node := range x.Nodes {
		switch node.Op {
		case 0:
			continue
		case '+', '-', '*', '/':
		default:
			return nil, invalid("nodes", "node %v has the operator %q, not one of + - * /", v, node.Op)
		}
		for _, operand := range [2]Vertex{node.Left, node.Right} {
			switch {
			case !inRange(operand, len(x.Nodes)):
				return nil, invalid("nodes", "node %v has the operand %v, which is no node", v, operand)
			case operand == Vertex(v):
				return nil, invalid("nodes", "node %v depends on itself", v)
			case user[operand] != None:
				return nil, invalid("nodes", "node %v is an operand twice, but the nodes must form a tree", operand)
			}
			user[operand] = Vertex(v)
		}
	}
	return user, nil
}
