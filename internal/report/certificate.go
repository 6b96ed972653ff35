package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/files"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// A Certificate is a search's result, ready to be written.
type Certificate struct {
	*certify.Result
	// File holds the counterexample, and Command replays it.
	File, Command string
}

// A row is a labelled part of a report, which may have several lines.
type row struct{ label, text string }

func countIn(noun [2]string, count int) string { return files.Count(count, noun[0], noun[1]) }

func sizeIn(nouns problem.Nouns, size spec.Size) string {
	if nouns.M[0] == "" {
		return countIn(nouns.N, size.N)
	}
	return countIn(nouns.N, size.N) + " and " + countIn(nouns.M, size.M)
}

// names are the failing input's, which are numbers.
func (c Certificate) names() *format.Names { return format.Numbered(c.Failure.Size.N, 0) }

// covered says what passed.
func (c Certificate) covered() []string {
	parts := []string{}
	if c.SavedCases > 0 {
		parts = append(parts, files.Count(c.SavedCases, "saved counterexample", "saved counterexamples"))
	}
	if c.SmallCases > 0 && c.AllUpTo >= 0 {
		cases := files.Count(c.SmallCases, "small case", "small cases")
		parts = append(parts,
			fmt.Sprintf("all %s up to %s, in %s", c.Nouns.Inputs, countIn(c.Nouns.N, c.AllUpTo), cases))
	}
	if c.RandomCases > 0 {
		cases := files.Count(c.RandomCases, "random case", "random cases")
		parts = append(parts, cases+" of up to "+countIn(c.Nouns.N, c.RandomMost))
	}
	if c.Large != nil {
		var shapes []string
		for _, shape := range c.Large {
			shapes = append(shapes, fmt.Sprint(shape.Name, " of ", shape.Size.N))
		}
		parts = append(parts, "large cases: "+strings.Join(shapes, ", "))
	}
	return parts
}

func (c Certificate) headline() string {
	if c.Failure != nil {
		return fmt.Sprintf("failed (%s): %s", c.Failure.Kind, c.Failure.Reason)
	}
	within := ""
	if len(c.Inputs) > 0 {
		within = " with " + c.Wording.Inputs(c.Inputs)
	}
	return fmt.Sprintf("passed: %s of %s%s, seed %d", files.Count(c.Cases, "case", "cases"), c.Problem, within, c.Seed)
}

// rows are the details, without the witness. Some may be empty.
func (c Certificate) rows() []row {
	rows := []row{{"covered", strings.Join(c.covered(), "\n")}}
	if c.Failure != nil {
		rows = c.failureRows()
	}
	for _, note := range c.Notes {
		rows = append(rows, row{"note", note})
	}
	return rows
}

func (c Certificate) failureRows() []row {
	const stderrLines = 14
	f := c.Failure
	found := fmt.Sprintf("case %d with seed %d", c.Cases, c.Seed)
	if f.Size != c.Found {
		found += ", and shrunk from " + sizeIn(c.Nouns, c.Found) + " in " + files.Count(c.Calls, "call", "calls")
	}
	narrower := ""
	if c.Narrower != nil {
		narrower = "a short search finds no fault with " + c.Wording.Inputs(c.Narrower) +
			"; give that if such inputs are not supported"
	}
	written := strings.Count(strings.TrimSpace(f.Stderr), "\n") + 1
	return []row{
		{"input, of " + sizeIn(c.Nouns, f.Size), excerpt(string(f.Sent), 0, 30)},
		{"answer given", excerpt(f.Output, 0, 20)},
		{"end of stderr", excerpt(f.Stderr, written-stderrLines, stderrLines)},
		{"stack", excerpt(f.Stack, 0, 20)},
		{"found", found},
		{"narrower", narrower},
		{"replay", c.Command},
	}
}

// WriteText writes the verdict, the witness and the details.
func (c Certificate) WriteText(w *bufio.Writer) {
	fmt.Fprintln(w, Safe(c.headline()))
	if c.Failure != nil && c.Failure.Witness != nil {
		newText(w, c.names()).witness(*c.Failure.Witness)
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
		"covered": c.covered(), "notes": append([]string{}, c.Notes...),
	}
	if c.Failure != nil {
		result["failure"] = c.failureJSON()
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
		failure["passes_with_inputs"] = strings.Join(c.Narrower, ",")
	}
	return failure
}
