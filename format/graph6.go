package format

import (
	"bytes"
	"math/bits"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// graph6, sparse6 and digraph6 pack six bits into each of the characters from ? to ~.
// Brendan McKay's formats.txt, in nauty, defines them.
const sixBitZero = '?'

func notSixBit(r rune) bool { return r < sixBitZero || r > '~' }

func (r *reader) looksLikeGraph6() bool {
	first, rest, complete := bytes.Cut(bytes.TrimSpace(r.Sample().Bytes), []byte("\n"))
	second, _, _ := bytes.Cut(rest, []byte("\n"))
	first, second = bytes.TrimSpace(first), bytes.TrimLeft(bytes.TrimSpace(second), ":")
	if sixBitHeader(first) != "" {
		return true
	}
	body, sparse := bytes.CutPrefix(first, []byte(":"))
	length := graph6Length
	if !sparse && bytes.HasPrefix(body, []byte("&")) {
		body, length = body[1:], digraph6Length
	}
	if r.hasExtension(".g6", ".s6", ".d6", ".graph6", ".sparse6") && !bytes.ContainsAny(first, " \t,") {
		return true
	}
	n, body, ok := cutSixBitSize(body)
	if !ok || bytes.ContainsFunc(body, notSixBit) {
		return false
	}
	// A title above a table may be a valid graph by chance, but the table is not.
	secondFits := !bytes.ContainsAny(second, " \t,;") && !bytes.ContainsAny(second[:min(len(second), 1)], "0123456789")
	return secondFits && (sparse || n < 1<<31 && int64(len(body)) == length(n) || !complete && !r.Sample().Whole)
}

// sixBitHeader returns the one that a line starts with, or "".
func sixBitHeader(line []byte) string {
	for _, header := range []string{">>graph6<<", ">>sparse6<<", ">>digraph6<<"} {
		if bytes.HasPrefix(bytes.TrimSpace(line), []byte(header)) {
			return header
		}
	}
	return ""
}

func cutSixBitSize(line []byte) (n int64, body []byte, ok bool) {
	length := 1
	if bytes.HasPrefix(line, []byte("~~")) {
		line, length = line[2:], 6
	} else if bytes.HasPrefix(line, []byte("~")) {
		line, length = line[1:], 3
	}
	if len(line) < length || bytes.ContainsFunc(line[:length], notSixBit) {
		return 0, nil, false
	}
	for _, c := range line[:length] {
		n = n<<6 | int64(c-sixBitZero)
	}
	return n, line[length:], true
}

func graph6Length(n int64) int64 { return (n*(n-1)/2 + 5) / 6 }

func digraph6Length(n int64) int64 { return (n*n + 5) / 6 }

// readGraph6 reads one graph a line, each in any of the three formats.
func (r *reader) readGraph6() error {
	for line, ok := r.NextLine(); ok; line, ok = r.NextLine() {
		line = bytes.TrimPrefix(bytes.TrimSpace(line), []byte(sixBitHeader(line)))
		if len(line) == 0 {
			continue
		}
		line, sparse := bytes.CutPrefix(line, []byte(":"))
		name, decode := "graph6", decodeGraph6
		if sparse {
			name, decode = "sparse6", decodeSparse6
		}
		if body, isDirected := bytes.CutPrefix(line, []byte("&")); isDirected && !sparse {
			line, name, decode = body, "digraph6", decodeDigraph6
		}
		if at := bytes.IndexFunc(line, notSixBit); at >= 0 {
			return r.Errorf("%s has only the characters from ? to ~, but this line has %s",
				name, source.Quote(line[at:]))
		}
		n, body, ok := cutSixBitSize(line)
		if !ok {
			return r.Errorf("the line ends inside the number of vertices")
		}
		g, err := r.declare(n, 0, 0)
		if err == nil {
			g.directed, g.symmetric = name == "digraph6", name != "digraph6"
			err = decode(g, body)
		}
		if err == nil {
			err = g.emit(func(in *Input) { in.Format, in.line = name, g.line })
		}
		if err != nil {
			return err
		}
	}
	return nil
}

type sixBits struct {
	body []byte
	at   int64
}

func (b *sixBits) left() int64 { return 6*int64(len(b.body)) - b.at }

func (b *sixBits) take(count int) (value int64) {
	for range count {
		value = value<<1 | int64(b.body[b.at/6]-sixBitZero)>>(5-b.at%6)&1
		b.at++
	}
	return value
}

// isPadding allows the rest of the last character, or any number of ones, which some writers leave.
func (b sixBits) isPadding() bool {
	for b.left() >= 6 {
		if b.take(1) == 0 {
			return false
		}
	}
	return true
}

// decodeGraph6 reads the upper triangle of the matrix by columns.
func decodeGraph6(g *numbered, body []byte) error {
	if int64(len(body)) != graph6Length(g.n) {
		return g.r.Errorf("a graph6 line for %d vertices has %d characters after the size, but this one has %d",
			g.n, graph6Length(g.n), len(body))
	}
	matrix := sixBits{body: body}
	for v := range spec.Vertex(g.n) {
		for u := range v {
			if matrix.take(1) == 0 {
				continue
			}
			if err := g.add(u, v); err != nil {
				return err
			}
		}
	}
	return nil
}

// decodeDigraph6 reads the whole matrix by rows.
func decodeDigraph6(g *numbered, body []byte) error {
	if int64(len(body)) != digraph6Length(g.n) {
		return g.r.Errorf("a digraph6 line for %d vertices has %d characters after the size, but this one has %d",
			g.n, digraph6Length(g.n), len(body))
	}
	matrix := sixBits{body: body}
	for entry := range g.n * g.n {
		if matrix.take(1) == 0 {
			continue
		}
		if err := g.add(spec.Vertex(entry/g.n), spec.Vertex(entry%g.n)); err != nil {
			return err
		}
	}
	return nil
}

// decodeSparse6 reads pairs: a bit that advances the current vertex, and a
// vertex that is its neighbour or, if larger, takes its place.
func decodeSparse6(g *numbered, body []byte) error {
	width := bits.Len64(uint64(max(g.n-1, 0)))
	pairs := sixBits{body: body}
	for current := int64(0); pairs.left() > int64(width); {
		start := pairs
		current += pairs.take(1)
		switch other := pairs.take(width); {
		case max(current, other) >= g.n && !start.isPadding():
			return g.r.Errorf("the line names vertex %d, but has only %d vertices", max(current, other), g.n)
		case max(current, other) >= g.n:
			return nil
		case other > current:
			current = other
		default:
			if err := g.add(spec.Vertex(other), spec.Vertex(current)); err != nil {
				return err
			}
		}
	}
	return nil
}
