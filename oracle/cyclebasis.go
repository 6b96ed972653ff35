package oracle

import (
	"math"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// CycleBasis judges any basis of the cycle space that is made of simple cycles.
// A loop is a cycle of one vertex, and two parallel edges are a cycle of two.
// Without edge ids, the answer is right if some choice among the parallel edges
// makes it so.
//
// The time is nearly linear if the cycles can be ordered so that each has an
// edge that no later one has, as fundamental cycles and the faces of a plane
// graph can, or if no edge is in more than two. The others go through Gaussian
// elimination, which is cubic at worst. An answer with too many cycles or too
// few is rejected by their count alone if a witness would take long to find.
func CycleBasis(g spec.Graph, cycles spec.Walks) error {
	return judgeBasis(g, cycles, &effort{most: witnessEffort})
}

// witnessEffort is enough to eliminate some 5,000 dense rows, which takes about half a second.
const witnessEffort = 1 << 29

// judgeBasis keeps to the effort's limit only if the count has already settled the verdict.
func judgeBasis(g spec.Graph, cycles spec.Walks, effort *effort) error {
	if err := g.Validate(); err != nil {
		return err
	}
	b, err := newBundles(g, cycles)
	if err != nil {
		return err
	}
	passes, err := readCycles(b)
	if err != nil {
		return err
	}
	dimension := cycleDimension(g)
	if len(passes) == dimension {
		effort.most = math.MaxInt64
	}
	dependent, decided := claimEdges(passes, b.unused, effort)
	switch {
	case !decided:
		return reject(entryWitness(),
			"the answer has %v, but a basis has %v: the edges, less those of a spanning forest",
			counted(len(passes), "cycle", "cycles"), dimension)
	case dependent != nil:
		return notIndependent(cycles.Vertices, dependent, dimension)
	}
	// Every sum of the cycles holds a claimed edge, so a cycle of the rest is no such sum.
	rest, trees := b.leftOver(), newUnionFind(g.N)
	for i, e := range rest {
		if _, merged := trees.unite(e[0], e[1]); !merged {
			cycle := newAdjacency(g.N, rest[:i+1]).cycleThrough(e)
			return reject(cycleWitness(KindCycle, cycle),
				"the answer has too few cycles (%v): the cycle %v is not a sum of them",
				len(cycles.Vertices), closed(cycle))
		}
	}
	return nil
}

// cycleDimension returns how many cycles every basis has.
func cycleDimension(g spec.Graph) (dimension int) {
	trees := newUnionFind(g.N)
	for _, e := range g.Edges {
		if _, merged := trees.unite(e[0], e[1]); !merged {
			dimension++
		}
	}
	return dimension
}

// readCycles returns the bundles that each cycle passes. A cycle of two edges
// of one bundle takes one of them for good, and is returned as passing none.
func readCycles(b *bundles) ([][]bundle, error) {
	passes := make([][]bundle, len(b.walks.Vertices))
	members := newRepeatFinder(b.graph.N)
	for i, cycle := range b.walks.Vertices {
		if len(cycle) == 0 {
			return nil, reject(entryWitness(), "cycle %v of the answer is empty", i+1)
		}
		if err := checkKnown(b.graph.N, cycle); err != nil {
			return nil, err
		}
		if v := members.firstRepeat(cycle); v != spec.None {
			return nil, reject(entryWitness(v),
				"cycle %v, %v, repeats the vertex %v; a cycle lists each vertex once, even its first",
				i+1, route(cycle), v)
		}
		passed, err := b.along(i, closed(cycle))
		if err != nil {
			return nil, err
		}
		if len(passed) != 2 || passed[0] != passed[1] {
			passes[i] = passed
			continue
		}
		b.unused[passed[0]]--
		if b.unused[passed[0]] == 0 {
			e := spec.Edge{cycle[0], cycle[1]}
			return nil, reject(pairWitness(KindEntry, e),
				"cycle %v goes along %v and back, which needs one more parallel edge than it has", i+1, e)
		}
	}
	return passes, nil
}

func notIndependent(cycles [][]spec.Vertex, dependent []int32, dimension int) error {
	slices.Sort(dependent)
	last := dependent[len(dependent)-1]
	witness := cycleWitness(KindDependence, cycles[last])
	for _, i := range dependent {
		witness.Paths = append(witness.Paths, closed(cycles[i]))
	}
	if len(dependent) == 2 {
		return reject(witness, "cycles %v and %v are the same cycle, %v",
			int(dependent[0])+1, int(last)+1, closed(cycles[last]))
	}
	if len(cycles) > dimension {
		return reject(witness,
			"the answer has %v cycles, but a basis has %v: cycle %v, %v, and %v others are not independent",
			len(cycles), dimension, int(last)+1, closed(cycles[last]), len(dependent)-1)
	}
	return reject(witness, "the cycles are not independent: cycle %v, %v, and %v others span fewer than %v dimensions",
		int(last)+1, closed(cycles[last]), len(dependent)-1, len(dependent))
}
