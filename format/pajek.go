package format

import (
	"bytes"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

var pajekStart = source.NewPattern(`(?i)^(\s|%.*\n)*\*(vertices|network)\b`)

// pajek names the vertices by number, because labels may repeat.
type pajek struct {
	*numbered
	// firstMode is the number of rows in a two-mode network's matrix, or 0.
	firstMode int64
	entries   int64
	// text is the line being read, and labels has what the lines of vertices call them.
	text   []byte
	labels map[spec.Vertex]string
	// inArcs says that the section lists arcs.
	inArcs bool
}

func (r *reader) readPajek() error {
	p := pajek{labels: map[spec.Vertex]string{}}
	section := func([][]byte) error { return r.Errorf(`expected "*Vertices" and their number first`) }
	for line, ok := r.NextContent(); ok; line, ok = r.NextContent() {
		fields := r.Words(line)
		p.text = line
		if fields[0][0] != '*' {
			if err := section(fields); err != nil {
				return err
			}
			continue
		}
		var err error
		keyword := string(bytes.ToLower(fields[0]))
		p.inArcs = keyword == "*arcs" || keyword == "*arcslist"
		switch {
		case keyword == "*network" && p.numbered == nil:
		case keyword == "*vertices" && p.numbered == nil:
			section, err = p.readLabel, p.declare(r, fields[1:])
		case p.numbered == nil:
			err = r.Errorf(`expected "*Vertices" and their number before %s`, source.Quote(fields[0]))
		case keyword == "*edges" || keyword == "*arcs":
			section = p.readEdge
		case keyword == "*edgeslist" || keyword == "*arcslist":
			section = p.readList
		case keyword == "*matrix":
			section, err = p.readEntries, p.checkMatrix()
			p.entries = 0
		case keyword == "*network" || keyword == "*partition" || keyword == "*vector" || keyword == "*permutation" ||
			keyword == "*cluster":
			r.NoteAt(r.Line(), "only the project's first network is read, which ends at %s", source.Quote(fields[0]))
			return p.finish()
		default:
			err = r.Errorf("%s is not a section that can come here", source.Quote(fields[0]))
		}
		if err != nil {
			return err
		}
	}
	if p.numbered == nil {
		return r.Errorf(`there is no "*Vertices" line`)
	}
	return p.finish()
}

func (p *pajek) declare(r *reader, fields [][]byte) (err error) {
	counts, ok := integers(fields)
	if !ok || len(counts) == 0 || len(counts) > 1 && counts[1] >= counts[0] {
		return r.Errorf(`"*Vertices" must be followed by their number`)
	}
	if len(counts) > 1 {
		p.firstMode = counts[1]
	}
	p.numbered, err = r.declare(counts[0], 0, 1)
	return err
}

func (p *pajek) readLabel(fields [][]byte) error {
	v, err := p.vertex(fields[0])
	if err != nil || len(fields) == 1 {
		return err
	}
	label := fields[1]
	if label[0] == '"' {
		_, label, _ = bytes.Cut(p.text, []byte(`"`))
		label = label[:closingQuote(label)]
	}
	p.labels[v] = pajekEscapes.Replace(string(label))
	return nil
}

var pajekEscapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`, "&#34;", `"`)

// closingQuote lets a label that lacks one end with its line.
func closingQuote(text []byte) int {
	for i, c := range text {
		if c == '"' && (i+1 == len(text) || text[i+1] <= ' ' && (i == 0 || text[i-1] != '\\')) {
			return i
		}
	}
	return len(text)
}

// readEdge passes over a relation's number, as in "10: 263 264".
func (p *pajek) readEdge(fields [][]byte) error {
	if bytes.HasSuffix(fields[0], []byte(":")) {
		fields = fields[1:]
	}
	if err := p.addFields(fields); err != nil {
		return err
	}
	p.orientLast(p.inArcs)
	return nil
}

func (p *pajek) readList(fields [][]byte) error {
	for _, neighbour := range fields[1:] {
		if err := p.readEdge([][]byte{fields[0], neighbour}); err != nil {
			return err
		}
	}
	_, err := p.vertex(fields[0])
	return err
}

func (p *pajek) matrixSize() (rows, columns int64) {
	if p.firstMode > 0 {
		return p.firstMode, p.n - p.firstMode
	}
	return p.n, p.n
}

func (p *pajek) readEntries(fields [][]byte) error {
	rows, columns := p.matrixSize()
	for i := range fields {
		if p.entries == rows*columns {
			return p.r.Errorf("there are more entries than the %d×%d matrix holds", rows, columns)
		}
		isEdge, err := p.r.anyNonZero(fields[i : i+1])
		if err == nil && isEdge {
			err = p.addWeighted(spec.Vertex(p.entries/columns), spec.Vertex(p.firstMode+p.entries%columns), fields[i])
		}
		if err != nil {
			return err
		}
		p.entries++
	}
	return nil
}

func (p *pajek) checkMatrix() error {
	if rows, columns := p.matrixSize(); p.entries > 0 && p.entries < rows*columns {
		return p.r.Errorf("the %d×%d matrix ends after %d entries", rows, columns, p.entries)
	}
	return nil
}

func (p *pajek) finish() error {
	if err := p.checkMatrix(); err != nil {
		return err
	}
	isSquareMatrix := p.entries > 0 && p.firstMode == 0
	p.directed = p.directed || isSquareMatrix && !p.isMirrored()
	return p.emit(func(in *Input) {
		if int64(len(p.labels)) == p.n {
			labels := make([]string, p.n)
			for v, label := range p.labels {
				labels[v] = label
			}
			in.Names.setLabels(labels)
		}
	})
}
