package format

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
)

// A listStyle is how a file spells a vertex and its neighbours on a line.
type listStyle struct {
	// marked says that a colon or an arrow follows the vertex.
	marked bool
	// separators are the bytes that part the names.
	separators string
	// commaWeights says that each neighbour is like "2,5", with its weight.
	commaWeights bool
}

// A neighbourList is one line of an adjacency list.
type neighbourList struct {
	vertex, mark []byte
	neighbours   [][]byte
	// weights has those of the first neighbours, nil where one has none.
	weights [][]byte
	// chained says that arrows join the neighbours too, as in a linked list, and nullEnded that it ends as one.
	chained, nullEnded bool
	// tight says that the mark is a colon with no blank after it, and colons that more follow.
	tight, colons bool
	line          int
}

// listMarks has the longer spellings first.
var listMarks = []string{"-->", "->", "=>", "→", " -- ", " = ", " | ", " - ", ":"}

func markAt(text []byte, at int) int {
	for _, mark := range listMarks {
		if text[at] == mark[0] && bytes.HasPrefix(text[at:], []byte(mark)) {
			return len(mark)
		}
	}
	if end := string(text[at:min(at+4, len(text))]); end == " --" || end == " =" || end == " |" || end == " -" {
		return len(text) - at
	}
	return 0
}

// cutMark prefers a mark that cannot be part of a name, as the colon of GO:0001 can.
func cutMark(line []byte) (vertex, mark, rest []byte) {
	vertex, mark, rest = cutOutside(line, func(at int) int {
		if line[at] == ':' && at+1 < len(line) && line[at+1] > ' ' {
			return 0
		}
		return markAt(line, at)
	})
	if mark == nil {
		vertex, mark, rest = cutOutside(line, func(at int) int { return markAt(line, at) })
	}
	if word, list := source.CutWord(line); len(word) < len(vertex) && isEnclosed(bytes.TrimSpace(list)) {
		vertex, mark, rest = word, []byte(":"), list // The brackets are mark enough.
	}
	return bytes.TrimSpace(vertex), mark, bytes.TrimSpace(rest)
}

var (
	// vertexCaption matches what programs print round a vertex's name, as in "Vertex 3" and "adj[3]".
	vertexCaption = source.NewPattern(
		`(?i)^(?:(?:adjacency list of |neighbou?rs of )(?:vertex |node )?(\S+)|\w+\[(\w+)\])$`)
	numberCaption = source.NewPattern(`(?i)^(?:vertex|node) (\S+)$`)
	// weighted matches a neighbour with a weight: "b(5)", "b (5)", "b:5", "(b, 5)", or a weight alone.
	weighted = source.NewPattern(
		`^(?:(.*?) ?\((?:\w+ ?[=:] ?)?` + listWeight + `\)|([^:=]+)[:=] ?` + listWeight +
			`|[(\[{](.+?), ?` + listWeight + `[)\]}])$`)
)

const listWeight = `(-?[\d.]+(?:[eE][+-]\d+)?)`

func (l *neighbourList) setWeight(neighbour int, weight []byte) {
	if neighbour < 0 || len(weight) == 0 {
		return
	}
	for len(l.weights) <= neighbour {
		l.weights = append(l.weights, nil)
	}
	l.weights[neighbour] = weight
}

var noNeighbourWords = []string{"null", "none", "nil", "nullptr", "set()", "-", "∅"}

// parse returns a list with no vertex if the line is not in the style.
func (s listStyle) parse(line []byte, names [][]byte) (l neighbourList) {
	line = bytes.TrimSpace(line)
	if !s.marked {
		names = splitOutside(names, line, s.separators)
		for i, name := range names {
			if s.commaWeights {
				var weight []byte
				name, weight, _ = bytes.Cut(name, []byte(","))
				l.setWeight(i-1, weight)
			}
			names[i] = plainName(name)
		}
		if len(names) > 0 {
			l.vertex, l.neighbours = names[0], names[1:]
		}
		return l
	}
	vertex, mark, rest := cutMark(line)
	if mark == nil || len(vertex) == 0 {
		return l
	}
	l.vertex, l.mark = plainName(withoutCaption(vertex)), mark
	l.tight = string(mark) == ":" && len(rest) > 0 && line[len(line)-len(rest)-1] == ':' && !opensBracket(rest[0])
	l.colons = bytes.IndexByte(rest, ':') >= 0
	rest = bytes.TrimRight(rest, ",;")
	if isEnclosed(rest) {
		if rest = rest[1 : len(rest)-1]; bytes.Contains(rest, []byte(": ")) {
			s.separators = "," // It is a map to the weights.
		}
	}
	for _, arrow := range []string{"-->", "->", "→"} {
		if bytes.Contains(rest, []byte(arrow)) {
			l.chained, rest = true, bytes.ReplaceAll(rest, []byte(arrow), []byte(" , "))
		}
	}
	names = splitOutside(names, rest, s.separators)
	if last := len(names) - 1; last >= 0 && (l.chained || last == 0) && !isDigit(names[last][0]) &&
		slices.Contains(noNeighbourWords, lower(names[last])) {
		names, l.nullEnded = names[:last], true
	}
	l.neighbours = names[:0]
	for _, name := range names {
		var afterComma []byte
		if s.commaWeights {
			name, afterComma, _ = bytes.Cut(name, []byte(","))
		}
		name, weight := cutWeight(name, l.vertex)
		if len(name) > 0 {
			l.neighbours = append(l.neighbours, plainName(name))
		}
		l.setWeight(len(l.neighbours)-1, afterComma)
		l.setWeight(len(l.neighbours)-1, weight)
	}
	return l
}

