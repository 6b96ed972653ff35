package format

import (
	"slices"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// addLists reads values that are a graph's edges, the rows of its matrix, or each vertex's neighbours.
func (p *printed) addLists(rows []literal.Value) {
	switch p.r.options.Format {
	case "matrix":
		p.addMatrix(rows)
		return
	case "adjlist":
		first, _ := p.findMirroredNumbering(rows)
		p.addNeighbourLists(rows, first)
		return
	case "edgelist":
		p.addEdges(rows)
		return
	}
	matrix := p.weighSquare(rows)
	first, mirrored := p.findMirroredNumbering(rows)
	pairs := !slices.ContainsFunc(rows, func(row literal.Value) bool { return len(p.Items(row)) != 2 })
	switch {
	case matrix == likely:
		if len(rows) <= widestEdge {
			p.r.NoteAt(p.line, squareNote)
		}
		p.addMatrix(rows)
	case matrix == unclear:
		p.failf(unclearSquare)
	case mirrored && (!pairs || len(rows) > 3 && !p.IsAtom(p.Items(rows[0])[0])):
		p.r.NoteAt(p.line, "the lists are read as the neighbours of the vertices from %d on; "+
			"--format edgelist reads each as an edge", first)
		p.addNeighbourLists(rows, first)
	case mirrored && len(rows) > 3 && p.r.isGuessing():
		p.failf(unclearPairs)
	default:
		p.addEdges(rows)
	}
}

const unclearPairs = "these pairs may be edges, or the two neighbours of each vertex in turn; " +
	"--format edgelist or --format adjlist says which"

func (p *printed) weighSquare(rows []literal.Value) likelihood {
	for _, row := range rows {
		items := p.Items(row)
		if len(items) != len(rows) ||
			slices.ContainsFunc(items, func(v literal.Value) bool { return !p.isNumber(v) }) {
			return unlikely
		}
	}
	if len(rows) >= 2*widestEdge {
		return likely
	}
	entries := make(square, len(rows))
	for i, row := range rows {
		for _, item := range p.Items(row) {
			value, _ := matrixEntry(p.Text(item))
			entries[i] = append(entries[i], value)
		}
	}
	return entries.weigh()
}

func (p *printed) addMatrix(rows []literal.Value) {
	p.graph.largest = code(len(rows) - 1)
	for i, row := range rows {
		if p.at(row); len(p.Items(row)) != len(rows) {
			p.expected("a row with as many entries as the matrix has rows", row)
		}
		p.declare(code(i))
		for j, item := range p.Items(row) {
			if !p.isNumber(item) {
				p.expected("a number in the matrix", item)
			}
			if (item != 0 || p.graph.weights != nil) && p.fault == nil {
				p.fault = p.graph.addEntry(code(i), code(j), p.Text(item), p.line)
			}
		}
	}
	p.finishEntries()
}

// findMirroredNumbering reports whether the rows list each edge from both ends, if they are the neighbours of
// the vertices from 0 or from 1 on.
func (p *printed) findMirroredNumbering(rows []literal.Value) (first code, mirrored bool) {
	var arcs []spec.Edge
	for i, row := range rows {
		if p.Bracket(row) != '[' && p.Bracket(row) != '{' {
			return 0, false
		}
		for _, item := range p.Items(row) {
			if item, _ = p.cutNeighbour(item); item < 0 || int(item) > len(rows) {
				return 0, false
			}
			arcs = append(arcs, spec.Edge{code(i), code(item)})
		}
	}
	for first := range code(2) {
		if len(rows) > 0 && isSymmetric(arcs) && !slices.ContainsFunc(arcs, spec.Edge.IsLoop) {
			return first, true
		}
		for i := range arcs {
			arcs[i][1]--
		}
	}
	return 0, false
}

func (p *printed) addNeighbourLists(rows []literal.Value, first code) {
	for i, row := range rows {
		if p.at(row); p.Kind(row) != literal.List {
			p.expected("a list of neighbours", row)
		}
		u := p.name(literal.Value(i) + literal.Value(first))
		p.declare(u)
		for _, item := range p.Items(row) {
			neighbour, details := p.cutNeighbour(item)
			if neighbour < 0 {
				p.expected("the number of a neighbour", neighbour)
			}
			p.join(u, p.name(neighbour), details...)
		}
	}
	p.foldLists()
}

// doubtWideRows says why lists of more than two atoms may not be edges with weights, or returns "".
func (p *printed) doubtWideRows(rows []literal.Value) string {
	s := edgeSample{ends: [2]int{0, 1}}
	for _, list := range rows[:min(len(rows), sampleRows)] {
		items := p.Items(list)
		if len(items) < 3 || len(items) != len(p.Items(rows[0])) || !all(items, p.IsAtom) ||
			p.Kind(list) != literal.List {
			return ""
		}
		var r row
		for _, item := range items {
			r.fields = append(r.fields, p.Text(item))
		}
		s.rows = append(s.rows, r)
	}
	switch {
	case len(rows) == 0:
	case len(rows) == 2 && p.Bracket(rows[0]) == '[' &&
		all(rows, func(v literal.Value) bool { return slices.Min(p.Items(v)) >= 0 }):
		return "these two lists may be two edges, or all the edges' sources and all their targets"
	case s.isMatrix():
		return "this looks like a matrix, but it is not square"
	case s.hasRelationBetween() || s.dropsVertices(slices.Concat(s.column(0), s.column(1))):
		return "the third item of each list names a vertex too, so these may not be edges"
	}
	return ""
}

func (p *printed) addEdges(rows []literal.Value) {
	if doubt := p.doubtWideRows(rows); doubt != "" && p.r.isGuessing() {
		p.failf("%s; --format edgelist reads the first two items of each as an edge", doubt)
	}
	for _, row := range rows {
		// Lists of neighbours, paths and components differ in length. Edges do so only by their attributes.
		if items, model := p.Items(row), p.Items(rows[0]); len(items) != len(model) && p.Kind(row) == literal.List &&
			!p.IsMap(row) && p.r.options.Format != "edgelist" && (p.endsWithVertex(items) || p.endsWithVertex(model)) {
			p.expected("an edge as long as the first (--format adjlist reads lists of neighbours)", row)
		}
		if p.addEdge(row); p.fault != nil {
			return
		}
	}
}

// endsWithVertex reports whether what follows a pair could as well be a third vertex.
func (p *printed) endsWithVertex(items []literal.Value) bool {
	return len(items) > 2 && (items[0] >= 0) == (items[2] >= 0) && p.Kind(items[0]) == p.Kind(items[2]) &&
		!p.isAttributes(items[2])
}

var linkKeys = [][2]string{{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"u", "v"}}

// linkEnds returns the ends of an edge that is a map, such as {"source": 1, "target": 2}.
func (p *printed) linkEnds(v literal.Value) (ends []literal.Value) {
	for _, keys := range linkKeys {
		tail, hasTail := p.member(v, keys[0])
		head, hasHead := p.member(v, keys[1])
		if hasTail && hasHead {
			return []literal.Value{tail, head}
		}
	}
	return nil
}

func (p *printed) isLink(v literal.Value) bool {
	ends := p.linkEnds(v)
	return ends != nil && p.IsAtom(ends[0])
}

// addEdge takes a key, a weight or attributes after the two ends, or a weight from outside.
func (p *printed) addEdge(edge literal.Value, outside ...literal.Value) {
	p.at(edge)
	items := p.Items(edge)
	switch {
	case p.IsMap(edge):
		p.addElement(edge)
		return
	case p.Kind(edge) == literal.Chain:
		for i := range items[1:] {
			p.join(p.name(items[i]), p.name(items[i+1]), outside...)
		}
		return
	case len(items) == 2 && len(p.Items(items[0])) == 2 && (p.isNumber(items[1]) || p.isAttributes(items[1])):
		items = append(p.Items(items[0]), items[1]) // The weight stands outside the pair.
	}
	isExtra := func(v literal.Value) bool { return p.IsAtom(v) || p.isAttributes(v) }
	if len(items) < 2 || len(items) > widestEdge || p.Kind(edge) != literal.List ||
		slices.ContainsFunc(items[2:], func(v literal.Value) bool { return !isExtra(v) }) {
		p.expected("a pair of vertices (--format adjlist reads lists of neighbours)", edge)
		return
	}
	if p.endsWithVertex(p.Items(edge)) && p.r.options.Format != "edgelist" && p.graph.weights == nil {
		p.r.NoteAt(p.line, "each list is read as an edge between its first two items, and the rest is ignored")
	}
	p.join(p.name(items[0]), p.name(items[1]), slices.Concat(items[2:], outside)...)
}
