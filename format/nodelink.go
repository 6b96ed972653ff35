package format

import (
	"cmp"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// jsonNodes reads "nodes" in both its senses: as a node-link graph's vertices,
// and as an expression's terms.
type jsonNodes struct {
	count int
	// ids has each node's id, or failing that its key or its name.
	ids   []code
	terms []spec.Node
	// termFault is the first reason why the nodes are not terms.
	termFault error
}

func (d *document) readNode() error {
	d.nodes.count++
	if err := d.r.Check(source.Vertices, int64(d.nodes.count)); err != nil {
		return err
	}
	if d.json.Peek() == '{' {
		return d.readNodeObject()
	}
	id, _, err := d.readName()
	d.nodes.ids = append(d.nodes.ids, id)
	d.faultTerm(`node %d is not an object such as {"value":3}`, d.nodes.count-1)
	return err
}

func (d *document) readNodeObject() error {
	var term jsonTerm
	var id []byte
	var label, name string
	idRank := -1
	err := d.json.Object(func(key string) error {
		rank := slices.Index([]string{"name", "key", "id"}, key)
		if rank < 0 && key != "label" || d.json.Peek() == 'n' {
			return d.readTermMember(&term, key)
		}
		isNumber := d.json.Peek() == '0'
		text, err := d.json.AnyText()
		if isNumber {
			text = respellWhole(text)
		}
		switch key {
		case "label":
			label = string(text)
		case "name":
			name = string(text)
		}
		if rank > idRank {
			id, idRank = slices.Clone(text), rank
		}
		return err
	})
	if idRank > 0 || label != "" {
		d.graph.labelNode(d.nodes.count-1, cmp.Or(label, name))
	}
	if idRank >= 0 {
		d.nodes.ids = append(d.nodes.ids, d.graph.code(id))
	}
	d.addTerm(term)
	return err
}

// emitNodeLink decides whether the edges give the nodes' ids, as NetworkX writes
// them, or their places in the list, as D3 once had it.
func (d *document) emitNodeLink() error {
	if err := d.useWeightList(); err != nil {
		return err
	}
	g, ids := d.graph, d.nodes.ids
	g.undirected = d.saysUndirected
	declared := make(map[code]bool, len(ids))
	for _, id := range ids {
		declared[id] = true
	}
	allHaveIDs := len(ids) == d.nodes.count
	byID := allHaveIDs && !slices.ContainsFunc(g.edges, func(e spec.Edge) bool {
		return !declared[e[0]] || !declared[e[1]]
	})
	switch {
	case byID:
	case g.fitsRange(int64(d.nodes.count), 0):
		if len(ids) > 0 {
			d.r.NoteAt(d.lines["edges"],
				"the edges do not give the nodes' ids, so their numbers are read as places in the list of nodes")
		}
		if len(declared) < d.nodes.count {
			return g.emitInRange(int64(d.nodes.count), 0, d.lines["nodes"], func(in *Input) {
				in.multigraph = d.multigraph
				if len(g.labels) == d.nodes.count {
					in.Names.setLabels(g.labels)
				}
			})
		}
		g.recode(func(place code) code { return ids[place] })
	case !allHaveIDs:
		return d.r.ErrorAt(d.lines["nodes"],
			`some nodes have no "id", and the edges do not give places in the list of nodes`)
	}
	g.nodes = ids
	return g.emitDeclared(d.line, d.multigraph)
}
