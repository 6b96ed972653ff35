package main

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/report"
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/internal/sweep"
)

type boundsCommand struct {
	Problem string `arg:"" optional:"" help:"Only this problem's algorithms."`
	Deep    bool   `help:"Sweep up to the largest sizes, which takes many minutes and gigabytes."`
	CSV     bool   `help:"Print the table as CSV."`
	Counts  bool   `help:"With --csv, print a row for each count of each run, as --json has them."`
	HTML    string `placeholder:"FILE" help:"Also plot the measures, on a page that needs no network."`
}

func (boundsCommand) Help() string {
	return `WORST is the greatest measure over its bound, and must be at most 1. LOOSEST is the least of that
over the sizes, and must be at least 0.25. GROWTH is how far the measure, over the theorem's term, rises
with the size; a hidden logarithm would raise it. DEPTH is how plainly the steps at some line of a PRAM
program outgrow the theorem's depth, in standard errors, and must be at most 6. Exit status 3 means that one
of them fails.

Example:

  lockstep bounds list-rank --html bounds.html`
}

func (c boundsCommand) Run(s *session) error {
	if c.CSV && s.JSON {
		return errors.New("--csv and --json exclude each other")
	}
	if c.Counts && !c.CSV {
		return errors.New("--counts is for --csv; --json always has the counts")
	}
	isOther := func(study sweep.Study) bool { return c.Problem != "" && study.Problem != c.Problem }
	studies := slices.DeleteFunc(sweep.Studies(), isOther)
	if len(studies) == 0 {
		if _, err := catalog.Named(c.Problem); err != nil {
			return err
		}
		return fmt.Errorf("%s has no parallel algorithm, so it has no bound; see lockstep list", c.Problem)
	}
	return c.report(s, studies)
}

func (c boundsCommand) report(s *session, studies []sweep.Study) error {
	results := report.Bounds(sweep.All(studies, c.Deep, s.Console.Doing))
	switch {
	case c.Counts:
		results.WriteCountsCSV(s.Out)
	case c.CSV:
		results.WriteCSV(s.Out)
	default:
		s.print(0, results)
	}
	if c.HTML != "" {
		plot := func(w io.Writer) error { return report.WriteBoundsPage(w, results) }
		if err := source.Write(c.HTML, plot); err != nil {
			return err
		}
	}
	if failed := results.Failed(); failed > 0 {
		return catalog.OwnFault(fmt.Errorf("%d of %d algorithms fail their theorems", failed, len(results)))
	}
	return nil
}
