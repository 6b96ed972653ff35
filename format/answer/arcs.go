package answer

import (
	"slices"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// Arborescence is a tree of arcs, each from parent to child, that need not reach every vertex.
var Arborescence = Codec[[]spec.Edge]{
	keys:  Tree.keys,
	nouns: Tree.nouns,
	forms: arcForms, size: length[spec.Edge], hasRoot: true, isPairs: true, isOriented: true,
	ofGraph:    Tree.ofGraph,
	readMember: Tree.readMember,
	writeJSON:  writer.jsonEdges,
	writeText:  writer.textEdges,
}

var arcForms = []form[[]spec.Edge]{
	{"edges", (*attempt).arcs},
	{"parents", hanging((*attempt).parents)},
	{"parent-rows", hanging((*attempt).parentRows)},
	{"children", hanging((*attempt).children)},
	{"weighted-edges", (*attempt).weightedEdges},
	{"order-and-parents", hanging((*attempt).orderAndParents)},
	{"parents-in-order", hanging((*attempt).parentsInOrder)},
}

// arcs strains a list that has as many arcs as vertices, since that is more likely a value for each.
func (a *attempt) arcs() []spec.Edge {
	arcs := a.edges()
	if len(arcs) >= a.naming.Len() && len(arcs) > 0 {
		a.strainTo(loose)
	}
	return arcs
}

// hanging reads a form in which a vertex with no parent may be the root, or may be unreached. It strains parents
// that are not one tree below the root, since those are more likely distances.
func hanging(read func(*attempt) []spec.Edge) func(*attempt) []spec.Edge {
	return func(a *attempt) []spec.Edge {
		arcs := read(a)
		if a.roots = nil; a.failed() || a.strangers > 0 {
			return arcs
		}
		top, isTree := topOf(a.naming.Len(), arcs)
		isAskedRoot := a.in.Root == nil || top == *a.in.Root || top == spec.None
		if !isTree || !isAskedRoot || len(a.ownParents) > 1 {
			a.strainTo(loose)
		}
		if !isTree {
			return arcs
		}
		if top != spec.None {
			a.roots = []spec.Vertex{top}
		}
		if marked := a.markedApart(arcs); marked != spec.None && marked != top {
			a.roots = append(a.roots, marked)
		}
		return arcs
	}
}

// markedApart returns the vertex that lacks a parent in another way than all the others that lack one, as 0 does in
// [0, -1, -1]. Only a root does so. It returns spec.None if there is no such vertex.
func (a *attempt) markedApart(arcs []spec.Edge) spec.Vertex {
	switch parentless := a.naming.Len() - len(arcs); {
	case parentless < 3:
	case len(a.ownParents) == 1:
		return a.ownParents[0]
	case len(a.ownParents) == parentless-1:
		hasParent := listed(a.naming.Len(), groups{a.ownParents})
		for _, arc := range arcs {
			hasParent[arc[1]] = true
		}
		return spec.Vertex(slices.Index(hasParent, false))
	}
	return spec.None
}

// topOf returns the vertex from which all the arcs hang, or spec.None if there is no arc.
func topOf(n int, arcs []spec.Edge) (top spec.Vertex, isTree bool) {
	parent, children := slices.Repeat([]spec.Vertex{spec.None}, n), make([]int32, n)
	for _, arc := range arcs {
		if parent[arc[1]] != spec.None {
			return spec.None, false
		}
		parent[arc[1]] = arc[0]
		children[arc[0]]++
	}
	// Peeling leaves takes away every arc, unless some form a cycle.
	top, tops, peeled := spec.None, 0, 0
	for leaf := range spec.Vertex(n) {
		for v := leaf; children[v] == 0 && parent[v] != spec.None; v = parent[v] {
			children[v], peeled = -1, peeled+1
			if children[parent[v]]--; children[parent[v]] == 0 && parent[parent[v]] == spec.None {
				top, tops = parent[v], tops+1
			}
		}
	}
	return top, tops <= 1 && peeled == len(arcs)
}

// withParentsFirst swaps two columns whose header, such as "vertex,parent", has the parent second.
func (a *attempt) withParentsFirst(l layout, second literal.Value) layout {
	isPair := func(row literal.Value) bool { return len(a.Items(row)) == 2 }
	if isAmong(string(a.Text(second)), "parent pred predecessor") && every(l.rows.values, isPair) {
		return a.keeping(l, []int{1, 0}, 2)
	}
	return l
}

// readTreePart reads a record's tree of arcs. A second account of it must agree with the first.
func (a *attempt) readTreePart(key string, value literal.Value, tree *[]spec.Edge) bool {
	switch {
	case key != "tree" && !slices.Contains(treeKeys, key):
		return false
	case a.IsNull(value):
	case *tree != nil:
		a.requireSameTree(key, value, *tree)
	default:
		*tree = given(readPart(a, value, arcForms))
	}
	return true
}
