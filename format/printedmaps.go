package format

import (
	"slices"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/internal/source"
)

// addMap reads a map that is the whole graph.
func (p *printed) addMap(top literal.Value) {
	if inner, found := p.member(top, "graph", "adjacency"); found && len(p.Items(top)) == 1 && p.IsMap(inner) {
		top = inner
	}
	edges, hasEdges := p.member(top, "edges", "links")
	adjacency, hasAdjacency := p.member(top, "adjacency")
	elements, hasElements := p.member(top, "elements")
	children, hasChildren := p.member(top, "children")
	ends := p.linkEnds(top)
	switch {
	case p.r.options.Format == "adjlist":
		p.addNeighbourMap(p.Items(top))
	case hasEdges && !slices.ContainsFunc(p.Items(edges), p.IsAtom):
		p.addNodes(top, top)
		p.addDeclaredEdges(edges)
	case hasAdjacency && !slices.ContainsFunc(p.Items(adjacency), p.IsAtom):
		p.addNodes(top, top)
		p.addAdjacency(p.Items(adjacency))
	case hasElements && p.IsMap(elements):
		edges, _ = p.member(elements, "edges")
		p.addNodes(top, elements)
		p.addDeclaredEdges(edges)
	case hasChildren && !slices.ContainsFunc(p.Items(children), p.IsAtom):
		p.addTree(top)
	case ends != nil && !p.listsOwnKey(p.Items(top)):
		p.addColumns(p.Items(top), p.Items(ends[0]), p.Items(ends[1]))
	default:
		p.addNeighbourMap(p.Items(top))
	}
}

func (p *printed) isTrue(top literal.Value, key string) bool {
	value, found := p.member(top, key)
	return found && lower(p.Text(value)) == "true"
}

// addNodes starts a graph that lists its nodes, but is not JSON or is wrapped in another object.
func (p *printed) addNodes(top, holder literal.Value) {
	p.graph.directed, p.multigraph = p.isTrue(top, "directed"), p.isTrue(top, "multigraph")
	if value, found := p.member(top, "directed"); found {
		p.graph.undirected = lower(p.Text(value)) == "false"
	}
	if _, isRequest := p.member(top, "n"); isRequest {
		p.failf("a request must be valid JSON, with its keys in double quotes")
	}
	nodes, _ := p.member(holder, "nodes", "vertices")
	for _, node := range p.Items(nodes) {
		switch {
		case p.IsMap(node):
			p.addElement(node)
		case p.Kind(node) == literal.Entry:
			p.declare(p.name(p.Items(node)[0]))
		default:
			p.declare(p.name(node))
		}
	}
}

// addAdjacency reads a list of neighbours for each of the nodes.
func (p *printed) addAdjacency(lists []literal.Value) {
	if len(lists) != len(p.graph.nodes) {
		p.failf(`"adjacency" has %d lists, but there are %d "nodes"`, len(lists), len(p.graph.nodes))
		return
	}
	for i, list := range lists {
		for _, neighbour := range p.Items(list) {
			id, found := p.member(neighbour, "id")
			if !found {
				p.expected(`a neighbour with an "id"`, neighbour)
			}
			p.join(p.graph.nodes[i], p.name(id), neighbour)
		}
	}
	if p.fault == nil && !p.graph.directed && p.graph.foldMirrors() {
		p.graph.undirected = false // Both arcs of each edge are there.
	}
	p.checkDeclared()
}

func (p *printed) addDeclaredEdges(edges literal.Value) {
	p.addEdges(p.Items(edges))
	p.checkDeclared()
}

func (p *printed) checkDeclared() {
	if len(p.graph.nodes) > 0 && !p.graph.listsEachOnce() {
		p.failf("the edges name a vertex that the nodes do not, or a node is given twice")
	}
}

