package format

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
)

var gexfStart = source.NewPattern(`^(\s|<\?[^>]*>|<!--(?s:.*?)-->|<!DOCTYPE[^>]*>)*<(\w+:)?gexf\b`)

func (r *reader) looksLikeGEXF() bool {
	sample := bytes.TrimSpace(r.Sample().Bytes)
	return bytes.HasPrefix(sample, []byte("<")) && gexfStart.Find(sample) != nil
}

// gexf reads Gephi's format, 1.1 to 1.3. Nodes nested in others are vertices like
// any, and a dynamic graph has every edge that it ever has.
type gexf struct {
	xmlWalk
	graph *named
	line  int
	// defaultType is "directed", "undirected" or "mutual", which is an arc each way.
	defaultType string
	edgeKeys    xmlKeys
	// ofEdges says that the latest <attributes> are the edges'.
	ofEdges bool
	// content is the text so far of an attribute's default.
	content []byte
}

func (r *reader) readGEXF() error {
	p := &gexf{xmlWalk: xmlWalk{r: r}}
	return p.walk(p)
}

func (p *gexf) start(element xml.StartElement) error {
	switch name, depth := element.Name.Local, len(p.open); {
	case depth == 1 && name != "gexf":
		return p.r.Errorf("this XML is not GEXF: its root element is %s", source.Quote(name))
	case depth == 2 && name == "graph":
		p.graph, p.line = p.r.newNamed(), p.r.Line()
		p.defaultType, p.edgeKeys = attribute(element, "defaultedgetype"), xmlKeys{}
		if attribute(element, "mode") == "dynamic" {
			p.r.NoteAt(p.line, "the graph changes with time, and is read with every vertex and edge that it ever has")
		}
	case name == "attributes":
		p.ofEdges, p.edgeKeys.latest = attribute(element, "class") == "edge", ""
	case name == "attribute" && p.ofEdges:
		p.edgeKeys.declare(attribute(element, "id"), attribute(element, "title"))
	case name == "attvalue" && depth > 3 && p.open[depth-3] == "edge":
		id := cmp.Or(attribute(element, "for"), attribute(element, "id"))
		p.graph.weights.offer(p.edgeKeys.name(id), []byte(attribute(element, "value")))
	case !slices.Contains([]string{"node", "edge"}, name):
	case p.open[1] != "graph" || p.parent() != name+"s":
		return p.r.Errorf("this <%s> is outside the <%[1]ss> of any <graph>", name)
	case name == "node":
		if err := p.graph.addXMLNode(element); err != nil {
			return err
		}
		p.graph.labelNode(len(p.graph.nodes)-1, attribute(element, "label"))
	default:
		return p.startEdge(element)
	}
	return nil
}

func (p *gexf) startEdge(element xml.StartElement) error {
	if err := p.graph.weighXMLEdge(p.edgeKeys.defaults); err != nil {
		return err
	}
	for _, name := range []string{"weight", "label"} {
		if value := attribute(element, name); value != "" {
			p.graph.weights.offer(name, []byte(value))
		}
	}
	kind := cmp.Or(attribute(element, "type"), p.defaultType)
	if kind == "mutual" && p.r.options.Direction != AsEdges {
		p.graph.directed = true
	}
	return p.graph.addXMLEdge(element, kind == "directed")
}

func (p *gexf) isInDefault() bool {
	return p.parent() == "attribute" && p.open[len(p.open)-1] == "default"
}

func (p *gexf) text(text []byte) {
	if p.isInDefault() {
		p.content = append(p.content, text...)
	}
}

func (p *gexf) end() error {
	switch name := p.open[len(p.open)-1]; {
	case p.isInDefault():
		p.edgeKeys.setDefault(p.r.options, p.content)
		p.content = p.content[:0]
	case name == "edge":
		return p.graph.weighXMLEdge(p.edgeKeys.defaults)
	case len(p.open) == 2 && name == "graph":
		return p.graph.emitDeclared(p.line, false)
	}
	return nil
}
