package format

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
)

// An edgeSample is a table's first rows, and the two columns that are about to be taken for their ends.
type edgeSample struct {
	rows []row
	ends [2]int
	// headed says that a header vouches for the number of columns.
	headed bool
}

// refuseNonEdges keeps the reader of last resort from making vertices of whatever words a text has.
func (r *reader) refuseNonEdges(l layout, rows []row) error {
	if len(rows) == 0 || !r.isGuessing() {
		return nil
	}
	if _, clear, _ := endNames(l.header); clear {
		return nil
	}
	s := edgeSample{rows, l.ends, l.header.fields != nil}
	line, doubt := rows[0].line, s.doubt()
	if spaced := r.findSpacedNames(l); spaced > 0 {
		line, doubt = spaced, "this is NetworkX's edgelist, with names that hold blanks; "+
			"write it with another delimiter"
	}
	if len(rows) > 1 && l.hasDecimalCommas(rows) && areDistinct(slices.Concat(s.column(0), s.column(1))) {
		doubt = "the commas may be decimal marks, or part the columns, as --format csv has them"
	}
	if doubt == "" {
		return nil
	}
	return r.ErrorAt(line, "%s; --columns %d,%d reads each line as an edge anyway", doubt, l.ends[0]+1, l.ends[1]+1)
}

// refuseBrokenMatrix finds a row of names that name the rows below it too, over cells that are mostly numbers.
func (r *reader) refuseBrokenMatrix(rows []row) error {
	for at, header := range rows[:min(len(rows), mostMatrixTitles+1)] {
		if !r.isGuessing() || len(header.fields) < 3 || count(header.fields, source.IsNumber) > 0 {
			continue
		}
		body, names := rows[at+1:], map[string]bool{}
		for _, below := range body {
			names[string(below.fields[0])], names[string(below.fields[len(below.fields)-1])] = true, true
		}
		shared := count(header.fields, func(name []byte) bool { return len(name) > 0 && names[string(name)] })
		if shared >= 3 && 2*shared >= len(header.fields) && areMostlyEntries(body) {
			return r.ErrorAt(header.line, "this looks like an adjacency matrix, but it must have just a row and a "+
				"column for each vertex, with the names first; --columns reads each line as an edge anyway")
		}
	}
	return nil
}

// findSpacedNames returns a line that has more than two names before its dict of attributes, or 0.
func (r *reader) findSpacedNames(l layout) int {
	if l.separator != source.Blanks || l.ends != [2]int{0, 1} || bytes.IndexByte(r.Sample().Bytes, '{') < 0 {
		return 0
	}
	lines, _ := r.sampleLines(sampleRows)
	for _, line := range lines {
		if names, found := cutAttributes(line.fields[0]); found {
			if words, _ := r.Split(names, source.Blanks); len(words) > 2 && !all(words[2:], source.IsNumber) {
				return line.line
			}
		}
	}
	return 0
}

var (
	// joinedNames matches a whole edge, such as "a -> b" and "0--1".
	joinedNames = source.NewPattern(`^(\w+ ?(<?-+>|→) ?\w+|\d+ ?-- ?\d+|\w+ -- \w+)$`)
	// numberRun matches several vertices in one cell, and numberPair an edge.
	numberRun  = source.NewPattern(`^\d+([ ,;]+\d+)+$`)
	numberPair = source.NewPattern(`^\d+[ ,-]\d+$`)
)

func matches(pattern *source.Pattern) func([]byte) bool {
	return func(cell []byte) bool { return pattern.Find(cell) != nil }
}

// doubt says why the rows are not edges, or returns "".
func (s edgeSample) doubt() string {
	first := s.rows[0]
	tails, heads := s.column(s.ends[0]), s.column(s.ends[1])
	names := slices.Concat(tails, heads)
	switch {
	case s.ends[1] == s.ends[0]+1 && s.isMatrix():
		return "this looks like a matrix, but not a graph's adjacency matrix: it is not square, " +
			"an entry is no number, or its rows and columns have different names"
	case s.headed:
		return ""
	case all(tails, endsInColon) && !all(heads, endsInColon):
		return "each line starts with a word and a colon, so these are not edges; " +
			"--format adjlist reads a vertex and its neighbours"
	case all(heads, endsInColon) && !all(tails, endsInColon):
		return "the second name on each line ends with a colon, which would be read as part of it"
	case all(tails, isPlainInteger) && slices.ContainsFunc(heads, matches(numberRun)) && all(heads, areNumbers):
		return "the second column has several numbers in one cell, which are not one vertex"
	case len(first.fields) > 2 && all(first.fields, matches(numberPair)) || all(tails, matches(joinedNames)):
		return "the cells, such as " + source.Quote(tails[0]) +
			", look like edges and not vertices; put one edge on a line"
	case most(tails, isFragment) || most(heads, isFragment):
		fragment := names[slices.IndexFunc(names, isFragment)]
		return "this is not a list of edges: " + source.Quote(fragment) +
			" is punctuation, or part of something longer"
	case slices.ContainsFunc(names, isArrow):
		return "an arrow stands where a vertex should; --format adjlist reads a vertex, an arrow and its neighbours"
	case s.ends == [2]int{0, 2} && slices.ContainsFunc(s.column(3), isConnector):
		return "a line joins more than two vertices; put one edge on a line"
	case s.hasRelationBetween():
		return "the second column looks like a relation between the first and the third, which --columns 1,3 reads"
	case s.dropsVertices(names):
		return "the third column names vertices too, so the lines may be lists of neighbours, as --format adjlist " +
			"has them, or have names that hold blanks, which need quotes"
	case areDistinct(names):
		return s.doubtUnlinked(names)
	}
	return ""
}

