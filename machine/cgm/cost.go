package cgm

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"
)

// A Cost is what the machine counted. Each maximum is that of the worst processor.
type Cost struct {
	Processors, Rounds int
	// MaxH is the most words sent, or received, in one round.
	MaxH      int
	MaxMemory int
	// MaxWork is the local work of the whole run, and MaxRoundWork the most between two rounds.
	MaxWork, MaxRoundWork int
	// InputWords is the size of an [Algorithm]'s input, over all processors.
	InputWords int
	Budget     Budget
	// Phases are in the order in which they began, and their rounds add up to the total.
	Phases []PhaseCost
	// Traffic has, for each processor and round, the words sent or received, whichever is more.
	Traffic [][]int
}

// A PhaseCost is the cost of a phase, without that of the phases inside it.
type PhaseCost struct {
	// Name has the enclosing phases first, parted by "/". It is empty outside all phases.
	Name                    string
	Rounds, MaxH, MaxMemory int
}

// A ledger is one processor's counts. The exported fields cross the network.
type ledger struct {
	Rounds, Work int
	MaxRoundWork int
	Phases       []*PhaseCost
	Traffic      []int
	Overspent    *BudgetError
	Fault        *Fault

	phase *PhaseCost
	held  int
	// roundWork is the work since the last round.
	roundWork int
	err       error
}

// Charge counts local operations. The machine itself counts one for each word that is made, sent or
// received, and the collectives count their own. A loop that does more than pass over a buffer,
// such as a search or a sort, should be charged with the steps that it took.
func (p *Processor) Charge(operations int) {
	if operations < 0 {
		p.fail("a charge of %d operations is negative", operations)
	}
	p.Work += operations
	p.roundWork += operations
	p.MaxRoundWork = max(p.MaxRoundWork, p.roundWork)
	p.checkBudget("local operations", p.roundWork, p.budget.Work)
}

// Phase charges the costs to a name until end is called. Phases nest:
//
//	defer p.Phase("hooking")()
func (p *Processor) Phase(name string) (end func()) {
	outer := p.phase
	if outer.Name != "" {
		name = outer.Name + "/" + name
	}
	p.enter(name)
	return func() { p.phase = outer }
}

func (l *ledger) enter(name string) {
	i := slices.IndexFunc(l.Phases, func(phase *PhaseCost) bool { return phase.Name == name })
	if i < 0 {
		i = len(l.Phases)
		l.Phases = append(l.Phases, &PhaseCost{Name: name})
	}
	l.phase = l.Phases[i]
	l.phase.MaxMemory = max(l.phase.MaxMemory, l.held)
}

// shareLedgers gives processor 0 every ledger, and the others every error.
func (p *Processor) shareLedgers() (ledgers []*ledger) {
	var public ledger
	switch err := p.err.(type) {
	case *BudgetError:
		public.Overspent = err
	case *Fault:
		public.Fault = err
	case error:
		public.Fault = &Fault{Place{Processor: p.ID()}, err.Error()}
	}
	p.Overspent, p.Fault = public.Overspent, public.Fault
	whole, _ := json.Marshal(&p.ledger)
	short, _ := json.Marshal(&public)
	sizes := append([]int{len(whole)}, slices.Repeat([]int{len(short)}, p.Count()-1)...)
	texts := append(whole, bytes.Repeat(short, p.Count()-1)...)
	received, from := transfer(p, texts, p.parcelsOf(sizes), uncounted)
	for _, sender := range from {
		size := sender.count
		l := new(ledger)
		l.err = json.Unmarshal(received[:size], l)
		if l.Overspent != nil {
			l.err = l.Overspent
		} else if l.Fault != nil {
			l.err = l.Fault
		}
		ledgers = append(ledgers, l)
		received = received[size:]
	}
	ledgers[p.ID()].err = p.err
	return ledgers
}

func summarize(budget Budget, ledgers []*ledger) (c Cost, err error) {
	c.Processors, c.Budget = len(ledgers), budget
	for _, l := range ledgers {
		err = cmp.Or(err, l.err)
		c.Rounds, c.MaxWork = max(c.Rounds, l.Rounds), max(c.MaxWork, l.Work)
		c.MaxRoundWork = max(c.MaxRoundWork, l.MaxRoundWork)
		c.Traffic = append(c.Traffic, l.Traffic)
		for _, phase := range l.Phases {
			i := slices.IndexFunc(c.Phases, func(known PhaseCost) bool { return known.Name == phase.Name })
			if i < 0 {
				i = len(c.Phases)
				c.Phases = append(c.Phases, *phase)
			}
			known := &c.Phases[i]
			known.Rounds = max(known.Rounds, phase.Rounds)
			known.MaxH, known.MaxMemory = max(known.MaxH, phase.MaxH), max(known.MaxMemory, phase.MaxMemory)
			c.MaxH, c.MaxMemory = max(c.MaxH, phase.MaxH), max(c.MaxMemory, phase.MaxMemory)
		}
	}
	return c, err
}
