package catalog

import (
	"encoding/json"
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/lockstep/lockstep/spec"
)

// A Cost is the cost of one run, on any machine.
type Cost struct {
	Machine, Theorem string
	Size             spec.Size
	// Gauges start with the time: steps or rounds.
	Gauges []Gauge
	// Columns name the figures of each phase.
	Columns []string
	Phases  []Phase
	// Traffic has, on a CGM, the words of each processor in each round.
	Traffic [][]int
}

// A Gauge is one thing that was counted. Its names are members of the JSON.
type Gauge struct {
	Name  string
	Value int
	// BoundName is empty if no bound was asserted.
	BoundName string
	Bound     int
	Formula   string
}

// A Phase is a named part of a run.
type Phase struct {
	Name    string
	Figures []int
}

func bounded(name string, value int, boundName string, bound spec.Bound, size spec.Size) Gauge {
	return Gauge{name, value, boundName, bound.At(size), bound.Formula}
}

// MarshalJSON writes the "cost" of an answer.
func (r *Cost) MarshalJSON() ([]byte, error) {
	phases := []map[string]any{}
	for _, phase := range r.Phases {
		row := map[string]any{"name": phase.Name}
		for i, column := range r.Columns {
			row[column] = phase.Figures[i]
		}
		phases = append(phases, row)
	}
	members := map[string]any{"machine": r.Machine, "theorem": r.Theorem, "processors": r.Size.P, "phases": phases}
	for _, g := range r.Gauges {
		if members[g.Name] = g.Value; g.BoundName != "" {
			members[g.BoundName], members[g.BoundName+"_formula"] = g.Bound, g.Formula
		}
	}
	return json.Marshal(members)
}

// WriteText writes the totals, then a table of the phases.
func (r *Cost) WriteText(w io.Writer) {
	fmt.Fprintf(w, "%s with n = %d, m = %d, p = %d\n%s\n", r.Machine, r.Size.N, r.Size.M, r.Size.P, r.Theorem)
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, g := range r.Gauges {
		if fmt.Fprintf(table, "  %s\t%d", g.Name, g.Value); g.BoundName != "" {
			fmt.Fprintf(table, " ≤ %d = %s", g.Bound, g.Formula)
		}
		fmt.Fprintln(table)
	}
	table.Flush()
	table = tabwriter.NewWriter(w, 0, 0, 2, ' ', tabwriter.AlignRight)
	for _, column := range r.Columns {
		fmt.Fprint(table, column, "\t")
	}
	fmt.Fprintln(table, "  phase")
	for _, phase := range r.Phases {
		for _, figure := range phase.Figures {
			fmt.Fprint(table, figure, "\t")
		}
		fmt.Fprintln(table, " ", phase.Name)
	}
	table.Flush()
}
