package format

import (
	"bytes"
	"strconv"

	"github.com/lockstep/lockstep/internal/source"
)

// looksLikeMatrix takes pairs among another input's vertices for edges, whatever their names.
func (r *reader) looksLikeMatrix() bool {
	l := r.findMatrix()
	return l.likelihood != unlikely && (l.n > 2 || r.options.Within == nil)
}

// An adjacencyMatrix has an edge for each entry that is not zero. Until the end, the edges join places.
type adjacencyMatrix struct {
	matrixLayout
	graph *named
	// names has the vertex of each place, and unread the place of each column whose row is still to come.
	names  []code
	unread map[code]int
}

func (r *reader) readMatrix() error {
	l := r.findMatrix()
	switch chosen := r.options.Format != ""; {
	case l.n == 0 && r.looksLikeValue():
		return r.readPrinted()
	case l.n == 0:
		// Reading it as the plainest matrix finds the line at fault.
		l.separator = r.findSeparator()
	case chosen:
	case l.likelihood == unclear:
		return r.ErrorAt(l.firstLine, unclearSquare)
	case l.maybeNumbered:
		return r.ErrorAt(l.firstLine, "the first row and column may be names or weights; "+
			"empty the corner if they are names, or give --format matrix if they are weights")
	case l.n <= widestEdge && (l.columns == nil || !l.namedRows):
		r.NoteAt(l.firstLine, squareNote)
	}
	if l.title.fields != nil {
		title := bytes.Join(l.title.fields, []byte{l.separator})
		r.NoteAt(l.title.line, "skipped the title above the matrix, %s", source.Quote(title))
	}
	r.skipToLine(l.firstLine)
	m := adjacencyMatrix{matrixLayout: l, graph: r.newNamed(), unread: map[code]int{}}
	for place, name := range l.columns {
		c := m.graph.code(name)
		m.names, m.unread[c] = append(m.names, c), place
	}
	for count := 0; ; count++ {
		next, err := r.nextMatrixRow(l.separator)
		switch {
		case err != nil:
			return err
		case next.fields == nil && count < m.n:
			return r.Errorf("the matrix has %d columns but only %s; is it cut short?", m.n,
				source.Count(count, "row", "rows"))
		case next.fields == nil:
			return m.finish()
		case m.n == 0:
			m.n = len(next.fields)
		case count == m.n:
			return r.ErrorAt(next.line, "the matrix has more rows than its %s", source.Count(m.n, "column", "columns"))
		}
		if err := m.addRow(next, count); err != nil {
			return err
		}
	}
}

// addRow finds a row's place by its name, if the columns have names too.
func (m *adjacencyMatrix) addRow(next row, place int) error {
	g, cells := m.graph, next.fields
	switch {
	case m.namedRows:
		if m.separator == source.Blanks {
			cells = withJoinedName(next, m.n).fields
		}
		name := g.code(bareName(cells[0]))
		if m.columns == nil {
			m.names = append(m.names, name)
		} else if column, found := m.unread[name]; found {
			place = column
			delete(m.unread, name)
		} else {
			return g.r.ErrorAt(next.line, "the row %s is given twice, or has no column", source.Quote(cells[0]))
		}
		cells = cells[1:]
	case m.columns == nil:
		m.names = append(m.names, g.code(strconv.AppendInt(nil, int64(place), 10)))
	}
	mayBeShort := m.separator != source.Blanks && m.namedRows && m.columns != nil
	if len(cells) > m.n || len(cells) < m.n && !mayBeShort {
		return g.r.ErrorAt(next.line, "this row has %s, but the matrix has %d columns",
			source.Count(len(cells), "entry", "entries"), m.n)
	}
	if len(cells) < m.n {
		g.r.NoteAt(next.line, "rows such as this one end early, and the entries that they lack are read as no edge")
	}
	for column, cell := range cells {
		if err := g.addEntry(code(place), code(column), cell, next.line); err != nil {
			return err
		}
	}
	return nil
}

func (m *adjacencyMatrix) finish() error {
	g := m.graph
	if err := g.finishEntries(); err != nil {
		return err
	}
	if g.directed && m.otherNames && g.r.options.Format == "" {
		return g.r.ErrorAt(m.title.line,
			"the matrix's columns are not named as its rows are, so they may be other vertices; "+
				"--format matrix takes them for the same, in the same order")
	}
	g.recode(func(place code) code { return m.names[place] })
	g.nodes = m.names
	return g.emitDeclared(m.firstLine, false)
}
