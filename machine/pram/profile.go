package pram

import "github.com/lockstep/lockstep/internal/model"

// A SiteCost is the depth that one chain of calls adds to a run.
type SiteCost struct {
	// Calls has the source lines, innermost first, as "scan.go:18 ← sums.go:30".
	Calls string
	// Depth is 1 for each step, however many processors it has, and the steps of each [Array.Read].
	Depth int
}

type profiler struct {
	namer model.CallNamer
	// index has each chain's place in Cost.Sites.
	index map[string]int
}

func (m *Machine) profile(depth int) {
	if m.profiler == nil {
		return
	}
	calls := m.profiler.namer.Calls("machine/pram")
	i, known := m.profiler.index[calls]
	if !known {
		i = len(m.cost.Sites)
		m.profiler.index[calls] = i
		m.cost.Sites = append(m.cost.Sites, SiteCost{Calls: calls})
	}
	m.cost.Sites[i].Depth += depth
}
