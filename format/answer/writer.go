package answer

import (
	"bufio"
	"slices"
	"strconv"
	"strings"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// A writer leaves errors to Flush.
type writer struct {
	*bufio.Writer
	in *format.Input
}

func (w writer) forJudge() bool { return isJudgeInput(w.in) }

func isJudgeInput(in *format.Input) bool { return strings.HasPrefix(in.Format, "library-checker") }

func (w writer) integer(value int) { w.Write(strconv.AppendInt(w.AvailableBuffer(), int64(value), 10)) }

func (w writer) member(key string) { w.WriteString(`,"` + key + `":`) }

func writeList[T any](w writer, items []T, item func(writer, T)) {
	w.WriteByte('[')
	for i := range items {
		if i > 0 {
			w.WriteByte(',')
		}
		item(w, items[i])
	}
	w.WriteByte(']')
}

func (w writer) jsonVertex(v spec.Vertex) { w.Write(w.in.Names.AppendJSON(w.AvailableBuffer(), v)) }

func (w writer) jsonVertices(vertices []spec.Vertex) { writeList(w, vertices, writer.jsonVertex) }

func (w writer) jsonGroups(groups [][]spec.Vertex) { writeList(w, groups, writer.jsonVertices) }

func (w writer) jsonEdges(edges []spec.Edge) {
	writeList(w, edges, func(w writer, e spec.Edge) { w.jsonVertices(e[:]) })
}

func (w writer) textVertex(v spec.Vertex) { w.Write(w.in.Names.AppendText(w.AvailableBuffer(), v)) }

func (w writer) line(vertices ...spec.Vertex) {
	for i, v := range vertices {
		if i > 0 {
			w.WriteByte(' ')
		}
		w.textVertex(v)
	}
	w.WriteByte('\n')
}

func (w writer) textVertices(vertices []spec.Vertex) {
	for _, v := range vertices {
		w.line(v)
	}
}

func (w writer) textGroups(groups [][]spec.Vertex) {
	for _, group := range groups {
		w.line(group...)
	}
}

// textEdges formats a long list on all cores, in chunks whose text fits the cache.
func (w writer) textEdges(edges []spec.Edge) {
	const chunk, likelyBytes = 1 << 18, 16
	texts := make([][]byte, mem.Parts(min(len(edges), chunk)))
	for some := range slices.Chunk(edges, chunk) {
		mem.EachPart(len(texts), len(some), func(part, from, to int) {
			text := texts[part][:0]
			if text == nil {
				text = mem.Make[byte](likelyBytes * (to - from))[:0]
			}
			for _, e := range some[from:to] {
				text = append(w.in.Names.AppendText(text, e[0]), ' ')
				text = append(w.in.Names.AppendText(text, e[1]), '\n')
			}
			texts[part] = text
		})
		for _, text := range texts {
			w.Write(text)
		}
	}
}
