package spec

// A Request holds the parts from which any problem's input is made, as a file
// or a generator supplies them. A part that was not supplied is nil.
type Request struct {
	Graph      *Graph
	Root       *Vertex
	Tree       []Edge
	Parent     Forest
	Queries    []Edge
	Next       List
	Expression *Expression

	// Directed makes each pair of Graph an arc.
	Directed bool
	// Weights has a number for each edge of Graph, if it is [Weights.Given].
	Weights Weights
	Target  *Vertex
	// Strict and Tolerance say how an answer is judged: see [BFSQuery] and [WeightedGraph].
	Strict    bool
	Tolerance *float64
}
