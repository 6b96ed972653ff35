package report

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/source"
)

// A Certificate is a search's result, ready to be written.
type Certificate struct {
	*certify.Result
	// File holds the counterexample, and Command replays it.
	File, Command string
	// Option writes the narrower class as its user would ask for it.
	Option func(inputs []string) string
}

// InputsFlag is the Option of the command.
func InputsFlag(inputs []string) string { return "--inputs " + strings.Join(inputs, ",") }

// A Row is a labelled part of a report, which may have several lines.
type Row struct{ Label, Text string }

var units = map[cases.Shape][4]string{
	cases.Queries: {"vertex", "vertices", "query", "queries"}, cases.List: {"element", "elements", "link", "links"}, cases.Expression: {"node", "nodes", "operator", "operators"},
}

func (c Certificate) size(n, m int) string {
	unit := cmp.Or(units[c.Problem.Shape], [4]string{"vertex", "vertices", "edge", "edges"})
	if m < 0 {
		return source.Count(n, unit[0], unit[1])
	}
	return source.Count(n, unit[0], unit[1]) + " and " + source.Count(m, unit[2], unit[3])
}

// covered says what passed.
func (c Certificate) covered() (parts []string) {
	if c.SavedCases > 0 {
		parts = append(parts, source.Count(c.SavedCases, "saved counterexample", "saved counterexamples"))
	}
	if what := cmp.Or(map[cases.Shape]string{cases.RootedTree: "trees", cases.Queries: "forests", cases.List: "lists", cases.Expression: "expressions over a small prime"}[c.Problem.Shape], "graphs"); c.SmallCases > 0 && c.AllUpTo >= 0 {
		parts = append(parts, fmt.Sprintf("all %s up to %s, in %s", what, c.size(c.AllUpTo, -1), source.Count(c.SmallCases, "small case", "small cases")))
	}
	if c.RandomCases > 0 {
		parts = append(parts, source.Count(c.RandomCases, "random case", "random cases")+" of up to "+c.size(c.RandomMost, -1))
	}
	if c.Large != nil {
		parts = append(parts, "large cases: "+strings.Join(c.Large, ", "))
	}
	return parts
}

// Headline is the verdict in one line.
func (c Certificate) Headline() string {
	if c.Failure != nil {
		return fmt.Sprintf("failed (%s): %s", c.Failure.Kind, c.Failure.Reason)
	}
	within := ""
	if len(c.Inputs) > 0 {
		within = " with " + c.Option(c.Inputs)
	}
	return fmt.Sprintf("passed: %s of %s%s, seed %d", source.Count(c.Cases, "case", "cases"), c.Problem.Name, within, c.Seed)
}

// Rows are the details, without the witness.
func (c Certificate) Rows() (rows []Row) {
	add := func(label, text string) {
		if text != "" {
			rows = append(rows, Row{label, text})
		}
	}
	if f := c.Failure; f != nil {
		add("input, of "+c.size(cases.Size(f.Request)), excerpt(string(certify.Encode(f.Request, c.Plain)), 0, 30))
		add("answer given", excerpt(f.Output, 0, 20))
		add("end of stderr", excerpt(f.Stderr, strings.Count(strings.TrimSpace(f.Stderr), "\n")+1-14, 14))
		found := fmt.Sprintf("case %d with seed %d", c.Cases, c.Seed)
		if n, m := cases.Size(f.Request); n != c.Found.N || m != c.Found.M {
			found += fmt.Sprintf(", and shrunk from %s in %s", c.size(c.Found.N, c.Found.M), source.Count(c.Calls, "call", "calls"))
		}
		add("found", found)
		if c.Narrower != nil {
			add("narrower", "a short search finds no fault with "+c.Option(c.Narrower)+"; give that if such inputs are not supported")
		}
		add("replay", c.Command)
	} else {
		add("covered", strings.Join(c.covered(), "\n"))
	}
	for _, note := range c.Notes {
		add("note", note)
	}
	return rows
}

// excerpt keeps some lines, and the start of each.
func excerpt(text string, first, most int) string {
	lines := strings.Split(strings.TrimRight(text, "\r\n"), "\n")
	if lines = lines[max(first, 0):]; len(lines) > most {
		lines = append(lines[:most], "…")
	}
	for i, line := range lines {
		if runes := []rune(strings.TrimSuffix(line, "\r")); len(runes) > 400 {
			lines[i] = string(runes[:400]) + "…"
		} else {
			lines[i] = string(runes)
		}
	}
	return strings.Join(lines, "\n")
}

// WriteText writes the verdict, the witness and the details.
func (c Certificate) WriteText(w *bufio.Writer) {
	fmt.Fprintln(w, Safe(c.Headline()))
	if c.Failure != nil && c.Failure.Rejection != nil {
		text{w, catalog.TaskOf(c.Failure.Request).Names, new(bool)}.witness(c.Failure.Rejection.Witness)
	}
	for _, row := range c.Rows() {
		lines := strings.Split(strings.ReplaceAll(row.Text, "\t", "    "), "\n")
		fmt.Fprintf(w, "  %s:", row.Label)
		for _, line := range lines {
			w.WriteString(map[bool]string{true: " ", false: "\n    "}[len(lines) == 1] + Safe(line))
		}
		w.WriteByte('\n')
	}
}

func (c Certificate) String() string { return Written(c.WriteText) }

// Written returns what a result writes.
func Written(write func(*bufio.Writer)) string {
	var text strings.Builder
	w := bufio.NewWriter(&text)
	write(w)
	w.Flush()
	return text.String()
}

// WriteJSON writes one object on one line.
func (c Certificate) WriteJSON(w *bufio.Writer) {
	result := map[string]any{"passed": c.Failure == nil, "cases": c.Cases, "seed": c.Seed,
		"covered": append([]string{}, c.covered()...), "notes": append([]string{}, c.Notes...)}
	if f := c.Failure; f != nil {
		failure := map[string]any{"kind": f.Kind, "reason": f.Reason, "request": json.RawMessage(certify.Encode(f.Request, false)),
			"output": f.Output, "stderr": f.Stderr, "file": c.File, "replay": c.Command}
		if f.Rejection != nil {
			failure["witness"] = json.RawMessage(Written(func(w *bufio.Writer) { writeWitness(w, catalog.TaskOf(f.Request).Names, f.Rejection.Witness) }))
		}
		if c.Narrower != nil {
			failure["passes_with_inputs"] = strings.Join(c.Narrower, ",")
		}
		result["failure"] = failure
	}
	writeJSON(w, result)
}
