package report

import (
	"bufio"
	"cmp"
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/sweep"
)

// Bounds are the results of a sweep.
type Bounds []sweep.Result

// A BoundRow sums up one algorithm. Worst and Loosest are measures over bounds.
type BoundRow struct {
	Problem   string  `json:"problem"`
	Machine   string  `json:"machine"`
	Algorithm string  `json:"algorithm"`
	Theorem   string  `json:"theorem"`
	Formula   string  `json:"formula"`
	Worst     float64 `json:"worst_ratio"`
	Loosest   float64 `json:"loosest_ratio"`
	Growth    float64 `json:"growth"`
	Passed    bool    `json:"passed"`
	Fault     string  `json:"fault,omitempty"`
	// DepthExcess is nil on a CGM.
	DepthExcess *float64 `json:"depth_excess,omitempty"`
	Counts      []Count  `json:"counts"`
}

// Rows has a row for each result. Its growth is the greatest as the input grows.
func (b Bounds) Rows() (rows []BoundRow) {
	rounded := func(x float64) float64 { return math.Round(100*x) / 100 }
	for _, r := range b {
		row := BoundRow{Problem: r.Problem, Machine: r.Machine, Algorithm: r.Algorithm, Passed: r.Err == nil}
		row.Counts = countsOf(r)
		if r.Machine != catalog.CGM {
			row.DepthExcess = new(rounded(r.DepthExcess))
		}
		if len(r.Samples) > 0 {
			row.Theorem, row.Formula = r.Samples[0].Theorem, r.Samples[0].Gauges[0].Formula
			row.Worst, row.Loosest = rounded(r.Worst), rounded(r.Loosest)
		}
		for _, g := range r.Growths {
			if g.Series == "n" {
				row.Growth = max(row.Growth, rounded(g.Factor))
			}
		}
		if r.Err != nil {
			row.Fault = strings.ReplaceAll(r.Err.Error(), "\n", "; ")
		}
		rows = append(rows, row)
	}
	return rows
}

func (r BoundRow) depth() string {
	if r.DepthExcess == nil {
		return ""
	}
	return fmt.Sprintf("%.2f", *r.DepthExcess)
}

// Failed counts the algorithms that failed.
func (b Bounds) Failed() (failed int) {
	for _, r := range b {
		if r.Err != nil {
			failed++
		}
	}
	return failed
}

// WriteJSON writes one object on one line.
func (b Bounds) WriteJSON(w *bufio.Writer) {
	writeJSON(w, map[string]any{"passed": b.Failed() == 0, "algorithms": b.Rows()})
}

// WriteText writes a table, and then the faults.
func (b Bounds) WriteText(w *bufio.Writer) {
	table, rows := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0), b.Rows()
	fmt.Fprintln(table, "PROBLEM\tON\tALGORITHM\tWORST\tLOOSEST\tGROWTH\tDEPTH\tASSERTED\tTHEOREM")
	for _, r := range rows {
		fmt.Fprintf(table, "%s\t%s\t%s\t%.2f\t%.2f\t%.2f\t%s\t%s\t%s\n",
			r.Problem, r.Machine, r.Algorithm, r.Worst, r.Loosest, r.Growth, cmp.Or(r.depth(), "-"), r.Formula,
			r.Theorem)
	}
	table.Flush()
	for _, r := range rows {
		if !r.Passed {
			fmt.Fprintf(w, "failed: %s on %s (%s): %s\n", r.Problem, r.Machine, r.Algorithm, r.Fault)
		}
	}
}

// WriteCSV writes a row for each algorithm. It ends with the count that came closest to its bound.
func (b Bounds) WriteCSV(w *bufio.Writer) {
	const header = "problem machine algorithm theorem formula worst_ratio loosest_ratio growth passed fault " +
		"depth_excess"
	records := [][]string{slices.Concat(strings.Fields(header), countColumns)}
	for _, r := range b.Rows() {
		record := []string{r.Problem, r.Machine, r.Algorithm, r.Theorem, r.Formula,
			fmt.Sprint(r.Worst), fmt.Sprint(r.Loosest), fmt.Sprint(r.Growth), fmt.Sprint(r.Passed), r.Fault, r.depth()}
		records = append(records, append(record, closestToBound(r.Counts).record()...))
	}
	_ = csv.NewWriter(w).WriteAll(records) // The writer's Flush reports any error.
}
