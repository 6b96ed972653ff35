package answer

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// listOf reads a JSON array. The result is nil only for null.
func listOf[T any](r *Reader, item func(*Reader) (T, error)) (list []T, err error) {
	if r.json.Peek() != 'n' {
		list = []T{}
	}
	most := max(r.text.Limits.Of(source.Edges), 2*r.text.Limits.Of(source.Vertices))
	err = r.json.Array(func() error {
		value, err := item(r)
		if list = append(list, value); int64(len(list)) > most {
			return r.json.Errorf("%v", r.text.Limits.Exceeded(source.Edges))
		}
		return err
	})
	return list, err
}

func (r *Reader) jsonVertex() (spec.Vertex, error) {
	name, err := r.json.Text()
	if err != nil {
		return spec.None, err
	}
	return r.in.Names.Resolve(name), nil
}

func (r *Reader) jsonVertices() ([]spec.Vertex, error) { return listOf(r, (*Reader).jsonVertex) }

func (r *Reader) jsonGroups() ([][]spec.Vertex, error) { return listOf(r, (*Reader).jsonVertices) }

// jsonVertexOrNone takes null and −1 for spec.None.
func (r *Reader) jsonVertexOrNone() (spec.Vertex, error) {
	if r.json.Peek() == 'n' {
		return spec.None, r.json.Skip()
	}
	v, err := r.jsonVertex()
	return r.orNone(v), err
}

// orNone turns the name -1 into spec.None, unless a vertex has it.
func (r *Reader) orNone(v spec.Vertex) spec.Vertex {
	if int(v) >= r.in.Names.Len() && string(r.in.Names.Append(nil, v)) == "-1" {
		return spec.None
	}
	return v
}

func (r *Reader) jsonInt() (int, error) {
	value, err := r.json.Integer()
	return int(value), err
}

// fields splits a line at blanks or at a delimiter, whichever gives the names
// of vertices. Where one name is expected, the whole line is tried first.
func (r *Reader) fields(line []byte, oneName bool) ([][]byte, error) {
	line = bytes.TrimSpace(line)
	fields, closed := r.Split(line, source.Blanks)
	switch {
	case len(fields) > 1 && oneName && r.isVertex(line):
	case closed && r.areVertices(fields) && !bytes.ContainsRune(line, '{'):
		return fields, nil
	case !r.isVertex(line):
		return r.delimitedFields(line)
	}
	return [][]byte{line}, nil
}

func (r *Reader) delimitedFields(line []byte) ([][]byte, error) {
	line = bytes.TrimSuffix(line, []byte(","))
	for _, brackets := range []string{"[]", "()", "{}"} {
		if len(line) >= 2 && line[0] == brackets[0] && line[len(line)-1] == brackets[1] {
			line = line[1 : len(line)-1]
		}
	}
	separator := byte(source.Blanks)
	for _, delimiter := range []byte(",;\t") {
		if source.HasOutsideQuotes(line, delimiter) {
			separator = delimiter
		}
	}
	fields, closed := r.Split(line, separator)
	if !closed {
		return nil, r.text.Errorf("a double quote on this line is never closed")
	}
	if separator == source.Blanks {
		return fields, nil
	}
	return slices.DeleteFunc(fields, func(field []byte) bool { return len(field) == 0 }), nil
}

func (r *Reader) isVertex(name []byte) bool {
	_, found := r.in.Names.Lookup(name)
	return found
}

func (r *Reader) areVertices(names [][]byte) bool {
	return !slices.ContainsFunc(names, func(name []byte) bool { return !r.isVertex(name) })
}

// eachLine calls do with the fields of each remaining line that has some.
func (r *Reader) eachLine(oneName bool, do func(fields [][]byte) error) error {
	for line, ok := r.text.NextContent(); ok; line, ok = r.text.NextContent() {
		fields, err := r.fields(line, oneName)
		if err == nil && len(fields) > 0 {
			err = do(fields)
		}
		if err != nil {
			return err
		}
	}
	return r.text.Err()
}

func (r *Reader) appendResolved(vertices []spec.Vertex, names [][]byte) []spec.Vertex {
	for _, name := range names {
		vertices = append(vertices, r.in.Names.Resolve(name))
	}
	return vertices
}

// textVertices takes any number of vertices a line.
func (r *Reader) textVertices(vertices *[]spec.Vertex) error {
	return r.eachLine(true, func(fields [][]byte) error {
		*vertices = r.appendResolved(*vertices, fields)
		return nil
	})
}

func (r *Reader) textGroups(groups *[][]spec.Vertex) error {
	return r.eachLine(false, func(fields [][]byte) error {
		*groups = append(*groups, r.appendResolved(make([]spec.Vertex, 0, len(fields)), fields))
		return nil
	})
}

func (r *Reader) textInteger(field []byte) (int64, error) {
	value, ok := source.WholeNumber(field)
	if !ok {
		return 0, r.text.Errorf("expected an integer of up to 64 bits, but found %s", source.Quote(field))
	}
	return value, nil
}

// saysNone reports whether the whole text is a word for no answer.
func (r *Reader) saysNone() bool {
	word := bytes.TrimSpace(r.text.Sample().Bytes)
	return r.text.Sample().Whole && (bytes.EqualFold(word, []byte("null")) || bytes.EqualFold(word, []byte("none")))
}
