package catalog

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// A Cost is what a machine counted in one run, beside the bounds.
type Cost struct {
	Machine, Theorem string
	Size             spec.Size
	// Outside says why the theorem makes no claim for this run, if it makes none.
	Outside string
	// Slack says, for a scalable CGM algorithm, what N/p is and what that makes the collectives take.
	Slack string
	// Gauges start with the time: steps or rounds.
	Gauges []Gauge
	// Columns name the figures of each phase.
	Columns []string
	Phases  []Phase
	// Traffic has, on a CGM, the words of each processor in each round.
	Traffic [][]int
	// Sites has, on a PRAM that was asked for it, the depth of each chain of calls.
	Sites []pram.SiteCost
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

// Ratio is the value over its bound, and 0 if both are 0.
func (g Gauge) Ratio() float64 { return float64(g.Value) / float64(max(1, g.Bound)) }

// A Phase is a named part of a run.
type Phase struct {
	Name    string
	Figures []int
}

func bounded(name string, value int, boundName string, bound spec.Bound, size spec.Size) Gauge {
	return Gauge{Name: name, Value: value, BoundName: boundName, Bound: bound.At(size), Formula: bound.Formula}
}

// CostOnPRAM describes a run of the algorithm on an input of the given size.
func CostOnPRAM[I, A any](a pram.Algorithm[I, A], size spec.Size, c pram.Cost) *Cost {
	size.P = c.Processors
	r := &Cost{
		Machine: a.Model.String() + " PRAM", Theorem: a.Steps.Theorem, Size: size, Sites: c.Sites,
		Columns: []string{"steps", "work"},
		Gauges: []Gauge{
			bounded("steps", c.Steps, "step_bound", a.Steps, size),
			{Name: "work", Value: c.Work},
			{Name: "peak_words", Value: c.PeakWords},
		},
	}
	for _, phase := range c.Phases {
		r.Phases = append(r.Phases, Phase{cmp.Or(phase.Name, "other"), []int{phase.Steps, phase.Work}})
	}
	return r
}

// CostOnCGM describes a run of the algorithm on an input of the given size.
func CostOnCGM[I, A any](a cgm.Algorithm[I, A], size spec.Size, c cgm.Cost) *Cost {
	size.P = max(1, c.Processors)
	r := &Cost{
		Machine: "CGM", Theorem: a.Rounds.Theorem, Size: size, Traffic: c.Traffic,
		Columns: []string{"rounds", "max_h", "max_memory"},
		Gauges: []Gauge{
			bounded("rounds", c.Rounds, "round_bound", a.Rounds, size),
			bounded("max_h", c.MaxH, "h_bound", a.H, size),
			bounded("max_memory", c.MaxMemory, "memory_bound", a.Memory, size),
			{Name: "max_work", Value: c.MaxWork},
			{Name: "input_words", Value: c.InputWords},
		},
	}
	if a.Scalable {
		r.Slack = describeSlack(size)
	}
	if a.Premise != nil {
		if err := a.Premise(size); err != nil {
			r.Outside = err.Error()
		}
	}
	if a.Work.At != nil {
		r.Gauges = slices.Insert(r.Gauges, 3,
			bounded("max_round_work", c.MaxRoundWork, "round_work_bound", a.Work, size))
	}
	for _, phase := range c.Phases {
		figures := []int{phase.Rounds, phase.MaxH, phase.MaxMemory}
		r.Phases = append(r.Phases, Phase{cmp.Or(phase.Name, "other"), figures})
	}
	return r
}

func describeSlack(size spec.Size) string {
	share, rounds := float64(size.N+size.M)/float64(size.P), collective.RoundsAt(size)
	text := fmt.Sprintf("N/p = %.1f", share)
	if size.P > 1 && share >= 2 {
		text += fmt.Sprintf(" = p^%.2f", math.Log(share)/math.Log(float64(size.P)))
	}
	return fmt.Sprintf("%s, where scan = %d, sort = %d, locate = %d and fetch = %d rounds",
		text, rounds.Scan(), rounds.Sort(size.N+1), rounds.Locate(size.N), rounds.Fetch())
}

// claim is the theorem that the run bears out, or why it bears out none.
func (r *Cost) claim() string {
	if r.Outside == "" {
		return r.Theorem
	}
	name, _, _ := strings.Cut(r.Theorem, ":")
	return fmt.Sprintf("This run is outside the premise of %s: %s", name, r.Outside)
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
	members := map[string]any{"machine": r.Machine, "theorem": r.claim(), "processors": r.Size.P, "phases": phases}
	if r.Outside != "" {
		members["outside_premise"] = r.Outside
	}
	for _, g := range r.Gauges {
		members[g.Name] = g.Value
		if g.BoundName != "" {
			members[g.BoundName], members[g.BoundName+"_formula"] = g.Bound, g.Formula
		}
	}
	return json.Marshal(members)
}

// WriteText writes the totals, then a table of the phases.
func (r *Cost) WriteText(w io.Writer) {
	fmt.Fprintf(w, "%s with n = %d, m = %d, p = %d\n%s\n", r.Machine, r.Size.N, r.Size.M, r.Size.P, r.claim())
	if r.Slack != "" {
		fmt.Fprintln(w, r.Slack)
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, g := range r.Gauges {
		fmt.Fprintf(table, "  %s\t%d", g.Name, g.Value)
		if g.BoundName != "" {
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
