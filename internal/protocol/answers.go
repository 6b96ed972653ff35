package protocol

import (
	"bytes"
	"math"

	"github.com/lockstep/lockstep/spec"
)

// An Answer is the plain text of answers of type A.
type Answer[A any] struct {
	Help  string
	Write func(A) []byte
	read  func(*words) A
}

// Read reads a whole output.
func (a Answer[A]) Read(output []byte) (A, error) {
	w := &words{output: output}
	answer := a.read(w)
	if w.more() {
		w.expected("the end")
	}
	return answer, w.err
}

// The answers.
var (
	Edges = Answer[[]spec.Edge]{`a line with K, then K lines "u v"`,
		func(edges []spec.Edge) []byte { return appendPairs(appendLine(nil, len(edges)), edges) },
		func(w *words) []spec.Edge {
			edge := func() spec.Edge { return spec.Edge{w.vertex(), w.vertex()} }
			// An even number of words has no count, and can be read all the same.
			if len(bytes.Fields(w.output))%2 == 0 {
				return rest(w, edge)
			}
			return counted(w, edge)
		}}
	Set = Answer[[]spec.Vertex]{"a line with K, then a line with K vertices",
		func(set []spec.Vertex) []byte { return appendLine(appendLine(nil, len(set)), set...) }, (*words).vertices}
	Sequence = Answer[[]spec.Vertex]{"the vertices in order, with no count",
		func(sequence []spec.Vertex) []byte { return appendLine(nil, sequence...) }, func(w *words) []spec.Vertex { return rest(w, w.vertex) }}
	Numbers = Answer[[]int]{"N numbers, for 0 to N-1",
		func(numbers []int) []byte { return appendLine(nil, numbers...) }, func(w *words) []int { return rest(w, w.number) }}
	Groups = Answer[[][]spec.Vertex]{groupsHelp, writeGroups, (*words).groups}
	Cycles = Answer[spec.Walks]{groupsHelp + " in order, without the first again",
		func(cycles spec.Walks) []byte { return writeGroups(cycles.Vertices) }, func(w *words) spec.Walks { return spec.Walks{Vertices: w.groups()} }}
	Ears = Answer[spec.Walks]{"-1 if there is none; else " + groupsHelp + " in order, a closed ear ending with its first",
		func(ears spec.Walks) []byte {
			if ears.Vertices == nil {
				return []byte("-1\n")
			}
			return writeGroups(ears.Vertices)
		},
		func(w *words) spec.Walks {
			if w.takes("-1") || w.takes("null") {
				return spec.Walks{}
			}
			return spec.Walks{Vertices: w.groups()}
		}}
	Chordality = Answer[spec.Chordality]{"YES, then an elimination order; or NO, then K and a chordless cycle of K vertices. The proof may be left out",
		func(c spec.Chordality) []byte {
			if c.Chordal {
				return appendLine([]byte("YES\n"), c.Order...)
			}
			return append([]byte("NO\n"), Set.Write(c.Cycle)...)
		}, readChordality}
	Value = Answer[spec.Value]{"the value, from 0 to MODULUS-1; or -1 if any node divides by zero",
		func(v spec.Value) []byte {
			if !v.Defined {
				return []byte("-1\n")
			}
			return appendLine(nil, v.Residue)
		},
		func(w *words) spec.Value {
			if w.takes("-1") || w.takes("null") {
				return spec.Value{}
			}
			return spec.Value{Defined: true, Residue: w.integer("the value", math.MinInt64)}
		}}
)

const groupsHelp = "a line with K, then K lines, each a size and that many vertices"

func writeGroups(groups [][]spec.Vertex) []byte {
	text := appendLine(nil, len(groups))
	for _, group := range groups {
		text = appendLine(text, append([]spec.Vertex{spec.Vertex(len(group))}, group...)...)
	}
	return text
}

func readChordality(w *words) (c spec.Chordality) {
	switch {
	case w.takes("YES"):
		c.Chordal, c.Order = true, rest(w, w.vertex)
	case !w.takes("NO"):
		w.expected("YES or NO")
	case w.more():
		c.Cycle = w.vertices()
	}
	return c
}
