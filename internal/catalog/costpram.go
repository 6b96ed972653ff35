package catalog

import (
	"cmp"

	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/spec"
)

// costOnPRAM reports a run of the algorithm on an input of the given size.
func costOnPRAM[I, A any](a pram.Algorithm[I, A], size spec.Size, c pram.Cost) *Cost {
	size.P = c.Processors
	r := &Cost{Machine: a.Model.String() + " PRAM", Theorem: a.Steps.Theorem, Size: size, Columns: []string{"steps", "work"},
		Gauges: []Gauge{bounded("steps", c.Steps, "step_bound", a.Steps, size), {Name: "work", Value: c.Work}, {Name: "peak_words", Value: c.PeakWords}}}
	for _, phase := range c.Phases {
		r.Phases = append(r.Phases, Phase{cmp.Or(phase.Name, "other"), []int{phase.Steps, phase.Work}})
	}
	return r
}
