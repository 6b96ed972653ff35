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

	// Digraphs have loops, parallel arcs and isolated vertices, and may be empty.
	Digraphs = kinds.Digraphs.Kind
	// RootedDigraphs have a root, which reaches every vertex only if they are narrowed to "connected".
	RootedDigraphs = kinds.RootedDigraphs.Kind
	// BFSQueries and DirectedBFSQueries have such a root too.
	BFSQueries         = kinds.BFSQueries.Kind
	DirectedBFSQueries = kinds.DirectedBFSQueries.Kind
	// WeightedGraphs have zero, negative, tied, huge and tiny weights, some of them floats.
	// They also have the narrowings "nonnegative", "positive", "integer" and "small".
	WeightedGraphs = kinds.WeightedGraphs.Kind
	// PathQueries and DirectedPathQueries have such weights and a root, and when narrowed to "target", a target.
	PathQueries         = kinds.PathQueries.Kind
	DirectedPathQueries = kinds.DirectedPathQueries.Kind
)
