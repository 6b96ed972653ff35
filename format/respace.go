package format

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
)

// A respacer mends the rows of a tab-separated table in which a space was typed for a tab.
type respacer struct {
	// model is a row of the commonest width.
	model row
	// names has the first two cells of such rows, and spaced says that one of those holds a space.
	names  map[string]bool
	spaced bool
}

func newRespacer(rows []row) *respacer {
	s, uses := &respacer{names: map[string]bool{}}, map[int]int{}
	for _, r := range rows {
		if uses[len(r.fields)]++; len(r.fields) > 1 && uses[len(r.fields)] >= uses[len(s.model.fields)] {
			s.model = r
		}
	}
	for _, r := range rows {
		if len(r.fields) == len(s.model.fields) {
			for _, name := range r.fields[:2] {
				s.names[string(name)], s.spaced = true, s.spaced || bytes.IndexByte(name, ' ') >= 0
			}
		}
	}
	return s
}

// mend splits a row that is too short at its spaces, if that gives just the cells that it lacks, and no
// cell of it is a name as it stands. A row that may be a title must also name a known vertex.
func (s *respacer) mend(r row, mayBeTitle bool) (_ row, mended bool) {
	if s == nil || len(r.fields) >= len(s.model.fields) {
		return r, false
	}
	var words [][]byte
	for _, cell := range r.fields {
		parts := bytes.Fields(cell)
		if len(parts) == 0 || len(parts) > 1 && s.names[string(cell)] {
			return r, false
		}
		words = append(words, parts...)
	}
	if len(words) != len(s.model.fields) {
		return r, false
	}
	split := row{words, r.line}
	if hasEndNames(split) && mayBeTitle {
		return split, true
	}
	isKnown := func(name []byte) bool { return s.names[string(name)] || isPlainInteger(name) && !s.spaced }
	if mayBeTitle && !s.names[string(words[0])] && !s.names[string(words[1])] ||
		s.spaced && (len(r.fields) > 1 && !all(words[:2], isKnown) || !slices.ContainsFunc(words[:2], isKnown)) {
		return r, false
	}
	for i, word := range words {
		if (i >= 2 || mayBeTitle) && source.IsNumber(word) != source.IsNumber(s.model.fields[i]) {
			return r, false
		}
	}
	return split, true
}

// mendAll mends a sample in place.
func (s *respacer) mendAll(rows []row) {
	mayBeTitle := true
	for i := range rows {
		rows[i], _ = s.mend(rows[i], mayBeTitle)
		mayBeTitle = mayBeTitle && len(rows[i].fields) < len(s.model.fields)
	}
}
