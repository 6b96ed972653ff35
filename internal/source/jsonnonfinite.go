package source

import (
	"bytes"
	"io"
)

// nonFinite are the words that Python and JavaScript write for numbers that JSON lacks.
var nonFinite = [][]byte{[]byte("NaN"), []byte("Infinity"), []byte("-Infinity")}

// A nuller turns those words into null, outside strings, on their way to the decoder.
type nuller struct {
	in                io.Reader
	inString, escaped bool
	// ready is waiting to be read, and held is the start of what may be such a word.
	ready, held []byte
	buffer      []byte
	err         error
}

func (n *nuller) Read(p []byte) (int, error) {
	for len(n.ready) == 0 && n.err == nil {
		var count int
		count, n.err = n.in.Read(p)
		n.ready = n.convert(p[:count])
	}
	if len(n.ready) == 0 {
		return 0, n.err
	}
	count := copy(p, n.ready)
	n.ready = n.ready[count:]
	return count, nil
}

func (n *nuller) convert(text []byte) []byte {
	if len(n.held) > 0 {
		text, n.held = append(n.held, text...), nil
	}
	// Most of a long request is only numbers.
	has := func(c byte) bool { return bytes.IndexByte(text, c) >= 0 }
	if !n.inString && !has('"') && !has('N') && !has('I') && !has('-') {
		return text
	}
	out, start := n.buffer[:0], 0
	for at := 0; at < len(text); at++ {
		switch c := text[at]; {
		case n.inString:
			n.inString, n.escaped = n.escaped || c != '"', !n.escaped && c == '\\'
		case c == '"':
			n.inString = true
		case c == 'N' || c == 'I' || c == '-':
			for _, word := range nonFinite {
				if bytes.HasPrefix(text[at:], word) {
					out, start = append(append(out, text[start:at]...), "null"...), at+len(word)
					at = start - 1
					break
				}
				if n.err == nil && bytes.HasPrefix(word, text[at:]) {
					text, n.held = text[:at], bytes.Clone(text[at:])
					break
				}
			}
		}
	}
	n.buffer = append(out, text[start:]...)
	return n.buffer
}
