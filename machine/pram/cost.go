package pram

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// A Cost is what the machine counted.
type Cost struct {
	Processors int
	// Steps is the time: ⌈k/p⌉ for each step of k processors.
	Steps int
	// Work is k for each step, whether those processors were busy or idle.
	Work int
	// PeakWords is the most memory that was allocated at once.
	PeakWords int
	// StepBound is an [Algorithm]'s bound at this size, and 0 after [Run].
	StepBound int
	// Phases are in the order of their first steps, and add up to the totals.
	Phases []PhaseCost
	// Sites are in the order of their first steps. They are nil without [Options.Profile].
	Sites []SiteCost
}

// A PhaseCost is the cost of a phase, without that of the phases inside it.
type PhaseCost struct {
	// Name has the enclosing phases first, parted by "/". It is empty outside all phases.
	Name        string
	Steps, Work int
}

type ledger struct {
	cost      Cost
	phase     string
	liveWords int
	// limit is the bound's value.
	limit int
	bound spec.Bound
}

// Phase charges the steps to a name until end is called. Phases nest:
//
//	defer m.Phase("hooking")()
func (m *Machine) Phase(name string) (end func()) {
	m.requireDriver("Phase")
	outer := m.phase
	if outer != "" {
		name = outer + "/" + name
	}
	m.phase = name
	return func() { m.phase = outer }
}

func (l *ledger) charge(steps, work int) {
	i := slices.IndexFunc(l.cost.Phases, func(p PhaseCost) bool { return p.Name == l.phase })
	if i < 0 {
		i = len(l.cost.Phases)
		l.cost.Phases = append(l.cost.Phases, PhaseCost{Name: l.phase})
	}
	l.cost.Phases[i].Steps += steps
	l.cost.Phases[i].Work += work
	l.cost.Steps += steps
	l.cost.Work += work
	if l.cost.Steps > l.limit {
		panic(abort{&BoundError{l.place(), l.bound.Formula, l.limit}})
	}
}

func (l *ledger) allocate(words int) {
	l.liveWords += words
	l.cost.PeakWords = max(l.cost.PeakWords, l.liveWords)
}
