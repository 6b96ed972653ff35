package format

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
)

// A layout is what the start of a table shows about the rest.
type layout struct {
	separator byte
	header    row
	counts    *counts
	// firstLine is where the edges start.
	firstLine int
	ends      [2]int
	// width is the number of fields on widthLine, which the other rows should match.
	width, widthLine     int
	numeric, onlyWeights bool
	// arrows says that the rows are like "a -> b".
	arrows bool
	// shift is 1 where the header leaves out the first column.
	shift int
	// weightColumn is set if weights are wanted, and typeColumn if the header has that name after the first.
	weightColumn, typeColumn int
	// respacer is nil unless the separator is a tab.
	respacer *respacer
}

const sampleRows = 1000

func (r *reader) findLayout() (layout, error) {
	l := layout{separator: r.findSeparator(), ends: [2]int{0, 1}, firstLine: 1}
	r.nameTable(l.separator)
	rows := r.sampleRows(l.separator)
	if len(rows) > 0 && len(rows[0].fields) == 1 && bytes.HasPrefix(bytes.ToLower(rows[0].fields[0]), []byte("sep=")) {
		rows = rows[1:]
	}
	if len(rows) == 0 {
		return l, nil
	}
	if err := r.refuseBrokenMatrix(rows); err != nil {
		return l, err
	}
	if l.separator == '\t' {
		l.respacer = newRespacer(rows)
		l.respacer.mendAll(rows)
	}
	top, err := r.findTop(rows, l.separator)
	if err != nil {
		return l, err
	}
	l.header, l.counts, l.ends, l.firstLine = top.header, top.counts, top.ends, rows[0].line
	if top.rows > 0 {
		l.firstLine = rows[top.rows-1].line + 1
	}
	if rows = rows[top.rows:]; len(rows) > 0 {
		l.width, l.widthLine, l.onlyWeights = len(rows[0].fields), rows[0].line, hasOnlyWeights(rows[0])
	}
	if l.header.fields != nil {
		l.width, l.widthLine = max(len(l.header.fields)+top.shift, l.ends[1]+1), l.header.line
	} else if l.ends, err = r.findEnds(rows); err != nil {
		return l, err
	}
	l.numeric = mostlyNumeric(rows, l.ends)
	l.arrows = len(rows) > 0 && l.ends == [2]int{0, 2} && isArrow(rows[0].cell(1))
	if err := r.refuseNonEdges(l, rows); err != nil {
		return l, err
	}
	if l.header.fields == nil && r.options.Columns == nil && len(rows) > 0 {
		r.noteColumns(l, rows)
	}
	l.shift = top.shift
	if at := slices.Index(columnNames(l.header), "type"); at >= 0 {
		l.typeColumn = at + l.shift
	}
	if r.options.Weighted {
		l.weightColumn, err = r.findWeightColumn(l, rows)
		if err == nil {
			r.noteUnclearPoints(l, rows)
		}
	}
	return l, err
}

// sampleRows stops quietly at a fault, which the real reading will report.
func (r *reader) sampleRows(separator byte) (rows []row) {
	rehearsal := reader{Text: r.Rehearsal()}
	for len(rows) < sampleRows {
		// A spreadsheet's index column may be headed "#".
		next, err := rehearsal.nextRow(separator, func(line []byte) bool {
			return len(rows) == 0 && separator != source.Blanks && bytes.HasPrefix(line, []byte{'#', separator})
		})
		if err != nil || next.fields == nil {
			break
		}
		rows = append(rows, next.clone())
	}
	return rows
}

// afterTwoNumbers matches a row whose first two fields are numbers between
// blanks, or whose attributes are a Python dict: later commas are not separators.
var afterTwoNumbers = source.NewPattern(`^[ \t]*(-?\d+[ \t]+-?\d+([ \t]|$)|\S+ +\S+ +\{)`)

// decimalCommas matches two names between blanks, after which any comma is inside a number.
var decimalCommas = source.NewPattern(
	`^\s*("[^"]*"|[^\s,]+)\s+("[^"]*"|[^\s,]+)(\s+([^\s,]+|-?\d+,\d+([eE][+-]?\d+)?))*\s*$`)

// findSeparator takes the delimiter that most lines have, or else blanks.
func (r *reader) findSeparator() byte {
	delimiters := []byte("\t;,|")
	linesWith := make([]int, len(delimiters))
	lines, plain, decimals := 0, 0, 0
	sample := r.Rehearsal()
	for line, ok := sample.NextContent(); ok && lines < 100; line, ok = sample.NextContent() {
		word := bytes.Trim(bytes.ToLower(line), ` "`)
		if lines == 0 && len(word) == len("sep=,") && bytes.HasPrefix(word, []byte("sep=")) {
			return word[len("sep=")]
		}
		if lines++; afterTwoNumbers.Find(line) != nil {
			plain++
			if !bytes.Contains(line, []byte("\t")) || bytes.Count(line, []byte(" ")) > 0 && !isNumericTabRow(line) {
				linesWith[0] = -sampleRows // Numbers are apart by spaces here, so a tab is only a blank.
			}
		}
		if bytes.IndexByte(line, ',') < 0 || decimalCommas.Find(line) != nil {
			decimals++
		}
		for i, delimiter := range delimiters {
			if source.HasOutsideQuotes(line, delimiter) && (i == 0 || afterTwoNumbers.Find(line) == nil) {
				linesWith[i]++
			}
		}
	}
	most := slices.Max(linesWith)
	switch best := delimiters[slices.Index(linesWith, most)]; {
	case r.options.Format == "tsv":
		return '\t'
	case r.options.Format == "csv" && most <= 0:
		return ','
	case r.options.Format != "csv" && best == ',' && decimals == lines:
	case r.options.Format == "csv" || most > 0 && 2*most >= lines ||
		most >= 2 && plain == 0 && r.hasExtension(".csv", ".tsv"):
		return best
	}
	return source.Blanks
}

