package answer

import (
	"fmt"
	"iter"
	"slices"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// A strain says how much a reading has to assume. It depends on the text and the vertices' names, and never
// on whether the answer is right.
type strain int

const (
	// certain is a form that marks itself, such as a JSON record. No other reading counts beside it.
	certain strain = iota
	// exact has everything in its place.
	exact
	// loose has an unusual layout, or a slip such as one repeated vertex.
	loose
	// flawed has names of no vertex, many repeats or the wrong length.
	flawed
	// farFetched never gives a verdict unless the user names it. It only keeps an answer from being called wrong.
	farFetched
)

// A run is values in order, with their lines where those are known.
type run struct {
	values []literal.Value
	lines  []int32
}

func (r run) from(i int) run {
	if r.lines == nil {
		return run{values: r.values[i:]}
	}
	return run{r.values[i:], r.lines[i:]}
}

// An attempt reads some rows in one form. After a misfit its methods do nothing more, so a form need not
// check each step.
type attempt struct {
	*literal.Document
	in     *format.Input
	naming *naming
	rows   run
	// nouns are the codec's.
	nouns string
	// inRecord says that the one row is the value of a member such as "bridges".
	inRecord bool
	// hasQuotes says that the text's names are in quotes, so that a bare None is none of them.
	hasQuotes bool
	// owners are the vertices of a record's arrays, if it lists them.
	owners []spec.Vertex
	// isOriented is the codec's.
	isOriented bool
	// hasIndex says that each row starts with its key, as pandas prints a series.
	hasIndex bool
	// isChosen says that the user named the form, and hasCount that a count came before the rows.
	isChosen, hasCount bool

	line, progress int
	misfit         string

	strain                     strain
	defects                    int
	known, strangers, unlikely int
	firstStranger              spec.Vertex
	firstUnlikely              string
	// ownParents are the vertices that are given as their own parents.
	ownParents []spec.Vertex
	// metNoVertex is set by marks as well as by strangers.
	metNoVertex bool
	// mayNeedEveryEdge says that the text may have this form, but the input lacks the edges to tell.
	mayNeedEveryEdge bool
	// entries is another number that a count may state, or 0.
	entries int
	notes   []string

	roots, order []spec.Vertex
	blockEdges   [][]spec.Edge
	fault        string
}

func (a *attempt) failed() bool { return a.misfit != "" }

// fail says that the text does not have this form.
func (a *attempt) fail(format string, args ...any) {
	if !a.failed() {
		a.misfit = fmt.Sprintf(format, args...)
	}
}

// giveUp is fail for a text that does not even start like this form. Another form's error will say more.
func (a *attempt) giveUp() {
	if !a.failed() {
		a.misfit, a.progress = "the text does not have this form", -1
	}
}

func (a *attempt) expected(what string, found literal.Value) {
	if !a.failed() {
		a.fail("expected %s, but found %s", what, source.Quote(a.Spell(found)))
	}
}

func (a *attempt) strainTo(s strain) { a.strain = max(a.strain, s) }

// convict says that the text has this form, and is wrong.
func (a *attempt) convict(format string, args ...any) {
	if a.defects++; a.fault == "" {
		a.fault = fmt.Sprintf(format, args...)
	}
}

func (a *attempt) note(format string, args ...any) {
	a.notes = append(slices.Clip(a.notes), fmt.Sprintf(format, args...))
}

// each yields the values until there is a misfit, and keeps track of the line.
func (a *attempt) each(r run) iter.Seq2[int, literal.Value] {
	return func(yield func(int, literal.Value) bool) {
		for i, v := range r.values {
			if a.failed() {
				return
			}
			if r.lines != nil {
				a.line = int(r.lines[i])
			} else if v < 0 {
				a.line = a.Line(v)
			}
			if !yield(i, v) {
				return
			}
		}
	}
}

// lookup finds the vertex that a value names.
func (a *attempt) lookup(v literal.Value) (spec.Vertex, bool) {
	switch {
	case v >= 0:
		return a.naming.lookupNumber(int64(v))
	case a.hasQuotes && a.IsNull(v):
		return spec.None, false
	case a.IsAtom(v):
		return a.naming.Lookup(a.Text(v))
	case a.Bracket(v) == literal.Unbracketed && a.naming.uses[' '], a.Kind(v) == literal.List && a.naming.hasTuples:
		return a.naming.Lookup([]byte(a.Spell(v)))
	}
	return spec.None, false
}

func (a *attempt) isVertex(v literal.Value) bool {
	_, found := a.lookup(v)
	return found
}

// isName reports whether a value stands for one vertex, known or not. Besides atoms, that may be a tuple,
// or words without quotes, as Java prints New York.
func (a *attempt) isName(v literal.Value) bool {
	if a.IsAtom(v) {
		return true
	}
	if !a.naming.hasText || a.Kind(v) != literal.List {
		return false
	}
	parts := a.Items(v)
	if a.isVertex(v) {
		return a.Bracket(v) != literal.Unbracketed || !every(parts, a.isVertex)
	}
	return a.naming.hasTuples && a.Bracket(v) == '(' && len(parts) > 0 && every(parts, a.IsAtom) &&
		!slices.ContainsFunc(parts, a.isVertex)
}

// vertex reads a name. A stranger is a flaw if it could be meant as a vertex, and otherwise a misfit.
func (a *attempt) vertex(v literal.Value) spec.Vertex {
	vertex, found := a.lookup(v)
	switch {
	case found:
		a.known++
		a.progress++
		return vertex
	case a.failed():
	case !a.isName(v) || a.inRecord && a.IsNull(v):
		a.expected("a vertex", v)
	default:
		return a.stranger([]byte(a.Spell(v)))
	}
	return spec.None
}

func (a *attempt) stranger(name []byte) spec.Vertex {
	// Only the first is ever reported, so a long list of them need not be kept.
	const mostKept = 100
	switch likeness := a.naming.likenessOf(name); {
	case a.inRecord || likeness == alike:
	case likeness == noName:
		a.fail("%s is not a vertex, and does not look like one", source.Quote(name))
		return spec.None
	default:
		if a.unlikely++; a.firstUnlikely == "" {
			a.firstUnlikely = source.Quote(name)
		}
	}
	a.strainTo(flawed)
	a.defects++
	a.metNoVertex = true
	if a.strangers++; a.strangers > mostKept {
		return a.firstStranger
	}
	vertex := a.naming.Resolve(name)
	if a.strangers == 1 {
		a.firstStranger = vertex
	}
	return vertex
}

// finish refuses a text with odd words, unless there is just one among vertices.
func (a *attempt) finish() {
	if a.unlikely > min(1, a.known) {
		a.fail("%s is not a vertex, and does not look like one", a.firstUnlikely)
	}
}

func (a *attempt) vertices(r run) []spec.Vertex {
	return a.verticesInto(mem.Make[spec.Vertex](len(r.values)), r)
}

// verticesInto has room for each value.
func (a *attempt) verticesInto(room []spec.Vertex, r run) []spec.Vertex {
	if len(room) > 0 && a.lookupAll(r.values, room) {
		if r.lines != nil {
			a.line = int(r.lines[len(room)-1])
		}
		return room
	}
	vertices := room[:0]
	for _, v := range a.each(r) {
		vertices = append(vertices, a.vertex(v))
	}
	return vertices
}

// lookupAll is a shortcut for [attempt.vertex] on values that are all vertices' numbers, and reports whether they are.
func (a *attempt) lookupAll(values []literal.Value, vertices []spec.Vertex) (found bool) {
	if a.failed() {
		return false
	}
	for i, v := range values {
		if vertices[i], found = a.naming.lookupNumber(int64(v)); v < 0 || !found {
			return false
		}
	}
	a.known, a.progress = a.known+len(values), a.progress+len(values)
	return true
}

func (a *attempt) number(v literal.Value) (int64, bool) {
	if v >= 0 {
		return int64(v), true
	}
	if a.Kind(v) != literal.Word {
		return 0, false
	}
	return source.WholeNumber(a.Text(v))
}

func (a *attempt) integer(v literal.Value) int64 {
	number, isNumber := a.number(v)
	if !isNumber {
		a.expected("an integer of up to 64 bits", v)
	}
	a.progress++
	return number
}

func (a *attempt) boolean(v literal.Value) (value, isBoolean bool) {
	word := string(a.Text(v))
	return isAmong(word, "true yes"), a.Kind(v) == literal.Word && isAmong(word, "true yes false no")
}

// isNothing reports whether a value is a word such as None, and not a vertex of that name.
func (a *attempt) isNothing(v literal.Value) bool { return a.IsNull(v) && !a.isVertex(v) }

// weighSlips strains a reading for items that are repeated, missing or too many.
func (a *attempt) weighSlips(slips int) {
	a.defects += slips
	if slips == 1 {
		a.strainTo(loose)
	} else if slips > 1 {
		a.strainTo(flawed)
	}
}

// repeatsIn counts the vertices that have been listed before.
func (a *attempt) repeatsIn(lists ...[]spec.Vertex) (repeats int) {
	if a.failed() {
		return 0
	}
	seen := make([]bool, a.naming.Len())
	for _, list := range lists {
		for _, v := range list {
			if !a.isKnown(v) {
				continue
			}
			if seen[v] {
				repeats++
			}
			seen[v] = true
		}
	}
	return repeats
}

func (a *attempt) isKnown(v spec.Vertex) bool { return v >= 0 && int(v) < a.naming.Len() }

func every[T any](items []T, test func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !test(item) })
}
