package source

import (
	"bytes"
	"strconv"
	"unicode/utf8"
)

// Blanks is the separator of fields that runs of spaces and tabs keep apart.
const Blanks = ' '

// A Splitter cuts lines into fields, which are valid until its next call.
//
// Between double quotes a field may hold separators. A quote inside is doubled
// in delimited text, as in RFC 4180, and escaped with a backslash between blanks.
// encoding/csv would do for the first, but it allocates for every row.
type Splitter struct {
	fields   [][]byte
	unquoted []byte
}

// Words splits at blanks, and gives quotes no meaning.
func (s *Splitter) Words(line []byte) [][]byte {
	s.fields = s.fields[:0]
	for word, rest := CutWord(line); len(word) > 0; word, rest = CutWord(rest) {
		s.fields = append(s.fields, word)
	}
	return s.fields
}

// CutWord returns the first word, which is empty if there is none, and what follows it.
func CutWord(line []byte) (word, rest []byte) {
	line = trimLeft(line)
	end := 0
	for end < len(line) && !isBlank(line[end]) {
		end++
	}
	return line[:end], line[end:]
}

// Split trims each field. It reports false if a quote is still open at the end.
func (s *Splitter) Split(line []byte, separator byte) (fields [][]byte, closed bool) {
	s.fields, s.unquoted = s.fields[:0], s.unquoted[:0]
	if bytes.IndexByte(line, noBreakSpace[0]) >= 0 {
		line = bytes.ReplaceAll(line, []byte(noBreakSpace), []byte(" "))
	}
	if separator == Blanks {
		closed = s.splitAtBlanks(line)
	} else {
		closed = s.splitAt(line, separator)
	}
	return s.fields, closed
}

const noBreakSpace = "\u00a0"

// splitAtBlanks stops after two fields at a comment, or at a Python dict of attributes.
func (s *Splitter) splitAtBlanks(line []byte) (closed bool) {
	for line = trimLeft(line); len(line) > 0; line = trimLeft(line) {
		var field []byte
		switch {
		case len(s.fields) >= 2 && (line[0] == '#' || line[0] == '{'):
			return true
		case line[0] != '"':
			field, line = CutWord(line)
		default:
			if field, line, closed = s.cutEscaped(line[1:]); !closed {
				return false
			}
		}
		s.fields = append(s.fields, field)
	}
	return true
}

// cutEscaped knows \", \\, \uXXXX and \UXXXXXXXX. Any other backslash stands for itself.
func (s *Splitter) cutEscaped(line []byte) (field, rest []byte, closed bool) {
	start := len(s.unquoted)
	for len(line) > 0 && line[0] != '"' {
		if line[0] == '\\' && len(line) > 1 && bytes.IndexByte([]byte(`"\uU`), line[1]) >= 0 {
			escape := string(line[:min(len(line), len(`\UXXXXXXXX`))])
			if r, _, tail, err := strconv.UnquoteChar(escape, '"'); err == nil {
				s.unquoted, line = utf8.AppendRune(s.unquoted, r), line[len(escape)-len(tail):]
				continue
			}
		}
		s.unquoted, line = append(s.unquoted, line[0]), line[1:]
	}
	if len(line) == 0 {
		return nil, nil, false
	}
	return s.unquoted[start:], line[1:], true
}

func (s *Splitter) splitAt(line []byte, separator byte) (closed bool) {
	for more := true; more; {
		field, rest, found := bytes.Cut(line, []byte{separator})
		if opening := bytes.TrimLeft(line, " "); len(opening) > 0 && opening[0] == '"' {
			inside, after, closed := s.cutDoubled(opening[1:])
			junk, next, separated := bytes.Cut(after, []byte{separator})
			if closed && len(trimLeft(junk)) == 0 {
				field, rest, found = inside, next, separated
			} else if !closed || bytes.IndexByte(inside, '\n') >= 0 {
				return false
			}
			// Otherwise the quotes are part of the text, as in "Buzz" Aldrin.
		}
		s.fields, line, more = append(s.fields, bytes.TrimSpace(field)), rest, found
	}
	return true
}

func (s *Splitter) cutDoubled(line []byte) (field, rest []byte, closed bool) {
	start := len(s.unquoted)
	for {
		text, after, found := bytes.Cut(line, []byte{'"'})
		s.unquoted = append(s.unquoted, text...)
		if !found || len(after) == 0 || after[0] != '"' {
			return s.unquoted[start:], after, found
		}
		s.unquoted, line = append(s.unquoted, '"'), after[1:]
	}
}

// HasOutsideQuotes reports whether the line has the separator outside double quotes.
func HasOutsideQuotes(line []byte, separator byte) bool {
	quoted := false
	for i := 0; i < len(line); i++ {
		switch c := line[i]; {
		case c == separator && !quoted:
			return true
		case c == '\\' && quoted:
			i++
		case c == '"' && (quoted || i == 0 || line[i-1] == '"' || isBlank(line[i-1]) || line[i-1] == ',' ||
			line[i-1] == ';'):
			quoted = !quoted
		}
	}
	return false
}

var spreadsheetError = NewPattern(`^#(N/A|DIV/0!|REF!|VALUE!|NUM!|NULL!|NAME\?)`)

// IsComment reports whether a line starts with #, % or //, and not with a spreadsheet's error such as #REF!.
func IsComment(line []byte) bool {
	line = trimLeft(line)
	if len(line) > 1 && line[0] == '#' && line[1] != ' ' && spreadsheetError.Find(line) != nil {
		return false
	}
	return len(line) > 0 && (line[0] == '#' || line[0] == '%' || bytes.HasPrefix(line, []byte("//")))
}

// IsEmpty reports whether a line has only blanks.
func IsEmpty(line []byte) bool { return len(trimLeft(line)) == 0 }

func isBlank(c byte) bool { return c <= ' ' && (c == ' ' || c == '\t' || c == '\f' || c == '\v') }

func trimLeft(line []byte) []byte {
	for len(line) > 0 && isBlank(line[0]) {
		line = line[1:]
	}
	return line
}

// NextContent returns the next line that is neither empty nor a comment.
func (t *Text) NextContent() (line []byte, ok bool) {
	for {
		if line, ok = t.NextLine(); !ok || !IsEmpty(line) && !IsComment(line) {
			return line, ok
		}
	}
}
