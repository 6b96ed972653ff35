package oracle

import "github.com/lockstep/lockstep/spec"

// DFSRoots judges the list of all roots from which g.Tree is a depth-first tree.
func DFSRoots(g spec.SpannedGraph, roots []spec.Vertex) error {
	if err := g.Validate(); err != nil {
		return err
	}
	listed, err := checkSet(g.N, roots)
	if err != nil {
		return err
	}
	r := newRecognition(g.Graph, g.Tree)
	for _, v := range roots {
		if r.levels[v] > 0 {
			return r.crossEdgeFrom(v, "%v is listed, but the tree is not depth-first from there")
		}
	}
	for v := range spec.Vertex(g.N) {
		if r.levels[v] == 0 && !listed.has(v) {
			order := r.Order(v)
			return reject(Witness{Kind: KindOrder, Vertices: order},
				"the root %v is missing: a search builds the tree by visiting %v", v, sequence(order))
		}
	}
	return nil
}

// PruningLevels judges each vertex's number of cross edges when g.Tree is rooted there.
func PruningLevels(g spec.SpannedGraph, levels []int) error {
	if err := g.Validate(); err != nil {
		return err
	}
	if err := checkLength(len(levels), g.N, "level", "levels"); err != nil {
		return err
	}
	r := newRecognition(g.Graph, g.Tree)
	wrong := spec.None
	for v := range spec.Vertex(g.N) {
		// The lowest wrong level has the fewest edges to show.
		if levels[v] != int(r.levels[v]) && (wrong == spec.None || r.levels[v] < r.levels[wrong]) {
			wrong = v
		}
	}
	if wrong == spec.None {
		return nil
	}
	edges := r.crossEdges(r.from(wrong), wrong)
	return reject(Witness{Kind: KindCrossEdges, Vertices: []spec.Vertex{wrong}, Edges: edges},
		"the level of %v is given as %v, but rooted there the tree has %v",
		wrong, levels[wrong], counted(len(edges), "cross edge", "cross edges"))
}
