package format

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
)

// A matrixLayout is what the start of an adjacency matrix shows about the rest.
type matrixLayout struct {
	separator byte
	n         int
	// firstLine is that of the first row of entries.
	firstLine int
	// columns has the columns' names, or is nil.
	columns   [][]byte
	namedRows bool
	title     row
	// otherNames says that the title is a header, with names that are not the rows'.
	otherNames bool
	// maybeNumbered says that the first row and column count up from a corner of 0.
	maybeNumbered bool
	likelihood
}

// mostMatrixTitles is how many rows may stand above a matrix and its header.
const mostMatrixTitles = 8

// findMatrix returns the likeliest layout that fits the sample, or one with no columns.
func (r *reader) findMatrix() (best matrixLayout) {
	start := r.Sample().Bytes[:min(len(r.Sample().Bytes), 4096)]
	for _, separator := range []byte{'\t', ';', '|', ',', source.Blanks} {
		if separator != source.Blanks && bytes.IndexByte(start, separator) < 0 {
			continue
		}
		rows := r.matrixRows(separator)
		if len(rows) > 1 && all(rows[1:], func(r row) bool { return isConnector(r.cell(1)) }) {
			continue // The dashes join two ends, and are no empty entries.
		}
		for at := 0; at < min(len(rows), mostMatrixTitles+1); at++ {
			sample := matrixSample{rows[at:], separator, r.Sample().Whole}
			layouts := []matrixLayout{sample.namedBothWays(), sample.namedAbove(), sample.namedLeft(), sample.bare()}
			for _, l := range layouts {
				if l.separator = separator; l.n == 0 || !l.fitsUnder(rows[:at]) {
					continue
				}
				if best.n == 0 || l.likelihood > best.likelihood {
					best = l
				}
			}
			if best.likelihood == likely {
				return best
			}
		}
	}
	return best
}

// matrixRows returns the sample's rows, or none as soon as they are too many for their width.
func (r *reader) matrixRows(separator byte) (rows []row) {
	rehearsal := reader{Text: r.Rehearsal()}
	for widest := 0; len(rows) <= widest+mostMatrixTitles+1; {
		next, err := rehearsal.nextMatrixRow(separator)
		if err != nil || next.fields == nil {
			return rows
		}
		rows, widest = append(rows, next.clone()), max(widest, len(next.fields))
	}
	return nil
}

// nextMatrixRow takes "#a,0,1" for a row whose name starts like a comment.
func (r *reader) nextMatrixRow(separator byte) (row, error) {
	next, err := r.nextRow(separator, func(line []byte) bool {
		fields, _ := r.Split(line, separator)
		return separator != source.Blanks && len(fields) > 2 && !bytes.ContainsAny(fields[0], " \t") &&
			(len(fields[0]) == 1 || isLetter(fields[0][1]) && areEntries(fields[1:]))
	})
	if separator == '|' && len(next.fields) > 2 && len(next.fields[0]) == 0 {
		next.fields = next.fields[1:] // Markdown starts each row with a bar.
	}
	return next, err
}

// fitsUnder accepts titles, and the number of vertices. Anything else above would be part of the data.
func (l *matrixLayout) fitsUnder(above []row) bool {
	for _, r := range above {
		counts, areCounts := integers(r.fields)
		switch _, clear, _ := endNames(r); {
		case areCounts && len(counts) <= 2 && counts[0] == int64(l.n) && l.likelihood != unclear:
		case clear || len(r.fields) > 1 && areEntries(r.fields[len(r.fields)-2:]) || areEntries(r.fields):
			return false
		case len(r.fields) > 1 && l.likelihood != likely:
			return false
		case l.title.fields == nil:
			l.title = r
		}
		l.otherNames = l.separator != source.Blanks && l.namedRows && len(r.fields) >= max(l.n, 2)
	}
	return true
}

// A matrixSample is the rows from a matrix's header on.
type matrixSample struct {
	rows      []row
	separator byte
	whole     bool
}

