package format

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
)

// A top is what stands above a table's edges: titles, then a header or counts.
type top struct {
	rows   int
	header row
	counts *counts
	ends   [2]int
	// shift is 1 where the header leaves out a column of row numbers, as R's does.
	shift int
}

// maxTitleRows is how far down a header may be.
const maxTitleRows = 30

func (r *reader) findTop(rows []row, separator byte) (top, error) {
	if r.options.Header != nil && !*r.options.Header {
		return top{}, nil
	}
	if c, used := r.findCounts(rows); c != nil {
		return top{rows: used, counts: c}, nil
	}
	if r.options.Format == "library-checker" {
		return top{}, r.ErrorAt(rows[0].line, "expected the numbers of vertices and edges")
	}
	if r.options.Within != nil && r.options.Header == nil &&
		(r.namesVertices(rows[0]) || separator == source.Blanks && !hasEndNames(rows[0])) {
		return top{}, nil
	}
	at, ends, found := r.findNamedHeader(rows, separator)
	if !found {
		at = countTitles(rows)
		found = r.isHeader(rows[at], rows[at+1:], separator)
	}
	if at > 0 {
		r.NoteAt(rows[0].line, "skipped %s above the table, starting with %s; --no-header reads every line as an edge",
			source.Count(at, "line", "lines"), source.Quote(bytes.Join(rows[0].fields, []byte{separator})))
	}
	if !found {
		return top{rows: at}, nil
	}
	return r.underHeader(top{rows: at + 1, header: rows[at], ends: ends}, rows[at+1:])
}

// underHeader settles the columns, unless the header's names have.
func (r *reader) underHeader(t top, data []row) (_ top, err error) {
	if countsUp(data) && len(data[0].fields) == len(t.header.fields)+1 && len(data[1].fields) == len(data[0].fields) {
		r.NoteAt(t.header.line, "the rows have one field more than the header, so their first is read as a row number")
		t.shift = 1
	}
	switch {
	case r.options.Columns != nil:
		t.ends, err = r.chosenEnds(row{
			fields: append(make([][]byte, t.shift), t.header.fields...), line: t.header.line,
		})
		return t, err
	case len(t.header.fields) < 2:
		return t, r.ErrorAt(t.header.line, "the header has one column, but an edge needs two")
	case t.ends != [2]int{}:
	case hasOneEndName(t.header):
		return t, r.ErrorAt(t.header.line,
			"the header names only one end of an edge; --columns says which two columns hold the vertices")
	case len(t.header.fields) > 2:
		t.ends = [2]int{0, 1}
		if isIndexName(t.header.fields[0]) && (countsUp(data) || len(t.header.fields[0]) == 0) {
			t.ends = [2]int{1, 2}
		}
		r.NoteAt(t.header.line, "the edges are read from the columns %s and %s; --columns chooses others",
			source.Quote(t.header.fields[t.ends[0]]), source.Quote(t.header.fields[t.ends[1]]))
	default:
		t.ends = [2]int{0, 1}
	}
	t.ends = [2]int{t.ends[0] + t.shift, t.ends[1] + t.shift}
	return t, nil
}

func (r *reader) namesVertices(first row) bool {
	_, firstIs := r.options.Within.Lookup(first.cell(0))
	_, secondIs := r.options.Within.Lookup(first.cell(1))
	return firstIs || secondIs && !hasEndNames(first)
}

// findNamedHeader looks for a row with names such as "source" and "target",
// below nothing that belongs to the graph.
func (r *reader) findNamedHeader(rows []row, separator byte) (at int, ends [2]int, found bool) {
	for at, candidate := range rows[:min(len(rows), maxTitleRows)] {
		ends, clear, named := endNames(candidate)
		if r.options.Columns != nil {
			if chosen, byName := columnsByName(candidate, r.options.Columns); byName {
				return at, chosen, true
			}
		}
		if !named {
			continue
		}
		data := rows[at+1:]
		if slices.ContainsFunc(rows[:at],
			func(above row) bool { return isNumericRow(above, ends) || recurs(above, data, ends) }) {
			break
		}
		switch numeric := mostlyNumeric(data, ends); {
		case numeric || r.options.Header != nil:
		case !clear && (at > 0 || separator == source.Blanks || recurs(candidate, data, ends) ||
			hasSiblingNames(candidate, data, ends)):
			continue
		case separator == source.Blanks && recurs(candidate, data, ends):
			r.NoteAt(candidate.line, "this line is read as an edge, because its names occur again; --header skips it")
			continue
		case !clear:
			r.noteHeader(candidate)
		}
		return at, ends, true
	}
	return 0, [2]int{}, false
}

