package format

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"github.com/lockstep/lockstep/internal/source"
)

// clearEndNames head the two ends of an edge, the likeliest first.
var clearEndNames = [][2]string{
	{"source", "target"}, {"src", "dst"}, {"src", "dest"}, {"src", "tgt"}, {"src", "trg"}, {"source", "destination"},
	{"from", "to"}, {"origin", "destination"}, {"origin", "dest"}, {"parent", "child"}, {"tail", "head"},
	{"sender", "receiver"}, {"sender", "recipient"}, {"node1", "node2"}, {"vertex1", "vertex2"}, {"id1", "id2"},
}

// columnName reduces "Source ID" and "source_node" to "source".
func columnName(cell []byte) string {
	name := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, string(cell))
	for _, suffix := range []string{"id", "name", "node", "vertex"} {
		if len(name) > len(suffix) {
			name = strings.TrimSuffix(name, suffix)
		}
	}
	return name
}

func columnNames(header row) (names []string) {
	for _, cell := range header.fields[:min(len(header.fields), 200)] {
		names = append(names, columnName(cell))
	}
	return names
}

// endNames finds the columns that a header names as an edge's ends. They are
// clear if they would be odd names for vertices, unlike u and v, or v1 and v2.
func endNames(header row) (ends [2]int, clear, found bool) {
	names := columnNames(header)
	find := func(first, second string) bool {
		ends = [2]int{slices.Index(names, first), slices.Index(names, second)}
		return ends[0] >= 0 && ends[1] >= 0
	}
	for _, pair := range clearEndNames {
		if find(pair[0], pair[1]) {
			return ends, true, true
		}
	}
	if find("u", "v") || find("i", "j") {
		return ends, false, true
	}
	for _, name := range names {
		if rest, cut := strings.CutPrefix(name, "from"); cut && find(name, "to"+rest) {
			return ends, true, true
		}
		if rest, cut := strings.CutPrefix(name, "source"); cut && find(name, "target"+rest) {
			return ends, true, true
		}
		stem, cut := strings.CutSuffix(name, "1")
		if cut && stem != "" && isLetter(stem[len(stem)-1]) && find(name, stem+"2") {
			return ends, false, true
		}
	}
	// Beside two other columns, these are more often times than places.
	if find("start", "end") && (len(names) <= 3 || min(ends[0], ends[1]) == 0) {
		return ends, false, true
	}
	return [2]int{}, false, false
}

func hasEndNames(header row) bool {
	_, _, found := endNames(header)
	return found
}

func hasOneEndName(header row) bool {
	names := columnNames(header)
	return slices.Contains(names, "source") != slices.Contains(names, "target") && len(names) > 0 &&
		(slices.Contains(names[:min(len(names), 2)], "source") || slices.Contains(names[:min(len(names), 2)], "target"))
}

func isIndexName(cell []byte) bool {
	names := []string{"", "id", "index", "idx", "row", "no", "nr", "n", "edge", "unnamed0"}
	return slices.Contains(names, columnName(cell))
}

func columnsByName(header row, wanted []string) (ends [2]int, found bool) {
	for i, name := range wanted {
		ends[i] = slices.IndexFunc(header.fields, func(cell []byte) bool { return bytes.EqualFold(cell, []byte(name)) })
	}
	return ends, ends[0] >= 0 && ends[1] >= 0 && !source.IsNumber([]byte(wanted[0]))
}

// chosenEnds follows --columns.
func (r *reader) chosenEnds(header row) (ends [2]int, err error) {
	ends, _ = columnsByName(header, r.options.Columns)
	for i, wanted := range r.options.Columns {
		if column, isPosition := columnAt(wanted); isPosition {
			ends[i] = column
		} else if ends[i] < 0 {
			return ends, r.ErrorAt(header.line,
				"--columns names %s, which is neither a column's name nor a position from 1", source.Quote(wanted))
		}
	}
	if ends[0] == ends[1] {
		return ends, r.ErrorAt(header.line, "--columns names one column twice")
	}
	return ends, nil
}
