package format

import (
	"bytes"
	"strings"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/internal/source"
)

func opensBracket(c byte) bool  { return c == '(' || c == '[' || c == '{' }
func closesBracket(c byte) bool { return c == ')' || c == ']' || c == '}' }

func isBalanced(text []byte) bool {
	depth := 0
	for _, c := range text {
		if opensBracket(c) {
			depth++
		} else if closesBracket(c) {
			depth--
		}
	}
	return depth == 0
}

// cutOutside cuts a text round the first separator that is outside all brackets and quotes. The function
// gives the length of the separator at a place, or 0.
func cutOutside(text []byte, separatorAt func(at int) int) (before, separator, after []byte) {
	depth := 0
	for at := 0; at < len(text); at++ {
		c := text[at]
		if depth == 0 {
			if length := separatorAt(at); length > 0 {
				return text[:at], text[at : at+length], text[at+length:]
			}
		}
		switch {
		case opensBracket(c):
			depth++
		case closesBracket(c) && depth > 0:
			depth--
		case (c == '"' || c == '\'') && (at == 0 || strings.IndexByte(" \t,([{", text[at-1]) >= 0):
			at += bytes.IndexByte(text[at+1:], c) + 1
		}
	}
	return text, nil, nil
}

// splitOutside splits at each of some bytes outside brackets and quotes, and leaves out what is blank.
func splitOutside(parts [][]byte, text []byte, separators string) [][]byte {
	for len(text) > 0 {
		part, _, rest := cutOutside(text, func(at int) int {
			return min(1, strings.IndexByte(separators, text[at])+1)
		})
		if part, text = bytes.TrimSpace(part), rest; len(part) > 0 {
			parts = append(parts, part)
		}
	}
	return parts
}

// plainName takes a name out of its quotes, and gives a tuple its one spelling.
func plainName(name []byte) []byte {
	if len(name) < 2 || strings.IndexByte(`("'`, name[0]) < 0 && !bytes.HasPrefix(name, []byte("np.")) {
		return name
	}
	d, err := literal.Parse(name, literal.Options{Limits: source.Limits{}})
	if err != nil || len(d.Rows) != 1 || d.Bracket(d.Rows[0]) == literal.Unbracketed || len(d.Items(d.Rows[0])) == 1 {
		return name
	}
	if spelt := d.Spell(d.Rows[0]); !strings.Contains(spelt, "…") {
		return []byte(spelt)
	}
	return name
}
