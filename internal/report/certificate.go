package report

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// A Certificate is a search's result, ready to be written.
type Certificate struct {
	*certify.Result
	// File holds the counterexample, and Command replays it.
	File, Command string
}

var earlierNoun = [2]string{"earlier request", "earlier requests"}

// A row is a labelled part of a report, which may have several lines.
type row struct{ label, text string }

func countIn(noun [2]string, count int) string { return source.Count(count, noun[0], noun[1]) }

func sizeIn(nouns problem.Nouns, size spec.Size) string {
	if nouns.M[0] == "" {
		return countIn(nouns.N, size.N)
	}
	return countIn(nouns.N, size.N) + " and " + countIn(nouns.M, size.M)
}

// names are the failing input's, which are numbers.
func (c Certificate) names() *format.Names { return format.Numbered(c.Failure.Size.N, 0) }

func (c Certificate) headline() string {
	if c.Failure != nil {
		return fmt.Sprintf("failed (%s): %s", c.Failure.Kind, c.Failure.Reason)
	}
	within := ""
	if len(c.Inputs) > 0 {
		within = " with " + c.Wording.Inputs(c.Inputs)
	}
	return fmt.Sprintf("passed: %s of %s%s, seed %d", source.Count(c.Cases, "case", "cases"), c.Problem, within, c.Seed)
}

// rows are the details, without the witness. Some may be empty.
func (c Certificate) rows() []row {
	rows := []row{{"covered", strings.Join(c.covered(), "\n")}, {"not reached", strings.Join(c.unreached(), "\n")}}
	if c.Failure != nil {
		rows = c.failureRows()
	}
	for _, note := range c.notes() {
		rows = append(rows, row{"note", note})
	}
	return rows
}

func (c Certificate) failureRows() []row {
	const stderrLines = 14
	f := c.Failure
	found := fmt.Sprintf("case %d with seed %d", c.Cases, c.Seed)
	if f.Size != c.Found {
		found += ", and shrunk from " + sizeIn(c.Nouns, c.Found) + " in " + source.Count(c.Calls, "call", "calls")
	}
	if f.Shape != "" {
		found += fmt.Sprintf(", by way of the shape %q", f.Shape)
	}
	earlier := string(bytes.Join(f.Earlier, []byte("\n")))
	written := strings.Count(strings.TrimSpace(f.Stderr), "\n") + 1
	return []row{
		{"only after " + countIn(earlierNoun, len(f.Earlier)) + " to the same process", excerpt(earlier, 0, 10)},
		{"input, of " + sizeIn(c.Nouns, f.Size), excerpt(string(f.Sent), 0, 30)},
		{"answer given", excerpt(f.Output, 0, 20)},
		{"end of stderr", excerpt(f.Stderr, written-stderrLines, stderrLines)},
		{"stack", excerpt(f.Stack, 0, 20)},
		{"found", found},
		{"narrower", c.narrower()},
		{"replay", c.Command},
	}
}

// WriteText writes the verdict, the witness and the details.
func (c Certificate) WriteText(w *bufio.Writer) {
	fmt.Fprintln(w, Safe(c.headline()))
	if c.Failure != nil && c.Failure.Witness != nil {
		isDirected := c.Failure.Picture != nil && c.Failure.Picture.Directed
		newText(w, c.names()).withArrows(isDirected).witness(*c.Failure.Witness)
	}
	for _, row := range c.rows() {
		if row.text == "" {
			continue
		}
		lines, before := strings.Split(strings.ReplaceAll(row.text, "\t", "    "), "\n"), "\n    "
		if len(lines) == 1 {
			before = " "
		}
		fmt.Fprintf(w, "  %s:", row.label)
		for _, line := range lines {
			w.WriteString(before + Safe(line))
		}
		w.WriteByte('\n')
	}
}

func (c Certificate) String() string { return Written(c.WriteText) }

// WriteJSON writes one object on one line.
func (c Certificate) WriteJSON(w *bufio.Writer) {
	result := map[string]any{
		"passed": c.Failure == nil, "cases": c.Cases, "seed": c.Seed,
		"covered": c.covered(), "notes": c.notes(),
	}
	if c.Failure != nil {
		result["failure"] = c.failureJSON()
	} else {
		result["not_reached"] = c.unreached()
	}
	if c.Failure == nil && c.Unreached != nil {
		result["budget_needed"] = c.Unreached.Budget.String()
	}
	if c.Slow != nil {
		result["slow"] = c.slowJSON()
	}
	writeJSON(w, result)
}

func (c Certificate) failureJSON() map[string]any {
	f := c.Failure
	failure := map[string]any{
		"kind": f.Kind, "reason": f.Reason, "request": json.RawMessage(f.JSON),
		"output": f.Output, "stderr": f.Stderr, "file": c.File, "replay": c.Command,
	}
	if f.Witness != nil {
		failure["witness"] = json.RawMessage(Written(func(w *bufio.Writer) { writeWitness(w, c.names(), *f.Witness) }))
	}
	if c.Narrower != nil {
		failure["passes_with_inputs"] = strings.Join(c.Narrower.Inputs, ",")
	}
	if f.Shape != "" {
		failure["shape"] = f.Shape
	}
	if f.Overflow != nil {
		failure["stack_overflow"] = map[string]any{"depth": f.Overflow.Depth, "flag": f.Overflow.Flag}
	}
	if f.Earlier != nil {
		failure["earlier"] = json.RawMessage("[" + string(bytes.Join(f.Earlier, []byte(","))) + "]")
	}
	return failure
}
