package format

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
)

// A listSample is the start of a file, read as an adjacency list.
type listSample struct {
	listStyle
	lists     []neighbourList
	title     []byte
	titleLine int
	// whole says that the lists are all that the file has, and stray that some line is not in the style.
	whole, stray bool
	// plainArrows says that the first line is just "a -> b", which a table has too.
	plainArrows bool
}

// networkXHeader is how NetworkX starts both kinds of adjacency list.
var networkXHeader = source.NewPattern(`^#.*\n# GMT .*\n#`)

func (r *reader) hasNetworkXHeader() bool {
	return bytes.HasPrefix(r.Sample().Bytes, []byte("#")) && networkXHeader.Find(r.Sample().Bytes) != nil
}

// sampleLines returns up to that many lines of the sample that have content, as rows of one field.
func (r *reader) sampleLines(most int) (lines []row, whole bool) {
	sample := r.Rehearsal()
	for line, ok := sample.NextContent(); ok; line, ok = sample.NextContent() {
		if len(lines) == most {
			return lines, false
		}
		lines = append(lines, row{[][]byte{bytes.Clone(line)}, sample.Line()})
	}
	return lines, r.Sample().Whole
}

func (r *reader) sampleLists() (s listSample) {
	lines, whole := r.sampleLines(sampleRows)
	s.whole = whole
	first := slices.IndexFunc(lines[:min(len(lines), 3)], func(line row) bool {
		vertex, mark, rest := cutMark(line.fields[0])
		return mark != nil && (len(rest) > 0 || isPlainInteger(vertex) || !isListTitle(vertex))
	})
	if s.marked = first >= 0 && !r.hasNetworkXHeader(); s.marked && first > 0 {
		s.title, s.titleLine = lines[0].fields[0], lines[0].line
		s.stray = slices.ContainsFunc(lines[:first], func(line row) bool { return !isListTitle(line.fields[0]) })
		lines = lines[first:]
	}
	if s.commaWeights = hasCommaWeights(lines); s.commaWeights {
		s.separators = " \t"
	} else {
		s.separators = s.findSeparators(lines)
	}
	s.plainArrows = len(lines) > 0 && plainArrow.Find(lines[0].fields[0]) != nil
	for _, line := range lines {
		l := s.parse(line.fields[0], nil)
		l.line = line.line
		s.lists, s.stray = append(s.lists, l), s.stray || l.vertex == nil
	}
	return s
}

var (
	plainArrow       = source.NewPattern(`^\s*\S+\s+\S+\s+\S*[^\s;]\s*$`)
	commaWeightsLine = source.NewPattern(`^\s*[^\s,]+(\s+[^\s,]+,-?[\d.]+)*\s*$`)
)

// hasCommaWeights reports whether the lines are like "1 2,5 3,7".
func hasCommaWeights(lines []row) bool {
	return slices.ContainsFunc(lines, func(line row) bool { return bytes.Count(line.fields[0], []byte(",")) > 1 }) &&
		all(lines, func(line row) bool { return commaWeightsLine.Find(line.fields[0]) != nil })
}

var listTitle = source.NewPattern(`(?i)^\s*\d+( \d+)?\s*$|adjacency|graph|vertices|nodes|neighbou?rs`)

func isListTitle(line []byte) bool { return listTitle.Find(line) != nil }

// findSeparators lets names hold blanks if commas, semicolons or tabs part them.
func (s listStyle) findSeparators(lines []row) string {
	const delimiters = ",;\t"
	delimited, numbered := false, true
	for _, line := range lines {
		text := bytes.TrimRight(line.fields[0], ",; \t")
		vertex := splitOutside(nil, text, delimiters+" ")
		if s.marked {
			name, _, rest := cutMark(text)
			name = withoutCaption(name)
			vertex = [][]byte{name}
			delimited = delimited || len(splitOutside(nil, name, " ")) > 1
			if text = rest; isEnclosed(text) {
				text = text[1 : len(text)-1]
			}
		}
		numbered = numbered && len(vertex) > 0 && isPlainInteger(vertex[0]) && !slices.ContainsFunc(text, isLetter)
		delimited = delimited || len(splitOutside(nil, text, delimiters)) > 1
	}
	if delimited && !numbered {
		return delimiters
	}
	return delimiters + " "
}

func (r *reader) looksLikeAdjlist() bool {
	if r.hasNetworkXHeader() || r.hasExtension(".adjlist") {
		return true
	}
	if r.startsWithPairs() {
		return false
	}
	s := r.sampleLists()
	if s.stray || len(s.lists) == 0 {
		return false
	}
	if s.marked {
		return s.fitsMarked()
	}
	narrowest, widest := s.widths()
	switch {
	case widest < 2 || !areDistinct(s.vertices()):
		// A lone name among pairs is as likely an edge that lost its end.
		return false
	case !s.whole:
		listed := setOf(s.vertices())
		isListed := func(name []byte) bool { return listed[string(name)] }
		return widest > narrowest+1 && s.areNumbered() ||
			slices.ContainsFunc(s.neighbours(), isListed) && s.isSymmetric()
	case narrowest == widest:
		return len(s.lists) > 3 && s.isSymmetric() || s.isSymmetric() && s.repeatsFirstEdge()
	}
	return areAmong(s.neighbours(), s.vertices()) && (narrowest == 0 || s.isSymmetric())
}

