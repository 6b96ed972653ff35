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

// merged is steps 4 to 6 of Algorithm 2, on the processors' forests, which have so many edges in all.
// It labels the supervertices, and leaves their spanning forest on processor 0. Only those with a live
// edge take part, since the finished ones may be far more than n/p.
func (g graph) merged(own []superEdge, total int) (label []spec.Vertex, forest []edge) {
	p := g.p
	scope := p.Scope()
	defer scope.Keep(&label, &forest)
	defer p.Phase("merge")()
	if total == 0 {
		return perVertex(g, g.vertices.Cell), nil
	}
	var labels []co.Write[spec.Vertex]
	if total <= fitting(p, g.vertices) || p.Count() == 1 {
		own, labels = localForest(p, co.Gather(p, own), nil)
	} else {
		own, labels = mergeInPairs(p, own)
	}
	scope.Keep(&own, &labels)
	label = perVertex(g, g.vertices.Cell)
	co.Scatter(p, g.vertices, label, labels)
	return label, co.Map(p, len(own), func(i int) edge { return own[i].actual })
}

func mergeInPairs(p *cgm.Processor, forest []superEdge) (_ []superEdge, labels []co.Write[spec.Vertex]) {
	scope := p.Scope()
	defer p.Phase("in pairs")()
	for gap := 1; gap < p.Count(); gap *= 2 {
		var leaving []superEdge
		var to []cgm.Part
		if p.ID()%(2*gap) == gap {
			leaving, forest = forest, nil
			to = []cgm.Part{{Processor: int32(p.ID() - gap), Count: int32(len(leaving))}}
		}
		received, _ := cgm.ExchangeWith(p, leaving, to)
		forest, labels = localForest(p, forest, received)
		scope.Keep(&forest, &labels)
	}
	return forest, labels
}

func localForest(p *cgm.Processor, own, received []superEdge) ([]superEdge, []co.Write[spec.Vertex]) {
	return forestAmong(p, len(own)+len(received), func(i int) superEdge {
		if i < len(own) {
			return own[i]
		}
		return received[i-len(own)]
	})
}

// forestAmong is sequential: a union-find over the supervertices that the edges name.
func forestAmong(
	p *cgm.Processor, count int, at func(i int) superEdge,
) (forest []superEdge, labels []co.Write[spec.Vertex]) {
	defer p.Scope().Keep(&forest, &labels)
	names, index := co.Distinct(p, 2*count, func(i int) int32 { return at(i / 2).roots[i%2] })
	sets := newUnionFind(p, len(names))
	forest = cgm.Make[superEdge](p, min(count, len(names)))[:0]
	for i := range count {
		if sets.unite(index[2*i], index[2*i+1]) != spec.None {
			forest = append(forest, at(i))
		}
	}
	return forest, co.Map(p, len(names), func(x int) co.Write[spec.Vertex] {
		return co.Write[spec.Vertex]{Cell: names[x], Value: names[sets.find(int32(x))]}
	})
}
