package answer

import (
	"slices"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// rootMarks are what libraries give a root for its parent, besides null, itself and 0. The long ones are −1
// without a sign, and the largest integers.
const rootMarks = "- root inf infinity 4294967295 18446744073709551615 2147483647 9223372036854775807"

func (a *attempt) isRootMark(v literal.Value) bool {
	if !a.IsAtom(v) || v >= 0 && v != 1<<31-1 || a.isVertex(v) {
		return false
	}
	number, _ := a.number(v)
	return number == -1 || number == -2 || number == -9999 || a.IsNull(v) ||
		len(a.Text(v)) == 0 || isAmong(string(a.Text(v)), rootMarks)
}

// rootMarksIn returns the test for these parents' marks. Zero is one if it is no vertex, and no other is used.
func (a *attempt) rootMarksIn(parents run) func(literal.Value) bool {
	if a.isVertex(0) || slices.ContainsFunc(parents.values, a.isRootMark) {
		return a.isRootMark
	}
	return func(v literal.Value) bool {
		number, isNumber := a.number(v)
		return isNumber && number == 0
	}
}

// link reads the parents of the given vertices.
func (a *attempt) link(children []spec.Vertex, parents run) []spec.Edge {
	isMark := a.rootMarksIn(parents)
	edges := make([]spec.Edge, 0, len(children))
	for i, value := range a.each(parents) {
		if isMark(value) {
			a.roots, a.metNoVertex = append(a.roots, children[i]), true
		} else if parent := a.vertex(value); parent == children[i] {
			a.roots, a.ownParents = append(a.roots, parent), append(a.ownParents, parent)
		} else {
			edges = append(edges, spec.Edge{parent, children[i]})
		}
	}
	return edges
}

func upTo(n int) []spec.Vertex {
	vertices := make([]spec.Vertex, n)
	for v := range vertices {
		vertices[v] = spec.Vertex(v)
	}
	return vertices
}

// parents reads an array with each vertex's parent.
func (a *attempt) parents() []spec.Edge {
	array := a.array()
	isFiller := func(v literal.Value) bool { return v == 0 || a.isRootMark(v) }
	parents, fits := a.perVertex(array, isFiller)
	if a.failed() {
		return nil
	}
	if len(array.values) == 2 && len(a.rows.values) == 1 && !a.inRecord && !a.isChosen &&
		a.Spell(array.values[0]) != a.Spell(array.values[1]) && every(array.values, a.isVertex) {
		a.strainTo(farFetched) // That is an edge.
	}
	edges := a.link(upTo(len(parents.values)), parents)
	if fits {
		return edges
	}
	n := a.naming.Len()
	hasSpareRoom := len(array.values) > n && every(array.values[n:], isFiller)
	if hasSpareRoom || !a.isChosen && !a.inRecord && (len(a.roots) == 0 || len(array.values) <= 3) {
		a.fail("expected edges, or a parent for each of %d vertices, but the list has %d values", n, len(array.values))
	}
	a.wrongLength("parent array", array)
	a.roots = nil
	return slices.DeleteFunc(edges, func(e spec.Edge) bool { return int(e[1]) >= n })
}

// laterParents reads the parents of all vertices but the first, which is the root.
func (a *attempt) laterParents() []spec.Edge {
	array := a.array()
	if n := a.naming.Len(); len(array.values) != n-1 || n <= 3 && !a.isChosen {
		a.giveUp()
		return nil
	}
	a.strainTo(farFetched)
	a.roots = []spec.Vertex{0}
	return a.link(upTo(a.naming.Len())[1:], array)
}

// parentRows reads a map from vertices to parents, or rows of the two in either order if a root is marked.
func (a *attempt) parentRows() []spec.Edge {
	if a.looksLikeUnmarkedEdges() && !a.isChosen {
		a.giveUp()
	}
	a.fillEmptyParents()
	keys, parents, isMap := a.keyed()
	if a.failed() {
		return nil
	}
	if !isMap && !a.isChosen && a.hasParentsFirst(keys, parents) {
		keys, parents = parents, keys
	}
	children := a.vertices(keys)
	if a.failed() {
		return nil
	}
	edges := a.link(children, parents)
	repeats, isWhole := a.repeatsIn(children), len(children) == a.naming.Len()
	isMarked := slices.ContainsFunc(parents.values, a.isRootMark)
	a.entries = len(children)
	switch {
	case a.isChosen || repeats == 0 && (isMap || (isWhole || a.isOriented) && len(a.roots) > 0):
	case isMap || isMarked:
		a.strainTo(loose)
	case len(a.roots) > 0 && repeats == 0:
		a.strainTo(flawed)
	default:
		a.giveUp()
	}
	if repeats == 0 {
		a.claimRootsBesides(children)
	}
	return edges
}

// looksLikeUnmarkedEdges is a shortcut for the commonest answer: rows of two different vertices.
func (a *attempt) looksLikeUnmarkedEdges() bool {
	return every(a.items().values, func(item literal.Value) bool {
		ends := a.Items(item)
		return a.Kind(item) == literal.List && len(ends) == 2 && ends[0] != ends[1] && ends[0] >= 0 && ends[1] >= 0 &&
			a.isVertex(ends[0]) && a.isVertex(ends[1])
	})
}

// fillEmptyParents takes a vertex alone on its row for a root, if the others have rows of two. That is how a
// table shows a missing value.
func (a *attempt) fillEmptyParents() {
	rows := a.rows.values
	if len(rows) < 2 || len(rows) != a.naming.Len() || a.hasCount || !slices.ContainsFunc(rows, a.isVertex) ||
		every(rows, a.isName) {
		return
	}
	a.rows.values = slices.Clone(rows)
	for i, row := range rows {
		if a.isName(row) {
			a.rows.values[i] = a.NewList(0, row, row)
		}
	}
	a.strainTo(loose)
}

func (a *attempt) hasParentsFirst(first, second run) bool {
	if slices.ContainsFunc(second.values, a.rootMarksIn(second)) {
		return false
	}
	if slices.ContainsFunc(first.values, a.rootMarksIn(first)) {
		return true
	}
	trial := *a
	return trial.repeatsIn(trial.vertices(first)) > 0
}

// orderAndParents reads the pair that SciPy returns: the visiting order, and each vertex's parent.
func (a *attempt) orderAndParents() []spec.Edge {
	parents := a.orderBeforeParents()
	return a.linkAfter(upTo(len(parents.values)), parents)
}

// parentsInOrder reads the pair that igraph returns: the visiting order, and the parent at each of its places.
func (a *attempt) parentsInOrder() []spec.Edge {
	parents := a.orderBeforeParents()
	if slices.ContainsFunc(parents.values, func(v literal.Value) bool { return a.Spell(v) == "-9999" }) {
		a.giveUp() // That is SciPy's mark.
	}
	return a.linkAfter(a.order, parents)
}

func (a *attempt) orderBeforeParents() (parents run) {
	lists := a.items().values
	isLong := func(v literal.Value) bool { return a.Kind(v) == literal.List && len(a.Items(v)) == a.naming.Len() }
	if len(lists) != 2 || !every(lists, isLong) || a.naming.Len() <= 2 && !a.isChosen {
		a.giveUp()
		return run{}
	}
	a.order = a.vertices(a.inside(lists[0]))
	a.weighSlips(a.repeatsIn(a.order))
	return a.inside(lists[1])
}

// linkAfter is link for parents that should come before their children in the order.
func (a *attempt) linkAfter(children []spec.Vertex, parents run) []spec.Edge {
	edges := a.link(children, parents)
	place := map[spec.Vertex]int{}
	for i, v := range a.order {
		place[v] = i
	}
	if slices.ContainsFunc(edges, func(e spec.Edge) bool { return place[e[0]] > place[e[1]] }) {
		a.strainTo(flawed)
	}
	if len(a.roots) == 0 {
		a.giveUp()
	}
	return edges
}
