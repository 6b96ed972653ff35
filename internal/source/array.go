package source

import "bytes"

// IsArray reports whether a text looks like one column of entries or one row,
// and not like a list of pairs. A row of two is a pair, unless it has -1 or a
// repeat, as the parent array of one edge does.
func (t *Text) IsArray() bool {
	var splitter Splitter
	sample := t.Rehearsal()
	lines, widest := 0, 0
	pairOfVertices := false
	for line, ok := sample.NextContent(); ok && lines < 1000; line, ok = sample.NextContent() {
		fields, _ := splitter.Split(bytes.ReplaceAll(line, []byte(","), []byte(" ")), Blanks)
		lines, widest = lines+1, max(widest, len(fields))
		pairOfVertices = len(fields) == 2 && !bytes.Equal(fields[0], fields[1]) && string(fields[0]) != "-1" &&
			string(fields[1]) != "-1"
		if lines > 1 && widest > 1 || bytes.ContainsAny(line, "{}<>[];|") {
			return false
		}
	}
	if lines == 0 {
		// One row of integers may be longer than the sample.
		return !t.sample.Whole && len(bytes.Trim(t.sample.Bytes, "0123456789-, \t")) == 0
	}
	return !pairOfVertices
}
