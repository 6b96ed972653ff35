package catalog

import (
	"bytes"
	"cmp"
	"math"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/spec"
)

// PlainText is how programs write answers of type A: in Library Checker's format where that judge has the
// problem, and in the same style elsewhere.
type PlainText[A any] struct {
	Help  string
	Write func(A) []byte
	read  func(*words) A
}

// Read reads a whole output.
func (p PlainText[A]) Read(output []byte) (A, error) {
	w := &words{output: output}
	claimed := readAll(w, p.read)
	return claimed, cmp.Or(w.err, w.fault)
}

func readAll[A any](w *words, read func(*words) A) A {
	claimed := read(w)
	if w.more() {
		w.expected("the end")
	}
	return claimed
}

const groupsHelp = "a line with K, then K lines, each a size and that many vertices"

var (
	plainEdges = PlainText[edges]{
		Help:  `a line with K, then K lines "u v"`,
		Write: func(list edges) []byte { return kinds.AppendPairs(kinds.AppendLine(nil, len(list)), list) },
		read:  readEdges,
	}
	plainSet = PlainText[vertices]{
		Help:  "a line with K, then a line with K vertices",
		Write: func(set vertices) []byte { return kinds.AppendLine(kinds.AppendLine(nil, len(set)), set...) },
		read:  (*words).vertices,
	}
	plainSequence = PlainText[vertices]{
		Help:  "the vertices in order, with no count",
		Write: func(sequence vertices) []byte { return kinds.AppendLine(nil, sequence...) },
		read:  func(w *words) vertices { return rest(w, w.vertex) },
	}
	plainNumbers = PlainText[[]int]{
		Help:  "N numbers, for 0 to N-1",
		Write: func(numbers []int) []byte { return kinds.AppendLine(nil, numbers...) },
		read:  func(w *words) []int { return rest(w, w.number) },
	}
	plainGroups = PlainText[groups]{Help: groupsHelp, Write: writeGroups, read: (*words).groups}
	plainCycles = PlainText[spec.Walks]{
		Help:  groupsHelp + " in order, without the first again",
		Write: func(cycles spec.Walks) []byte { return writeGroups(cycles.Vertices) },
		read:  func(w *words) spec.Walks { return spec.Walks{Vertices: w.groups()} },
	}
	plainEars = PlainText[spec.Walks]{
		Help:  "-1 if there is none; else " + groupsHelp + " in order, a closed ear ending with its first",
		Write: writeEars,
		read:  readEars,
	}
	plainChordality = PlainText[spec.Chordality]{
		Help: "YES, then an elimination order; or NO, then K and a chordless cycle of K vertices. " +
			"The proof may be left out",
		Write: writeChordality,
		read:  readChordality,
	}
	plainValue = PlainText[spec.Value]{
		Help:  "the value, from 0 to MODULUS-1; or -1 if any node divides by zero",
		Write: writeValue,
		read:  readValue,
	}
)

func readEdges(w *words) edges {
	edge := func() spec.Edge { return spec.Edge{w.vertex(), w.vertex()} }
	// An even number of words has no count, and can be read all the same.
	if len(bytes.Fields(w.output))%2 == 0 {
		return rest(w, edge)
	}
	return counted(w, edge)
}

func writeGroups(list groups) []byte {
	text := kinds.AppendLine(nil, len(list))
	for _, group := range list {
		text = kinds.AppendLine(text, append(vertices{spec.Vertex(len(group))}, group...)...)
	}
	return text
}

func writeEars(ears spec.Walks) []byte {
	if ears.Vertices == nil {
		return []byte("-1\n")
	}
	return writeGroups(ears.Vertices)
}

func readEars(w *words) spec.Walks {
	if w.takes("-1") || w.takes("null") {
		return spec.Walks{}
	}
	return spec.Walks{Vertices: w.groups()}
}

func writeChordality(c spec.Chordality) []byte {
	if c.Chordal {
		return kinds.AppendLine([]byte("YES\n"), c.Order...)
	}
	return append([]byte("NO\n"), plainSet.Write(c.Cycle)...)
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

func writeValue(v spec.Value) []byte {
	if !v.Defined {
		return []byte("-1\n")
	}
	return kinds.AppendLine(nil, v.Residue)
}

func readValue(w *words) spec.Value {
	if w.takes("-1") || w.takes("null") {
		return spec.Value{}
	}
	return spec.Value{Defined: true, Residue: w.integer("the value", math.MinInt64)}
}