// isEnclosed reports whether one pair of square brackets or braces holds all of a text.
func isEnclosed(text []byte) bool {
	if len(text) < 2 || text[0] != '[' && text[0] != '{' || !closesBracket(text[len(text)-1]) {
		return false
	}
	_, _, after := cutOutside(text, func(at int) int { return min(at, 1) })
	return after == nil
}

func withoutCaption(vertex []byte) []byte {
	if !bytes.ContainsAny(vertex, " [") {
		return vertex
	}
	if match := vertexCaption.Find(vertex); match != nil {
		return slices.Concat(match[1], match[2])
	}
	if match := numberCaption.Find(vertex); match != nil {
		return match[1]
	}
	return vertex
}

// cutWeight leaves alone a name whose brackets or colon the line's own vertex has too.
func cutWeight(name, vertex []byte) (neighbour, weight []byte) {
	if !bytes.ContainsAny(name, " ([{:=") || bytes.ContainsAny(vertex, "([{:=") {
		return name, nil
	}
	if match := weighted.Find(name); match != nil {
		name, weight = slices.Concat(match[1], match[3], match[5]), slices.Concat(match[2], match[4], match[6])
	}
	return withoutCaption(name), weight
}

func (l neighbourList) isArrowed() bool { return bytes.ContainsAny(l.mark, ">→") && l.mark[0] != '=' }

func (r *reader) readAdjlist() error {
	sample := r.sampleLists()
	if !sample.marked && r.looksLikeValue() && !sample.hasTupleNames() {
		return r.readPrinted()
	}
	guessed := r.options.Format == ""
	byNetworkX := r.hasNetworkXHeader()
	if doubt := sample.doubt(); guessed && !byNetworkX && doubt != "" {
		return r.ErrorAt(sample.lists[0].line, "%s; --format adjlist reads every word as a neighbour", doubt)
	}
	if sample.title != nil {
		r.NoteAt(sample.titleLine, "skipped the title above the lists of neighbours, %s", source.Quote(sample.title))
		r.skipToLine(sample.lists[0].line)
	}
	if guessed && !sample.marked && !byNetworkX && !r.hasExtension(".adjlist") {
		r.NoteAt(sample.lists[0].line,
			"each line is read as a vertex and its neighbours; --columns 1,2 reads it as one edge")
	}
	g := r.newNamed()
	var names [][]byte
	for line, ok := r.NextContent(); ok; line, ok = r.NextContent() {
		names = slices.Grow(names[:0], 64)
		l := sample.parse(line, names)
		if l.vertex == nil {
			return r.Errorf("expected a vertex and its neighbours, like the other lines, but found %s",
				source.Quote(line))
		}
		if err := g.addList(l); err != nil {
			return err
		}
	}
	if guessed && byNetworkX && !g.listsEachOnce() {
		return r.ErrorAt(0, "this is NetworkX's adjlist, but its words do not each start one line; "+
			"is it cut short, or do its names hold blanks? --format adjlist takes each word for a vertex")
	}
	g.foldLists()
	return g.emit(false)
}

func (g *named) addList(l neighbourList) error {
	u := g.code(l.vertex)
	g.directed = g.directed || l.isArrowed()
	for i, name := range l.neighbours {
		if bytes.Contains(name, []byte(": ")) || !isBalanced(name) || string(name) == "..." || string(name) == ":" {
			return g.r.Errorf("expected a neighbour, but found %s", source.Quote(name))
		}
		if err := g.addWeighted(u, g.code(name), row{fields: l.weights}.cell(i)); err != nil {
			return err
		}
	}
	return g.addNode(u)
}

// listsEachOnce reports whether the nodes are all the vertices, with no repeat.
func (g *named) listsEachOnce() bool {
	listed := make(map[code]bool, len(g.nodes))
	for _, c := range g.nodes {
		listed[c] = true
	}
	for _, e := range g.edges {
		if !listed[e[1]] {
			return false
		}
	}
	return len(listed) == len(g.nodes)
}
