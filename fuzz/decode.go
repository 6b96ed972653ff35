// Package fuzz turns a fuzzer's bytes into valid inputs, for targets of your own. Any
// bytes give an input of up to most vertices, elements or constants, and fewer bytes a smaller one.
//
// Its tests are Lockstep's own targets for the readers and for the papers' results:
//
//	go test ./fuzz -fuzz '^FuzzReadDOT$'
package fuzz

import (
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// Decode decodes an input of any kind, such as kind.Graphs.Narrow("simple"). Skip it unless it is allowed.
func Decode[I any](kind problem.Kind[I], data []byte, most int) (in I, allowed bool) {
	return kind.Sample(kinds.Bytes(data), most)
}

// Graph decodes a multigraph.
func Graph(data []byte, most int) spec.Graph {
	return kinds.Bytes(data).Graph(max(most, 1))
}

// RootedGraph decodes a connected graph and a root.
func RootedGraph(data []byte, most int) spec.RootedGraph {
	return kinds.Bytes(data).RootedGraph(max(most, 1))
}

// SpannedGraph decodes a graph and a spanning tree, which is often depth-first.
func SpannedGraph(data []byte, most int) spec.SpannedGraph {
	return kinds.Bytes(data).SpannedGraph(max(most, 1))
}

// RootedTree decodes a tree and a root.
func RootedTree(data []byte, most int) spec.RootedTree {
	return kinds.Bytes(data).RootedTree(max(most, 1))
}

// LCAQueries decodes a forest and some pairs.
func LCAQueries(data []byte, most int) spec.LCAQueries {
	return kinds.Bytes(data).LCAQueries(max(most, 1))
}

// List decodes one list or a few.
func List(data []byte, most int) spec.List {
	return kinds.Bytes(data).List(max(most, 1))
}

// Expression decodes an expression.
func Expression(data []byte, most int) spec.Expression {
	return kinds.Bytes(data).Expression(max(most, 1))
}
