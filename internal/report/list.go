package report

import (
	"bufio"
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
)

// A List is everything that the command can be asked for by name.
type List struct {
	Problems []listedProblem `json:"problems"`
	Families []listed        `json:"families"`
	Formats  []string        `json:"formats"`
}

type listed struct {
	Name    string `json:"name"`
	Summary string `json:"summary"`
}

type listedProblem struct {
	listed
	Algorithms []listedAlgorithm `json:"algorithms"`
}

type listedAlgorithm struct {
	Machine string `json:"machine"`
	listed
}

// NewList reads the catalog, the corpus and the formats.
func NewList() List {
	l := List{Formats: format.Formats()}
	for _, p := range catalog.Problems {
		d := p.Describe()
		problem := listedProblem{listed: listed{d.Name, d.Summary}}
		for _, a := range d.Algorithms {
			problem.Algorithms = append(problem.Algorithms, listedAlgorithm{a.Machine, listed{a.Name, a.Summary}})
		}
		l.Problems = append(l.Problems, problem)
	}
	for _, f := range corpus.Families() {
		l.Families = append(l.Families, listed{f.Name, f.Summary})
	}
	return l
}

// WriteJSON writes one object on one line.
func (l List) WriteJSON(w *bufio.Writer) { writeJSON(w, l) }

// WriteText writes tables.
func (l List) WriteText(w *bufio.Writer) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "PROBLEM\tANSWER\tMACHINE: ALGORITHMS")
	for _, p := range l.Problems {
		algorithms := ""
		for i, a := range p.Algorithms {
			if i > 0 && a.Machine == p.Algorithms[i-1].Machine {
				algorithms += ", " + a.Name
			} else {
				algorithms += "; " + a.Machine + ": " + a.Name
			}
		}
		fmt.Fprintf(table, "%s\t%s\t%s\n", p.Name, p.Summary, strings.TrimPrefix(algorithms, "; "))
	}
	fmt.Fprintln(table, "\nFAMILY\tINPUT")
	for _, f := range l.Families {
		fmt.Fprintf(table, "%s\t%s\n", f.Name, f.Summary)
	}
	table.Flush()
	fmt.Fprintf(w, "\nFORMATS\n%s\n", strings.Join(l.Formats, " "))
}
