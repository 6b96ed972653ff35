package literal

import (
	"bytes"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// cutQuoted appends the content of a string, whose opening quote has been read. A string ends on its line.
func cutQuoted(content, text []byte, quote byte) (_, rest []byte, closed bool) {
	for len(text) > 0 && text[0] != '\n' {
		switch text[0] {
		case quote:
			return content, text[1:], true
		case '\\':
			var r rune
			r, text = cutEscape(text)
			content = utf8.AppendRune(content, r)
		default:
			content, text = append(content, text[0]), text[1:]
		}
	}
	return content, nil, false
}

// cutEscape knows the escapes of JSON, Python, Go and Rust. Any other backslash stands for itself.
func cutEscape(text []byte) (r rune, rest []byte) {
	const letters, meanings = `"'\/bfnrt`, "\"'\\/\b\f\n\r\t"
	if len(text) > 1 {
		if i := strings.IndexByte(letters, text[1]); i >= 0 {
			return rune(meanings[i]), text[2:]
		}
	}
	r, rest, ok := cutCodePoint(text)
	if !ok {
		return '\\', text[1:]
	}
	if low, after, ok := cutCodePoint(rest); ok && utf16.DecodeRune(r, low) != unicode.ReplacementChar {
		return utf16.DecodeRune(r, low), after
	}
	return r, rest
}

func cutCodePoint(text []byte) (r rune, rest []byte, ok bool) {
	var digits []byte
	switch {
	case hasPrefix(text, `\u{`):
		digits, _, ok = bytes.Cut(text[3:min(len(text), len(`\u{10ffff}`))], []byte("}"))
		if !ok {
			return 0, nil, false
		}
		rest = text[len(digits)+len(`\u{}`):]
	case hasPrefix(text, `\x`) && len(text) >= 4:
		digits, rest = text[2:4], text[4:]
	case hasPrefix(text, `\u`) && len(text) >= 6:
		digits, rest = text[2:6], text[6:]
	case hasPrefix(text, `\U`) && len(text) >= 10:
		digits, rest = text[2:10], text[10:]
	default:
		return 0, nil, false
	}
	code, err := strconv.ParseUint(string(digits), 16, 31)
	return rune(code), rest, err == nil
}
