package format

import (
	"bytes"
	"math"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/internal/source"
)

var (
	// valueStart captures an assignment, as in "edges = [", before any name of a type.
	valueStart = source.NewPattern(`^\s*([A-Za-z_][\w.]* ?= ?)?([A-Za-z][\w.]*|#|%)?[(\[{]`)
	// sparseEntry is how SciPy prints one.
	sparseEntry = source.NewPattern(`^\s*\(\d+, \d+\)\t-?[\d.]`)
)

// looksLikeValue reports whether the text is JSON, or starts as a program would print a list or a map.
func (r *reader) looksLikeValue() bool { return r.looksLikePrinted() || source.StartsJSON(r.Text) }

// looksLikePrinted leaves alone a table whose names have brackets, such as f(x).
func (r *reader) looksLikePrinted() bool {
	start := r.Sample().Bytes[:min(len(r.Sample().Bytes), 1<<14)]
	if !bytes.ContainsAny(start, "([{") {
		return false
	}
	if bytes.HasPrefix(bytes.TrimSpace(start), []byte("[,1]")) {
		return true
	}
	start = withoutComments(literal.WithoutConsole(bytes.Clone(start)))
	first, rest, _ := bytes.Cut(bytes.TrimSpace(start), []byte("\n"))
	match := valueStart.Find(first)
	switch {
	case match == nil:
		return false
	case len(match[2]) > 0 && r.Sample().Whole && !isBalanced(r.Sample().Bytes):
		return false
	case len(match[1]) > 0 || !isBalanced(first) || sparseEntry.Find(first) != nil:
		return true
	case len(rest) > 0 && !bytes.ContainsAny(rest, "([{"):
		return false // It is a title.
	}
	fields, _ := r.Split(bytes.TrimRight(first, ",; "), r.findSeparator())
	return len(fields) < 2 || !isBalanced(fields[0])
}

// withoutComments blanks each comment line, in place. Some languages start a set or a map with #{ or %{.
func withoutComments(text []byte) []byte {
	for line := range bytes.Lines(text) {
		if content := bytes.TrimSpace(line); source.IsComment(content) &&
			!bytes.ContainsAny(content[1:min(2, len(content))], "{(<") {
			copy(content, bytes.Repeat([]byte(" "), len(content)))
		}
	}
	return text
}

// printed makes a graph of the lists and maps that a program printed, or that JSON holds.
type printed struct {
	*literal.Document
	r     *reader
	graph *named
	// line is that of the latest value that has one.
	line int
	// fault is the first error. After it, nothing more is added.
	fault      error
	multigraph bool
}

func (r *reader) readPrinted() error {
	text, atEnd, err := r.AppendUpTo(nil, math.MaxInt32)
	if err != nil {
		return err
	}
	if !atEnd {
		return r.ErrorAt(0, "the text is too long to be held in this form; write it as an edge list")
	}
	const bytesOnceParsed = 8 // for each byte of the text
	if err := r.CheckMemory(bytesOnceParsed * int64(len(text))); err != nil {
		return err
	}
	text = withoutComments(literal.WithoutConsole(text))
	d, err := literal.Parse(text, literal.Options{Name: r.Name, Limits: r.Limits})
	if err != nil {
		return err
	}
	if len(d.Rows) == 0 {
		return r.ErrorAt(0, "the file holds no graph")
	}
	p := &printed{Document: d, r: r, graph: r.newNamed(), line: int(d.Lines[0])}
	p.graph.weights.blameLines(func() int { return p.line })
	if p.addRows(text); p.fault != nil {
		return p.fault
	}
	return p.graph.emit(p.multigraph)
}

func (p *printed) addRows(text []byte) {
	top := p.Rows[0]
	if len(p.Rows) == 1 && p.Kind(top) == literal.Entry && valueStart.Find(text) != nil {
		top = p.Items(top)[1] // It was assigned to a name.
	}
	first, _, _ := bytes.Cut(bytes.TrimSpace(text), []byte("\n"))
	switch items := p.Items(top); {
	case p.r.isGuessing() && len(p.Rows) > 1 && p.mayListTuples(text):
		p.failf("the pairs on each line may be edges, or a vertex and its neighbours; " +
			"--format edgelist or --format adjlist says which")
	case p.Bracket(top) == literal.Unbracketed && p.areSideBySide(first):
		var all []literal.Value
		for _, row := range p.Rows {
			if p.Bracket(row) == literal.Unbracketed {
				all = append(all, p.Items(row)...)
			} else {
				all = append(all, row)
			}
		}
		p.addLists(all)
	case len(p.Rows) == 1 && p.Bracket(top) == literal.Unbracketed && len(items) == 2 && p.r.isGuessing() &&
		len(p.Items(items[0])) == 2 && len(p.Items(items[1])) == 2:
		p.failf("this line may be two edges, or one between two tuples; " +
			"put each edge on a line of its own, or give --format edgelist for the one")
	case p.AreEntries(p.Rows) && p.Kind(top) == literal.Entry:
		p.addNeighbourMap(p.Rows)
	case len(p.Rows) > 1 || p.Bracket(top) == literal.Unbracketed || p.isLink(top):
		p.addLists(p.Rows)
	case p.IsMap(top):
		p.addMap(top)
	case len(items) > 0 && p.IsAtom(items[0]) && p.Bracket(top) == '(':
		p.addEdge(top)
	default:
		p.addLists(items)
	}
}

