// Package picture draws results: as one HTML page that needs no network, or for Graphviz.
package picture

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/cost"
	"github.com/lockstep/lockstep/internal/report"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// A Page is one result.
type Page struct {
	Headline, Details string
	Failed            bool
	Cost              *cost.Report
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

// OfVerdict draws the witness, or what was accepted.
func OfVerdict(task catalog.Task, v report.Verdict) Page {
	page := newPage(report.Written(v.WriteText), v.Rejection != nil)
	marks := marksOf(v.Problem, task, v.Claimed, v.Rejection)
	if v.DFS != nil {
		marks.roots = v.DFS.Roots
	}
	page.Cost, page.scene = v.Cost, marks.scene()
	return page
}

// OfSolution draws the answer, and the cost.
func OfSolution(problem string, task catalog.Task, s catalog.Solution) Page {
	n, _ := cases.Size(task.Request)
	page := newPage(fmt.Sprintf("%s, for an input of size %d", problem, n), false)
	page.Cost, page.scene = s.Cost, marksOf(problem, task, s.Answer, nil).scene()
	return page
}

// OfCertificate draws the shrunk input, if there is one.
func OfCertificate(c report.Certificate) Page {
	page := newPage(c.String(), c.Failure != nil)
	if f := c.Failure; f != nil {
		marks := marksOf(c.Problem.Name, catalog.TaskOf(f.Request), f.Answer, f.Rejection)
		marks.anatomy = false
		page.scene = marks.scene()
	}
	return page
}

// marks are what is to be shown on a graph.
type marks struct {
	task    catalog.Task
	graph   spec.Graph
	tree    []spec.Edge
	roots   []spec.Vertex
	witness oracle.Witness
	// anatomy asks for the blocks, bridges and cut vertices.
	anatomy bool
}

func marksOf(problem string, task catalog.Task, answer any, rejection *oracle.Rejection) marks {
	m := marks{task: task, graph: cases.Links(task.Request), tree: task.Tree}
	m.anatomy = rejection == nil && slices.Contains([]string{"components", "bridges", "cut-vertices", "blocks", "two-edge-components"}, problem)
	switch answer := answer.(type) {
	case []spec.Edge:
		if problem != catalog.Bridges.Name {
			m.tree = answer
		}
	case []spec.Vertex:
		if problem == catalog.DFSRoots.Name && rejection == nil {
			m.roots = answer
		}
	case spec.Chordality:
		if answer.Cycle != nil && rejection == nil {
			m.witness.Paths = [][]spec.Vertex{append(slices.Clip(answer.Cycle), answer.Cycle[0])}
		}
	}
	if rejection != nil {
		m.witness = rejection.Witness
	}
	return m
}
