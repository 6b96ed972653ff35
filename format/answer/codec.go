// Package answer reads and writes the answer to each problem, in the vertex names of its input.
//
// An answer may be JSON, a table, or whatever a programming language printed. One text often has several
// readings. [Codec.Decide] finds those that fit, and refuses to choose if their verdicts differ.
//
// A name that is no vertex's is read as a number past the last vertex, for a judge to reject.
package answer

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// A Codec reads and writes answers of type A.
type Codec[A any] struct {
	// keys are the members of a record that may hold the answer, the best first. The first is written.
	keys []string
	// nouns are the words for the answer in a caption, such as "Bridges:".
	nouns string
	// forms are the shapes that the answer may have. The first is written.
	forms []form[A]
	// size counts the answer's items. It is nil if no count may come before them.
	size func(A) int
	// readMember is offered each other member of a record, and reports whether it is part of the claim.
	readMember func(a *attempt, key string, value literal.Value, answer *A) bool

	// hasRoot says that the answer may name its root, and isPairs that a table of it has two columns.
	hasRoot, isPairs bool
	// isOriented says that a tree's pairs lead from parent to child.
	isOriented bool
	// isQuadratic says that each item may be as long as the graph.
	isQuadratic bool
	// ofGraph is set if the answer may be any graph file.
	ofGraph func([]spec.Edge) A

	// writeJSON starts after the first key, and may write more members.
	writeJSON, writeText func(w writer, a A)
	// writeParts replaces writeJSON if the answer has parts. All of a record then goes to readMember.
	writeParts func(r *record, a A)
}

// A form is one shape of an answer. Its name is a value of --answer-format.
type form[A any] struct {
	name string
	read func(*attempt) A
}

// A Claim is an answer, with all else that its text asserts.
type Claim[A any] struct {
	Answer A
	// Names is what the text calls the vertices: the input's names, its labels, or their positions.
	Names *format.Names
	// Roots are the vertices that the text gives as roots.
	Roots []spec.Vertex
	// Order is a visiting order that is given beside a tree.
	Order []spec.Vertex
	// BlockEdges is not nil if blocks are given by their edges. Answer then has those edges' ends.
	BlockEdges [][]spec.Edge
	// Fault, unless it is empty, says why the text is wrong whatever Answer is, as when it contradicts itself.
	Fault string
}

// A Member is something to write beside an answer.
type Member struct {
	Key   string
	Value any
}

// WriteJSON writes one object on one line.
func (c Codec[A]) WriteJSON(w io.Writer, in *format.Input, a A, more ...Member) error {
	out := writer{bufio.NewWriter(w), in}
	out.WriteByte('{')
	if members := (&record{writer: out}); c.writeParts != nil {
		c.writeParts(members, a)
	} else {
		c.writeJSON(members.key(c.keys[0]), a)
	}
	for _, member := range more {
		value, err := json.Marshal(member.Value)
		if err != nil {
			return err
		}
		key, _ := json.Marshal(member.Key)
		fmt.Fprintf(out, ",%s:%s", key, value)
	}
	out.WriteString("}\n")
	return out.Flush()
}

// WriteText writes one item a line, or Library Checker's output for its input.
func (c Codec[A]) WriteText(w io.Writer, in *format.Input, a A) error {
	out := writer{bufio.NewWriter(w), in}
	c.writeText(out, a)
	return out.Flush()
}

func length[T any](items []T) int { return len(items) }
