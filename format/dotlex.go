package format

import (
	"bytes"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
)

// A DOT token's kind is its own text if it is punctuation or a keyword, or one of these.
const (
	dotID   = "a name"
	dotEdge = "an edge"
	dotEnd  = "the end of the file"
)

// A dotLexer holds the current token: its kind, and for a name, its word.
type dotLexer struct {
	lexer
	kind string
	// previousLine is where the token before it ends.
	previousLine int
}

func lower(text []byte) string { return string(bytes.ToLower(text)) }

func isDigit(c byte) bool { return c-'0' <= 9 }

func inDOTName(c byte) bool { return c|0x20-'a' < 26 || c == '_' || c >= 0x80 || isDigit(c) }

func (l *dotLexer) advance() error {
	l.previousLine = l.r.Line()
	if err := l.skipSpace(); err != nil {
		return err
	}
	l.kind, l.word = dotID, l.word[:0]
	switch c := l.peek(); {
	case l.atEnd():
		l.kind = dotEnd
	case l.skip("--") || l.skip("->"):
		l.kind = dotEdge
	case c == '"':
		return l.takeStrings()
	case l.skip("<"):
		return l.takeHTML()
	case isDigit(c) || c == '-' || c == '.':
		return l.takeNumeral()
	case inDOTName(c):
		l.takeWhile(inDOTName)
		for _, keyword := range [...]string{"graph", "digraph", "subgraph", "strict", "node", "edge"} {
			if bytes.EqualFold(l.word, []byte(keyword)) {
				l.kind = keyword
			}
		}
	case strings.IndexByte("{}[];,:=", c) >= 0:
		l.kind = string(l.take())
	default:
		l.take()
		return l.r.Errorf("%s cannot stand outside quotes", source.Quote([]byte{c}))
	}
	return l.r.Err()
}

// takeStrings joins "a" + "b".
func (l *dotLexer) takeStrings() error {
	for l.skip(`"`) {
		if err := l.takeQuoted(true); err != nil {
			return err
		}
		if err := l.skipSpace(); err != nil || !l.skip("+") {
			return err
		}
		if err := l.skipSpace(); err != nil {
			return err
		}
	}
	return l.r.Errorf(`expected a quoted string after "+"`)
}

func (l *dotLexer) takeHTML() error {
	line := l.r.Line()
	for depth := 1; !l.atEnd(); {
		c := l.take()
		if c == '<' {
			depth++
		} else if c == '>' {
			depth--
		}
		if depth == 0 {
			return nil
		}
		l.word = append(l.word, c)
	}
	return l.r.ErrorAt(line, "the HTML string that starts here never ends")
}

// takeNumeral refuses 1a, which Graphviz warns of and splits into two names. It
// lets an exponent pass, because programs write weights with one.
func (l *dotLexer) takeNumeral() error {
	l.word = append(l.word, l.take())
	l.takeWhile(func(c byte) bool {
		return inDOTName(c) || c == '.' ||
			(c == '+' || c == '-' && string(l.r.Ahead(2)) != "--") && l.word[len(l.word)-1]|0x20 == 'e'
	})
	if !source.IsNumber(l.word) {
		return l.r.Errorf("%s is neither a number nor a name; put it in quotes", source.Quote(l.word))
	}
	return nil
}

// accept passes over a token of the kind, if one comes next.
func (l *dotLexer) accept(kind string) (bool, error) {
	if l.kind != kind {
		return false, nil
	}
	return true, l.advance()
}

func (l *dotLexer) expect(kind string) error {
	if l.kind != kind {
		return l.unexpected(describeDOT(kind))
	}
	return l.advance()
}

func (l *dotLexer) unexpected(wanted string) error {
	found := describeDOT(l.kind)
	if l.kind == dotID {
		found = source.Quote(l.word)
	}
	return l.r.Errorf("expected %s, but found %s", wanted, found)
}

func describeDOT(kind string) string {
	if strings.Contains(kind, " ") {
		return kind
	}
	return source.Quote(kind)
}
