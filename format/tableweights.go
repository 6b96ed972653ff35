package format

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
)

// inDict stands for the column of weights where each row ends with NetworkX's dict of attributes.
const inDict = -1

// findWeightColumn chooses among the columns that are not an edge's ends.
func (r *reader) findWeightColumn(l layout, rows []row) (int, error) {
	r.choseWeight = true
	after := max(l.ends[0], l.ends[1]) + 1
	wanted := r.options.Weight
	if l.header.fields == nil && !isPlainInteger([]byte(wanted)) && len(rows) > 0 && r.hasDict(rows[0].line) {
		return inDict, nil
	}
	if wanted != "" {
		return r.chosenWeightColumn(l)
	}
	var named, numeric []int
	for column := range l.width {
		name := l.columnName(column)
		isNumber := func(r row) bool { return source.IsNumber(r.cell(column)) }
		switch {
		case column == l.ends[0] || column == l.ends[1]:
		case isWeightName(name):
			named = append(named, column)
		case column < after && (len(name) == 0 || isIndexName(name)) || len(name) > 0 && isIndexName(name):
		case slices.ContainsFunc(rows, isNumber):
			numeric = append(numeric, column)
		}
	}
	if named != nil {
		numeric = named
	}
	switch {
	case len(numeric) > 1:
		return 0, r.ErrorAt(l.widthLine, twoPlaces, l.describeColumn(numeric[0]), l.describeColumn(numeric[1]))
	case len(numeric) == 0 && l.header.fields != nil && len(rows) > 0:
		return 0, r.ErrorAt(l.header.line, "no column is named weight, length, cost or distance, or looks like "+
			"weights; --weight names the one that holds them")
	case len(numeric) == 0:
		return after, nil
	case named == nil && (l.header.fields != nil || numeric[0] != after):
		r.NoteAt(l.widthLine, "the weights are read from %s; --weight chooses another", l.describeColumn(numeric[0]))
	}
	return numeric[0], nil
}

// noteUnclearPoints is for tables with semicolons, which come from where 1.250 may be more than a thousand.
func (r *reader) noteUnclearPoints(l layout, rows []row) {
	if l.separator != ';' || l.weightColumn == inDict {
		return
	}
	hasNoPoint := func(r row) bool { return bytes.IndexByte(r.cell(l.weightColumn), '.') < 0 }
	rows = slices.DeleteFunc(slices.Clone(rows), hasNoPoint)
	if len(rows) > 0 && all(rows, func(r row) bool { return unclearPoint.Find(r.cell(l.weightColumn)) != nil }) {
		r.NoteAt(rows[0].line, "the point in the weight %s is read as a decimal mark; if it parts thousands, remove it",
			source.Quote(rows[0].cell(l.weightColumn)))
	}
}

// isWeightName also takes a unit after the name, as in "Length (km)" and "cost_usd".
func isWeightName(cell []byte) bool {
	name := lower(cell)
	if end := strings.IndexAny(name, " _(["); end >= 0 {
		name = name[:end]
	}
	return slices.Contains(weightNames, name)
}

// hasDict reports whether a line of the sample ends with a dict.
func (r *reader) hasDict(number int) bool {
	sample := reader{Text: r.Rehearsal()}
	sample.skipToLine(number)
	line, _ := sample.NextLine()
	return dictIn(line) != nil
}

// dictIn returns the attributes that end a line, or nil.
func dictIn(line []byte) []byte {
	line = bytes.TrimSpace(line)
	if _, found := cutAttributes(line); !found {
		return nil
	}
	return line[bytes.IndexByte(line, '{'):]
}

// chosenWeightColumn follows --weight.
func (r *reader) chosenWeightColumn(l layout) (int, error) {
	wanted := []byte(r.options.Weight)
	column, isPosition := columnAt(r.options.Weight)
	if !isPosition {
		isWanted := func(name []byte) bool { return bytes.EqualFold(name, wanted) }
		column = slices.IndexFunc(l.header.fields, isWanted)
		switch {
		case column < 0 && l.header.fields == nil && isWanted([]byte("weight")) && l.width <= 3:
			return max(l.ends[0], l.ends[1]) + 1, nil
		case column < 0:
			return 0, r.ErrorAt(l.widthLine,
				"--weight names %s, which is neither a column's name nor a position from 1", source.Quote(wanted))
		case count(l.header.fields, isWanted) > 1:
			return 0, r.ErrorAt(l.header.line, "two columns are named %s; --weight also takes a position from 1",
				source.Quote(wanted))
		}
		column += l.shift
	}
	if column == l.ends[0] || column == l.ends[1] {
		return 0, r.ErrorAt(l.widthLine, "--weight names %s, which holds vertices; --columns says where those are",
			l.describeColumn(column))
	}
	return column, nil
}

// columnAt reads a position from 1.
func columnAt(position string) (column int, ok bool) {
	number, ok := source.Integer([]byte(position))
	return int(number - 1), ok && number >= 1 && number < 1<<20
}

// columnName is empty where there is no header.
func (l layout) columnName(column int) []byte {
	if column < l.shift {
		return nil
	}
	return l.header.cell(column - l.shift)
}

func (l layout) describeColumn(column int) string {
	if name := l.columnName(column); len(name) > 0 {
		return "the column " + source.Quote(name)
	}
	return "column " + strconv.Itoa(column+1)
}

// weigh reads a row's weight.
func (t *table) weigh(r row) error {
	t.edgeLine = r.line
	switch weights := t.graph.weights; {
	case weights == nil:
		return nil
	case t.weightColumn == inDict && dictIn(t.rowText) == nil:
		return weights.missing("")
	case t.weightColumn == inDict:
		return weights.addDict(dictIn(t.rowText))
	case len(r.fields) > t.width && t.weightColumn >= t.width-1 && !isPlainInteger([]byte(t.options.Weight)):
		// As in "a,b,0,5" and "a b 1 200", the rest may be part of the weight.
		return t.ErrorAt(r.line, "this line has %d fields, but line %d has %d, so its weight is in doubt; "+
			"--weight with the column's position reads it anyway", len(r.fields), t.widthLine, t.width)
	default:
		return weights.add(r.cell(t.weightColumn))
	}
}