// startsWithPairs spares a long list of numbered edges the full trial.
func (r *reader) startsWithPairs() bool {
	lines, whole := r.sampleLines(100)
	return !whole && !slices.ContainsFunc(lines, func(line row) bool {
		numbers, ok := integers(r.Words(line.fields[0]))
		return !ok || len(numbers) != 2
	})
}

// fitsMarked tells lists from arrows with one edge a line, from names with colons, and from logs.
func (s listSample) fitsMarked() bool {
	narrowest, widest := s.widths()
	vertices := s.vertices()
	switch mark := string(s.lists[0].mark); {
	case slices.ContainsFunc(vertices, hasDelimiter):
		return false // The mark is inside a table's cell.
	case slices.ContainsFunc(s.neighbours(), func(name []byte) bool { return bytes.Contains(name, []byte(": ")) }):
		return false
	case slices.ContainsFunc(s.lists, func(l neighbourList) bool { return l.tight }):
		// The colon may be part of a name, such as GO:0001.
		if !areDistinct(vertices) || slices.ContainsFunc(s.lists, func(l neighbourList) bool { return l.colons }) {
			return false
		}
	case s.isChained():
		return true
	case slices.Contains([]string{" | ", " |", " - ", " -"}, mark):
		// Tables and names have these marks too.
		return widest > 1 && areDistinct(vertices) && s.isSymmetric()
	case mark != ":" && slices.ContainsFunc(s.neighbours(), source.IsNumber) && !s.areNumbered():
		return false // The numbers are weights.
	case mark != ":" && mark != " = " && narrowest == 1 && widest == 1:
		return !s.plainArrows
	case mark != ":" && mark != " = " && narrowest == widest:
		return widest > 1 && areDistinct(vertices) && (s.separators == ",;\t" || s.isSymmetric())
	case mark != ":" && narrowest > 0 && !areDistinct(vertices):
		return false
	case s.areNumbered() && mark != " = ":
		return true
	}
	neighbours, linked := setOf(s.neighbours()), 0
	for _, vertex := range vertices {
		if neighbours[string(vertex)] {
			linked++
		}
	}
	return linked > 0 && (2*linked >= len(vertices)-1 || linked >= len(neighbours) || narrowest == 0 || !s.whole)
}

func hasDelimiter(name []byte) bool { return len(splitOutside(nil, name, ",;\t|")) > 1 }

func (s listSample) vertices() (names [][]byte) {
	for _, l := range s.lists {
		names = append(names, l.vertex)
	}
	return names
}

func (s listSample) neighbours() (names [][]byte) {
	for _, l := range s.lists {
		names = append(names, l.neighbours...)
	}
	return names
}

func (s listSample) widths() (narrowest, widest int) {
	narrowest = len(s.lists[0].neighbours)
	for _, l := range s.lists {
		narrowest, widest = min(narrowest, len(l.neighbours)), max(widest, len(l.neighbours))
	}
	return narrowest, widest
}

func (s listSample) areNumbered() bool {
	return !slices.ContainsFunc(append(s.vertices(), s.neighbours()...), func(name []byte) bool {
		return !isPlainInteger(name)
	})
}

func (s listSample) isChained() bool {
	return slices.ContainsFunc(s.lists, func(l neighbourList) bool {
		return l.chained && l.isArrowed() && len(l.neighbours) > 1
	})
}

// hasTupleNames reports whether the lines are tuples side by side, and so not one printed value.
func (s listSample) hasTupleNames() bool {
	return len(s.lists) > 1 && !slices.ContainsFunc(s.lists, func(l neighbourList) bool {
		return !bytes.HasPrefix(l.vertex, []byte("("))
	})
}

// isSymmetric reports whether each neighbour that has a list names the vertex in turn, once, and all have
// one if the sample is whole.
func (s listSample) isSymmetric() bool {
	arcs := map[[2]string]bool{}
	for _, l := range s.lists {
		for _, name := range l.neighbours {
			arc := [2]string{string(l.vertex), string(name)}
			if arcs[arc] || arc[0] == arc[1] {
				return false
			}
			arcs[arc] = true
		}
	}
	listed := setOf(s.vertices())
	for arc := range arcs {
		if !arcs[[2]string{arc[1], arc[0]}] && (s.whole || listed[arc[1]]) {
			return false
		}
	}
	return true
}

// repeatsFirstEdge reports whether the first two lines would be the same edge.
func (s listSample) repeatsFirstEdge() bool {
	first, second := s.lists[0], s.lists[1]
	return bytes.Equal(first.vertex, second.neighbours[0]) && bytes.Equal(second.vertex, first.neighbours[0])
}
