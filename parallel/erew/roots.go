package erew

import (
	"github.com/lockstep/lockstep/internal/model"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/primitive"
	"github.com/lockstep/lockstep/spec"
)

// DFSRoots finds every root from which a spanning tree is a depth-first search tree. Each other edge
// rules out the roots in a few stretches of the Euler tour, so it puts +1 and −1 at their ends, and
// the vertices whose prefix sum is 0 remain.
//
// Source: Peng, Wang and Wang, IEEE Trans. Parallel Distrib. Syst. 11 (2000), Section 4:
// Algorithm 2 with the final STEP3, and Theorem 3. Cost: O(m/p + log m) steps.
var DFSRoots = onGraphs(findDFSRoots, graphOfSpanned, stepBound{
	theorem: "Peng, Wang & Wang, Theorem 3",
	mPerP:   200, lgM: 80, constant: 200,
})

func findDFSRoots(m *pram.Machine, g spec.SpannedGraph) []spec.Vertex {
	levels := step3(m, g)
	return model.Flagged(primitive.Map(m, "candidate", g.N, func(v int) bool { return levels.Get(v) == 0 }).Unload())
}

// step3 leaves the ignored edges out, so its levels may be too low. They are 0 at the right vertices.
func step3(m *pram.Machine, g spec.SpannedGraph) *pram.Array[int] {
	c := newTour(load(m, g.Graph, g.Tree), 0).classify()
	c.subtrees.Free()
	po1, ignores := c.po1UnlessIgnored(c.passingOver())
	defer m.Phase("STEP 3")()
	headIgnores := across(c.adjacency, "head ignores", ignores)
	leaving := c.count("k", func(a int, k kind) bool { return k == crosses || k == ascends && !headIgnores.Get(a) })
	return c.levels(po1, leaving)
}

// A passing is what step (c)(0) learns of the tree edge above a vertex. The paper's po counts the
// back edges that pass over that edge, and its po₁ those of them that start at the parent.
type passing struct {
	po int32
	// isPo1 says that all the back edges that pass over it start at the parent.
	isPo1 bool
}

func (c classified) passingOver() *pram.Array[passing] {
	defer c.m.Phase("po and differ")()
	const po, differ = 0, 1
	level := c.pathSums("level", func(int) int32 { return 1 })
	defer level.Free()
	ownLevel := spread(c.adjacency, "owner's level", level.Get)
	defer ownLevel.Free()
	headLevel := across(c.adjacency, "head's level", ownLevel)
	defer headLevel.Free()
	// A back edge weighs 1 and its upper end's level, positive at its lower end and negative at its upper.
	weights := gather(c.adjacency, "weights", func(a int, _ arc) pair {
		switch c.kinds.Get(a) {
		case ascends:
			return pair{po: 1, differ: int(headLevel.Get(a))}
		case descends:
			return pair{po: -1, differ: -int(ownLevel.Get(a))}
		}
		return pair{}
	}, addPairs)
	defer weights.Free()
	weigh := func(v int) (down, up pair) { return pair{}, weights.Get(v) }
	return alongTour(c.tour, "po", weigh, addPairs, func(u int, down, up pair) passing {
		over := up[po] - down[po]
		return passing{int32(over), up[differ]-down[differ] == over*int(level.Get(u)-1)}
	})
}

// A family is what a vertex knows of its children.
type family struct {
	// q counts those whose po is not their po₁.
	q int32
	// unclaimed is f, less the po₁ of the others. If q is 1, by Lemma 6 it is the po₁ of that one.
	unclaimed int32
}

// po1UnlessIgnored gives 0 to the children of a vertex with q > 1, and flags that vertex's arcs.
func (c classified) po1UnlessIgnored(over *pram.Array[passing]) (po1 *pram.Array[int32], ignores *pram.Array[bool]) {
	defer c.m.Phase("q and po₁")()
	defer over.Free()
	families := gather(c.adjacency, "q", func(a int, own arc) family {
		if !c.passes.Get(a).goesDown() {
			return family{unclaimed: oneIf(c.kinds.Get(a) == descends)}
		}
		if child := over.Get(int(own.head)); child.isPo1 {
			return family{unclaimed: -child.po}
		}
		return family{q: 1}
	}, func(a, b family) family { return family{a.q + b.q, a.unclaimed + b.unclaimed} })
	defer families.Free()
	owners := spread(c.adjacency, "owner's q", families.Get)
	defer owners.Free()
	po1 = pram.NewArray[int32](c.m, "po₁", c.n)
	return po1, primitive.Map(c.m, "ignores", c.arcs.Len(), func(a int) bool {
		f := owners.Get(a)
		u := int(c.arcs.Get(a).head)
		if f.q <= 1 && c.passes.Get(a).goesDown() {
			if child := over.Get(u); child.isPo1 {
				po1.Set(u, child.po)
			} else {
				po1.Set(u, f.unclaimed)
			}
		}
		return f.q > 1
	})
}
