package format

import (
	"bytes"

	"github.com/lockstep/lockstep/internal/source"
)

// A lexer has what DOT and GML share: reading a byte at a time.
type lexer struct {
	r    *reader
	word []byte
}

// peek returns 0 at the end.
func (l *lexer) peek() byte {
	if ahead := l.r.Ahead(1); len(ahead) > 0 && l.r.Err() == nil {
		return ahead[0]
	}
	return 0
}

func (l *lexer) atEnd() bool { return len(l.r.Ahead(1)) == 0 || l.r.Err() != nil }

// take returns 0 at the end; the text keeps any error.
func (l *lexer) take() byte {
	c, _ := l.r.ReadByte()
	return c
}

// skip passes over the prefix, if it comes next.
func (l *lexer) skip(prefix string) bool {
	if l.peek() != prefix[0] || !bytes.Equal(l.r.Ahead(len(prefix)), []byte(prefix)) {
		return false
	}
	for range prefix {
		l.take()
	}
	return true
}

// skipSpace also passes over comments, and starts a token.
func (l *lexer) skipSpace() error {
	for {
		l.r.Mark()
		switch c := l.peek(); {
		case c == ' ' || c == '\t' || c == '\n' || c == '\f':
			l.take()
		case l.skip("#") || l.skip("//"):
			for !l.atEnd() && l.take() != '\n' {
			}
		case l.skip("/*"):
			for line := l.r.Line(); !l.skip("*/"); l.take() {
				if l.atEnd() {
					return l.r.ErrorAt(line, "the comment that starts here never ends")
				}
			}
		default:
			return l.r.Err()
		}
	}
}

func (l *lexer) takeWhile(belongs func(byte) bool) {
	for belongs(l.peek()) {
		l.word = append(l.word, l.take())
	}
}

// takeQuoted appends a string's content, after its opening quote.
func (l *lexer) takeQuoted(escapes bool) error {
	for line := l.r.Line(); !l.skip(`"`); {
		switch {
		case l.atEnd():
			return l.r.ErrorAt(line, "the string that starts here never ends")
		case escapes && l.skip(`\"`):
			l.word = append(l.word, '"')
		case escapes && l.skip(`\\`):
			l.word = append(l.word, `\\`...)
		case escapes && l.skip("\\\n"):
		default:
			l.word = append(l.word, l.take())
		}
	}
	return nil
}

func (l *lexer) checkDepth(depth int) error { return l.r.Check(source.Nesting, int64(depth)) }
