// Package kind has the built-in kinds of input, for problems of your own.
//
// Each has the narrowings "simple", "connected" and "nonempty", which change nothing where they mean nothing.
// Inputs are saved and sent to programs as Lockstep's requests.
package kind

import "github.com/lockstep/lockstep/internal/kinds"

var (
	// Graphs have loops, parallel edges and isolated vertices, and may be empty.
	Graphs = kinds.Graphs.Kind
	// RootedGraphs are connected.
	RootedGraphs = kinds.RootedGraphs.Kind
	// SpannedGraphs have a spanning tree, which is often depth-first.
	SpannedGraphs = kinds.SpannedGraphs.Kind
	// RootedTrees are trees as graphs, with a root.
	RootedTrees = kinds.RootedTrees.Kind
	// LCAQueries are forests as parent arrays, with pairs of vertices.
	LCAQueries = kinds.LCAQueries.Kind
	// Lists hold one linked list or several.
	Lists = kinds.Lists.Kind
	// Expressions are trees of arithmetic modulo a prime.
	Expressions = kinds.Expressions.Kind
)
