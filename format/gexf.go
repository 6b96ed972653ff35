package format

import (
	"bytes"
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
	graph         *named
	line          int
	arcsByDefault bool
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
		p.arcsByDefault = attribute(element, "defaultedgetype") == "directed"
		if attribute(element, "mode") == "dynamic" {
			p.r.NoteAt(p.line, "the graph changes with time, and is read with every vertex and edge that it ever has")
		}
	case !slices.Contains([]string{"node", "edge"}, name):
	case p.open[1] != "graph" || p.parent() != name+"s":
		return p.r.Errorf("this <%s> is outside the <%[1]ss> of any <graph>", name)
	case name == "node":
		if err := p.graph.addXMLNode(element); err != nil {
			return err
		}
		p.graph.labelNode(len(p.graph.nodes)-1, attribute(element, "label"))
	default:
		if kind := attribute(element, "type"); kind == "directed" || kind == "" && p.arcsByDefault {
			p.graph.directed = true
		}
		return p.graph.addXMLEdge(element)
	}
	return nil
}

func (p *gexf) text([]byte) {}

func (p *gexf) end() error {
	if len(p.open) == 2 && p.open[1] == "graph" {
		return p.graph.emitDeclared(p.line, false)
	}
	return nil
}
