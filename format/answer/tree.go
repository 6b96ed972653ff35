package answer

import (
	"slices"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// Trees and forests, which may also be given by parents, by children, or as any graph file.
var (
	Tree   = treeOf(true, "tree", "forest", "dfs_tree")
	Forest = treeOf(false, "forest", "tree", "spanning_forest", "spanning_tree")
)

// treeKeys are what libraries call a tree. A record's "edges" are the tree only if it has none of these.
var treeKeys = []string{"parent", "parents", "pred", "predecessors", "children", "tree_edges"}

var treeForms = []form[[]spec.Edge]{
	{"edges", (*attempt).treeEdges},
	{"parents", (*attempt).parents},
	{"parent-rows", (*attempt).parentRows},
	{"children", (*attempt).children},
	{"weighted-edges", func(a *attempt) []spec.Edge { return a.withoutMirrors(a.weightedEdges()) }},
	{"order-and-parents", (*attempt).orderAndParents},
	{"parents-in-order", (*attempt).parentsInOrder},
	{"later-parents", (*attempt).laterParents},
	{"ends", (*attempt).ends},
}

func treeOf(hasOrder bool, keys ...string) Codec[[]spec.Edge] {
	keys = append(keys, treeKeys...)
	return Codec[[]spec.Edge]{
		keys:  append(slices.Clip(keys), "edges"),
		nouns: "tree forest dfs spanning depth first search parent parents pred predecessors edges",
		forms: treeForms, size: length[spec.Edge], hasRoot: true, isPairs: true,
		ofGraph: func(edges []spec.Edge) []spec.Edge { return edges },
		readMember: func(a *attempt, key string, value literal.Value, tree *[]spec.Edge) bool {
			switch {
			case slices.Contains(keys, key):
				a.requireSameTree(key, value, *tree)
			case hasOrder && (key == "order" || key == "preorder"):
				a.order = a.memberVertices(value)
			default:
				return false
			}
			return true
		},
		writeJSON: writer.jsonEdges,
		writeText: writer.textEdges,
	}
}

func (a *attempt) treeEdges() []spec.Edge {
	if a.inRecord {
		return a.edges()
	}
	return a.withoutMirrors(a.edges())
}

// requireSameTree reads a record's second account of its tree.
func (a *attempt) requireSameTree(key string, value literal.Value, tree []spec.Edge) {
	roots := a.roots
	other := readPart(a, value, treeForms)
	isSame := slices.Equal(sortedEdges(other), sortedEdges(tree))
	if a.isOriented {
		a.roots = roots // A vertex with no parent may only be unreached.
		byChild := func(e, f spec.Edge) int { return int(e[1] - f[1]) }
		slices.SortFunc(other, byChild)
		isSame = slices.Equal(other, slices.SortedFunc(slices.Values(tree), byChild))
	}
	if !isSame {
		a.convict("the answer gives two trees: its %q is another", key)
	}
}

func sortedEdges(edges []spec.Edge) []spec.Edge {
	sorted := make([]spec.Edge, len(edges))
	for i, e := range edges {
		sorted[i] = e.Sorted()
	}
	slices.SortFunc(sorted, func(a, b spec.Edge) int { return slices.Compare(a[:], b[:]) })
	return sorted
}

// withoutMirrors keeps one of each two if every edge is listed in both directions.
func (a *attempt) withoutMirrors(edges []spec.Edge) []spec.Edge {
	forward, isMirrored := halfOfMirrored(edges)
	// One edge there and back is as likely a cycle of two.
	if !isMirrored || len(edges) == 2 {
		return edges
	}
	a.note("every edge is listed in both directions, and is read once")
	return forward
}

func halfOfMirrored(edges []spec.Edge) (forward []spec.Edge, isMirrored bool) {
	// In a mirrored list the first ends add up to the same as the second, which spares most lists the sort.
	balance := 0
	for _, e := range edges {
		balance += int(e[0] - e[1])
	}
	if balance != 0 || len(edges) == 0 {
		return edges, false
	}
	var backward []spec.Edge
	for _, e := range edges {
		if e[0] < e[1] {
			forward = append(forward, e)
		} else {
			backward = append(backward, e)
		}
	}
	if !slices.Equal(sortedEdges(forward), sortedEdges(backward)) {
		return edges, false
	}
	return forward, true
}

// children reads each vertex's children, or its neighbours: from a map, from lines that start with the vertex,
// or from a list for each vertex.
func (a *attempt) children() []spec.Edge {
	items := a.items()
	isMap := a.AreEntries(items.values)
	if len(items.values) == 0 || !isMap && len(items.values) != a.naming.Len() && !a.isChosen {
		a.giveUp()
		return nil
	}
	isIndexed := !isMap && every(items.values,
		func(v literal.Value) bool { return a.Bracket(v) == '[' || a.Bracket(v) == '{' })
	var edges []spec.Edge
	var heads, below []spec.Vertex
	hasList := false
	for i, item := range a.each(items) {
		head, others := spec.Vertex(i), a.Items(item)
		switch {
		case isMap:
			hasList = hasList || !a.isName(others[1])
			head, others = a.vertex(others[0]), a.neighbours(others[1])
		case isIndexed && i < a.naming.Len():
		case a.isName(item):
			head, others = a.vertex(item), nil
		case a.Bracket(item) == literal.Unbracketed && len(others) > 0:
			head, others = a.vertex(others[0]), others[1:]
		default:
			a.expected("a vertex and its children", item)
		}
		heads, hasList = append(heads, head), hasList || !isMap && len(a.Items(item)) != 2
		for _, child := range a.vertices(run{values: others}) {
			edges, below = append(edges, spec.Edge{head, child}), append(below, child)
		}
	}
	if a.repeatsIn(heads) > 0 || !hasList && (!isMap || a.repeatsIn(below) > 0) && !a.isChosen {
		a.giveUp()
	} else if !hasList || len(edges) == 0 && !isMap {
		a.strainTo(loose) // "1: 0" more often gives a parent.
	}
	if len(edges) >= 2*a.naming.Len() {
		a.strainTo(flawed) // It is more likely a matrix.
	}
	if a.isOriented {
		return a.weighLoops(edges)
	}
	edges, isMirrored := halfOfMirrored(a.weighLoops(edges))
	if isMap && !isMirrored && a.repeatsIn(below) == 0 {
		a.claimRootsBesides(below)
	}
	return edges
}

// neighbours returns what a map has under a vertex: a name, a list of them, or a map with them as keys.
func (a *attempt) neighbours(value literal.Value) (names []literal.Value) {
	switch {
	case a.isName(value):
		return []literal.Value{value}
	case a.Kind(value) != literal.List:
		a.expected("a list of vertices", value)
	case !a.IsMap(value):
		return a.Items(value)
	}
	for _, entry := range a.Items(value) {
		sides := a.Items(entry)
		if a.failed() || a.IsMap(sides[1]) && a.isVertex(a.Items(a.Items(sides[1])[0])[0]) {
			a.expected("a list of vertices", value)
			return nil
		}
		names = append(names, sides[0])
	}
	return names
}

// claimRootsBesides takes every vertex that is nobody's child for a root.
func (a *attempt) claimRootsBesides(children []spec.Vertex) {
	if a.failed() {
		return
	}
	for v, isChild := range listed(a.naming.Len(), [][]spec.Vertex{children}) {
		if !isChild {
			a.roots = append(a.roots, spec.Vertex(v))
		}
	}
}