// mayListTuples reports whether the rows are tuples between blanks, and not all one edge.
func (p *printed) mayListTuples(text []byte) bool {
	isTuple := func(v literal.Value) bool { return p.Bracket(v) == '(' }
	widths := map[int]bool{}
	for _, row := range p.Rows {
		switch {
		case isTuple(row):
			widths[1] = true
		case p.Bracket(row) == literal.Unbracketed && all(p.Items(row), isTuple):
			widths[min(len(p.Items(row)), 3)] = true
		default:
			return false
		}
	}
	return (widths[3] || len(widths) > 1) && !bytes.Contains(text, []byte("), ("))
}

// areSideBySide tells edges that share a line from "(0, 0) (0, 1)", which is one edge between tuples.
func (p *printed) areSideBySide(firstLine []byte) bool {
	items := p.Items(p.Rows[0])
	isPair := func(v literal.Value) bool { return len(p.Items(v)) >= 2 && !p.IsMap(v) }
	if slices.ContainsFunc(items, func(v literal.Value) bool { return !isPair(v) }) {
		return false
	}
	_, mark, after := cutOutside(firstLine, func(at int) int {
		return min(1, strings.IndexByte(",;", firstLine[at])+1)
	})
	return len(items) > 2 || mark != nil && bytes.HasPrefix(after, []byte(" "))
}

// at makes a value the one that an error blames.
func (p *printed) at(v literal.Value) {
	if line := p.Line(v); line > 0 {
		p.line = line
	}
}

func (p *printed) failf(format string, args ...any) {
	if p.fault == nil {
		p.fault = p.r.ErrorAt(p.line, format, args...)
	}
}

func (p *printed) expected(what string, found literal.Value) {
	if p.fault == nil {
		p.at(found)
		p.failf("expected %s, but found %s", what, source.Quote(p.Spell(found)))
	}
}

// name returns the vertex that a word, a string or a tuple names.
func (p *printed) name(v literal.Value) code {
	switch {
	case v >= 0:
		p.graph.largest = max(p.graph.largest, code(v))
		return code(v)
	case p.Kind(v) == literal.String:
		return p.graph.code(p.Text(v))
	case p.Kind(v) == literal.Word && !p.IsNull(v):
		return p.graph.code(respellWhole(p.Text(v)))
	case p.Kind(v) == literal.List && len(p.Items(v)) > 0 && !p.IsMap(v):
		if spelt := p.Spell(v); !strings.Contains(spelt, "…") {
			return p.graph.code([]byte(spelt))
		}
	}
	p.expected("a vertex", v)
	return 0
}

// join adds an edge, whose weight is among the details.
func (p *printed) join(u, v code, details ...literal.Value) {
	if p.fault == nil {
		p.fault = p.graph.add(u, v)
	}
	p.weigh(details...)
}

func (p *printed) declare(c code) {
	if p.fault == nil {
		p.fault = p.graph.addNode(c)
	}
}

// member returns the value of the first of some keys that a map has.
func (p *printed) member(v literal.Value, keys ...string) (value literal.Value, found bool) {
	for _, key := range keys {
		for _, entry := range p.Items(v) {
			if p.Kind(entry) == literal.Entry && string(p.Text(p.Items(entry)[0])) == key {
				return p.Items(entry)[1], true
			}
		}
	}
	return 0, false
}

// isNumber also takes NaN, True and the like, which weights may be.
func (p *printed) isNumber(v literal.Value) bool {
	return v >= 0 || p.Kind(v) == literal.Word && isEntry(p.Text(v))
}

// isAttributes reports whether a value is a map, or empty braces.
func (p *printed) isAttributes(v literal.Value) bool {
	return p.IsMap(v) || p.Bracket(v) == '{' && len(p.Items(v)) == 0
}
