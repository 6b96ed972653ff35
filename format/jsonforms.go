package format

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// readAdjacency reads NetworkX's "adjacency": for each node, a list of its neighbours. Until the nodes are
// known, an edge starts at a place among them.
func (d *document) readAdjacency() error {
	return d.json.Array(func() error {
		place := code(d.lists)
		d.lists++
		return d.json.Array(func() error {
			neighbour, err := d.readNeighbour()
			if err != nil {
				return err
			}
			return d.graph.addAttributed(place, neighbour)
		})
	})
}

func (d *document) readNeighbour() (neighbour code, err error) {
	if d.json.Peek() != '{' {
		return 0, d.json.Unexpected(`a neighbour such as {"id": 1}`)
	}
	found := false
	err = d.json.Object(func(key string) (err error) {
		if key != "id" {
			return d.readAttribute(key)
		}
		found = true
		neighbour, err = d.readEnd()
		return err
	})
	if err == nil && !found {
		return 0, d.json.Errorf(`this neighbour has no "id"`)
	}
	return neighbour, err
}

func (d *document) emitAdjacency() error {
	g, ids := d.graph, d.nodes.ids
	if len(ids) != d.lists || d.nodes.count != d.lists {
		return d.r.ErrorAt(d.lines["adjacency"], `"adjacency" has %d lists, but %d "nodes" have an id`, d.lists,
			len(ids))
	}
	for i, e := range g.edges {
		g.edges[i][0] = ids[e[0]]
	}
	if !g.directed && !g.foldMirrors() {
		g.undirected = d.saysUndirected
	}
	g.nodes = ids
	return g.emitDeclared(d.line, d.multigraph)
}

// readElements reads Cytoscape's "elements": a list of nodes and edges together, or a list of each.
func (d *document) readElements() error {
	if d.json.Peek() != '{' {
		return d.json.Array(d.readElement)
	}
	return d.json.Object(func(key string) error {
		if key != "nodes" && key != "edges" {
			return d.json.Skip()
		}
		return d.json.Array(d.readElement)
	})
}

func (d *document) readElement() error {
	found := false
	err := d.json.Object(func(key string) error {
		if key != "data" {
			return d.json.Skip()
		}
		found = true
		return d.readElementData()
	})
	if err == nil && !found {
		return d.json.Errorf(`this element has no "data"`)
	}
	return err
}

// readElementData reads an edge if there is a source or a target, and otherwise a node.
func (d *document) readElementData() error {
	keys := []string{"source", "target", "id", "value", "label", "name"}
	texts := make([][]byte, len(keys))
	weights := d.graph.weights
	// A node's attributes, offered before it was known for one, are not the next edge's.
	weights.forgetOffers()
	err := d.json.Object(func(key string) error {
		at := slices.Index(keys, key)
		if (at < 0 || d.json.Peek() == 'n') && !weights.wants(key) {
			return d.json.Skip()
		}
		isNull := d.json.Peek() == 'n'
		text, err := d.json.AnyText()
		if weights.offer(key, text); at >= 0 && !isNull {
			texts[at] = append([]byte{}, text...)
		}
		return err
	})
	tail, head, id, value, label, name := texts[0], texts[1], texts[2], texts[3], texts[4], texts[5]
	switch g := d.graph; {
	case err != nil:
		return err
	case tail != nil && head != nil:
		return g.addAttributed(g.code(tail), g.code(head))
	case tail != nil || head != nil || id == nil:
		return d.json.Errorf(`this element needs an "id", or both a "source" and a "target"`)
	}
	// NetworkX writes the tuple (0, 1) so as an id, but as [0,1] in "value" and in the edges.
	if len(value) > 0 && value[0] == '[' && len(id) > 0 && id[0] == '(' {
		id = value
	}
	if label == nil {
		label = name
	}
	d.graph.labelNode(d.nodes.count, string(label))
	d.nodes.count, d.nodes.ids = d.nodes.count+1, append(d.nodes.ids, d.graph.code(id))
	return nil
}

// areMirroredLists reports whether pairs of numbers could as well be the neighbours of 0, 1, 2 and so on.
func areMirroredLists(pairs []spec.Edge) bool {
	if len(pairs) <= 3 || len(pairs) > sampleRows {
		return false
	}
	var arcs []spec.Edge
	for i, pair := range pairs {
		arcs = append(arcs, spec.Edge{code(i), pair[0]}, spec.Edge{code(i), pair[1]})
	}
	return isSymmetric(arcs) && !slices.ContainsFunc(arcs, spec.Edge.IsLoop)
}
