package literal

import (
	"bytes"

	"github.com/lockstep/lockstep/internal/source"
)

// operators has the longer spellings first.
var operators = []struct {
	spelling string
	mark     Value
}{
	{"<->", arrow}, {"-->", arrow}, {"->", arrow}, {"--", arrow}, {"→", arrow}, {"↔", arrow}, {"–", arrow},
	{"—", arrow},
	{"=>", colon}, {"=", colon}, {":", colon},
}

// scan reads one token.
func (p *parser) scan() error {
	switch c := p.rest[0]; c {
	case '\n':
		err := p.endLine()
		p.rest, p.line = p.rest[1:], p.line+1
		return err
	case ' ', '\t', '\f', '\v':
		p.rest = p.rest[1:]
	case ',':
		p.rest = p.rest[1:]
		p.punctuate(comma)
	case ';':
		p.rest = p.rest[1:]
		p.punctuate(semicolon)
	case '(', '[', '{':
		if c == '[' && p.skipGoType() {
			return nil
		}
		p.rest = p.rest[1:]
		p.skip("|") // OCaml's arrays are [|1; 2|].
		return p.openBracket(c, nil)
	case ')', ']', '}':
		p.rest = p.rest[1:]
		if c == '}' {
			p.skip(">") // Ruby's sets are #<Set: {1, 2}>.
		}
		return p.closeBracket(c)
	case '"', '\'':
		return p.scanString()
	default:
		if p.scanNumber() || p.scanOperator() || p.skipDecoration() {
			return nil
		}
		return p.scanWord()
	}
	return nil
}

func (p *parser) skip(prefix string) bool {
	found := hasPrefix(p.rest, prefix)
	if found {
		p.rest = p.rest[len(prefix):]
	}
	return found
}

func hasPrefix(text []byte, prefix string) bool {
	return len(text) >= len(prefix) && string(text[:len(prefix)]) == prefix
}

// scanNumber is a shortcut for the commonest word.
func (p *parser) scanNumber() bool {
	number, length := smallNumber(p.rest)
	if length == 0 || length < len(p.rest) && !endsWord[p.rest[length]] {
		return false
	}
	p.rest = p.rest[length:]
	if p.skipped == 0 {
		p.push(number)
	}
	return true
}

// smallNumber reads up to nine digits. The length is 0 if there are none, or a leading zero.
func smallNumber(text []byte) (number Value, length int) {
	for length < len(text) && length < 9 && text[length]-'0' <= 9 {
		number = 10*number + Value(text[length]-'0')
		length++
	}
	if length > 1 && text[0] == '0' {
		return 0, 0
	}
	return number, length
}

func (p *parser) scanOperator() bool {
	if p.isRubySymbol() {
		p.rest = p.rest[1:]
		return true
	}
	mark, length := operatorAt(p.rest)
	if hasPrefix(p.rest, "- ") {
		mark, length = arrow, 1
	}
	if length > 0 {
		p.rest = p.rest[length:]
		p.punctuate(mark)
	}
	return length > 0
}

func operatorAt(text []byte) (mark Value, length int) {
	for _, operator := range operators {
		if hasPrefix(text, operator.spelling) {
			return operator.mark, len(operator.spelling)
		}
	}
	return 0, 0
}

// isRubySymbol reports whether a colon starts a name, as in [:a, :b], and so follows no key.
func (p *parser) isRubySymbol() bool {
	followsValue := len(p.pending) > p.innermost().start && !isPunctuation(p.pending[len(p.pending)-1])
	return p.rest[0] == ':' && len(p.rest) > 1 && p.rest[1]|0x20-'a' < 26 && !followsValue
}

var endsWord = func() (ends [256]bool) {
	for _, c := range []byte(" \t\n\f\v,;()[]{}:=") {
		ends[c] = true
	}
	return ends
}()

func (p *parser) wordLength() int {
	for i := 1; i < len(p.rest); i++ {
		switch c := p.rest[i]; {
		case endsWord[c] || c == '-' && p.Hyphens || c == '|' && hasPrefix(p.rest[i:], "|]"):
			return i
		case c == '-' || c == '<' || c == "→"[0] || c == noBreakSpace[0]:
			if _, length := operatorAt(p.rest[i:]); length > 0 || hasPrefix(p.rest[i:], noBreakSpace) {
				return i
			}
		}
	}
	return len(p.rest)
}

const noBreakSpace = "\u00a0"

var ellipses = []string{"...", "…", "⋮", "⋯"}

func (p *parser) scanWord() error {
	if p.skipGoType() {
		return nil
	}
	length := p.wordLength()
	word := p.rest[:length]
	p.rest = p.rest[length:]
	if isOneOf(word, ellipses) && p.skipped == 0 {
		return p.errorAt(p.line, "%s shows that the list was abridged when it was printed; print all of it",
			source.Quote(word))
	}
	if isType, err := p.openTyped(word); isType {
		return err
	}
	if err := p.pushAtom(Word, word); err != nil {
		return err
	}
	if _, length := operatorAt(p.rest); length == 0 && p.Hyphens && p.skip("-") {
		p.punctuate(arrow)
	}
	return nil
}

func (p *parser) scanString() error {
	quote := p.rest[0]
	text, rest, closed := cutQuoted(p.unquoted[:0], p.rest[1:], quote)
	if !closed {
		line, _, _ := bytes.Cut(p.rest, []byte("\n"))
		return p.errorAt(p.line, "the quote that starts %s is never closed", source.Quote(line))
	}
	p.unquoted, p.rest = text, rest
	return p.pushAtom(String, text)
}
