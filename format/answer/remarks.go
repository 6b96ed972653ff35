package answer

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
)

// remarks are what an answer's comments and captions claim.
type remarks struct {
	roots  [][]byte
	counts []int
}

// withoutRemarks blanks the comments and the captions, and keeps what they claim. A word that could be a
// vertex's name is never taken for either. Lines keep their numbers.
func (s *search) withoutRemarks(text []byte) []byte {
	// Captions stand at either end.
	const captionLines = 4
	hasComments := bytes.IndexByte(text, '#') >= 0 || bytes.IndexByte(text, '%') >= 0 ||
		bytes.Contains(text, []byte("//"))
	lineCount := bytes.Count(bytes.TrimRight(text, " \t\n"), []byte("\n")) + 1
	var edited []byte
	copied, start, number, filled := 0, 0, 0, 0
	for line := range bytes.Lines(text) {
		number++
		whole := bytes.TrimSuffix(line, []byte("\n"))
		kept := whole
		if hasComments {
			kept = s.withoutComment(kept)
		}
		if (filled < captionLines || number > lineCount-captionLines) && len(bytes.TrimSpace(kept)) > 0 {
			filled++
			kept = s.withoutCaption(kept)
		}
		if len(kept) < len(whole) {
			edited, copied = append(append(edited, text[copied:start]...), kept...), start+len(whole)
		}
		start += len(line)
	}
	if copied == 0 {
		return text
	}
	return append(edited, text[copied:]...)
}

func (s *search) withoutComment(line []byte) []byte {
	trimmed := bytes.TrimSpace(line)
	for _, mark := range []string{"#", "%", "//"} {
		isInNames := slices.ContainsFunc(s.namings, func(n *naming) bool { return n.uses[mark[0]] })
		if comment, isMarked := bytes.CutPrefix(trimmed, []byte(mark)); isMarked {
			opensValue := len(comment) > 0 && strings.Contains("{(<", string(comment[:1])) && mark != "//"
			if opensValue || !source.IsComment(trimmed) || isInNames && s.mayStartName(trimmed, comment) {
				return line
			}
			s.noteRootIn(comment)
			return nil
		}
		at := bytes.Index(line, []byte(" "+mark+" "))
		if at >= 0 && !isInNames && !bytes.ContainsAny(line[at:], `"'])}`) {
			return line[:at]
		}
	}
	return line
}

// mayStartName reports whether what looks like a comment's mark may be part of a name.
func (s *search) mayStartName(line, afterMark []byte) bool {
	if len(afterMark) > 0 && afterMark[0] != ' ' || s.isVertex(line) {
		return true
	}
	for _, separator := range []string{" ", "\t", ",", ";", "|"} {
		if first, _, _ := bytes.Cut(line, []byte(separator)); s.isVertex(bytes.TrimSpace(first)) {
			return true
		}
	}
	return false
}

func (s *search) isVertex(name []byte) bool {
	return slices.ContainsFunc(s.namings, func(n *naming) bool { return n.has(name) })
}

// noteRootIn keeps the root in a comment such as "# root: 0".
func (s *search) noteRootIn(comment []byte) {
	if c, isCaption := s.parseCaption(comment); isCaption && c.root != nil {
		s.remarks.roots = append(s.remarks.roots, c.root)
	}
}

func (s *search) withoutCaption(line []byte) []byte {
	if bytes.HasPrefix(line, []byte("sep=")) && len(line) == len("sep=,") && !s.isVertex(line) {
		return nil // Excel's hint.
	}
	c, isCaption := s.parseCaption(line)
	if !isCaption {
		return line
	}
	if len(c.rest) == 0 && slices.Equal(vertexAndValue(bytes.Fields(line), s.codec.nouns), []int{1, 0}) {
		return line // "distance vertex" is a header, which says that the values come first.
	}
	if c.root != nil {
		s.remarks.roots = append(s.remarks.roots, c.root)
	}
	if c.count >= 0 {
		s.remarks.counts = append(s.remarks.counts, c.count)
	}
	return c.rest
}

// A caption is a phrase such as "Found 2 bridges:" or "root = 0", made only of the words for this answer.
type caption struct {
	// count is -1 if none is given.
	count int
	root  []byte
	// rest follows the colon.
	rest []byte

	hasNoun, wantsRoot, wantsCount bool
}

func (s *search) parseCaption(line []byte) (c caption, isCaption bool) {
	const longest = 120
	c.count = -1
	phrase := line
	if at := bytes.IndexAny(line[:min(len(line), longest)], ":="); at >= 0 {
		phrase, c.rest = line[:at], bytes.TrimSpace(line[at+1:])
	}
	phrase = bytes.TrimRight(bytes.TrimSpace(phrase), ".!")
	if len(phrase) > longest || s.isVertex(phrase) || s.isVertex(bytes.TrimSpace(line)) {
		return c, false
	}
	for _, field := range bytes.Fields(phrase) {
		if !s.takeCaptionField(&c, bytes.Trim(field, "()")) {
			return c, false
		}
	}
	switch {
	case c.wantsRoot && (s.isVertex(bytes.Trim(c.rest, `"'`)) || isDigits(string(c.rest))):
		c.root, c.rest = bytes.Trim(c.rest, `"'`), nil
	case c.wantsRoot:
		return c, false
	case c.wantsCount && c.count < 0 && isDigits(string(c.rest)):
		count, err := strconv.Atoi(string(c.rest))
		c.count, c.rest = count, nil
		return c, err == nil
	}
	return c, c.hasNoun || c.root != nil
}

func (s *search) takeCaptionField(c *caption, field []byte) (belongs bool) {
	number, err := strconv.Atoi(string(field))
	isNumber := err == nil && isDigits(string(field))
	switch {
	case c.wantsRoot && (isNumber || s.isVertex(field)):
		c.root, c.wantsRoot = field, false
		return true
	case isNumber:
		// In "Block 1" the number is no count.
		belongs, c.count = !c.hasNoun && c.count < 0, number
		return belongs
	case s.isVertex(field) && !(c.hasNoun && isAmong(string(field), fillerWords)):
		return false
	case strings.EqualFold(string(field), "no") && !c.hasNoun && len(c.rest) == 0:
		c.count = 0
		return true
	}
	words := wordsOf(field)
	for _, word := range words {
		switch {
		case isAmong(word, s.codec.nouns, answerWords):
			c.hasNoun = true
		case isAmong(word, rootWords) && s.codec.hasRoot:
			c.wantsRoot = true
		case isAmong(word, countWords):
			c.wantsCount = true
		case !isAmong(word, fillerWords):
			return false
		}
	}
	return len(words) > 0
}
