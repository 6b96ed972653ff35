package spec

// A Forest gives each vertex's parent. A root's parent is None or itself.
type Forest []Vertex

// IsRoot reports whether v has no parent.
func (f Forest) IsRoot(v Vertex) bool { return f[v] == None || f[v] == v }

// Validate checks that every vertex leads to a root.
func (f Forest) Validate() error {
	for _, p := range f {
		if p != None && !inRange(p, len(f)) {
			return validateVertex("parent", p, len(f))
		}
	}
	if v := vertexOnCycle(f); v != None {
		return invalid("parent", "vertex %v is its own ancestor, so the parents form no forest", v)
	}
	return nil
}

// LCAQueries asks for the lowest common ancestor of each of some pairs.
type LCAQueries struct {
	Parent  Forest
	Queries []Edge
}

// Validate checks the forest, and that the queries name its vertices.
func (q LCAQueries) Validate() error {
	if err := q.Parent.Validate(); err != nil {
		return err
	}
	return validatePairs("queries", q.Queries, len(q.Parent))
}

// A List gives each element's successor; the last points at itself. It may
// hold several lists that share no element.
type List []Vertex

// Validate checks that no two elements have one successor, and that every
// element leads to a last one.
func (l List) Validate() error {
	hasPredecessor := make([]bool, len(l))
	for v, next := range l {
		switch {
		case !inRange(next, len(l)):
			return invalid("next", "element %v points at %v, which is no element (the last points at itself)", v, next)
		case next == Vertex(v):
		case hasPredecessor[next]:
			return invalid("next", "two elements point at %v, so this is no list", next)
		default:
			hasPredecessor[next] = true
		}
	}
	if v := vertexOnCycle(l); v != None {
		return invalid("next", "element %v is on a cycle, so the list has no last element", v)
	}
	return nil
}