// addElement reads a node or an edge that is a map, which Cytoscape wraps in another.
func (p *printed) addElement(element literal.Value) {
	if data, found := p.member(element, "data"); found && p.IsMap(data) && p.linkEnds(element) == nil {
		element = data
	}
	if ends := p.linkEnds(element); ends != nil {
		p.join(p.name(ends[0]), p.name(ends[1]), element)
		return
	}
	id, found := p.member(element, "id")
	_, hasEnd := p.member(element, "source", "target", "from", "to", "parent", "children", "neighbors", "neighbours")
	if !found || hasEnd {
		p.expected(`an edge with a "source" and a "target", or a node with an "id"`, element)
		return
	}
	p.addLabelled(element, p.name(id))
}

func (p *printed) addLabelled(node literal.Value, c code) {
	p.declare(c)
	if label, found := p.member(node, "label", "name"); found && p.fault == nil {
		p.graph.labelNode(len(p.graph.nodes)-1, string(p.Text(label)))
	}
}

// addTree reads nodes that each hold their children, with a stack of its own.
func (p *printed) addTree(root literal.Value) {
	type waiting struct {
		node   literal.Value
		parent code
	}
	seen := map[code]bool{}
	for stack := []waiting{{node: root}}; len(stack) > 0 && p.fault == nil; {
		next := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		id, found := p.member(next.node, "id", "name")
		if p.at(next.node); !found {
			p.expected(`a node with an "id" or a "name"`, next.node)
			return
		}
		c := p.name(id)
		if seen[c] {
			p.failf(`two nodes of the tree are called %s; give each an "id" of its own`, source.Quote(p.Spell(id)))
		}
		seen[c] = true
		if p.addLabelled(next.node, c); next.node != root {
			p.joinChild(next.parent, c, next.node)
		}
		children, _ := p.member(next.node, "children")
		for _, child := range slices.Backward(p.Items(children)) {
			stack = append(stack, waiting{child, c})
		}
	}
}

// joinChild takes a node's attribute for the weight of the edge above it only if --weight says so.
func (p *printed) joinChild(parent, child code, node literal.Value) {
	if p.graph.weights != nil && p.r.options.Weight == "" {
		p.failf("the tree's edges have no weights; --weight names an attribute of each child that holds one")
	}
	p.join(parent, child, node)
}

// addColumns reads a table's two columns, which pandas writes as lists, or as maps from the rows' numbers.
func (p *printed) addColumns(columns, tails, heads []literal.Value) {
	if len(tails) != len(heads) {
		p.failf("the columns of sources and targets differ in length")
		return
	}
	for i := range tails {
		tail, head, key := tails[i], heads[i], literal.Value(i)
		if p.AreEntries([]literal.Value{tail, head}) && p.Spell(p.Items(tail)[0]) == p.Spell(p.Items(head)[0]) {
			tail, head, key = p.Items(tail)[1], p.Items(head)[1], p.Items(tail)[0]
		}
		if u, v := p.name(tail), p.name(head); p.fault == nil {
			p.fault = p.graph.add(u, v)
		}
		p.weighRow(columns, i, key)
	}
}

// neighboursIn returns the neighbours in a map's value, without their weights. Where the vertices are
// tuples, a pair is a name and not a neighbour with a weight.
func (p *printed) neighboursIn(entry literal.Value) (neighbours []literal.Value) {
	key, value := p.Items(entry)[0], p.Items(entry)[1]
	if p.IsNull(value) {
		return nil
	}
	if p.IsAtom(value) || !p.IsAtom(key) && p.Bracket(value) == '(' && !slices.ContainsFunc(p.Items(value), p.isList) {
		return []literal.Value{value}
	}
	for _, item := range p.Items(value) {
		if p.IsAtom(key) || p.Kind(item) == literal.Entry || len(p.Items(item)) > 0 && p.isList(p.Items(item)[0]) {
			item, _ = p.cutNeighbour(item)
		}
		neighbours = append(neighbours, item)
	}
	return neighbours
}

func (p *printed) isList(v literal.Value) bool { return p.Kind(v) == literal.List }

