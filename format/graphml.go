package format

import (
	"cmp"
	"encoding/xml"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
)

// graphMLStart takes any XML, so that the error for another kind can name it.
var graphMLStart = source.NewPattern(`^\s*<(\?xml|!--|!(?i:DOCTYPE)|(\w+:)?graphml|(?i:html)|\w+\s+[\w:]+=["'])`)

// graphML reads each top-level graph, with the graphs nested in its nodes as part of it.
type graphML struct {
	xmlWalk
	graph *named
	line  int
	// arcsByDefault has an entry for each open graph, and nodes the place of each open node.
	arcsByDefault []bool
	nodes         []int
	// dataDepth is that of the outermost open <data>, whose content is no part of the graph, or 0.
	dataDepth int

	// nameKey and labelKey are the ids of the nodes' attributes "name" and "label".
	nameKey, labelKey string
	inLabel           bool
	edgeKeys          xmlKeys
	// edgeKey is the name of the edge's attribute whose <data> is open, or "".
	edgeKey string
	// content is the text so far of a label, an edge's attribute or a key's default.
	content []byte
}

func (r *reader) readGraphML() error {
	p := &graphML{xmlWalk: xmlWalk{r: r}}
	return p.walk(p)
}

func (p *graphML) start(element xml.StartElement) error {
	name, depth := element.Name.Local, len(p.open)
	switch {
	case p.dataDepth > 0:
	case depth == 1 && name != "graphml":
		return p.r.Errorf("this XML is %s, not GraphML or GEXF: its root element is %s",
			otherXML(name), source.Quote(name))
	case name == "data":
		key := attribute(element, "key")
		p.dataDepth = depth
		p.inLabel = p.isNode(depth-1) && key != "" && key == cmp.Or(p.nameKey, p.labelKey)
		if p.r.options.Weighted && p.isInGraph(depth-1) && p.parent() == "edge" {
			p.edgeKey = p.edgeKeys.name(key)
		}
	case depth == 2 && name == "key":
		p.declareKey(element)
	case depth == 2 && (name == "node" || name == "edge"):
		return p.r.Errorf("this <%s> is outside any <graph>", name)
	case name == "graph":
		if depth == 2 {
			p.graph, p.line = p.r.newNamed(), p.r.Line()
		}
		p.arcsByDefault = append(p.arcsByDefault, attribute(element, "edgedefault") == "directed")
	case p.isInGraph(depth):
		return p.startMember(element)
	}
	return nil
}

// isInGraph reports whether the open element at a depth is a child of a graph.
func (p *graphML) isInGraph(depth int) bool {
	return depth > 2 && p.open[1] == "graph" && p.open[depth-2] == "graph"
}

func (p *graphML) isNode(depth int) bool { return p.isInGraph(depth) && p.open[depth-1] == "node" }

func (p *graphML) isInDefault() bool {
	return len(p.open) == 3 && p.open[1] == "key" && p.open[2] == "default"
}

func (p *graphML) declareKey(key xml.StartElement) {
	id, domain := attribute(key, "id"), cmp.Or(attribute(key, "for"), "all")
	if p.edgeKeys.latest = ""; domain == "edge" || domain == "all" {
		p.edgeKeys.declare(id, attribute(key, "attr.name"))
	}
	if domain != "node" && domain != "all" {
		return
	}
	switch strings.ToLower(cmp.Or(attribute(key, "attr.name"), id)) {
	case "name":
		p.nameKey = id
	case "label":
		p.labelKey = id
	}
}

func (p *graphML) startMember(element xml.StartElement) error {
	switch element.Name.Local {
	case "hyperedge":
		return p.r.Errorf("a <hyperedge> may join more than two vertices, so this is not a graph")
	case "node":
		p.nodes = append(p.nodes, len(p.graph.nodes))
		return p.graph.addXMLNode(element)
	case "edge":
		directed := attribute(element, "directed")
		isArc := directed == "true" || directed == "1" || directed == "" && p.arcsByDefault[len(p.arcsByDefault)-1]
		// This edge may be in a graph inside another, whose attributes come first.
		if err := p.graph.weighXMLEdge(p.edgeKeys.defaults); err != nil {
			return err
		}
		return p.graph.addXMLEdge(element, isArc)
	}
	return nil
}

func (p *graphML) text(text []byte) {
	if p.inLabel || p.edgeKey != "" || p.isInDefault() {
		p.content = append(p.content, text...)
	}
}

func (p *graphML) end() error {
	switch depth := len(p.open); {
	case depth == p.dataDepth:
		if p.inLabel {
			p.graph.labelNode(p.nodes[len(p.nodes)-1], strings.TrimSpace(string(p.content)))
		}
		if p.edgeKey != "" {
			p.graph.weights.offer(p.edgeKey, p.content)
		}
		p.dataDepth, p.inLabel, p.edgeKey, p.content = 0, false, "", p.content[:0]
	case p.dataDepth > 0:
	case p.isInDefault():
		p.edgeKeys.setDefault(p.r.options, p.content)
		p.content = p.content[:0]
	case p.isInGraph(depth) && p.open[depth-1] == "edge":
		return p.graph.weighXMLEdge(p.edgeKeys.defaults)
	case p.isNode(depth):
		p.nodes = p.nodes[:len(p.nodes)-1]
	case p.open[depth-1] == "graph":
		p.arcsByDefault = p.arcsByDefault[:len(p.arcsByDefault)-1]
		if depth == 2 {
			return p.graph.emitDeclared(p.line, false)
		}
	}
	return nil
}

// otherXML names the format that has this root element.
func otherXML(root string) string {
	known := map[string]string{
		"html": "an HTML page", "svg": "an SVG picture", "graph": "XGMML", "gxl": "GXL", "phyloxml": "phyloXML",
		"nexml": "NeXML", "directedgraph": "DGML", "mxfile": "a draw.io diagram", "osm": "OpenStreetMap data",
	}
	return cmp.Or(known[strings.ToLower(root)], "of another kind")
}
