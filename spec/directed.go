package spec

// A Digraph is a graph whose pairs are arcs: each leads from its first vertex to its second.
type Digraph Graph

// Validate checks that every arc joins vertices of the graph.
func (g Digraph) Validate() error { return Graph(g).Validate() }

// A RootedDigraph is a directed graph with a vertex to start from, which need not reach the others.
type RootedDigraph struct {
	Digraph
	Root Vertex
}

// Validate checks that the graph is valid and holds the root.
func (g RootedDigraph) Validate() error {
	if err := g.Digraph.Validate(); err != nil {
		return err
	}
	return validateVertex("root", g.Root, g.N)
}

// A BFSQuery asks for the fewest hops from a root to all that it reaches.
type BFSQuery struct {
	Graph
	// Directed makes each pair an arc.
	Directed bool
	Root     Vertex
	// Strict asks for a tree that a single first-in, first-out queue can give.
	Strict bool
}

// Validate checks that the graph is valid and holds the root.
func (q BFSQuery) Validate() error { return RootedDigraph{Digraph(q.Graph), q.Root}.Validate() }

// A BFSTree answers a [BFSQuery] with either part or both. A part that is nil is not given,
// but an answer that gives neither stands for the tree with no edge.
type BFSTree struct {
	// Tree has a pair, parent first, for each vertex that the root reaches but the root.
	Tree []Edge
	// Distance counts the hops to each vertex. It is −1 where the root does not reach.
	Distance []int32
}

// An Ordering is a topological order of a [Digraph], or the claim that it has none.
type Ordering struct {
	// Order lists all the vertices so that every arc leads forward.
	Order []Vertex
	// Cyclic claims that there is a cycle. A Cycle that is not empty claims so too.
	Cyclic bool
	// Cycle is optional proof. It does not repeat its first vertex.
	Cycle []Vertex
}
