package format

import (
	"bytes"

	"github.com/lockstep/lockstep/internal/source"
)

// delimitersOrBlanks may stand between a name and what follows it in a multiline adjacency list.
const delimitersOrBlanks = " \t,;|"

// cutDegree reads "vertex count". The name may hold blanks.
func cutDegree(line []byte) (name []byte, degree int64, ok bool) {
	line = bytes.TrimSpace(line)
	at := bytes.LastIndexAny(line, delimitersOrBlanks)
	degree, ok = source.Integer(line[at+1:])
	name = bytes.TrimSpace(line[:max(at, 0)])
	return name, degree, ok && degree >= 0 && len(name) > 0
}

// cutAttributes reads "neighbour {'weight': 2}".
func cutAttributes(line []byte) (name []byte, found bool) {
	line = bytes.TrimSpace(line)
	at := bytes.IndexByte(line, '{')
	if at < 2 || line[len(line)-1] != '}' || !bytes.ContainsAny(line[at-1:at], delimitersOrBlanks) {
		return line, false
	}
	return bytes.TrimSpace(line[:at-1]), true
}

// looksLikeMultiline wants the attributes that NetworkX writes after each neighbour, without which
// the lines could be edges.
func (r *reader) looksLikeMultiline() bool {
	sample := r.Rehearsal()
	var awaited, lines, neighbours int64
	var numbered bool
	for line, ok := sample.NextContent(); ok && lines < sampleRows; line, ok = sample.NextContent() {
		var name []byte
		if lines++; awaited == 0 {
			name, awaited, ok = cutDegree(line)
			numbered = isPlainInteger(name)
		} else {
			// Under two numbers, two words are an edge under its counts.
			name, ok = cutAttributes(line)
			ok = ok && (!numbered || len(splitOutside(nil, name, delimitersOrBlanks)) == 1 || r.hasNetworkXHeader())
			awaited, neighbours = awaited-1, neighbours+1
		}
		if !ok {
			return false
		}
	}
	return neighbours > 0 || lines > 0 && awaited == 0 && r.hasNetworkXHeader()
}

// readMultiline reads a line with a vertex and its number of neighbours, then a line for each of those.
func (r *reader) readMultiline() error {
	g := r.newNamed()
	for line, ok := r.NextContent(); ok; line, ok = r.NextContent() {
		name, degree, ok := cutDegree(line)
		if !ok {
			return r.Errorf("expected a vertex and its number of neighbours, but found %s", source.Quote(line))
		}
		u, start := g.code(plainName(name)), r.Line()
		if err := g.addNode(u); err != nil {
			return err
		}
		for found := range degree {
			if line, ok = r.NextContent(); !ok {
				return r.ErrorAt(start,
					"this line announces %d neighbours, but the file ends after %d; is it cut short?", degree, found)
			}
			name, hasAttributes := cutAttributes(line)
			var weight []byte
			if words := splitOutside(nil, name, " \t"); !hasAttributes && len(words) == 2 && areEntries(words[1:]) {
				name, weight = words[0], words[1]
			} else if !hasAttributes && len(words) != 1 {
				return r.Errorf("expected a neighbour, and perhaps its weight or attributes, but found %s",
					source.Quote(line))
			}
			err := g.add(u, g.code(plainName(name)))
			if err == nil && hasAttributes {
				err = g.weights.addDict(dictIn(line))
			} else if err == nil {
				err = g.weights.add(weight)
			}
			if err != nil {
				return err
			}
		}
	}
	g.foldLists()
	return g.emit(false)
}
