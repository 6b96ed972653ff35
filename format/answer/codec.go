// Package answer reads and writes the answer to each problem, as JSON or as
// plain text, in the vertex names of its input.
//
// Reading checks only the form. A name that is no vertex's is read as a number
// past the last vertex, for a judge to reject.
package answer

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"slices"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/jsonscan"
	"github.com/lockstep/lockstep/internal/source"
)

// A Codec reads and writes answers of type A.
type Codec[A any] struct {
	// keys are the JSON members that may hold the answer, the best first.
	keys []string
	// readMember is given every member, and must read or skip it.
	readMember func(r *Reader, key string, a *A) error
	readText   func(r *Reader, a *A) error
	// writeJSON starts after the first key, and may write more members.
	writeJSON, writeText func(w writer, a A)

	// takesGraphFile reports whether a JSON file is for readText after all.
	takesGraphFile func(r *Reader) bool
	// finish sees the answer when all of it is read.
	finish func(r *Reader, a *A) error
}

// A Reader is a file of answers: one in plain text, or any number in JSON.
type Reader struct {
	text    *source.Text
	json    *jsonscan.Scanner
	options format.Options
	source.Splitter
	answers int

	// These belong to the answer being read.
	in       *format.Input
	bestKey  int
	labelled []int32
}

// NewReader uses the options' Encoding, Limits and Note. The name is for messages.
func NewReader(r io.Reader, name string, options format.Options) (*Reader, error) {
	text, err := source.Open(r, name, source.Config{Encoding: options.Encoding, Limits: options.Limits, Note: options.Note})
	if err != nil {
		return nil, err
	}
	reader := &Reader{text: text, options: format.Options{Limits: options.Limits, Note: options.Note}}
	if jsonscan.Starts(text) && !isBracketedLines(text) {
		reader.json = jsonscan.New(text)
	}
	return reader, nil
}

var bracketedLines = source.NewPattern(`^\s*\[[^\[\]{}\n]*\],?[ \t]*\n\s*\[`)

// isBracketedLines recognises one list a line, as Python prints them.
func isBracketedLines(text *source.Text) bool { return bracketedLines.Find(text.Sample().Bytes) != nil }

// End returns an error if the file holds another answer.
func (r *Reader) End() error {
	if r.json == nil {
		return nil
	}
	more, err := r.json.More()
	if more {
		return r.json.Unexpected("the end of the file, as there is no other input to answer")
	}
	return err
}

// Read reads the next answer, which is to the given input.
func (c Codec[A]) Read(r *Reader, in *format.Input) (a A, err error) {
	if r.answers == 0 && r.json != nil && c.takesGraphFile != nil && c.takesGraphFile(r) {
		r.json = nil
	}
	r.in, r.bestKey, r.labelled = in, len(c.keys), nil
	switch r.answers++; {
	case r.json != nil:
		err = c.readJSON(r, &a)
	case r.answers > 1:
		err = r.text.ErrorAt(0, "plain text answers only one graph; for a file of many, give one JSON answer a line")
	default:
		err = cmp.Or(c.readText(r, &a), r.text.Err())
	}
	if err == nil && c.finish != nil {
		err = c.finish(r, &a)
	}
	return a, err
}

func (c Codec[A]) readJSON(r *Reader, a *A) error {
	if more, err := r.json.More(); !more {
		return cmp.Or(err, r.text.Errorf("the file ends before the answer to graph %d", r.answers))
	}
	if r.json.Peek() == '[' {
		return c.readMember(r, c.keys[0], a)
	}
	err := r.json.Object(func(key string) error {
		if rank := slices.Index(c.keys, key); rank > r.bestKey {
			return r.json.Skip()
		} else if rank >= 0 {
			r.bestKey = rank
		}
		return c.readMember(r, key, a)
	})
	if err == nil && r.bestKey == len(c.keys) {
		return r.json.Errorf("the answer has no %q", c.keys[0])
	}
	return err
}

// A Member is something to write beside an answer.
type Member struct {
	Key   string
	Value any
}

// WriteJSON writes one object on one line.
func (c Codec[A]) WriteJSON(w io.Writer, in *format.Input, a A, more ...Member) error {
	out := writer{bufio.NewWriter(w), in}
	out.WriteString(`{"` + c.keys[0] + `":`)
	c.writeJSON(out, a)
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

// only makes a readMember for an answer that is the value of one key.
func only[A any](key string, read func(*Reader) (A, error)) func(*Reader, string, *A) error {
	return func(r *Reader, member string, a *A) (err error) {
		if member != key {
			return r.json.Skip()
		}
		*a, err = read(r)
		return err
	}
}
