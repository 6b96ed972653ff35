package answer

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/lockstep/lockstep/internal/literal"
)

// withColumns keeps two columns of a table, if --columns or the header says which hold the ends, or else a vertex
// and its value.
func (s *search) withColumns(a *attempt, l layout, header []literal.Value) layout {
	isFull := func(row literal.Value) bool { return len(a.Items(row)) == len(header) }
	hasEnds := s.codec.isPairs && (len(s.reader.options.Columns) > 0 || len(a.endColumns(header)) == 2)
	if pair := a.valueColumns(header); pair != nil && !hasEnds && every(l.rows.values, isFull) {
		return a.keeping(l, pair, len(header))
	}
	if !s.codec.isPairs || len(l.rows.values) == 0 {
		return l
	}
	width := len(a.cellsOf(l.rows.values[0]))
	if width == 2 && len(header) == 2 && s.codec.isOriented {
		return a.withParentsFirst(l, header[1])
	}
	if width <= 2 || header != nil && len(header) != width {
		return l
	}
	ends := a.columnsCalled(s.reader.options.Columns, header, width)
	if len(ends) != 2 {
		ends = a.endColumns(header)
	}
	if len(ends) != 2 || !every(l.rows.values,
		func(row literal.Value) bool { return len(a.Items(row)) > slices.Max(ends) }) {
		return l
	}
	l = a.keeping(l, ends, width)
	if header != nil && s.codec.isOriented {
		return a.withParentsFirst(l, header[ends[1]])
	}
	return l
}

// keeping leaves two columns of a table that has width, in the given order.
func (a *attempt) keeping(l layout, pair []int, width int) layout {
	if width == 2 && pair[0] == 0 {
		return l
	}
	l.rows = a.mapRows(l.rows, func(cells []literal.Value) []literal.Value {
		return []literal.Value{cells[pair[0]], cells[pair[1]]}
	})
	if width > 2 {
		l.note = "only columns " + strconv.Itoa(pair[0]+1) + " and " + strconv.Itoa(pair[1]+1) + " are judged"
	}
	return l
}

func (a *attempt) valueColumns(header []literal.Value) []int {
	var names [][]byte
	for _, cell := range header {
		names = append(names, a.Text(cell))
	}
	return vertexAndValue(names, a.nouns)
}

// vertexAndValue finds the one column of vertices, and the one of a value among the nouns. Otherwise it is nil.
func vertexAndValue(header [][]byte, nouns string) []int {
	var vertices, values []int
	for i, cell := range header {
		switch name := keyOf(cell); {
		case isAmong(strings.TrimSuffix(name, "_id"), "vertex node id name"):
			vertices = append(vertices, i)
		case isAmong(name, distanceKeys, "level rank idom dominator") && isAmong(name, nouns):
			values = append(values, i)
		}
	}
	if len(vertices) != 1 || len(values) != 1 {
		return nil
	}
	return append(vertices, values...)
}

func (a *attempt) columnsCalled(names []string, header []literal.Value, width int) (columns []int) {
	for _, name := range names {
		at := slices.IndexFunc(header, func(cell literal.Value) bool { return string(a.Text(cell)) == name })
		if position, err := strconv.Atoi(name); at < 0 && err == nil && position <= width {
			at = position - 1
		}
		if at >= 0 {
			columns = append(columns, at)
		}
	}
	return columns
}

// endColumns finds the columns with names such as source and target. A column "id" counts only if one is lacking.
func (a *attempt) endColumns(header []literal.Value) []int {
	var ends, withIDs []int
	for i, cell := range header {
		name := strings.TrimSuffix(keyOf(bytes.TrimRight(a.Text(cell), "0123456789")), "_id")
		if isAmong(name, endWords) {
			withIDs = append(withIDs, i)
			if name != "id" && name != "name" {
				ends = append(ends, i)
			}
		}
	}
	if len(ends) == 2 {
		return ends
	}
	return withIDs
}
