package catalog

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// words reads an output as a judge does, whatever its line breaks. After an error it yields zeros.
type words struct {
	output []byte
	at     int
	err    error
	// fault is the first rejection of an output that can be read, but is wrong whatever answer it is taken for.
	fault error
}

const blanks = " \t\r\n"

func (w *words) peek() []byte {
	w.at = len(w.output) - len(bytes.TrimLeft(w.output[w.at:], blanks))
	rest := w.output[w.at:]
	if end := bytes.IndexAny(rest, blanks); end >= 0 {
		return rest[:end]
	}
	return rest
}

func (w *words) more() bool { return w.err == nil && len(w.peek()) > 0 }

func (w *words) expected(what string) {
	word := w.peek()
	switch {
	case w.err != nil:
	case len(word) == 0:
		w.err = fmt.Errorf("the output ends where %s should be", what)
	default:
		line := 1 + bytes.Count(w.output[:w.at], []byte("\n"))
		w.err = fmt.Errorf("line %d of the output has %s where %s should be", line, source.Quote(word), what)
	}
}

// takes passes over a word, in any case, if it comes next.
func (w *words) takes(word string) bool {
	found := strings.EqualFold(string(w.peek()), word)
	if found {
		w.at += len(word)
	}
	return found
}

func (w *words) integer(what string, least int64) int64 {
	value, ok := source.Integer(w.peek())
	if !ok || value < least || w.err != nil {
		w.expected(what)
		return 0
	}
	w.at += len(w.peek())
	return value
}

// vertex keeps a number that is out of range out of range.
func (w *words) vertex() spec.Vertex {
	return spec.Vertex(max(math.MinInt32, min(w.integer("a vertex", math.MinInt64), math.MaxInt32)))
}

// edgeID keeps a number that is out of range out of range.
func (w *words) edgeID() int32 {
	return int32(max(math.MinInt32, min(w.integer("an edge's place", math.MinInt64), math.MaxInt32)))
}

var sumOfIntegers = regexp.MustCompile(`^-?\d+(\.0*)?$`)

// sum reads an integer of any size.
func (w *words) sum(what string) spec.Number {
	word := w.peek()
	if !sumOfIntegers.Match(word) {
		w.expected(what)
		return ""
	}
	w.at += len(word)
	return spec.Number(word)
}

func (w *words) convict(witness oracle.Witness, format string, args ...any) {
	w.fault = cmp.Or(w.fault, oracle.Reject(witness, format, args...))
}

func (w *words) number() int { return int(w.integer("a number", math.MinInt64)) }

// counted reads a count and that many items.
func counted[T any](w *words, item func() T) []T {
	items := []T{}
	for count := w.integer("a count", 0); count > 0 && w.err == nil; count-- {
		items = append(items, item())
	}
	return items
}

func rest[T any](w *words, item func() T) (items []T) {
	for w.more() {
		items = append(items, item())
	}
	return items
}

func (w *words) vertices() []spec.Vertex { return counted(w, w.vertex) }
func (w *words) groups() [][]spec.Vertex { return counted(w, w.vertices) }
