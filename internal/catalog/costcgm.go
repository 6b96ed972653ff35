package catalog

import (
	"cmp"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/spec"
)

// costOnCGM reports a run of the algorithm on an input of the given size.
func costOnCGM[I, A any](a cgm.Algorithm[I, A], size spec.Size, c cgm.Cost) *Cost {
	size.P = max(1, c.Processors)
	r := &Cost{Machine: "CGM", Theorem: a.Rounds.Theorem, Size: size, Columns: []string{"rounds", "max_h", "max_memory"}, Traffic: c.Traffic,
		Gauges: []Gauge{
			bounded("rounds", c.Rounds, "round_bound", a.Rounds, size),
			bounded("max_h", c.MaxH, "h_bound", a.H, size),
			bounded("max_memory", c.MaxMemory, "memory_bound", a.Memory, size),
			{Name: "max_work", Value: c.MaxWork}, {Name: "input_words", Value: c.InputWords}}}
	for _, phase := range c.Phases {
		r.Phases = append(r.Phases, Phase{cmp.Or(phase.Name, "other"), []int{phase.Rounds, phase.MaxH, phase.MaxMemory}})
	}
	return r
}
