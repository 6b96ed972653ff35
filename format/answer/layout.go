package answer

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/internal/source"
)

// A layout says which rows are the answer itself, and which are a header or a count.
type layout struct {
	rows   run
	header bool
	// hasIndex says that the first column holds keys.
	hasIndex bool
	// count is nil if there is none.
	count  *count
	strain strain
	note   string
}

// A count is the number that stands before an answer's items.
type count struct{ items, line int }

var seriesFooter = source.NewPattern(`\n(Name: \w+, )?dtype: \w+\s*$`)

// layouts returns each way to take the first rows. The user's choice and --no-header narrow them.
func (s *search) layouts(a *attempt, syntax syntax) (found []layout) {
	chosen, flag := s.reader.choice, s.reader.options.Header
	mayGuess := flag == nil || *flag
	plain := layout{rows: a.rows, strain: exact}
	if syntax == printed && seriesFooter.Find(s.text[max(0, len(s.text)-100):]) != nil {
		plain.hasIndex = true
		if values, isNumbered := a.withoutIndex(layout{rows: a.rows, strain: exact}, 1); isNumbered {
			return []layout{values, plain}
		}
		return []layout{plain}
	}
	if len(a.rows.values) > 0 && (mayGuess || chosen.header) {
		found = s.headed(a, syntax, chosen.header)
	}
	// A header that fits exactly has no vertex in it, so it cannot be an item.
	if !chosen.header && (len(found) == 0 || found[0].strain != exact) {
		found = slices.Insert(found, 0, s.withColumns(a, plain, nil))
	}
	if chosen.count {
		return s.counted(a, plain)
	}
	if mayGuess && chosen.form == "" && !chosen.header {
		found = append(found, s.counted(a, plain)...)
	}
	return found
}

func (s *search) counted(a *attempt, plain layout) (found []layout) {
	rows := plain.rows
	if len(rows.values) == 0 || s.codec.size == nil {
		return nil
	}
	add := func(items literal.Value, rest run) {
		found = append(found, layout{rows: rest, count: &count{int(items), int(rows.lines[0])}, strain: exact})
	}
	first := rows.values[0]
	parts := a.Items(first)
	switch isOnly := len(rows.values) == 1; {
	case first >= 0:
		add(first, rows.from(1))
	case len(parts) < 2 || parts[0] < 0 || a.Kind(first) != literal.List:
	case isOnly && len(parts) == 2 && !a.isName(parts[1]) && a.Bracket(first) != '{':
		add(parts[0], run{parts[1:], rows.lines}) // SciPy returns (count, labels).
	case a.Bracket(first) != literal.Unbracketed:
	case s.codec.isPairs && len(parts) == 2 && int(parts[0]) == a.naming.Len() && parts[1] >= 0:
		add(parts[1], rows.from(1))
	case isOnly && (!a.isVertex(parts[0]) || s.reader.choice.count):
		add(parts[0], run{[]literal.Value{a.NewList(int(rows.lines[0]), parts[1:]...)}, rows.lines})
	}
	return found
}

// headed returns the layouts in which the first row names the columns.
func (s *search) headed(a *attempt, syntax syntax, isChosen bool) (found []layout) {
	first := a.rows.values[0]
	cells := a.cellsOf(first)
	if cells == nil || syntax == lines && !isChosen {
		return nil
	}
	headed := layout{rows: a.rows.from(1), header: true, strain: exact}
	hasCorner := syntax.isDelimited() && len(cells) > 1 && len(a.Text(cells[0])) == 0 && !s.isVertex(nil)
	if !hasCorner && !isChosen {
		var mayBe bool
		if headed.strain, mayBe = s.strainAsHeader(a, cells, syntax); !mayBe {
			return nil
		}
	}
	if hasCorner {
		cells = cells[1:]
	}
	indexed, hasIndex := a.withoutIndex(headed, len(cells))
	if hasIndex {
		found = append(found, s.withColumns(a, indexed, cells))
	}
	if hasCorner {
		cells = a.Items(first)
	}
	if !hasIndex || len(a.Items(headed.rows.values[0])) == 2 {
		headed.hasIndex = hasIndex
		found = append(found, s.withColumns(a, headed, cells))
	}
	return found
}

