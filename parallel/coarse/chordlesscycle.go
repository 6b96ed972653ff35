package coarse

import "github.com/lockstep/lockstep/spec"

var (
	watchTally       = tally{partLocate: 1, partFetch: 12, partScan: 3}
	inducedPathTally = spanningForestTally.plus(tally{partTour: 1, partFetch: 3, partScan: 2})
)

// chordlessCycle refines again, and stops when the boundary of the imperfect vertex's
// cell first has a gap. That vertex itself need not be on any chordless cycle.
func (g graph) chordlessCycle(imperfect spec.Vertex) []Entry {
	defer g.p.Phase("witness")()
	place := filled(g, int32(spec.None))
	g.refine(func(s survey, splitOn []gap) bool {
		defer g.p.Scope().Keep()
		cell, class := cellOf(g, s.cell, imperfect), cellOf(g, s.class, imperfect)
		inCell := func(v int) bool { return s.cell[v] == cell }
		nextToCell := g.isNextTo(inCell)
		everyone := g.groupedBy(func(int) spec.Vertex { return 0 })
		found := cellOf(g, g.findGaps(everyone, func(v int) bool { return nextToCell[v] && s.class[v] < class }), 0)
		if found.x == infinity {
			return false
		}
		if splitOn != nil {
			if split := cellOf(g, splitOn, imperfect); split.x != infinity {
				g.placeFour(place, split.x, found.x, split.y, found.y)
				return true
			}
		}
		// The boundary before was a clique, so its gap is also bridged away from the cell.
		through := g.inducedPath(found, inCell)
		around := g.inducedPath(found, func(v int) bool { return !inCell(v) && !nextToCell[v] })
		for v := range place {
			place[v] = through[v]
			if through[v] == spec.None && around[v] != spec.None {
				place[v] = 2*int32(g.vertices.N) - 1 - around[v]
			}
		}
		return true
	})
	return g.listed(func(v int) int32 { return place[v] })
}

func (g graph) placeFour(place []int32, cycle ...spec.Vertex) {
	for i, v := range cycle {
		if g.vertices.Owner(v) == g.p.ID() {
			place[g.vertices.Index(v)] = int32(i)
		}
	}
}

// inducedPath joins the ends of a gap by a path with no chord, through vertices that
// pass the test. It gives each vertex on it its distance from y, and the others spec.None.
func (g graph) inducedPath(ends gap, mayPass func(v int) bool) (distance []int32) {
	defer g.p.Scope().Keep(&distance)
	defer g.p.Phase("path")()
	tree := g.with(g.induced(func(v int) bool {
		return mayPass(v) || g.vertices.Cell(v) == ends.x || g.vertices.Cell(v) == ends.y
	})).spanningForest(ends.x)
	y := cellOf(g, tree, ends.y)
	onPath := func(v int) bool { return tree[v].isAbove(y.Numbers) }

	// Each vertex of the tree path skips to its neighbour that is furthest along.
	type step struct{ depth, vertex int32 }
	none := step{-1, spec.None}
	furthest := overNeighbours(g, none, func(v int) step {
		if onPath(v) {
			return step{tree[v].Depth, g.vertices.Cell(v)}
		}
		return none
	}, func(a, b step) step {
		if b.depth > a.depth {
			return b
		}
		return a
	})
	skips := g.numberForest(func(v int) spec.Vertex {
		if onPath(v) && furthest[v].depth > tree[v].Depth {
			return furthest[v].vertex
		}
		return spec.None
	})
	x := cellOf(g, skips, ends.x)
	return perVertex(g, func(v int) int32 {
		if skips[v].isAbove(x.Numbers) {
			return skips[v].Depth
		}
		return spec.None
	})
}
