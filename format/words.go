package format

import "github.com/lockstep/lockstep/internal/source"

// A wordStream reads formats in which line ends are only white space.
type wordStream struct {
	r    *reader
	rest []byte
}

// next returns an empty word at the end.
func (s *wordStream) next() (word []byte) {
	for more := true; more; s.rest, more = s.r.NextContent() {
		if word, s.rest = source.CutWord(s.rest); len(word) > 0 {
			return word
		}
	}
	return nil
}

// integer reads one from least to most.
func (s *wordStream) integer(what string, least, most int64) (int64, error) {
	word := s.next()
	value, ok := source.Integer(word)
	switch {
	case len(word) == 0:
		return 0, s.r.Errorf("the file ends where %s is expected; is it cut short?", what)
	case !ok:
		return 0, s.r.Errorf("expected %s, but found %s", what, source.Quote(word))
	case value < least || value > most:
		return 0, s.r.Errorf("%s must be from %d to %d, but is %d", what, least, most, value)
	}
	return value, nil
}

// counts reads a header of two counts, and declares the first as vertices from 0.
func (s *wordStream) counts(second string) (g *numbered, count int64, err error) {
	n, err := s.integer("the number of vertices", 0, 1<<62)
	if err != nil {
		return nil, 0, err
	}
	if count, err = s.integer(second, 0, 1<<62); err != nil {
		return nil, 0, err
	}
	g, err = s.r.declare(n, count, 0)
	return g, count, err
}

func (s *wordStream) end() error {
	if word := s.next(); len(word) > 0 {
		return s.r.Errorf("expected the end of the file, as its header has it, but found %s", source.Quote(word))
	}
	return nil
}
