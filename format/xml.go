package format

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"

	"github.com/lockstep/lockstep/internal/source"
)

// An xmlWalk has what GraphML and GEXF share: the elements that are open.
type xmlWalk struct {
	r    *reader
	open []string
}

// xmlKeys are the declarations of the edges' attributes.
type xmlKeys struct {
	// names has each attribute's name under its id.
	names    map[string]string
	defaults []edgeAttribute
	// latest is the name of the one being declared, or "".
	latest string
}

func (k *xmlKeys) declare(id, name string) {
	if k.names == nil {
		k.names = map[string]string{}
	}
	k.latest = cmp.Or(name, id)
	k.names[id] = k.latest
}

func (k *xmlKeys) name(id string) string { return cmp.Or(k.names[id], id) }

// setDefault is for the attribute being declared.
func (k *xmlKeys) setDefault(options Options, value []byte) {
	if k.latest != "" && options.mayBeWeight(k.latest) {
		k.defaults = withAttribute(k.defaults, k.latest, string(value))
	}
}

// An xmlDialect hears of an element while that is the last of the open ones.
type xmlDialect interface {
	start(xml.StartElement) error
	text([]byte)
	end() error
}

func (w *xmlWalk) walk(dialect xmlDialect) error {
	decoder := xml.NewDecoder(w.r.Text)
	// The text is UTF-8 by now, whatever it declares.
	decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil }
	for {
		w.r.Mark()
		token, err := decoder.Token()
		var syntax *xml.SyntaxError
		switch {
		case errors.As(err, &syntax):
			return w.r.ErrorAt(syntax.Line, "this is not well-formed XML: %s", syntax.Msg)
		case err == io.EOF:
			return nil
		case err != nil:
			return w.r.Errorf("%v", err)
		}
		if err := w.pass(token, dialect); err != nil {
			return err
		}
	}
}

func (w *xmlWalk) pass(token xml.Token, dialect xmlDialect) (err error) {
	switch token := token.(type) {
	case xml.StartElement:
		w.open = append(w.open, token.Name.Local)
		if err := w.r.Check(source.Nesting, int64(len(w.open))); err != nil {
			return err
		}
		err = dialect.start(token)
	case xml.CharData:
		dialect.text(token)
	case xml.EndElement:
		err = dialect.end()
		w.open = w.open[:len(w.open)-1]
	}
	return err
}

// parent names the element round the current one.
func (w *xmlWalk) parent() string {
	if len(w.open) < 2 {
		return ""
	}
	return w.open[len(w.open)-2]
}

// attribute is empty if the element does not have it.
func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name == (xml.Name{Local: name}) {
			return a.Value
		}
	}
	return ""
}

// xmlVertex is the vertex that an attribute names.
func (g *named) xmlVertex(element xml.StartElement, name string) (code, error) {
	for _, a := range element.Attr {
		if a.Name == (xml.Name{Local: name}) {
			return g.code([]byte(a.Value)), nil
		}
	}
	return 0, g.r.Errorf("this <%s> has no %s", element.Name.Local, name)
}

func (g *named) addXMLNode(element xml.StartElement) error {
	id, err := g.xmlVertex(element, "id")
	if err != nil {
		return err
	}
	return g.addNode(id)
}

// weighXMLEdge reads the latest edge's weight from the attributes offered since, unless it has one.
func (g *named) weighXMLEdge(defaults []edgeAttribute) error {
	if g.weights == nil || g.weights.Len() == len(g.edges) {
		return nil
	}
	return g.weights.addOffered(defaults...)
}

func (g *named) addXMLEdge(element xml.StartElement, isArc bool) error {
	u, err := g.xmlVertex(element, "source")
	if err != nil {
		return err
	}
	v, err := g.xmlVertex(element, "target")
	if err != nil {
		return err
	}
	if err := g.add(u, v); err != nil {
		return err
	}
	g.orientLast(isArc)
	return nil
}
