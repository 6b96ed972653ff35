package format

// A Direction says whether a file's pairs are edges or arcs. The input's Directed field has the outcome.
type Direction int

const (
	// AsEdges reads each pair as an edge. A request is still as given: it is Directed if it says so, and
	// nothing in it is merged, so a caller that overrides it need only clear that field.
	AsEdges Direction = iota
	// AsArcs reads each pair as an arc from its first vertex to its second. An edge that has no first
	// vertex, as in a symmetric matrix, becomes an arc each way, and so does an edge among arcs.
	AsArcs
	// AsDeclared is AsArcs for a file that declares arcs, and AsEdges for any other.
	AsDeclared
)

// readsArcs reports whether the pairs of a file that declares arcs, or does not, are read as arcs.
func (o Options) readsArcs(declared bool) bool {
	return o.Direction == AsArcs || o.Direction == AsDeclared && declared
}

// orientLast records what a file that may mix arcs and edges says of the latest pair.
func (l *edgeList) orientLast(isArc bool) {
	if isArc {
		l.directed = true
	} else if l.undirected = true; l.r.options.Direction != AsEdges {
		l.twoWay = append(l.twoWay, int32(len(l.edges)-1))
	}
}

// addReverses adds the other arc of each edge that stands for two, if arcs are read.
func (l *edgeList) addReverses() error {
	switch {
	case !l.r.options.readsArcs(l.directed):
	case l.symmetric:
		for id := range len(l.edges) {
			if err := l.addReverse(id); err != nil {
				return err
			}
		}
	case l.directed:
		for _, id := range l.twoWay {
			if err := l.addReverse(int(id)); err != nil {
				return err
			}
		}
	case l.undirected && len(l.edges) > 0 && l.r.options.Within == nil:
		l.r.NoteAt(0, "the file declares undirected edges, but each is read as one arc, "+
			"from its first vertex to its second")
	}
	return nil
}

func (l *edgeList) addReverse(id int) error {
	e := l.edges[id]
	if e.IsLoop() {
		return nil
	}
	if err := l.add(e[1], e[0]); err != nil || l.weights == nil {
		return err
	}
	return l.weights.push(l.weights.at(id))
}
