package answer

import (
	"slices"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// The answers that have a number for each vertex, in the order of [format.Names].
// Unless the vertices are called 0, 1, 2, …, each number is written with its
// vertex: in text on its line, and in JSON in a list "vertices".
var (
	Levels = countList("level levels pruning", "levels", "pruning_levels")
	Ranks  = countList("rank ranks", "rank", "ranks")
)

func countList(nouns string, keys ...string) Codec[[]int] {
	return Codec[[]int]{
		keys: keys, nouns: nouns, size: length[int],
		forms:      []form[[]int]{{"numbers", (*attempt).numbers}, {"vertex-numbers", (*attempt).vertexNumbers}},
		readMember: (*attempt).readOwners,
		writeJSON:  writer.jsonCounts,
		writeText:  writer.textCounts,
	}
}

func (a *attempt) numbers() []int {
	array, n := a.flat(), a.naming.Len()
	values, fits := a.perVertex(array, func(v literal.Value) bool { return v == 0 || a.isRootMark(v) })
	switch {
	case a.inRecord:
		values = array // The member "vertices" may yet say whose they are.
	case !fits && len(array.values) == n+1 && int(array.values[0]) == n:
		a.strainTo(flawed) // That is a count.
	case !fits:
		a.weighSlips(max(len(array.values)-n, n-len(array.values)))
	case len(array.values) > n:
		// The unused places may as well be numbers too many.
		a.strainTo(farFetched)
	}
	return a.integers(values)
}

func (a *attempt) integers(values run) []int {
	numbers := make([]int, 0, len(values.values))
	for _, v := range a.each(values) {
		numbers = append(numbers, int(a.integer(v)))
	}
	return numbers
}

func (a *attempt) vertexNumbers() []int {
	keys, values, _ := a.keyed()
	owners := a.vertices(keys)
	a.integers(values)
	return a.integers(a.byVertex(owners, values, "number"))
}

// readOwners reads the member that says to which vertex each number belongs.
func (a *attempt) readOwners(key string, value literal.Value, numbers *[]int) bool {
	if key != "vertices" || a.IsNull(value) {
		return false
	}
	owners, given := a.memberVertices(value), slices.Clone(*numbers)
	if len(owners) != len(given) {
		a.fail("the answer has %d numbers for %d vertices", len(given), len(owners))
		return true
	}
	places := run{values: make([]literal.Value, len(given))}
	for i := range given {
		places.values[i] = literal.Value(i)
	}
	if places = a.byVertex(owners, places, "number"); a.fault == "" && !a.failed() {
		for v, place := range places.values {
			(*numbers)[v] = given[place]
		}
	}
	return true
}

func countsFromZero(names *format.Names) bool {
	last := spec.Vertex(names.Len() - 1)
	return last < 0 || names.Display(0) == "0" && names.Display(last) == format.Numbered(names.Len(), 0).Display(last)
}

func (w writer) jsonCounts(counts []int) {
	writeList(w, counts, writer.integer)
	if !countsFromZero(w.in.Names) {
		w.member("vertices")
		next := spec.Vertex(0)
		writeList(w, counts, func(w writer, _ int) {
			w.jsonVertex(next)
			next++
		})
	}
}

func (w writer) textCounts(counts []int) {
	w.textByVertex(len(counts), func(v int) { w.integer(counts[v]) })
}
