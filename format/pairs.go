package format

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// addPlainRows reads, on all cores, the rows that are two small integers and then only numbers. It
// stops before any other line, which is left to the full reader, and returns how many it read.
func (t *table) addPlainRows() (rows int) {
	g := t.graph
	for {
		block := t.WholeLines()
		pieces := cutAtLines(block, mem.Parts(len(block)/8))
		lines := 0
		for i := range pieces {
			pieces[i].first, lines = lines, lines+bytes.Count(pieces[i].text, []byte("\n"))
		}
		if lines == 0 || int64(len(g.edges)+lines) > g.most {
			return rows
		}
		if !g.reserve(lines, t.Expected()*int64(lines)/int64(len(block))) {
			return rows
		}
		room := g.edges[len(g.edges):cap(g.edges)]
		mem.EachPart(len(pieces), len(pieces), func(i, _, _ int) { pieces[i].parse(room[pieces[i].first:], t.separator, t.width-2) })
		for _, p := range pieces {
			t.Skip(p.bytes, p.rows)
			g.edges, g.largest, rows = g.edges[:len(g.edges)+p.rows], max(g.largest, p.largest), rows+p.rows
			if p.bytes < len(p.text) {
				return rows
			}
		}
	}
}

// reserve makes room for more edges, and if it must, for about as many as the file's size suggests.
// Without the memory it reports false, and the full reader refuses at the first edge that does not fit.
func (l *edgeList) reserve(more int, expected int64) bool {
	needed := len(l.edges) + more
	if needed <= cap(l.edges) {
		return true
	}
	wanted := max(needed, 2*cap(l.edges), int(min(expected+expected/16, l.most)))
	if mem.Check(int64(wanted)*edgeBytes) != nil {
		return l.makeRoom(int64(more)) == nil
	}
	grown := mem.Make[spec.Edge](wanted)
	l.edges = grown[:copy(grown, l.edges)]
	return true
}

// A piece is whole lines, and how far they are plain.
type piece struct {
	text               []byte
	first, rows, bytes int
	largest            code
}

func cutAtLines(block []byte, count int) (pieces []piece) {
	for ; count > 0; count-- {
		end := bytes.LastIndexByte(block[:len(block)/count], '\n') + 1
		pieces, block = append(pieces, piece{text: slices.Clip(block[:end])}), block[end:]
	}
	return pieces
}

func (p *piece) parse(edges []spec.Edge, separator byte, weights int) {
	gaps := [2]byte{separator, separator}
	if separator == source.Blanks {
		gaps = [2]byte{' ', '\t'}
	}
	text, rows, largest := p.text, 0, code(-1)
	for len(text) > 0 {
		line := text
		if len(line) < 24 {
			line = append(make([]byte, 0, 24), text...)[:24]
		}
		u, gap := smallInteger(line)
		v, end := smallInteger(line[gap+1:])
		if end += gap + 1; u|v < 0 || line[gap] != gaps[0] && line[gap] != gaps[1] {
			break
		}
		if weights > 0 {
			end = skipWeights(text, end, weights, gaps)
		}
		if text[end] != '\n' {
			break
		}
		edges[rows], largest = spec.Edge{u, v}, max(largest, u, v)
		text, rows = text[end+1:], rows+1
	}
	p.rows, p.bytes, p.largest = rows, len(p.text)-len(text), largest
}

// skipWeights returns where that many more fields end, or 0 if they are not there.
func skipWeights(line []byte, at, weights int, gaps [2]byte) int {
	for range weights {
		gap := at
		if line[gap] != gaps[0] && line[gap] != gaps[1] {
			return 0
		}
		for at++; line[at]-'0' <= 9 || line[at] == '.' || line[at] == '-'; {
			at++
		}
		if at == gap+1 {
			return 0
		}
	}
	return at
}

// smallInteger reads up to nine digits, eight of them at once. The value is −1 if there is none, or a leading zero.
func smallInteger(text []byte) (value code, length int) {
	digits := binary.LittleEndian.Uint64(text) ^ 0x3030303030303030
	length = bits.TrailingZeros64((digits+0x7676767676767676|digits)&0x8080808080808080) / 8
	if length == 0 || length > 1 && text[0] == '0' {
		return -1, 0
	}
	digits <<= uint(64-8*length) & 63
	digits = (digits * (10<<8 + 1) >> 8) & 0x00ff00ff00ff00ff
	digits = (digits * (100<<16 + 1) >> 16) & 0x0000ffff0000ffff
	value = code(digits * (10000<<32 + 1) >> 32)
	if length == 8 && text[8]-'0' <= 9 {
		return 10*value + code(text[8]-'0'), 9
	}
	return value, length
}
