package source

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
)

var jsonStart = NewPattern(`^(\s|//.*|/\*(?s:.*?)\*/)*` +
	`(\{\s*(["'}/]|\w+\s*:|$)|\[\s*([\[\]{"]|-?\d[\d.]*\s*[,\]]|null|$))`)

// StartsJSON reports whether a text starts like a JSON object or array. Comments
// and wrong quotes count, so that their errors can name them.
func StartsJSON(text *Text) bool { return jsonStart.Find(text.Sample().Bytes) != nil }

// A JSONScanner reads one value after another.
type JSONScanner struct {
	text     *Text
	decoder  *jsontext.Decoder
	maxDepth int
	unquoted []byte
	key      string
	cutShort bool
}

// NewJSONScanner returns a scanner at the start of the text.
func NewJSONScanner(text *Text) *JSONScanner {
	s := &JSONScanner{text: text, maxDepth: int(text.Limits.Of(Nesting))}
	s.decoder = jsontext.NewDecoder(&feeder{scanner: s, in: nuller{in: text}})
	return s
}

// A feeder stops the decoder from buffering a token of any length.
type feeder struct {
	scanner *JSONScanner
	in      nuller
	fed     int64
}

func (f *feeder) Read(p []byte) (int, error) {
	if err := f.scanner.text.Check(LineBytes, f.fed-f.scanner.decoder.InputOffset()); err != nil {
		return 0, err
	}
	n, err := f.in.Read(p)
	f.fed += int64(n)
	return n, err
}

// Peek returns the next token's first byte, or '0' for any number, or 0 if there is no token.
func (s *JSONScanner) Peek() byte { return byte(s.decoder.PeekKind()) }

// More reports whether another top-level value follows.
func (s *JSONScanner) More() (bool, error) {
	if s.Peek() != 0 {
		return true, nil
	}
	if _, err := s.decoder.ReadToken(); err != io.EOF {
		return false, s.explain(err)
	}
	return false, nil
}

// Object calls member for each key. It must read or skip the value.
func (s *JSONScanner) Object(member func(key string) error) error {
	return s.enclosed('{', '}', "an object", func() error {
		key, err := s.Text()
		if err != nil {
			return err
		}
		s.key = string(key)
		return member(s.key)
	})
}

// Array calls element for each one. It takes null for an empty array, as Go
// programs write one.
func (s *JSONScanner) Array(element func() error) error {
	if s.Peek() == 'n' {
		return s.Skip()
	}
	return s.enclosed('[', ']', "a list", element)
}

// Pair calls end for each element of an array of two.
func (s *JSONScanner) Pair(end func(i int) error) error {
	count := 0
	err := s.enclosed('[', ']', "a pair such as [0,1]", func() error {
		count++
		if count > 2 {
			return s.Skip()
		}
		return end(count - 1)
	})
	if err == nil && count != 2 {
		return s.Errorf("%sexpected a pair such as [0,1], but found a list of %d", s.context(), count)
	}
	return err
}

func (s *JSONScanner) enclosed(open, shut byte, what string, item func() error) error {
	if s.Peek() != open {
		return s.Unexpected(what)
	}
	if err := s.token(); err != nil {
		return err
	}
	for s.Peek() != shut {
		if err := item(); err != nil {
			return err
		}
	}
	return s.token()
}

func (s *JSONScanner) token() error {
	if _, err := s.decoder.ReadToken(); err != nil {
		return s.explain(err)
	}
	if s.decoder.StackDepth() > s.maxDepth {
		return s.Errorf("%v", s.text.Limits.Exceeded(Nesting))
	}
	return nil
}

// Skip passes over one value.
func (s *JSONScanner) Skip() error {
	for depth := s.decoder.StackDepth(); ; {
		if err := s.token(); err != nil || s.decoder.StackDepth() <= depth {
			return err
		}
	}
}

