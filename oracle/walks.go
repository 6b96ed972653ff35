package oracle

import "github.com/lockstep/lockstep/spec"

// A bundle is edges that an answer does not tell apart: one edge if it gives
// edge ids, and otherwise all the parallel edges of a pair.
type bundle = int32

// bundles reads walks as the bundles that they pass through.
type bundles struct {
	graph spec.Graph
	walks spec.Walks
	pairs pairIndex
	// unused is how many edges each bundle has left.
	unused []int32
}

func newBundles(g spec.Graph, walks spec.Walks) (*bundles, error) {
	if walks.EdgeIDs != nil && len(walks.EdgeIDs) != len(walks.Vertices) {
		return nil, reject(entryWitness(), "the answer has %v, but %v",
			counted(len(walks.Vertices), "list of vertices", "lists of vertices"),
			counted(len(walks.EdgeIDs), "list of edge ids", "lists of edge ids"))
	}
	b := &bundles{g, walks, newPairIndex(g), make([]int32, len(g.Edges))}
	for id := range g.Edges {
		b.unused[b.of(id)]++
	}
	return b, nil
}

func (b *bundles) of(edgeID int) bundle {
	if b.walks.EdgeIDs != nil {
		return bundle(edgeID)
	}
	slot, _ := b.pairs.find(b.graph.Edges[edgeID])
	return slot
}

// along returns the bundle of each step of the i-th walk, whose vertices are known.
func (b *bundles) along(i int, walk []spec.Vertex) ([]bundle, error) {
	passed := make([]bundle, len(walk)-1)
	for j := range passed {
		step := spec.Edge{walk[j], walk[j+1]}
		slot, copies := b.pairs.find(step)
		if copies == 0 {
			return nil, absentEdge(step)
		}
		passed[j] = slot
	}
	if b.walks.EdgeIDs == nil {
		return passed, nil
	}
	ids := b.walks.EdgeIDs[i]
	if len(ids) != len(passed) {
		return nil, reject(entryWitness(walk...), "%v takes %v, but has %v",
			route(walk), counted(len(passed), "edge", "edges"), counted(len(ids), "edge id", "edge ids"))
	}
	for j, id := range ids {
		step := spec.Edge{walk[j], walk[j+1]}
		if id < 0 || int(id) >= len(b.graph.Edges) || b.graph.Edges[id].Sorted() != step.Sorted() {
			return nil, reject(pairWitness(KindEntry, step),
				"the edge id %v is given for %v, but is not the id of such an edge", int(id), step)
		}
	}
	return ids, nil
}

// leftOver returns the edges that are still unused, and uses them up.
func (b *bundles) leftOver() (edges []spec.Edge) {
	for id, e := range b.graph.Edges {
		if own := b.of(id); b.unused[own] > 0 {
			b.unused[own]--
			edges = append(edges, e)
		}
	}
	return edges
}
