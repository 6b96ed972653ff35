// Package report writes results: as text for people, as JSON and JUnit XML, and as pictures in HTML and DOT.
package report

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"strconv"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// A Verdict is a judged answer, ready to be written. Errors are left to the writer's Flush.
type Verdict struct {
	catalog.Verdict
	Problem string
	// Names are the input's. JSON has those, and the text has the answer's own.
	Names *format.Names
	// WithOrder adds the visiting order of an accepted DFS tree.
	WithOrder bool
}

// WriteJSON writes one object on one line.
func (v Verdict) WriteJSON(w *bufio.Writer) {
	if own := v.Verdict.Names; own != nil && own != v.Names.Labels() {
		v.Names = own // Only the names that read a stranger can show it.
	}
	w.WriteString(`{"accepted":` + strconv.FormatBool(v.Rejection == nil))
	if v.DFS != nil {
		w.WriteString(`,"roots":`)
		writeVertices(w, v.Names, v.DFS.Roots)
		if v.WithOrder && v.DFS.Order != nil {
			w.WriteString(`,"order":`)
			writeVertices(w, v.Names, v.DFS.Order())
		}
	}
	if v.Rejection != nil {
		reason, _ := json.Marshal(v.Rejection.Describe(v.Names.Display))
		fmt.Fprintf(w, `,"reason":%s,"witness":`, reason)
		writeWitness(w, v.Names, v.Rejection.Witness)
	}
	if v.Cost != nil {
		cost, _ := json.Marshal(v.Cost)
		fmt.Fprintf(w, `,"cost":%s`, cost)
	}
	w.WriteString("}\n")
}

func writeWitness(w *bufio.Writer, names *format.Names, witness oracle.Witness) {
	fmt.Fprintf(w, `{"kind":%q,"vertices":`, witness.Kind)
	writeVertices(w, names, witness.Vertices)
	w.WriteString(`,"edges":`)
	writeList(w, len(witness.Edges), func(i int) { writeVertices(w, names, witness.Edges[i][:]) })
	if witness.Paths != nil {
		w.WriteString(`,"paths":`)
		writeList(w, len(witness.Paths), func(i int) { writeVertices(w, names, witness.Paths[i]) })
	}
	w.WriteByte('}')
}

func writeVertices(w *bufio.Writer, names *format.Names, list []spec.Vertex) {
	writeList(w, len(list), func(i int) { w.Write(names.AppendJSON(w.AvailableBuffer(), list[i])) })
}

func writeList(w *bufio.Writer, length int, item func(i int)) {
	w.WriteByte('[')
	for i := range length {
		if i > 0 {
			w.WriteByte(',')
		}
		item(i)
	}
	w.WriteByte(']')
}

// WriteText writes the verdict, and at most a screenful of its evidence.
func (v Verdict) WriteText(w *bufio.Writer) {
	v.Names = cmp.Or(v.Verdict.Names, v.Names)
	t := newText(w, v.Names).withArrows(v.Directed)
	switch {
	case v.Rejection != nil:
		fmt.Fprintf(w, "rejected: %s\n", v.Rejection.Describe(v.Names.Display))
		t.witness(v.Rejection.Witness)
	case v.DFS == nil:
		fmt.Fprintf(w, "accepted: a right answer to %s\n", v.Problem)
	default:
		fmt.Fprintf(w, "accepted: %s\n", v.dfsClaim())
	}
	if v.DFS != nil && len(v.DFS.Roots) > 0 && !v.Directed {
		t.row("roots that work", t.vertices(v.DFS.Roots, " "))
	}
	if *t.abridged {
		w.WriteString("  (--json gives the lists in full)\n")
	}
	if v.WithOrder && v.DFS != nil && v.DFS.Order != nil {
		w.WriteString("  visiting order:")
		for _, vertex := range v.DFS.Order() {
			w.Write(v.Names.AppendText(append(w.AvailableBuffer(), ' '), vertex))
		}
		w.WriteByte('\n')
	}
}

func (v Verdict) dfsClaim() string {
	what := "a DFS tree"
	if v.DFS.Trees != 1 {
		what = "a DFS forest of " + source.Count(v.DFS.Trees, "tree", "trees") + ","
	}
	if v.DFS.Root != spec.None {
		return what + " from " + v.Names.Display(v.DFS.Root)
	}
	return fmt.Sprintf("%s from %d of its %s", what, len(v.DFS.Roots), source.Count(v.Names.Len(), "vertex", "vertices"))
}
