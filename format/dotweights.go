package format

import (
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// readAttributes reads any lists in brackets, and returns some attributes with the weights that those add.
func (p *dot) readAttributes(attributes []edgeAttribute, areOfEdges bool) ([]edgeAttribute, error) {
	name, awaitsValue := "", false
	for inside := false; inside || p.kind == "["; {
		switch p.kind {
		case "{", "}", dotEdge, dotEnd:
			return nil, p.unexpected(`an attribute or "]"`)
		case dotID:
			if !areOfEdges || p.graph.weights == nil {
				break
			}
			if !awaitsValue {
				name = string(p.word)
			} else if p.graph.weights.wants(name) {
				attributes = withAttribute(attributes, name, string(p.word))
			}
		}
		inside, awaitsValue = p.kind != "]", p.kind == "="
		if err := p.advance(); err != nil {
			return nil, err
		}
	}
	return attributes, nil
}

// holdBack takes the edges from an id on out of the graph, until their statement's attributes are known.
// A subgraph in the middle of the statement may add edges of its own before then.
func (p *dot) holdBack(first int) error {
	group := p.innermost()
	group.unweighed = append(group.unweighed, p.graph.edges[first:]...)
	p.graph.edges = p.graph.edges[:first]
	if err := p.r.Check(source.Edges, int64(first+len(group.unweighed))); err != nil {
		return err
	}
	return p.r.CheckMemory(edgeBytes * int64(cap(group.unweighed)-len(group.unweighed)))
}

// endStatement reads the attributes, and adds the edges that waited for them.
func (p *dot) endStatement() error {
	group := p.innermost()
	attributes, err := p.readAttributes(group.defaults, len(group.unweighed) > 0)
	if err != nil {
		return err
	}
	for _, e := range group.unweighed {
		if err := p.graph.add(e[0], e[1]); err != nil {
			return err
		}
		if err := p.graph.weights.addOffered(attributes...); err != nil {
			return err
		}
	}
	group.unweighed = group.unweighed[:0]
	return nil
}

// applyStrict makes a repeat the same edge as the first. As in Graphviz, a later weight replaces an earlier.
func (p *dot) applyStrict() {
	g, firsts := p.graph, map[spec.Edge]int{}
	const gone = -1 << 31
	for id, e := range g.edges {
		if !g.directed {
			e = e.Sorted()
		}
		first, isRepeat := firsts[e]
		if !isRepeat {
			firsts[e] = id
			continue
		}
		if g.edges[id][0] = gone; g.weights != nil && g.weights.bits(first) != g.weights.bits(id) {
			p.r.NoteAt(0, "the graph is strict, so an edge that is given twice has the later of its weights")
			g.weights.copy(first, id)
		}
	}
	g.delete(func(e spec.Edge) bool { return e[0] == gone })
}