// countTitles counts the leading rows that have nothing to do with the table
// under them. It leaves a row for a header, and at least one row in all.
func countTitles(rows []row) (titles int) {
	ends := [2]int{0, 1}
	for ; titles < min(len(rows)-1, maxTitleRows); titles++ {
		title, next, rest := rows[titles], rows[titles+1], rows[titles+1:]
		if isCaption(title) && isNumericRow(rows[len(rows)-1], ends) {
			continue
		}
		if source.IsNumber(title.fields[0]) || len(title.fields[0]) == 0 || recurs(title, rest, ends) {
			break
		}
		last := rest[len(rest)/2]
		otherWidth := len(title.fields) != len(last.fields) &&
			(len(title.fields) < 2 || len(next.fields) == len(last.fields) && !hasOnlyWeights(title))
		aboveHeader := mostlyNumeric(rest, ends) && !source.IsNumber(next.fields[0]) && !source.IsNumber(next.cell(1))
		if !aboveHeader && (!otherWidth || len(last.fields) < 2) {
			break
		}
	}
	return titles
}

// isCaption reports whether a row is like "Nodes: 3".
func isCaption(r row) bool {
	return endsInColon(r.fields[0]) && isLetter(r.fields[0][0]) && source.IsNumber(r.cell(1))
}

// isHeader judges a first row whose names are not the usual ones.
func (r *reader) isHeader(first row, data []row, separator byte) bool {
	ends := [2]int{0, 1}
	switch {
	case r.options.Header != nil || len(first.fields[0]) == 0 && len(first.fields) > 2 && countsUp(data):
		return true
	case len(first.fields) < 2 || slices.ContainsFunc(first.fields, source.IsNumber) || len(data) == 0:
		return false
	case hasNumbersUnder(first, data) && (mostlyNumeric(data, ends) || !recurs(first, data, ends)):
	case recurs(first, data, ends):
		return false
	case separator == source.Blanks || !mostlyLinked(data, ends) || hasSiblingNames(first, data, ends):
		r.NoteAt(first.line, "the first row, %s, is read as an edge; --header skips it",
			source.Quote(bytes.Join(first.fields, []byte{separator})))
		return false
	}
	r.noteHeader(first)
	return true
}

func (r *reader) noteHeader(header row) {
	r.NoteAt(header.line, "the row %s is read as a header; --no-header reads it as an edge",
		source.Quote(bytes.Join(header.fields, []byte(", "))))
}

// hasNumbersUnder reports whether some column of the row is numbers in the first rows below.
func hasNumbersUnder(first row, data []row) bool {
	for column := range first.fields {
		if !slices.ContainsFunc(data[:min(len(data), 3)], func(r row) bool { return !source.IsNumber(r.cell(column)) }) {
			return true
		}
	}
	return false
}

// recurs reports whether either end of the row is an end in the data, other
// than in a copy of the row.
func recurs(r row, data []row, ends [2]int) bool {
	isEnd := func(name []byte) bool {
		return len(name) > 0 && (bytes.Equal(name, r.cell(ends[0])) || bytes.Equal(name, r.cell(ends[1])))
	}
	return slices.ContainsFunc(data, func(other row) bool {
		return (isEnd(other.cell(ends[0])) || isEnd(other.cell(ends[1]))) &&
			!slices.EqualFunc(other.fields, r.fields, bytes.Equal)
	})
}

// hasSiblingNames reports whether the data has a name like the row's first, as v3 is like v1.
func hasSiblingNames(r row, data []row, ends [2]int) bool {
	stem := func(name []byte) string { return string(bytes.TrimRight(name, "0123456789")) }
	own := r.cell(ends[0])
	return slices.ContainsFunc(data, func(other row) bool {
		name := other.cell(ends[0])
		return stem(name) == stem(own) || len(own) == 1 && len(name) == 1 && own[0] < 'u'
	})
}

// mostlyLinked reports whether most rows share a vertex with another. A first
// row that shares none then stands out.
func mostlyLinked(rows []row, ends [2]int) bool {
	uses := map[string]int{}
	for _, r := range rows {
		uses[string(r.cell(ends[0]))]++
		uses[string(r.cell(ends[1]))]++
	}
	linked := 0
	for _, r := range rows {
		if uses[string(r.cell(ends[0]))]+uses[string(r.cell(ends[1]))] > 2 {
			linked++
		}
	}
	return 10*linked > 9*len(rows)
}