// isNumericTabRow reports whether one tab follows each of the line's first two numbers.
func isNumericTabRow(line []byte) bool {
	var splitter source.Splitter
	fields, _ := splitter.Split(line, '\t')
	return isNumericRow(row{fields: fields}, [2]int{0, 1})
}

var snapComment = source.NewPattern(`(?m)^#[ \t]*(Nodes: *\d+[ \t]+Edges: *(\d+)|FromNodeId)`)

// snapHeader searches only as far as there are comments, since the pattern is slow.
func (r *reader) snapHeader() [][]byte {
	sample := r.Sample().Bytes
	last := bytes.LastIndexByte(sample, '#')
	if last < 0 {
		return nil
	}
	return snapComment.Find(sample[:min(len(sample), last+200)])
}

// hasDirectedComment looks for SNAP's "# Directed graph" among the comments at the top.
func (r *reader) hasDirectedComment() bool {
	for line := range bytes.Lines(r.Sample().Bytes) {
		if !source.IsComment(line) {
			break
		}
		if bytes.HasPrefix(bytes.ToLower(bytes.TrimLeft(line, "#% \t")), []byte("directed ")) {
			return true
		}
	}
	return false
}

// arrows and dashes may stand between an edge's ends.
var (
	arrows = []string{"->", "-->", "=>", "→"}
	dashes = []string{"-", "--", "---", "<->", "<-->", "<=>", "–", "—", "↔"}
)

func isConnector(cell []byte) bool { return isArrow(cell) || slices.Contains(dashes, string(cell)) }

func isArrow(cell []byte) bool { return slices.Contains(arrows, string(cell)) }

func (r *reader) nameTable(separator byte) {
	switch {
	case r.options.Format != "":
	case r.snapHeader() != nil:
		r.format = "snap"
	case separator == '\t':
		r.format = "tsv"
	case separator != source.Blanks:
		r.format = "csv"
	}
}

// findEnds chooses the columns of a table that has no header.
func (r *reader) findEnds(rows []row) ([2]int, error) {
	if r.options.Columns != nil {
		return r.chosenEnds(row{})
	}
	if len(rows) == 0 || len(rows[0].fields) <= 2 {
		return [2]int{0, 1}, nil
	}
	first := rows[0]
	switch {
	case isConnector(first.fields[1]):
		return [2]int{0, 2}, nil
	case countsUp(rows) && !source.IsNumber(first.fields[1]) && !source.IsNumber(first.fields[2]):
		return [2]int{1, 2}, nil
	}
	return [2]int{0, 1}, nil
}

// noteColumns says which columns findEnds chose, if another choice is likely.
func (r *reader) noteColumns(l layout, rows []row) {
	switch first := rows[0]; {
	case l.ends == [2]int{1, 2}:
		r.NoteAt(first.line, "column 1 counts the rows, so the edges are read from columns 2 and 3; "+
			"--columns chooses others")
	case l.arrows && r.isGuessing() && isPlainInteger(first.cell(3)) && l.numeric && areDistinct(firstCells(rows)):
		r.NoteAt(first.line,
			"each line is read as one arc and its weight; --format adjlist reads it as a list of neighbours")
	case l.ends != [2]int{0, 1} || len(first.fields) <= 2:
	case r.options.Format == "" && l.hasDecimalCommas(rows):
		r.NoteAt(first.line, "the commas are read as decimal marks; --format csv parts the lines at them")
	case len(first.fields) > 3 || !source.IsNumber(first.fields[2]) || countsUp(rows) && !hasOnlyWeights(first):
		r.NoteAt(first.line, "there are %d columns and no header, so the edges are read from the first two; "+
			"--columns chooses others", len(first.fields))
	}
}

// hasDecimalCommas reports whether rows of names between blanks could as well be parted at their commas.
func (l layout) hasDecimalCommas(rows []row) bool {
	hasComma := func(cell []byte) bool { return bytes.IndexByte(cell, ',') >= 0 && source.IsNumber(cell) }
	return l.separator == source.Blanks && !l.numeric &&
		all(rows, func(r row) bool { return slices.ContainsFunc(r.fields, hasComma) })
}

// countsUp reports whether the first column numbers the rows from 0 or from 1.
func countsUp(rows []row) bool {
	if len(rows) < 2 {
		return false
	}
	first, _ := source.Integer(rows[0].fields[0])
	for i, r := range rows {
		if number, ok := source.Integer(r.fields[0]); !ok || number != first+int64(i) {
			return false
		}
	}
	return first == 0 || first == 1
}

func isNumericRow(r row, ends [2]int) bool {
	_, firstIs := source.WholeNumber(r.cell(ends[0]))
	_, secondIs := source.WholeNumber(r.cell(ends[1]))
	return firstIs && secondIs
}

func mostlyNumeric(rows []row, ends [2]int) bool {
	numeric := 0
	for _, r := range rows {
		if isNumericRow(r, ends) {
			numeric++
		}
	}
	return 2*numeric > len(rows)
}