// listsOwnKey reports whether some neighbour is a key of the map too, as in nearly every graph.
func (p *printed) listsOwnKey(entries []literal.Value) bool {
	keys := map[string]bool{}
	for _, entry := range entries {
		keys[p.Spell(p.Items(entry)[0])] = true
	}
	return slices.ContainsFunc(entries, func(entry literal.Value) bool {
		return slices.ContainsFunc(p.neighboursIn(entry), func(v literal.Value) bool { return keys[p.Spell(v)] })
	})
}

// isPlainlyNeighbours accepts a map none of whose neighbours is a key, if it has only lists of names
// like its keys.
func (p *printed) isPlainlyNeighbours(entries []literal.Value) bool {
	isNumbered := func(v literal.Value) bool { return isPlainInteger(p.Text(v)) }
	for _, entry := range entries {
		key, value := p.Items(entry)[0], p.Items(entry)[1]
		isUnlike := func(v literal.Value) bool {
			return isNumbered(v) != isNumbered(key) || p.IsAtom(v) != p.IsAtom(key)
		}
		if !isNumbered(key) && (p.IsAtom(value) || p.IsMap(value)) ||
			slices.ContainsFunc(p.neighboursIn(entry), isUnlike) ||
			slices.Contains([]string{"nodes", "vertices", "tree", "graph", "data"}, string(p.Text(key))) {
			return false
		}
	}
	return true
}

// addNeighbourMap reads a map from each vertex to its neighbours, or from each edge to its weight.
func (p *printed) addNeighbourMap(entries []literal.Value) {
	isWeightedEdge := func(entry literal.Value) bool {
		return len(p.Items(p.Items(entry)[0])) == 2 && p.isNumber(p.Items(entry)[1])
	}
	if !slices.ContainsFunc(entries, func(entry literal.Value) bool { return !isWeightedEdge(entry) }) {
		for _, entry := range entries {
			p.addEdge(p.Items(entry)[0], p.Items(entry)[1])
		}
		return
	}
	if p.r.options.Format != "adjlist" && !p.listsOwnKey(entries) && !p.isPlainlyNeighbours(entries) {
		p.failf(`this object is neither a request nor a graph: ` +
			`it has no "edges", "links", "parent", "next" or "modulus", ` +
			"and none of its keys is another's neighbour; --format adjlist reads it as neighbours anyway")
	}
	if p.graph.weights != nil && p.isDense(entries) {
		p.addDenseMap(entries)
		return
	}
	for _, entry := range entries {
		key, value := p.Items(entry)[0], p.Items(entry)[1]
		p.at(value)
		u := p.name(key)
		p.declare(u)
		for i, neighbour := range p.neighboursIn(entry) {
			if p.IsAtom(key) && !p.IsAtom(neighbour) && p.Bracket(neighbour) != '(' {
				p.expected("a neighbour", neighbour)
			}
			if items := p.Items(value); i < len(items) && items[i] != neighbour && neighbour != value {
				p.joinDetailed(u, neighbour, items[i])
			} else {
				p.join(u, p.name(neighbour))
			}
		}
	}
	p.foldLists()
}

// joinDetailed adds the edges that an item stands for, which holds more than the neighbour. While weights are
// ignored a zero is no edge, as in a matrix. NetworkX maps each key of a multigraph's edges to attributes.
func (p *printed) joinDetailed(u code, neighbour, item literal.Value) {
	_, details := p.cutNeighbour(item)
	if p.Kind(item) != literal.Entry {
		p.join(u, p.name(neighbour), details...)
		return
	}
	detail := p.Items(item)[1]
	isKeyed := p.IsMap(detail) && all(p.Items(detail), func(entry literal.Value) bool {
		return isPlainInteger(p.Text(p.Items(entry)[0])) && p.isAttributes(p.Items(entry)[1])
	})
	switch weight, isNumber := matrixEntry(p.Text(detail)); {
	case p.IsAtom(detail) && isNumber && weight == 0 && p.graph.weights == nil:
		p.r.NoteAt(p.line, "a neighbour with the weight 0 is read as no edge, as in a matrix")
	case isKeyed:
		for _, entry := range p.Items(detail) {
			p.join(u, p.name(neighbour), p.Items(entry)[1])
		}
	default:
		p.join(u, p.name(neighbour), detail)
	}
}
