package format

import (
	"github.com/lockstep/lockstep/internal/literal"
)

// weigh reads the latest edge's weight from what follows its ends: a number, or attributes, perhaps after a key.
func (p *printed) weigh(details ...literal.Value) {
	weights := p.graph.weights
	if weights == nil || p.fault != nil {
		return
	}
	const ends = 2
	column, isPosition := columnAt(p.r.options.Weight)
	switch last := len(details) - 1; {
	case last < 0:
		p.fault = weights.missing("")
	case p.isAttributes(details[last]):
		p.at(details[last])
		weights.offerMap(p.Document, details[last])
		p.fault = weights.addOffered()
	case isPosition && column >= ends && column-ends <= last:
		p.r.choseWeight = true
		p.fault = weights.add(printedText(p.Document, details[column-ends]))
	case last > 0:
		p.failf(twoPlaces, "item 3", "item 4")
	default:
		p.at(details[0])
		p.fault = weights.add(printedText(p.Document, details[0]))
	}
}

// cutNeighbour parts the neighbour in (1, 0.5), in 1: 0.5 and in {"to": 1} from what holds its weight.
// Any other value is a neighbour as it is.
func (p *printed) cutNeighbour(v literal.Value) (neighbour literal.Value, details []literal.Value) {
	if neighbour, found := p.member(v, "id", "to", "target", "node", "vertex", "v"); found {
		return neighbour, []literal.Value{v}
	}
	if items := p.Items(v); len(items) == 2 && (p.isNumber(items[1]) || p.isAttributes(items[1])) {
		return items[0], items[1:]
	}
	return v, nil
}

// weighRow reads the latest edge's weight from a table's columns, each a list or a map from the rows' numbers.
func (p *printed) weighRow(columns []literal.Value, row int, key literal.Value) {
	weights := p.graph.weights
	if weights == nil || p.fault != nil {
		return
	}
	for _, column := range columns {
		name, cells := p.Items(column)[0], p.Items(p.Items(column)[1])
		if row >= len(cells) {
			continue
		}
		cell := cells[row]
		if p.Kind(cell) == literal.Entry && p.Spell(p.Items(cell)[0]) == p.Spell(key) {
			cell = p.Items(cell)[1]
		}
		weights.offer(string(p.Text(name)), printedText(p.Document, cell))
	}
	p.fault = weights.addOffered()
}

// isDense reports whether a map is a matrix: one that has a number for every pair of its keys.
func (p *printed) isDense(entries []literal.Value) bool {
	isCell := func(v literal.Value) bool {
		return p.Kind(v) == literal.Entry && p.IsAtom(p.Items(v)[1]) && isEntry(p.Text(p.Items(v)[1]))
	}
	return all(entries, func(entry literal.Value) bool {
		cells := p.Items(p.Items(entry)[1])
		return len(cells) == len(entries) && all(cells, isCell)
	})
}

// addDenseMap reads such a map when weights are wanted, since its zeros are not weights as in other maps.
func (p *printed) addDenseMap(entries []literal.Value) {
	p.r.NoteAt(p.line, "the map has an entry for every pair of vertices, so it is read as an adjacency matrix")
	for _, entry := range entries {
		u := p.name(p.Items(entry)[0])
		p.declare(u)
		for _, cell := range p.Items(p.Items(entry)[1]) {
			if v := p.name(p.Items(cell)[0]); p.fault == nil {
				p.at(cell)
				p.fault = p.graph.addEntry(u, v, p.Text(p.Items(cell)[1]), p.line)
			}
		}
	}
	p.finishEntries()
}

// foldLists does nothing after a fault, which may have left an edge with no weight.
func (p *printed) foldLists() {
	if p.fault == nil {
		p.graph.foldLists()
	}
}

func (p *printed) finishEntries() {
	if p.fault == nil {
		p.fault = p.graph.finishEntries()
	}
}
