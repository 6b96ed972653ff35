package format

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
)

// graphMLStart takes any XML, so that the error for another kind can name it.
var graphMLStart = source.NewPattern(`^\s*<(\?xml|!--|!(?i:DOCTYPE)|(\w+:)?graphml|gexf|html)`)

// graphML reads each top-level graph, with the graphs nested in its nodes as part of it.
type graphML struct {
	r     *reader
	open  []string
	graph *named
	line  int
}

func (r *reader) readGraphML() error {
	p := graphML{r: r}
	decoder := xml.NewDecoder(r.Text)
	// The text is UTF-8 by now, whatever it declares.
	decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil }
	for {
		r.Mark()
		token, err := decoder.Token()
		if syntax := (*xml.SyntaxError)(nil); errors.As(err, &syntax) {
			return r.ErrorAt(syntax.Line, "this is not well-formed XML: %s", syntax.Msg)
		} else if err == io.EOF {
			return nil
		} else if err != nil {
			return r.Errorf("%v", err)
		}
		switch element := token.(type) {
		case xml.StartElement:
			err = p.start(element)
		case xml.EndElement:
			if p.open = p.open[:len(p.open)-1]; len(p.open) == 1 && element.Name.Local == "graph" {
				err = p.graph.emitDeclared(p.line, false)
			}
		}
		if err != nil {
			return err
		}
	}
}

func (p *graphML) start(element xml.StartElement) error {
	name := element.Name.Local
	inGraph := len(p.open) > 1 && p.open[1] == "graph" && p.open[len(p.open)-1] == "graph" && !slices.Contains(p.open, "data")
	p.open = append(p.open, name)
	switch {
	case len(p.open) == 1 && name != "graphml":
		return p.r.Errorf("this XML is not GraphML: its root element is %s", source.Quote(name))
	case len(p.open) == 2 && name == "graph":
		p.graph, p.line = p.r.newNamed(), p.r.Line()
	case len(p.open) == 2 && (name == "node" || name == "edge"):
		return p.r.Errorf("this <%s> is outside any <graph>", name)
	case inGraph && name == "hyperedge":
		return p.r.Errorf("a <hyperedge> may join more than two vertices, so this is not a graph")
	case inGraph && name == "node":
		id, err := p.vertex(element, "id")
		if err != nil {
			return err
		}
		return p.graph.addNode(id)
	case inGraph && name == "edge":
		u, err := p.vertex(element, "source")
		if err != nil {
			return err
		}
		v, err := p.vertex(element, "target")
		if err != nil {
			return err
		}
		return p.graph.add(u, v)
	}
	return p.r.Check(source.Nesting, int64(len(p.open)))
}

func (p *graphML) vertex(element xml.StartElement, attribute string) (code, error) {
	for _, a := range element.Attr {
		if a.Name == (xml.Name{Local: attribute}) {
			return p.graph.code([]byte(a.Value)), nil
		}
	}
	return 0, p.r.Errorf("this <%s> has no %s", element.Name.Local, attribute)
}
