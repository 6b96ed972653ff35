package erew

import (
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/primitive"
)

// A kind is what an arc is when the tree has the tour's root.
type kind uint8

const (
	treeOrLoop kind = iota
	// A back edge is one arc that descends and one that ascends.
	descends
	ascends
	crosses
)

// A classified is a tour that knows its arcs' kinds.
type classified struct {
	tour
	kinds *pram.Array[kind]
	// subtrees has the subtree of each arc's owner.
	subtrees *pram.Array[stretch]
}

func (t tour) classify() classified {
	defer t.m.Phase("classify")()
	subtrees := spread(t.adjacency, "owner's subtree", func(v int) stretch { return t.places.Get(v).subtree })
	staysInside := primitive.Map(t.m, "stays inside", t.arcs.Len(), func(a int) bool {
		return subtrees.Get(a).holds(t.passes.Get(a).twin)
	})
	defer staysInside.Free()
	twinStays := across(t.adjacency, "twin stays inside", staysInside)
	defer twinStays.Free()
	kinds := primitive.Map(t.m, "kind", t.arcs.Len(), func(a int) kind {
		switch own := t.arcs.Get(a); {
		case own.inTree || own.owner == own.head:
			return treeOrLoop
		case staysInside.Get(a):
			return descends
		case twinStays.Get(a):
			return ascends
		}
		return crosses
	})
	return classified{t, kinds, subtrees}
}

// count gives each vertex its number of arcs that pass the test.
func (c classified) count(name string, test func(a int, k kind) bool) *pram.Array[int32] {
	return gather(c.adjacency, name, func(a int, _ arc) int32 { return oneIf(test(a, c.kinds.Get(a))) }, primitive.Add)
}

func (c classified) crossEdges() int32 {
	isCross := func(a int) int32 { return oneIf(c.kinds.Get(a) == crosses) }
	return primitive.Reduce(c.m, c.arcs.Len(), isCross, primitive.Add) / 2
}

// levels applies Rules 1 and 2 with the given po₁, and with each vertex's number
// of edges that leave its subtree. By Lemma 4 the prefix sums are the pruning levels.
func (c classified) levels(po1, leaving *pram.Array[int32]) *pram.Array[int] {
	defer c.m.Phase("levels")()
	atRoot := c.crossEdges()
	change := c.pathSums("W", func(u int) int32 { return po1.Get(u) - leaving.Get(u) })
	defer change.Free()
	return primitive.Map(c.m, "pruning level", c.n, func(v int) int { return int(atRoot + change.Get(v)) })
}

func oneIf(condition bool) int32 {
	if condition {
		return 1
	}
	return 0
}