// namedBothWays fits a header whose names start the rows. Its corner may be anything, or missing.
func (s matrixSample) namedBothWays() (l matrixLayout) {
	header, body := s.rows[0].fields, s.rows[1:]
	if s.separator == source.Blanks && len(body) > 1 && len(body[0].fields) == 1 {
		body = body[1:] // pandas prints the name of the index on a line of its own.
	}
	if len(body) == 0 {
		return l
	}
	if s.separator == source.Blanks && s.whole {
		header, body = joinSpacedNames(header, body)
	}
	names := firstCells(body)
	for i, name := range names {
		names[i] = bareName(name)
	}
	columns := make([][]byte, len(header))
	for i, name := range header {
		columns[i] = bareName(name)
	}
	// A row of numbers with no corner may be the first of a few edges, so the matrix must be complete.
	mayBeEdge := source.IsNumber(columns[0]) && len(columns) < 2*widestEdge
	if isCorner(columns, names) {
		columns = columns[1:]
	}
	n := len(columns)
	if n == 0 || !areDistinct(columns) || !areDistinct(names) || !areAmong(names, columns) ||
		len(body) < min(n, 2) && s.whole {
		return l
	}
	entries, ok := s.entries(body, 1, n, s.separator != source.Blanks && !mayBeEdge && len(header) > 2)
	// Where names match both ways, a few odd cells are faults for the reader to point at.
	ok = ok || n > 2 && len(body) == n && !source.IsNumber(columns[0]) && areMostlyEntries(body)
	if !ok || mayBeEdge && entries == nil || all(body, func(r row) bool { return len(r.fields) == 1 }) {
		return l
	}
	l = matrixLayout{n: n, firstLine: body[0].line, columns: columns, namedRows: true, likelihood: likely}
	// pandas numbers the rows and the columns of a few edges in just this way.
	if _, numbered := integers(columns); numbered && n < widestEdge {
		if entries == nil || !entries.hasZeroDiagonal() && !entries.isZeroOne() && (n == 2 || !entries.isSymmetric()) {
			l.likelihood = unlikely
		}
	}
	if n == 1 && len(header[0]) > 0 {
		l.likelihood = unlikely
	}
	return l
}

func isCorner(header, names [][]byte) bool {
	return len(header[0]) == 0 || !source.IsNumber(header[0]) && !areAmong(header[:1], names)
}

// bareName reduces "2:", and R's [2,] and [,2], to 2.
func bareName(name []byte) []byte {
	if bytes.HasPrefix(name, []byte("[,")) || bytes.HasSuffix(name, []byte(",]")) {
		return bytes.Trim(name, "[,]")
	}
	return bytes.TrimSuffix(name, []byte(":"))
}

// joinSpacedNames puts "New" and "York" together again, if the header has the same words as the rows' names.
func joinSpacedNames(header [][]byte, body []row) ([][]byte, []row) {
	var words [][]byte
	joined := make([]row, len(body))
	for i, r := range body {
		length := len(r.fields) - len(body)
		if length < 1 {
			return header, body
		}
		words = append(words, r.fields[:length]...)
		joined[i] = withJoinedName(r, len(body))
	}
	if !slices.EqualFunc(words, header, bytes.Equal) {
		return header, body
	}
	return firstCells(joined), joined
}

// withJoinedName makes one field of all that comes before the last n.
func withJoinedName(r row, n int) row {
	length := len(r.fields) - n
	if length <= 1 {
		return r
	}
	return row{append([][]byte{bytes.Join(r.fields[:length], []byte(" "))}, r.fields[length:]...), r.line}
}

// namedAbove fits a header over rows that have only entries.
func (s matrixSample) namedAbove() matrixLayout {
	header := s.rows[0]
	_, clear, _ := endNames(header)
	if len(s.rows) < 2 || clear || !areDistinct(header.fields) || len(header.fields[0]) == 0 {
		return matrixLayout{}
	}
	_, numbered := integers(header.fields)
	if all(header.fields, source.IsNumber) && (!numbered || !s.whole && !areConsecutive(header.fields)) {
		return matrixLayout{}
	}
	l := s.weigh(s.rows[1:], 0, len(header.fields))
	if l.columns = header.fields; l.likelihood == unclear {
		l.likelihood = unlikely
	}
	return l
}

