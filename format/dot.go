package format

import (
	"slices"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

var dotStart = source.NewPattern(`(?i)^(\s|#.*\n|//.*\n|/\*(?s:.*?)\*/)*(strict\s+)?(di)?graph\b` +
	`(\s|//.*\n|/\*(?s:.*?)\*/)*("(\\.|[^"])*"|[^\s{]*)\s*\{`)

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
	// defaults are those of "edge [...]" that may be weights, and ownDefaults those set in this subgraph.
	defaults, ownDefaults []edgeAttribute
	// unweighed has the edges of the current statement, if weights are wanted.
	unweighed []spec.Edge
}

func (p *dot) innermost() *dotGroup { return &p.open[len(p.open)-1] }

func (g *dotGroup) setDefaults(attributes []edgeAttribute) {
	for _, a := range attributes {
		g.defaults = withAttribute(g.defaults, a.name, a.value)
		g.ownDefaults = withAttribute(g.ownDefaults, a.name, a.value)
	}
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
	p.graph.directed, p.graph.undirected = directed, !directed
	p.graph.weights.blameLines(func() int { return p.previousLine })
	if (strict || !p.r.options.Multi) && !p.r.options.Weighted {
		p.repeats = &dotRepeats{joined: map[[2]dotEndKey]dotJoined{}}
	}
	for err = p.openGroup(); err == nil && len(p.open) > 0; {
		err = p.readStatement()
	}
	if err != nil {
		return err
	}
	if strict {
		p.applyStrict()
	}
	in, err := p.graph.input()
	if err != nil {
		return err
	}
	in.line = line
	if p.repeats != nil && !strict {
		in.DroppedLoops, in.MergedEdges = p.repeats.loops, p.repeats.edges
		if p.r.keepsLoops(in) {
			in.DroppedLoops, in.MergedEdges = 0, p.repeats.loops+p.repeats.edges
		}
	}
	return p.r.emit(in)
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
		areOfEdges := p.kind == "edge"
		if err := p.advance(); err != nil {
			return err
		}
		if p.kind != "[" {
			return p.unexpected(`"[" after a keyword (a vertex of that name needs quotes)`)
		}
		attributes, err := p.readAttributes(nil, areOfEdges)
		p.innermost().setDefaults(attributes)
		return err
	case p.kind == dotEnd:
		return p.r.Errorf(`the "{" of line %d is never closed; is the file cut short?`, p.innermost().line)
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
	if len(p.open) > 0 {
		group.defaults = p.innermost().defaults
	}
	if earlier := p.subgraphs[group.name]; earlier != nil {
		group.setDefaults(earlier.defaults)
	}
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
		p.subgraphs[group.name], subgraph.defaults = subgraph, group.ownDefaults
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
		first := len(p.graph.edges)
		err := p.addEdges(p.tails, heads)
		if err == nil && p.graph.weights != nil {
			err = p.holdBack(first)
		}
		if err != nil {
			return err
		}
	}
	p.tails = nil
	if p.kind != dotEdge {
		return p.endStatement()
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
