package source

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// decode prefers a byte-order mark, then the user's word, then the file's.
func (t *Text) decode(r io.Reader) (io.Reader, error) {
	in := bufio.NewReader(r)
	start, err := in.Peek(1024)
	if err != nil && err != io.EOF {
		return nil, err
	}
	enc, markSize := byteOrderMark(start)
	switch {
	case markSize > 0:
	case t.Encoding != "":
		if enc, err = encodingNamed(t.Encoding); err != nil {
			return nil, err
		}
	default:
		if enc, err = unmarkedEncoding(start); err != nil {
			return nil, err
		}
	}
	if _, err := in.Discard(markSize); err != nil {
		return nil, err
	}
	r = in
	if enc != nil && enc != unicode.UTF8 {
		r = enc.NewDecoder().Reader(in)
	}
	return &cleaner{text: t, raw: r}, nil
}

func byteOrderMark(start []byte) (enc encoding.Encoding, size int) {
	for _, known := range []struct {
		mark string
		enc  encoding.Encoding
	}{
		{"\xef\xbb\xbf", unicode.UTF8},
		{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
		{"\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	} {
		if bytes.HasPrefix(start, []byte(known.mark)) {
			return known.enc, len(known.mark)
		}
	}
	return nil, 0
}

func encodingNamed(name string) (encoding.Encoding, error) {
	enc, err := htmlindex.Get(strings.Replace(strings.ToLower(name), "latin-", "latin", 1))
	if err != nil {
		return nil, fmt.Errorf("the encoding %s is unknown; --encoding takes names such as utf-8, windows-1251, "+
			"gbk and shift_jis", Quote(name))
	}
	return enc, nil
}

var xmlEncoding = NewPattern(`^<\?xml[^>]*encoding\s*=\s*["']([^"']+)`)

// unmarkedEncoding returns nil for UTF-8.
func unmarkedEncoding(start []byte) (encoding.Encoding, error) {
	var zeros [2]int
	for i, c := range start {
		if c == 0 {
			zeros[i%2]++
		}
	}
	// In UTF-16, digits and separators have a zero byte, always on the same side.
	for side, order := range [2]unicode.Endianness{unicode.BigEndian, unicode.LittleEndian} {
		if zeros[side] > len(start)/4 && zeros[1-side] <= len(start)/50 {
			return unicode.UTF16(order, unicode.IgnoreBOM), nil
		}
	}
	// A declaration that is readable as ASCII is not in UTF-16, whatever it says.
	declared := xmlEncoding.Find(start)
	if declared != nil && !bytes.HasPrefix(bytes.ToLower(declared[1]), []byte("utf")) {
		return encodingNamed(string(declared[1]))
	}
	return nil, nil
}

// A cleaner turns CR and CRLF into LF, and reads each byte that is not UTF-8
// as Windows-1252, which includes the letters of Latin-1.
type cleaner struct {
	transform.NopResetter
	text    *Text
	lines   int
	afterCR bool
	// cleaned takes over from raw at the first byte that needs it, so that a clean file is never copied.
	raw, cleaned io.Reader
}

func (c *cleaner) Read(p []byte) (int, error) {
	if c.cleaned != nil {
		return c.cleaned.Read(p)
	}
	n, err := c.raw.Read(p)
	if bytes.IndexByte(p[:n], '\r') < 0 && utf8.Valid(p[:n]) {
		c.lines += bytes.Count(p[:n], newline)
		return n, err
	}
	if err != nil {
		c.raw = failing{err}
	}
	c.cleaned = transform.NewReader(io.MultiReader(bytes.NewReader(bytes.Clone(p[:n])), c.raw), c)
	return c.cleaned.Read(p)
}

func (c *cleaner) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	defer func() { c.lines += bytes.Count(dst[:written], newline) }()
	if !c.afterCR && len(src) <= len(dst) && bytes.IndexByte(src, '\r') < 0 && utf8.Valid(src) {
		return copy(dst, src), len(src), nil
	}
	for read < len(src) {
		if b := src[read]; b < utf8.RuneSelf && b != '\r' && !c.afterCR && written < len(dst) {
			dst[written], written, read = b, written+1, read+1
			continue
		}
		if written+utf8.UTFMax > len(dst) {
			return written, read, transform.ErrShortDst
		}
		r, size := utf8.DecodeRune(src[read:])
		if r == utf8.RuneError && size == 1 {
			if !atEOF && !utf8.FullRune(src[read:]) {
				return written, read, transform.ErrShortSrc
			}
			r = c.legacyLetter(src[read], dst[:written])
		}
		switch {
		case r == '\r':
			written += utf8.EncodeRune(dst[written:], '\n')
		case r != '\n' || !c.afterCR:
			written += utf8.EncodeRune(dst[written:], r)
		}
		read, c.afterCR = read+size, r == '\r'
	}
	return written, read, nil
}

const notUTF8 = "the text is not UTF-8, so it is read as Windows-1252 (Latin-1); --encoding names another encoding"

func (c *cleaner) legacyLetter(b byte, before []byte) rune {
	if c.text.Note != nil && !c.text.noted[notUTF8] {
		c.text.NoteAt(c.lines+bytes.Count(before, newline)+1, notUTF8)
	}
	if r := charmap.Windows1252.DecodeByte(b); r != utf8.RuneError {
		return r
	}
	return rune(b) // The five unassigned bytes must stay distinct.
}

// binaryKind says what a file is if it is not text.
func binaryKind(start []byte) string {
	const advice = ", which is not read; save the graph as text, such as an edge list or Matrix Market"
	// The first bytes of a pickle and of a .npy file have been decoded as Windows-1252 by now.
	switch head := start[:min(len(start), 100)]; {
	case bytes.HasPrefix(head, []byte("PK\x03\x04")) && bytes.Contains(head, []byte(".npy")):
		return "this is NumPy's or SciPy's npz format" + advice
	case bytes.HasPrefix(head, []byte("“NUMPY")):
		return "this is NumPy's npy format" + advice
	case bytes.HasPrefix(head, []byte("MATLAB ")) && bytes.Contains(head, []byte("MAT-file")):
		return "this is a MATLAB file" + advice
	case len(head) > len("€") && bytes.HasPrefix(head, []byte("€")) && head[len("€")]-2 <= 3:
		return "this is a Python pickle" + advice
	case bytes.HasPrefix(start, []byte("PK\x03\x04")):
		return "this is a zip archive or a spreadsheet; unpack it, or save the sheet as CSV"
	case len(start) > 263 && string(start[257:262]) == "ustar":
		return "this is a tar archive; unpack it, and name the graph file inside"
	}
	controls := 0
	start = start[:min(len(start), 4096)]
	for _, c := range start {
		if c < ' ' && c != '\t' && c != '\n' && c != '\x1b' {
			controls++
		}
	}
	if controls > 2 && controls > len(start)/25 {
		return "this is binary data, not text in any supported format"
	}
	return ""
}
