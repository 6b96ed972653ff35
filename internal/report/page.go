package report

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/source"
)

// A Page is one result.
type Page struct {
	Headline, Details string
	Failed            bool
	Cost              *catalog.Cost
	scene             *scene
}

func newPage(text string, failed bool) Page {
	headline, details, _ := strings.Cut(text, "\n")
	return Page{Headline: abridged(headline, 1000), Details: abridged(strings.TrimRight(details, "\n"), 20_000), Failed: failed}
}

func abridged(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}

// VerdictPage draws the witness, or what was accepted.
func VerdictPage(task catalog.Task, v Verdict) Page {
	page := newPage(Written(v.WriteText), v.Rejection != nil)
	marks := marksOf(v.Problem, task, v.Claimed, v.Rejection)
	if v.DFS != nil {
		marks.roots = v.DFS.Roots
	}
	page.Cost, page.scene = v.Cost, marks.scene()
	return page
}

// SolutionPage draws the answer, and the cost.
func SolutionPage(problem string, task catalog.Task, s catalog.Solution) Page {
	var answer firstLines
	if n, m := cases.Size(task.Request); task.Graph != nil {
		fmt.Fprintf(&answer, "%s of a graph with %s and %s\n", problem, source.Count(n, "vertex", "vertices"), source.Count(m, "edge", "edges"))
	} else {
		fmt.Fprintf(&answer, "%s of an input of size %d\n", problem, n)
	}
	s.WriteText(&answer)
	page := newPage(string(answer), false)
	page.Cost, page.scene = s.Cost, marksOf(problem, task, s.Answer, nil).scene()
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

// CertificatePage draws the shrunk input, if there is one.
func CertificatePage(c Certificate) Page {
	page := newPage(c.String(), c.Failure != nil)
	if f := c.Failure; f != nil {
		marks := marksOf(c.Problem.Name, catalog.TaskOf(f.Request), f.Answer, f.Rejection)
		marks.anatomy = false
		page.scene = marks.scene()
	}
	return page
}