// Text returns a string's content or a number's spelling, valid until the next call.
func (s *JSONScanner) Text() ([]byte, error) {
	if kind := s.Peek(); kind != '"' && kind != '0' {
		return nil, s.Unexpected("a number or a string")
	}
	return s.AnyText()
}

// AnyText is Text that also takes any other value, as compact JSON.
func (s *JSONScanner) AnyText() ([]byte, error) {
	value, err := s.decoder.ReadValue()
	switch {
	case err != nil:
		return nil, s.explain(err)
	case value[0] == '"':
		s.unquoted, err = jsontext.AppendUnquote(s.unquoted[:0], value)
		return s.unquoted, err
	case value[0] == '[' || value[0] == '{':
		value = value.Clone()
		err = value.Compact()
	}
	return value, err
}

// Integer also takes 12.0 and "12".
func (s *JSONScanner) Integer() (int64, error) {
	if kind := s.Peek(); kind != '"' && kind != '0' {
		return 0, s.Unexpected("an integer")
	}
	text, err := s.AnyText()
	if err != nil {
		return 0, err
	}
	value, ok := WholeNumber(text)
	if !ok {
		return 0, s.Errorf("%sexpected an integer of up to 64 bits, but found %s", s.context(), Quote(text))
	}
	return value, nil
}

// Bool reads true or false.
func (s *JSONScanner) Bool() (bool, error) {
	kind := s.Peek()
	if kind != 't' && kind != 'f' {
		return false, s.Unexpected("true or false")
	}
	return kind == 't', s.token()
}

// Unexpected returns the error for a next token that is not what was wanted.
func (s *JSONScanner) Unexpected(wanted string) error {
	token, err := s.decoder.ReadToken()
	if err != nil {
		return s.explain(err)
	}
	return s.Errorf("%sexpected %s, but found %s", s.context(), wanted, Quote(token.String()))
}

func (s *JSONScanner) context() string {
	if s.key == "" {
		return ""
	}
	return "in " + Quote(s.key) + ", "
}

// Line returns the line of the token last read.
func (s *JSONScanner) Line() int { return s.lineAt(s.decoder.InputOffset()) }

// lineAt counts back from the text, which has been read to the end of the decoder's buffer.
func (s *JSONScanner) lineAt(offset int64) int {
	unread := s.decoder.UnreadBuffer()
	unread = unread[max(0, min(offset-s.decoder.InputOffset(), int64(len(unread)))):]
	return max(1, s.text.Line()-bytes.Count(unread[:max(len(unread)-1, 0)], []byte("\n")))
}

// Errorf returns an error at the token last read.
func (s *JSONScanner) Errorf(format string, args ...any) error {
	return s.text.ErrorAt(s.Line(), format, args...)
}

// IsCutShort reports whether the scanner failed because the text ended.
func (s *JSONScanner) IsCutShort() bool { return s.cutShort }

func (s *JSONScanner) explain(err error) error {
	var located *Error
	var syntax *jsontext.SyntacticError
	switch {
	case errors.As(err, &located):
		return located
	case err == io.EOF || errors.Is(err, io.ErrUnexpectedEOF):
		s.cutShort = true
		return s.text.Errorf("the JSON is cut short")
	case !errors.As(err, &syntax):
		return s.Errorf("%v", err)
	case errors.Is(err, jsontext.ErrDuplicateName):
		return s.text.ErrorAt(s.lineAt(syntax.ByteOffset), "the key %s is given twice",
			Quote(syntax.JSONPointer.LastToken()))
	}
	return s.text.ErrorAt(s.lineAt(syntax.ByteOffset), "this is not valid JSON: %v%s",
		syntax.Err, hint(syntax.Err.Error()))
}

func hint(cause string) string {
	for _, known := range [][2]string{{"'/'", "comments"}, {"','", "trailing commas"}, {`'\''`, "single quotes"}} {
		if strings.HasPrefix(cause, "invalid character "+known[0]) {
			return " (JSON has no " + known[1] + ")"
		}
	}
	return ""
}
