package format

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

var (
	newickStart  = source.NewPattern(`^\s*(\[[^\[\]()]*\]\s*)*\(`)
	branchLength = source.NewPattern(`:[\d.][\d.eE+-]*[,)\[]`)
	// twoPairs are edges that end with semicolons, and no trees.
	twoPairs = source.NewPattern(`^(\s*\([^(),:]+,[^(),:]+\)\s*;){2}`)
)

func (r *reader) looksLikeNewick() bool {
	sample := bytes.TrimSpace(r.Sample().Bytes)
	switch {
	case r.hasExtension(".nwk", ".newick", ".tre", ".nhx") && bytes.HasSuffix(sample, []byte(";")):
		return !bytes.HasPrefix(sample, []byte("#"))
	case newickStart.Find(sample) == nil || twoPairs.Find(sample) != nil:
		return false
	case r.Sample().Whole && bytes.HasSuffix(sample, []byte(";")) || branchLength.Find(sample) != nil:
		return true
	}
	// Without its end in sight, a tree differs from a list of pairs in its depth.
	return !r.Sample().Whole && (bytes.Contains(sample, []byte(";\n")) || bytes.Contains(sample, []byte("(((")) &&
		!bytes.Contains(sample, []byte(", ")))
}

// newick reads one tree. Its nodes are in the order in which they open, so the root is the first.
type newick struct {
	lexer
	graph *named
	nodes []newickNode
	line  int
}

type newickNode struct {
	name   string
	parent code
	inner  bool
	// length is that of the branch above, if weights are wanted.
	length *located
}

func (r *reader) readNewick() error {
	for {
		p := newick{lexer: lexer{r: r}, graph: r.newNamed()}
		if err := p.skipComments(); err != nil || p.atEnd() {
			return err
		}
		if err := p.readTree(); err != nil {
			return err
		}
	}
}

func (p *newick) readTree() error {
	current, err := p.descend(spec.None)
	for p.line = p.r.Line(); err == nil; {
		if err := p.readLabel(&p.nodes[current]); err != nil {
			return err
		}
		parent := p.nodes[current].parent
		switch {
		case p.atEnd():
			return p.r.Errorf(`the tree ends without its ";"; is it cut short?`)
		case parent != spec.None && p.skip(","):
			current, err = p.descend(parent)
		case parent != spec.None && p.skip(")"):
			current = parent
		case parent == spec.None && p.skip(";"):
			return p.emit()
		case parent == spec.None:
			return p.r.Errorf(`expected ";" after the root, but found %s`, source.Quote([]byte{p.take()}))
		default:
			return p.r.Errorf(`expected "," or ")", but found %s`, source.Quote([]byte{p.take()}))
		}
	}
	return err
}

// descend opens a child, and its first descendants down to a leaf, which it returns.
func (p *newick) descend(parent code) (code, error) {
	for {
		node := code(len(p.nodes))
		if err := p.r.Check(source.Vertices, int64(node)+1); err != nil {
			return 0, err
		}
		if parent != spec.None {
			if err := p.graph.add(parent, node); err != nil {
				return 0, err
			}
		}
		if len(p.nodes) == cap(p.nodes) {
			const bytesToGrow = 72 // for each node so far
			if err := p.r.CheckMemory(bytesToGrow * int64(node)); err != nil {
				return 0, err
			}
		}
		err := p.skipComments()
		inner := p.skip("(")
		if p.nodes = append(p.nodes, newickNode{parent: parent, inner: inner}); !inner || err != nil {
			return node, err
		}
		parent = node
	}
}

func inNewickWord(c byte) bool { return c >= ' ' && strings.IndexByte("()[]:;,", c) < 0 }

// readLabel reads a name and a branch's length, either of which may be missing.
func (p *newick) readLabel(node *newickNode) error {
	if err := p.skipComments(); err != nil {
		return err
	}
	if p.word = p.word[:0]; p.peek() == '\'' || p.peek() == '"' {
		if err := p.takeDoubled(); err != nil {
			return err
		}
		node.name = string(p.word)
	} else {
		p.takeWhile(inNewickWord)
		node.name = string(bytes.TrimSpace(p.word))
	}
	if p.graph.weights != nil {
		node.length = &located{line: p.r.Line()}
	}
	// Any numbers after the length are support and probability.
	for isLength := true; ; isLength = false {
		if err := p.skipComments(); err != nil || !p.skip(":") {
			return err
		}
		if err := p.skipComments(); err != nil {
			return err
		}
		p.word = p.word[:0]
		p.takeWhile(inNewickWord)
		length := bytes.TrimSpace(p.word)
		if !isEntry(length) {
			return p.r.Errorf("expected the length of a branch, but found %s", source.Quote(length))
		}
		if isLength && node.length != nil {
			node.length.text = string(length)
		}
	}
}

// takeDoubled reads a name in quotes, in which a quote is written twice.
func (p *newick) takeDoubled() error {
	quote := string(p.take())
	for line := p.r.Line(); !p.atEnd() || line < 0; {
		if p.skip(quote) && p.peek() != quote[0] {
			return nil
		}
		if p.word = append(p.word, p.take()); p.atEnd() {
			return p.r.ErrorAt(line, "the name in quotes that starts here never ends")
		}
	}
	return p.r.Errorf("the name in quotes that starts here never ends")
}

// skipComments also passes over white space, and starts a token. Comments may nest.
func (p *newick) skipComments() error {
	line := 0
	for depth := 0; ; {
		p.r.Mark()
		switch c := p.peek(); {
		case p.atEnd() && depth > 0:
			return p.r.ErrorAt(line, "the comment that starts here never ends")
		case p.atEnd() || depth == 0 && c > ' ' && c != '[':
			return p.r.Err()
		}
		switch p.take() {
		case '[':
			if depth++; depth == 1 {
				line = p.r.Line()
			}
		case ']':
			depth--
		}
	}
}

// weigh comes last because a branch is added where its node opens, and has its length where that closes.
func (p *newick) weigh() error {
	weights, line := p.graph.weights, p.line
	if weights == nil {
		return nil
	}
	weights.blameLines(func() int { return line })
	for _, node := range p.nodes[1:] {
		line = node.length.line
		if err := weights.add([]byte(node.length.text)); err != nil {
			return err
		}
	}
	return nil
}

// emit names each node that has no name of its own, so that it stays a vertex apart.
func (p *newick) emit() error {
	if err := p.weigh(); err != nil {
		return err
	}
	uses := map[string]int{}
	numberedLeaves := false
	for _, node := range p.nodes {
		uses[node.name]++
		numberedLeaves = numberedLeaves || !node.inner && source.IsNumber([]byte(node.name))
	}
	g := p.graph
	for i, node := range p.nodes {
		name := node.name
		isSupport := node.inner && !numberedLeaves && source.IsNumber([]byte(name))
		if name == "" || uses[name] > 1 || isSupport {
			for name = "node" + strconv.Itoa(i+1); uses[name] > 0; {
				name += "_"
			}
			p.r.NoteAt(p.line, "nodes with no name of their own are named by their place in the tree, such as %s",
				name)
		}
		g.nodes = append(g.nodes, g.code([]byte(name)))
	}
	codes := g.nodes
	g.nodes = nil
	g.recode(func(place code) code { return codes[place] })
	g.nodes = codes
	return g.emitDeclared(p.line, false)
}
