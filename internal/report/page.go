package report

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle"
)

// A Page is one result, drawn as HTML that needs no network, or for Graphviz.
type Page struct {
	Headline, Details string
	Failed            bool
	Cost              *catalog.Cost
	scene             *scene
}

func newPage(text string, failed bool) Page {
	headline, details, _ := strings.Cut(text, "\n")
	details = strings.TrimRight(details, "\n")
	return Page{Headline: abridged(headline, 1000), Details: abridged(details, 20_000), Failed: failed}
}

// VerdictPage draws the witness, or what was accepted.
func VerdictPage(v Verdict) Page {
	page := newPage(Written(v.WriteText), v.Rejection != nil)
	m := acceptedMarks(v.Picture(), v.Names)
	if v.Rejection != nil {
		m = faultyMarks(m.Picture, v.Names, v.Rejection.Witness)
	}
	if v.DFS != nil {
		m.Roots = v.DFS.Roots
	}
	page.Cost, page.scene = v.Cost, m.scene()
	return page
}

// SolutionPage draws the answer to the named problem, and the cost.
func SolutionPage(name string, names *format.Names, s catalog.Solution) Page {
	var text firstLines
	fmt.Fprintf(&text, "%s of an input with %s\n", name, sizeIn(s.Nouns, s.Size))
	s.WriteText(&text)
	page := newPage(string(text), false)
	page.Cost, page.scene = s.Cost, acceptedMarks(s.Picture(), names).scene()
	return page
}

// CertificatePage draws the shrunk input, if there is one and its kind has a picture.
func CertificatePage(c Certificate) Page {
	page := newPage(c.String(), c.Failure != nil)
	if f := c.Failure; f != nil && f.Picture != nil {
		page.scene = faultyMarks(*f.Picture, c.names(), *cmp.Or(f.Witness, &oracle.Witness{})).scene()
	}
	return page
}

// firstLines keeps the start of an answer.
type firstLines []byte

func (f *firstLines) Write(text []byte) (int, error) {
	const mostLines, mostBytes = 30, 3000
	for i, c := range text {
		if len(*f) > mostBytes && utf8.RuneStart(c) || c == '\n' && bytes.Count(*f, []byte{c}) == mostLines {
			*f = append(*f, " …"...)
			return i, io.ErrShortWrite
		}
		*f = append(*f, c)
	}
	return len(text), nil
}
