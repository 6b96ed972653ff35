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
}
