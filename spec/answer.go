package spec

// Walks are the cycles of a cycle basis, or the ears of an ear decomposition.
// A cycle does not repeat its first vertex; a closed ear does.
type Walks struct {
	// Vertices lists each walk's vertices in order. It is nil for a graph
	// that has no ear decomposition.
	Vertices [][]Vertex
	// EdgeIDs is optional. It lists the edges that each walk takes, which
	// the vertices leave open where there are parallel edges.
	EdgeIDs [][]int32
}

// Chordality says whether a graph is chordal, with optional proof.
type Chordality struct {
	Chordal bool
	// Order is a perfect elimination order: the neighbours that follow any
	// vertex form a clique.
	Order []Vertex
	// Cycle has four or more vertices and no chord.
	Cycle []Vertex
}

// A Value is what an [Expression] comes to.
type Value struct {
	// Defined is false if any node divides by zero.
	Defined bool
	// Residue is from 0 to the modulus less one.
	Residue int64
}
