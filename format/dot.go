package format

import (
	"slices"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

var dotStart = source.NewPattern(`(?i)^(\s|#.*\n|//.*\n|/\*(?s:.*?)\*/)*(strict\s+)?(di)?graph\b(\s|//.*\n|/\*(?s:.*?)\*/)*("(\\.|[^"])*"|[^\s{]*)\s*\{`)

// dot parses as it reads, with a stack of its own for subgraphs. gonum's parser
// holds the whole syntax tree, and refuses "a"+"b" and a,b--c, which are legal.
type dot struct {
	dotLexer
	graph *named
	open  []dotGroup
	// mentions lists the vertices as they are named inside subgraphs.
	mentions  dotMentions
	subgraphs map[string]*dotSubgraph
	// tails is what stands before an edge operator and waits for its heads, or nil.
	tails *dotSide
	// repeats is nil if repeated edges are to be kept.
	repeats *dotRepeats
}

// A dotGroup is a pair of braces that is still open.
type dotGroup struct {
	name         string
	line, start  int
	waitingTails *dotSide
}

func (r *reader) readDOT() error {
	l := dotLexer{lexer: lexer{r: r}}
	err := l.advance()
	for err == nil && l.kind != dotEnd {
		p := dot{dotLexer: l, graph: r.newNamed(), subgraphs: map[string]*dotSubgraph{}}
		err = p.readGraph()
		l = p.dotLexer
	}
	return err
}

func (p *dot) readGraph() error {
	line := p.r.Line()
	strict, err := p.accept("strict")
	if err != nil {
		return err
	}
	directed := p.kind == "digraph"
	if !directed && p.kind != "graph" {
		return p.unexpected(`"graph" or "digraph"`)
	}
	if strict || !p.r.options.Multi {
		p.repeats = &dotRepeats{joined: map[[2]dotEndKey]dotJoined{}}
	}
	for err = p.openGroup(); err == nil && len(p.open) > 0; {
		err = p.readStatement()
	}
	if err != nil {
		return err
	}
	if strict {
		p.graph.edges = withoutStrictRepeats(p.graph.edges, directed)
	}
	p.graph.directed, p.graph.undirected = directed, !directed
	in, err := p.graph.input()
	if err != nil {
		return err
	}
	in.line = line
	if p.repeats != nil && !strict {
		in.DroppedLoops, in.MergedEdges = p.repeats.loops, p.repeats.edges
	}
	return p.r.emit(in)
}

// withoutStrictRepeats applies "strict", under which a repeat is the same edge.
func withoutStrictRepeats(edges []spec.Edge, directed bool) []spec.Edge {
	seen := map[spec.Edge]bool{}
	return slices.DeleteFunc(edges, func(e spec.Edge) (repeat bool) {
		if !directed {
			e = e.Sorted()
		}
		repeat, seen[e] = seen[e], true
		return repeat
	})
}

// readStatement reads up to the end of a statement, an edge operator or a brace.
func (p *dot) readStatement() error {
	switch {
	case p.kind == "subgraph" || p.kind == "{":
		return p.openGroup()
	case p.kind == dotID:
		return p.readNodes()
	case p.tails != nil:
		return p.unexpected("a vertex or a subgraph after the edge")
	case p.kind == "}":
		return p.closeGroup()
	case p.kind == ";" || p.kind == ",":
		return p.advance()
	case p.kind == "graph" || p.kind == "node" || p.kind == "edge":
		if err := p.advance(); err != nil {
			return err
		}
		if p.kind != "[" {
			return p.unexpected(`"[" after a keyword (a vertex of that name needs quotes)`)
		}
		return p.skipAttributes()
	case p.kind == dotEnd:
		return p.r.Errorf(`the "{" of line %d is never closed; is the file cut short?`, p.open[len(p.open)-1].line)
	}
	return p.unexpected("a statement")
}

func (p *dot) openGroup() error {
	group := dotGroup{start: len(p.mentions.list), waitingTails: p.tails}
	if p.kind != "{" {
		if err := p.advance(); err != nil {
			return err
		}
		if p.kind == dotID {
			group.name = string(p.word)
		}
		if _, err := p.accept(dotID); err != nil {
			return err
		}
	}
	group.line = p.r.Line()
	p.open, p.tails = append(p.open, group), nil
	if err := p.checkDepth(len(p.open)); err != nil {
		return err
	}
	return p.expect("{")
}

func (p *dot) closeGroup() error {
	group := p.open[len(p.open)-1]
	p.open, p.tails = p.open[:len(p.open)-1], group.waitingTails
	if err := p.advance(); err != nil || len(p.open) == 0 {
		return err
	}
	subgraph := p.subgraphs[group.name]
	if subgraph == nil {
		subgraph = &dotSubgraph{mentions: &p.mentions}
	}
	if group.name != "" {
		p.subgraphs[group.name] = subgraph
	}
	return p.join(subgraph.close(group.start))
}

// readNodes reads "a", "a:port" and "a, b", or passes over "key = value".
func (p *dot) readNodes() error {
	var nodes []code
	for more := true; more; {
		name := slices.Clone(p.word)
		if err := p.advance(); err != nil {
			return err
		}
		if p.kind == "=" && p.tails == nil {
			return p.skipWithName("=")
		}
		for p.kind == ":" {
			if err := p.skipWithName(":"); err != nil {
				return err
			}
		}
		nodes = append(nodes, p.graph.code(name))
		comma, err := p.accept(",")
		if err != nil {
			return err
		}
		more = comma && p.kind == dotID
	}
	if len(p.open) > 1 {
		p.mentions.add(nodes)
	}
	// A vertex with an edge of its own needs no other record.
	if p.tails == nil || p.tails.isEmpty() || len(nodes) > 1 {
		p.graph.nodes = append(p.graph.nodes, nodes...)
	}
	return p.join(&dotSide{nodes: nodes})
}

// join adds an edge from each waiting tail to each head, and goes on to what follows.
func (p *dot) join(heads *dotSide) error {
	if p.tails != nil {
		if err := p.addEdges(p.tails, heads); err != nil {
			return err
		}
	}
	p.tails = nil
	if p.kind != dotEdge {
		return p.skipAttributes()
	}
	p.tails = heads
	return p.advance()
}

func (p *dot) skipWithName(mark string) error {
	if err := p.expect(mark); err != nil {
		return err
	}
	return p.expect(dotID)
}

func (p *dot) skipAttributes() error {
	for inside := false; inside || p.kind == "["; {
		switch p.kind {
		case "{", "}", dotEdge, dotEnd:
			return p.unexpected(`an attribute or "]"`)
		}
		inside = p.kind != "]"
		if err := p.advance(); err != nil {
			return err
		}
	}
	return nil
}
