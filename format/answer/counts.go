package answer

import (
	"slices"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/spec"
)

// The answers that have a number for each vertex, in the order of [format.Names].
// Unless the vertices are called 0, 1, 2, …, each number is written with its
// vertex: in text on its line, and in JSON in a list "vertices".
var (
	Levels = countList("levels")
	Ranks  = countList("rank")
)

func countList(key string) Codec[[]int] {
	return Codec[[]int]{
		keys: []string{key},
		readMember: func(r *Reader, member string, counts *[]int) (err error) {
			switch member {
			case key:
				*counts, err = listOf(r, (*Reader).jsonInt)
			case "vertices":
				r.labelled, err = r.jsonVertices()
			default:
				err = r.json.Skip()
			}
			return err
		},
		readText:  (*Reader).textCounts,
		finish:    (*Reader).arrange,
		writeJSON: writer.jsonCounts,
		writeText: writer.textCounts,
	}
}

// textCounts takes bare numbers, or two or more lines of a vertex and its number.
func (r *Reader) textCounts(counts *[]int) error {
	sample := r.text.Rehearsal()
	first, _ := sample.NextContent()
	fields, _ := r.fields(first, false)
	_, more := sample.NextContent()
	labelled := len(fields) == 2 && (more || r.in.Names.Len() == 1)
	return r.eachLine(false, func(fields [][]byte) error {
		if labelled && len(fields) != 2 {
			return r.text.Errorf("expected a vertex and its number, as on the first line")
		} else if labelled {
			r.labelled, fields = r.appendResolved(r.labelled, fields[:1]), fields[1:]
		}
		for _, field := range fields {
			count, err := r.textInteger(field)
			if err != nil {
				return err
			}
			*counts = append(*counts, int(count))
		}
		return nil
	})
}

// arrange puts labelled numbers in the vertices' order. A vertex that has none
// gets −1, and numbers that have no place go last, so a judge rejects both.
func (r *Reader) arrange(counts *[]int) error {
	if r.labelled == nil {
		return nil
	}
	if len(r.labelled) != len(*counts) {
		return r.text.Errorf("the answer has %d numbers for %d vertices", len(*counts), len(r.labelled))
	}
	n := r.in.Names.Len()
	arranged, placed := slices.Repeat([]int{-1}, n), make([]bool, n)
	for i, v := range r.labelled {
		if int(v) < n && !placed[v] {
			arranged[v], placed[v] = (*counts)[i], true
		} else {
			r.text.NoteAt(0, "%s is listed twice, or is not a vertex", r.in.Names.Display(v))
			arranged = append(arranged, (*counts)[i])
		}
	}
	if v := slices.Index(placed, false); v >= 0 {
		r.text.NoteAt(0, "%s has no number, and is given -1", r.in.Names.Display(spec.Vertex(v)))
	}
	*counts = arranged
	return nil
}

func countsFromZero(names *format.Names) bool {
	last := spec.Vertex(names.Len() - 1)
	return last < 0 || names.Display(0) == "0" && names.Display(last) == format.Numbered(names.Len(), 0).Display(last)
}

func (w writer) jsonCounts(counts []int) {
	writeList(w, counts, writer.integer)
	if !countsFromZero(w.in.Names) {
		w.member("vertices")
		next := spec.Vertex(0)
		writeList(w, counts, func(w writer, _ int) {
			w.jsonVertex(next)
			next++
		})
	}
}

func (w writer) textCounts(counts []int) {
	labelled := !countsFromZero(w.in.Names)
	for v, count := range counts {
		if labelled {
			w.textVertex(spec.Vertex(v))
			w.WriteByte(' ')
		}
		w.integer(count)
		w.WriteByte('\n')
	}
}