// cellsOf returns the cells of a table's row, or nil if it is something else.
func (a *attempt) cellsOf(row literal.Value) []literal.Value {
	switch {
	case a.IsAtom(row):
		return []literal.Value{row}
	case a.Bracket(row) == literal.Unbracketed && every(a.Items(row), a.IsAtom):
		return a.Items(row)
	}
	return nil
}

func (s *search) strainAsHeader(a *attempt, cells []literal.Value, syntax syntax) (_ strain, mayBe bool) {
	areKnown, areWords, hasVertex, hasLikeName := true, true, false, false
	for i, cell := range cells {
		text := a.Text(cell)
		if i > 0 && bytes.Equal(text, a.Text(cells[0])) {
			return 0, false
		}
		if source.IsNumber(text) || a.IsNull(cell) || isAmong(string(text), failureWords) && string(text) != "time" {
			return 0, false
		}
		isWord := len(text) > 2 && !bytes.ContainsAny(text, "0123456789")
		areKnown, areWords = areKnown && s.isColumnName(text), areWords && isWord
		hasVertex = hasVertex || s.isVertex(text)
		hasLikeName = hasLikeName || !isWord && s.namings[0].likenessOf(text) == alike
	}
	rest := a.rows.values[1:]
	isTable := len(rest) > 0 && len(a.cellsOf(rest[0])) == len(cells)
	isAskedFor := s.reader.options.Header != nil
	switch {
	case hasVertex:
		return farFetched, areKnown && areWords && isTable
	case isTable && (isAskedFor || a.Spell(a.rows.values[0]) == "u v"):
		return exact, true
	case hasLikeName:
		return flawed, areKnown // Among a, b and c, the row "x y" may be an edge.
	case isTable && len(cells) > 2 && (len(a.endColumns(cells)) == 2 || a.valueColumns(cells) != nil):
		return exact, true
	case areKnown && (isTable || areWords || len(cells) > 1), isTable && syntax.isDelimited() && len(cells) > 1 &&
		!a.naming.hasText:
		return exact, true
	}
	return farFetched, isTable
}

func (s *search) isColumnName(cell []byte) bool {
	isCell := func(name string) bool { return name == string(cell) }
	if slices.ContainsFunc(s.in.Header, isCell) || slices.ContainsFunc(s.reader.options.Columns, isCell) {
		return true
	}
	words := wordsOf(bytes.TrimRight(cell, "0123456789"))
	return len(words) > 0 && every(words, func(word string) bool {
		return isAmong(word, s.codec.nouns, endWords, columnWords, "vertices nodes edge edges")
	})
}

// withoutIndex drops a first column that counts the rows and has no name, as pandas and R write one.
func (a *attempt) withoutIndex(l layout, names int) (_ layout, hasIndex bool) {
	var index []literal.Value
	for _, row := range l.rows.values {
		cells := a.Items(row)
		if len(cells) != names+1 {
			return l, false
		}
		number, _ := source.PlainInteger(a.Text(cells[0])) // R quotes it.
		index = append(index, literal.Value(number))
	}
	if !countsUp(index) || !isDigits(string(a.Text(a.Items(l.rows.values[0])[0]))) {
		return l, false
	}
	l.rows = a.mapRows(l.rows, func(cells []literal.Value) []literal.Value { return cells[1:] })
	return l, true
}

func (a *attempt) mapRows(rows run, change func(cells []literal.Value) []literal.Value) run {
	changed := run{make([]literal.Value, len(rows.values)), rows.lines}
	for i, row := range rows.values {
		if cells := change(a.Items(row)); len(cells) == 1 {
			changed.values[i] = cells[0]
		} else {
			changed.values[i] = a.NewList(int(rows.lines[i]), cells...)
		}
	}
	return changed
}
