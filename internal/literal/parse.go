package literal

import (
	"errors"
	"fmt"

	"github.com/lockstep/lockstep/internal/source"
)

// Options bound the parsing. The zero value has only the standard limits.
type Options struct {
	// Name is the file's, for errors, which are of type [*source.Error].
	Name   string
	Limits source.Limits
	// Most is the most atoms and brackets that the text may have, unless it is 0.
	Most int
	// MaySkip is asked about the key of a top-level map's entry that passes Most. If it agrees, the entry's
	// value is read as an empty list and is not counted.
	MaySkip func(key []byte) bool
	// Hyphens reads a-b as a chain, and not as one word.
	Hyphens bool
}

// ErrTooLong says that a text has more than [Options.Most] values.
var ErrTooLong = errors.New("the text has too many values")

// A parser keeps its own stack, so that deep nesting costs no recursion.
type parser struct {
	*Document
	Options
	rest  []byte
	line  int
	count int
	// pending has the values and the punctuation of all the open lists.
	pending []Value
	// open starts with the line, which is a list that the line's end closes.
	open []openList
	// skipped is how many brackets deep the parser is in a value that it leaves out.
	skipped  int
	unquoted []byte
}

type openList struct {
	bracket     byte
	name        []byte
	start, line int
	// countBefore is the parser's count when the list opened.
	countBefore int
	punctuation punctuation
}

// Parse reads what a program printed. With [ErrTooLong], the rows are whatever was read last.
func Parse(text []byte, options Options) (*Document, error) {
	p := &parser{Document: &Document{}, Options: options, rest: text, line: 1}
	p.open = []openList{{bracket: Unbracketed, line: 1}}
	for len(p.rest) > 0 {
		if err := p.scan(); err != nil {
			return p.Document, err
		}
		if p.Most > 0 && p.count > p.Most && !p.skipEntry() {
			p.salvage()
			return p.Document, ErrTooLong
		}
	}
	if last := p.innermost(); len(p.open) > 1 {
		return p.Document, p.errorAt(last.line, "the %q on this line is never closed; is the text cut short?",
			last.bracket)
	}
	return p.Document, p.endLine()
}

func (p *parser) innermost() *openList { return &p.open[len(p.open)-1] }

func (p *parser) errorAt(line int, format string, args ...any) error {
	return &source.Error{File: p.Name, Line: line, Cause: fmt.Sprintf(format, args...)}
}

func (p *parser) push(v Value) {
	p.pending = append(p.pending, v)
	p.count++
}

func (p *parser) pushAtom(kind Kind, text []byte) error {
	if p.isFull(len(text) + len(p.pending)) {
		return p.errorAt(p.line, "the text is too long to be held in this form")
	}
	if p.skipped == 0 {
		p.push(p.addAtom(kind, p.line, text))
	}
	return nil
}

func (p *parser) punctuate(mark Value) {
	if p.skipped == 0 {
		p.pending = append(p.pending, mark)
		p.innermost().punctuation |= flagOf(mark)
	}
}

func (p *parser) endLine() error {
	if len(p.open) > 1 {
		return nil
	}
	items, err := p.group(p.open[0], p.pending)
	if err == nil {
		p.addRow(p.open[0].line, items)
	}
	p.pending, p.open[0] = p.pending[:0], openList{bracket: Unbracketed, line: p.line + 1}
	return err
}

func (p *parser) openBracket(bracket byte, name []byte) error {
	if p.skipped > 0 {
		p.skipped++
		return nil
	}
	if int64(len(p.open)) > p.Limits.Of(source.Nesting) {
		return p.errorAt(p.line, "%v", p.Limits.Exceeded(source.Nesting))
	}
	p.open = append(p.open, openList{bracket: bracket, name: name, start: len(p.pending), line: p.line,
		countBefore: p.count})
	return nil
}

func (p *parser) closeBracket(bracket byte) error {
	if p.skipped > 1 {
		p.skipped--
		return nil
	}
	p.skipped = 0
	list := *p.innermost()
	switch {
	case len(p.open) == 1:
		return p.errorAt(p.line, "this %q closes nothing", bracket)
	case bracket != closerOf(list.bracket):
		return p.errorAt(p.line, "this %q does not close the %q of line %d", bracket, list.bracket, list.line)
	case p.isFull(len(p.pending)):
		return p.errorAt(p.line, "the text is too long to be held in this form")
	}
	items, err := p.group(list, p.pending[list.start:])
	if err != nil {
		return err
	}
	value := p.construct(list, items)
	p.open, p.pending = p.open[:len(p.open)-1], p.pending[:list.start]
	p.push(value)
	return nil
}

func closerOf(bracket byte) byte {
	switch bracket {
	case '(':
		return ')'
	case '[':
		return ']'
	}
	return '}'
}

// skipEntry starts to leave out the value of the top-level entry being read, if that is allowed.
func (p *parser) skipEntry() bool {
	if p.MaySkip == nil || len(p.open) < 3 {
		return false
	}
	value := &p.open[2]
	before := p.pending[p.open[1].start:value.start]
	if len(before) < 2 || before[len(before)-1] != colon || isPunctuation(before[len(before)-2]) ||
		!p.MaySkip(p.Text(before[len(before)-2])) {
		return false
	}
	// What is already stored stays so. It counts for a little, or many such entries could fill the memory.
	p.count = value.countBefore + p.Most/16 + 1
	p.skipped, p.pending, value.punctuation = len(p.open)-2, p.pending[:value.start], 0
	p.open = p.open[:3]
	return p.count <= p.Most
}

// salvage makes rows of the unfinished lists' values.
func (p *parser) salvage() {
	for _, v := range p.pending {
		if !isPunctuation(v) {
			p.addRow(p.line, []Value{v})
		}
	}
}
