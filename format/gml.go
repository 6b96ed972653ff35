package format

import (
	"cmp"
	"html"

	"github.com/lockstep/lockstep/internal/source"
)

var gmlStart = source.NewPattern(`^(\s|#.*\n|\w+[ \t]+("[^"]*"|[\d.]+)\s){0,40}?\s*(?i:graph)\s*\[`)

// gml reads keys and values, where a value may be a list of more in brackets.
// Only a node's id identifies it: labels may repeat.
type gml struct {
	lexer
	// open has the key and the line of each list that is not yet closed.
	open []gmlList

	graph      *named
	multigraph bool
	// ids are those of the node, or the two ends of the edge, being read.
	ids map[string]code
	// label and name are those of the node being read.
	label, name string
}

type gmlList struct {
	key  string
	line int
}

func (r *reader) readGML() error {
	p := gml{lexer: lexer{r: r}, ids: map[string]code{}}
	for {
		if err := p.skipSpace(); err != nil {
			return err
		}
		var err error
		switch {
		case p.atEnd() && len(p.open) > 0:
			last := p.open[len(p.open)-1]
			return r.Errorf("the file ends inside the %s of line %d; is it cut short?",
				source.Quote(last.key), last.line)
		case p.atEnd():
			return nil
		case p.skip("]"):
			err = p.closeList()
		default:
			err = p.readPair()
		}
		if err != nil {
			return err
		}
	}
}

func inGMLWord(c byte) bool { return c > ' ' && c != '[' && c != ']' && c != '"' }

func (p *gml) readPair() error {
	p.word = p.word[:0]
	if c := p.peek() | 0x20; (c < 'a' || c > 'z') && p.peek() != '_' {
		p.word = append(p.word, p.take())
		p.takeWhile(inGMLWord)
		return p.r.Errorf("expected a key, but found %s", source.Quote(p.word))
	}
	p.takeWhile(inGMLWord)
	key, line := lower(p.word), p.r.Line()
	if err := p.skipSpace(); err != nil {
		return err
	}
	switch p.word = p.word[:0]; {
	case p.skip("["):
		return p.openList(gmlList{key, line})
	case p.skip(`"`):
		if err := p.takeQuoted(false); err != nil {
			return err
		}
		p.word = append(p.word[:0], html.UnescapeString(string(p.word))...)
	case inGMLWord(p.peek()):
		p.takeWhile(inGMLWord)
	default:
		return p.r.ErrorAt(line, "the key %s has no value", source.Quote(key))
	}
	switch {
	case p.inside("graph") && key == "multigraph":
		p.multigraph = string(p.word) == "1"
	case p.inside("graph") && key == "directed":
		p.graph.directed = string(p.word) == "1"
	case p.inside("graph", "node") && key == "label":
		p.label = string(p.word)
	case p.inside("graph", "node") && key == "name":
		p.name = string(p.word)
	case p.inside("graph", "node") && key == "id", p.inside("graph", "edge") && (key == "source" || key == "target"):
		if _, repeated := p.ids[key]; repeated {
			return p.r.Errorf("the key %s is given twice", source.Quote(key))
		}
		p.ids[key] = p.graph.code(p.word)
	case p.inside("graph", "edge"):
		p.graph.weights.offer(key, p.word)
	}
	return nil
}

func (p *gml) innermostLine() int { return p.open[len(p.open)-1].line }

func (p *gml) inside(keys ...string) bool {
	return len(p.open) == len(keys) && p.open[0].key == keys[0] && p.open[len(keys)-1].key == keys[len(keys)-1]
}

func (p *gml) openList(list gmlList) error {
	p.open = append(p.open, list)
	if p.inside("graph") {
		p.graph, p.multigraph = p.r.newNamed(), false
		p.graph.weights.blameLines(p.innermostLine)
	}
	if len(p.open) == 2 {
		clear(p.ids)
		p.label, p.name = "", ""
	}
	return p.checkDepth(len(p.open))
}

func (p *gml) closeList() (err error) {
	if len(p.open) == 0 {
		return p.r.Errorf(`this "]" closes nothing`)
	}
	switch line := p.innermostLine(); {
	case p.inside("graph"):
		p.graph.undirected = !p.graph.directed
		err = p.graph.emitDeclared(line, p.multigraph)
	case p.inside("graph", "node") && len(p.ids) == 1:
		err = p.graph.addNode(p.ids["id"])
		p.graph.labelNode(len(p.graph.nodes)-1, cmp.Or(p.label, p.name))
	case p.inside("graph", "node"):
		err = p.r.ErrorAt(line, "this node has no id")
	case p.inside("graph", "edge") && len(p.ids) == 2:
		err = p.graph.addAttributed(p.ids["source"], p.ids["target"])
	case p.inside("graph", "edge"):
		err = p.r.ErrorAt(line, "this edge needs both a source and a target")
	}
	p.open = p.open[:len(p.open)-1]
	return err
}
