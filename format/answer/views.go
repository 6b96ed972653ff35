package answer

import (
	"slices"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// The forms see the rows in one of four ways: as items, as a flat list, as an array, or as keys and values.

// only returns the row if there is just one.
func (a *attempt) only() (row literal.Value, isOnly bool) {
	if len(a.rows.values) != 1 {
		return 0, false
	}
	return a.rows.values[0], true
}

func (a *attempt) saysNothing() bool {
	row, isOnly := a.only()
	return isOnly && a.isNothing(row)
}

func (a *attempt) inside(v literal.Value) run { return run{values: a.Items(v)} }

// isCollection reports whether a value is a list of things that are more than names.
func (a *attempt) isCollection(v literal.Value) bool {
	items := a.Items(v)
	return a.Kind(v) == literal.List && (len(items) == 0 || !a.isName(items[0]))
}

// items returns the edges, groups or entries: the rows, or what one list of them holds.
func (a *attempt) items() run {
	row, isOnly := a.only()
	switch {
	case a.saysNothing():
		return run{}
	case a.inRecord && a.Kind(row) != literal.List:
		a.expected("a list", row)
		return run{}
	case isOnly && (a.inRecord || a.isCollection(row)):
		return a.inside(row)
	}
	return a.rows
}

// flat returns the names or numbers, however they are spread over the lines.
func (a *attempt) flat() run {
	if a.saysNothing() {
		return run{}
	}
	return a.flatten(a.rows)
}

func (a *attempt) flatten(rows run) run {
	if a.hasIndex {
		a.giveUp()
	}
	if len(rows.values) == 1 && !a.isName(rows.values[0]) && a.Kind(rows.values[0]) != literal.Entry {
		return a.withoutNesting(a.inside(rows.values[0]))
	}
	if every(rows.values, a.isName) && !a.inRecord {
		return rows
	}
	var flat run
	wideRows := 0
	for _, row := range a.each(rows) {
		values := []literal.Value{row}
		if !a.isName(row) || a.inRecord {
			values = a.Items(row)
			wideRows += min(1, len(values)/2)
			isPlain := a.Bracket(row) == literal.Unbracketed || a.Kind(row) == literal.Chain
			if !isPlain && (len(values) != 1 || a.Kind(row) != literal.List) {
				a.expected("a list of single values", row)
			}
		}
		for _, v := range values {
			flat.values, flat.lines = append(flat.values, v), append(flat.lines, int32(a.line))
		}
	}
	if wideRows > 1 {
		a.strainTo(loose)
	}
	if len(rows.values) == 2 && len(flat.values) > 2 && int(rows.values[0]) == len(flat.values)-1 {
		a.strainTo(farFetched) // That is a count, and then a line of so many.
	}
	return flat
}

// withoutNesting reads the matrices [[1, 2]] and [[1], [2]] as [1, 2].
func (a *attempt) withoutNesting(r run) run {
	isSingle := func(v literal.Value) bool { return a.Kind(v) == literal.List && len(a.Items(v)) == 1 }
	switch {
	case len(r.values) == 0 || a.isName(r.values[0]) || a.inRecord:
	case every(r.values, isSingle):
		column := make([]literal.Value, len(r.values))
		for i, v := range r.values {
			column[i] = a.Items(v)[0]
		}
		return run{values: column}
	case len(r.values) == 1 && a.Kind(r.values[0]) == literal.List && a.Bracket(r.values[0]) != '(':
		a.strainTo(loose)
		return a.inside(r.values[0])
	}
	return r
}

// array is flat for values that belong to their places. A table of short rows is no array.
func (a *attempt) array() run {
	const shortestWrappedRow = 5
	rows := a.rows.values
	isWide := func(row literal.Value) bool { return len(a.Items(row)) > 1 && !a.isName(row) }
	if len(rows) == 0 || a.Kind(rows[0]) == literal.Chain || a.Kind(rows[0]) == literal.Entry {
		a.giveUp()
	} else if len(rows) > 1 && !a.isChosen && len(a.Items(rows[0])) < shortestWrappedRow &&
		slices.ContainsFunc(rows, isWide) {
		a.giveUp()
	}
	return a.flatten(a.rows)
}

// perVertex returns an array's value for each vertex. The array has one for each, in order; or it is indexed
// by the vertices' numbers, and isUnused accepts what its other places hold.
func (a *attempt) perVertex(array run, isUnused func(literal.Value) bool) (values run, fits bool) {
	n := a.naming.Len()
	if a.entries = n; len(array.values) == n {
		return array, true
	}
	if a.naming.hasText || len(array.values) < n || a.failed() {
		return array, false
	}
	values.values = make([]literal.Value, n)
	placed := 0
	for number, value := range array.values {
		if v, found := a.naming.lookupNumber(int64(number)); found {
			values.values[v] = value
			placed++
		} else if !isUnused(value) || number == len(array.values)-1 {
			return array, false
		}
	}
	if placed < n {
		return array, false
	}
	return values, true
}

func (a *attempt) wrongLength(what string, array run) {
	a.strainTo(flawed)
	a.convict("the %s has %s, but the input has %s", what,
		source.Count(len(array.values), "entry", "entries"), source.Count(a.naming.Len(), "vertex", "vertices"))
}

// keyed returns the two sides of each "key: value" or row of two. isMap says that all were the first.
func (a *attempt) keyed() (keys, values run, isMap bool) {
	items := a.items()
	if len(items.values) == 0 || len(a.Items(items.values[0])) != 2 {
		a.giveUp()
		return keys, values, false
	}
	keys = run{make([]literal.Value, len(items.values)), make([]int32, len(items.values))}
	values = run{make([]literal.Value, len(items.values)), keys.lines}
	for i, item := range a.each(items) {
		sides := a.Items(item)
		if len(sides) != 2 {
			a.expected("a key and its value", item)
			return run{}, run{}, false
		}
		keys.values[i], values.values[i], keys.lines[i] = sides[0], sides[1], int32(a.line)
	}
	return keys, values, a.AreEntries(items.values)
}

// byVertex puts the values in the order of their keys' vertices. It convicts a text that has not one for each.
func (a *attempt) byVertex(keys []spec.Vertex, values run, what string) (arranged run) {
	n := a.naming.Len()
	a.entries = n
	arranged.values = make([]literal.Value, n)
	placed := make([]bool, n)
	for i, v := range keys {
		switch {
		case a.failed():
		case !a.isKnown(v):
			a.convict("%s is not a vertex", a.naming.Display(v))
		case placed[v]:
			a.convict("%s is listed twice", a.naming.Display(v))
		default:
			arranged.values[v], placed[v] = values.values[i], true
		}
	}
	if missing := slices.Index(placed, false); missing >= 0 {
		a.convict("%s has no %s", a.naming.Display(spec.Vertex(missing)), what)
	}
	if a.fault != "" {
		a.strainTo(flawed)
	}
	return arranged
}

// countsUp reports whether the values are 0, 1, 2, … or 1, 2, 3, ….
func countsUp(values []literal.Value) bool {
	for i, v := range values {
		if v != values[0]+literal.Value(i) || values[0] != 0 && values[0] != 1 {
			return false
		}
	}
	return len(values) > 0
}