// namedLeft fits rows that each start with a name, under no header.
func (s matrixSample) namedLeft() matrixLayout {
	names := firstCells(s.rows)
	if !areDistinct(names) || !s.whole && areEntries(names) && (len(names) < 3 || !areConsecutive(names)) {
		return matrixLayout{}
	}
	l := s.weigh(s.rows, 1, len(s.rows[0].fields)-1)
	if l.namedRows = true; l.likelihood == unclear || l.n < 3 && areEntries(names) {
		l.likelihood = unlikely
	}
	return l
}

func (s matrixSample) bare() matrixLayout {
	n := len(s.rows[0].fields)
	l := s.weigh(s.rows, 0, n)
	if entries, _ := s.entries(s.rows, 0, n, false); l.n > 0 && entries != nil {
		l.likelihood = entries.weigh()
	}
	l.maybeNumbered = n > 3 && areConsecutive(s.rows[0].fields) && areConsecutive(firstCells(s.rows))
	return l
}

// weigh fits rows that have n entries from a column on.
func (s matrixSample) weigh(body []row, from, n int) matrixLayout {
	entries, ok := s.entries(body, from, n, false)
	if !ok || s.whole && entries == nil {
		return matrixLayout{}
	}
	l := matrixLayout{n: n, firstLine: body[0].line}
	switch {
	case entries == nil && n >= 2*widestEdge:
		l.likelihood = likely
	case entries != nil && entries.isTypical():
		l.likelihood = entries.weigh()
	}
	return l
}

// entries reports whether the rows have n entries from a column on, and returns those if there are n rows.
func (s matrixSample) entries(body []row, from, n int, mayBeShort bool) (entries square, ok bool) {
	if len(body) > n {
		return nil, false
	}
	for _, r := range body {
		if cells := r.fields[from:]; len(cells) > n || len(cells) < n && !mayBeShort || !areEntries(cells) {
			return nil, false
		}
	}
	// Rows that are short are no evidence, and a great many could fill the memory.
	if len(body) < n || n > 1000 {
		return nil, true
	}
	for _, r := range body {
		values := make([]float64, n)
		for i, cell := range r.fields[from:] {
			values[i], _ = matrixEntry(cell)
		}
		entries = append(entries, values)
	}
	return entries, true
}

func firstCells(rows []row) (cells [][]byte) {
	for _, r := range rows {
		cells = append(cells, r.fields[0])
	}
	return cells
}

func isEntry(cell []byte) bool {
	_, ok := matrixEntry(cell)
	return ok
}

func areEntries(cells [][]byte) bool { return all(cells, isEntry) }

// areMostlyEntries looks at the cells after each row's first.
func areMostlyEntries(rows []row) bool {
	var cells [][]byte
	for _, r := range rows {
		cells = append(cells, r.fields[1:]...)
	}
	return 3*count(cells, isEntry) > 2*len(cells)
}

func setOf(names [][]byte) map[string]bool {
	set := make(map[string]bool, len(names))
	for _, name := range names {
		set[string(name)] = true
	}
	return set
}

func areDistinct(names [][]byte) bool { return len(setOf(names)) == len(names) }

func areAmong(names, others [][]byte) bool {
	set := setOf(others)
	return !slices.ContainsFunc(names, func(name []byte) bool { return !set[string(name)] })
}

// areConsecutive reports whether the cells count up from 0 or from 1.
func areConsecutive(cells [][]byte) bool {
	numbers, ok := integers(cells)
	for i, number := range numbers {
		ok = ok && number == numbers[0]+int64(i)
	}
	return ok && numbers[0] <= 1
}