// doubtUnlinked is for rows that share no vertex, and so give no sign of being a graph.
func (s edgeSample) doubtUnlinked(names [][]byte) string {
	first := s.rows[0]
	extras := first.fields[min(s.ends[1]+1, len(first.fields)):]
	isFraction := func(cell []byte) bool {
		_, whole := source.WholeNumber(cell)
		return !whole && source.IsNumber(cell)
	}
	switch {
	case len(s.rows) > 2 && all(names, isFraction):
		return "these look like measurements and not edges: every name is a fraction, and none occurs twice"
	case len(s.rows) == 1 && len(extras) > 3 && areEntries(first.fields):
		return "this is one row of numbers, and not a list of edges"
	case len(extras) > 1 && count(extras, isWord) > 1 && !all(names, isPlainInteger):
		return "this looks like prose and not edges: the lines have several words, and no name occurs twice"
	}
	return ""
}

func (s edgeSample) column(at int) (cells [][]byte) {
	for _, r := range s.rows {
		cells = append(cells, r.cell(at))
	}
	return cells
}

// isMatrix reports whether the rows are only zeros and ones, or wide, sparse and often loops.
func (s edgeSample) isMatrix() bool {
	cells, zeros, ones, odd, loops := 0, 0, 0, 0, 0
	for _, r := range s.rows {
		for _, cell := range r.fields[min(s.ends[0], len(r.fields)):] {
			value, ok := matrixEntry(cell)
			switch cells++; {
			case !ok:
				odd++
			case value == 0:
				zeros++
			case value == 1:
				ones++
			}
		}
		if bytes.Equal(r.cell(s.ends[0]), r.cell(s.ends[1])) {
			loops++
		}
	}
	rows := len(s.rows)
	if 10*odd > cells {
		return false
	}
	if zeros+ones+odd == cells {
		// Two rows may be one edge, from each end, with a weight.
		return rows > 1 && cells >= 3*rows && (cells > 2*3 || s.ends[0] > 0)
	}
	return rows > 1 && cells > widestEdge*rows && 3*zeros >= cells && 5*loops >= rows
}

// hasRelationBetween reports whether the rows are like "ann knows bob".
func (s edgeSample) hasRelationBetween() bool {
	if s.ends != [2]int{0, 1} || len(s.rows[0].fields) < 3 || slices.ContainsFunc(s.rows[0].fields[3:], isWord) {
		return false
	}
	subjects, relations, objects := setOf(s.column(0)), s.column(1), s.column(2)
	isSubject := func(name []byte) bool { return subjects[string(name)] }
	return !slices.ContainsFunc(relations, source.IsNumber) && !slices.ContainsFunc(relations, isSubject) &&
		slices.ContainsFunc(objects, isSubject) && (!all(objects, source.IsNumber) || len(setOf(relations)) == 1)
}

// dropsVertices reports whether what follows the ends is often the name of a vertex, and no number.
func (s edgeSample) dropsVertices(names [][]byte) bool {
	vertices := setOf(names)
	isVertex := func(name []byte) bool { return vertices[string(name)] && !isEntry(name) }
	dropped := count(s.column(s.ends[1]+1), isVertex)
	return dropped > 0 && 2*dropped >= len(s.rows)
}

// isFragment reports whether a cell is an operator, or opens a bracket or a tag that it does not close.
func isFragment(cell []byte) bool {
	isTag := len(cell) > 1 && cell[0] == '<' && isLetter(cell[1]) && cell[len(cell)-1] != '>'
	isOperator := len(bytes.Trim(cell, "=:<>-")) == 0 && bytes.ContainsAny(cell, "=:")
	return isOperator || isTag || len(cell) > 1 && !isBalanced(cell)
}

func endsInColon(cell []byte) bool { return bytes.HasSuffix(cell, []byte(":")) }

func isWord(cell []byte) bool { return len(cell) > 0 && all(cell, isLetter) }

func areNumbers(cell []byte) bool { return isPlainInteger(cell) || numberRun.Find(cell) != nil }

func count[T any](items []T, is func(T) bool) (n int) {
	for _, item := range items {
		if is(item) {
			n++
		}
	}
	return n
}

func all[T any](items []T, is func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !is(item) })
}

func most[T any](items []T, is func(T) bool) bool { return 2*count(items, is) > len(items) }
