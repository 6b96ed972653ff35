package coarse

import (
	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// A superEdge joins two supervertices, named by their roots.
type superEdge struct {
	roots  spec.Edge
	actual edge
}

// mergeForests is steps 4 to 6 of Algorithm 2. Processor 0 ends with a spanning forest
// of the supervertices, and each one's label. Only those with a live edge take part,
// since the finished ones may be far more than n/p.
func mergeForests(p *cgm.Processor, edges []superEdge) (forest []superEdge, labels []co.Write[spec.Vertex]) {
	scope := p.Scope()
	defer scope.Keep(&forest, &labels)
	defer p.Phase("merge")()
	forest, labels = localForest(p, edges, nil)
	for gap := 1; gap < p.Count(); gap *= 2 {
		counts, leaving := make([]int, p.Count()), forest[:0]
		if p.ID()%(2*gap) == gap {
			counts[p.ID()-gap] = len(forest)
			leaving, forest = forest, nil
		}
		received, _ := cgm.Exchange(p, leaving, counts)
		forest, labels = localForest(p, forest, received)
		scope.Keep(&forest, &labels)
	}
	return forest, labels
}

// localForest is sequential: a union-find over the supervertices that the edges name.
func localForest(p *cgm.Processor, own, received []superEdge) (forest []superEdge, labels []co.Write[spec.Vertex]) {
	defer p.Scope().Keep(&forest, &labels)
	count := len(own) + len(received)
	at := func(i int) superEdge {
		if i < len(own) {
			return own[i]
		}
		return received[i-len(own)]
	}
	names, index := co.Distinct(p, 2*count, func(i int) int32 { return at(i / 2).roots[i%2] })
	sets := newUnionFind(p, len(names))
	forest = cgm.Make[superEdge](p, min(count, len(names)))[:0]
	for i := range count {
		if sets.unite(index[2*i], index[2*i+1]) {
			forest = append(forest, at(i))
		}
	}
	return forest, co.Map(p, len(names), func(x int) co.Write[spec.Vertex] {
		return co.Write[spec.Vertex]{Cell: names[x], Value: names[sets.find(int32(x))]}
	})
}
