package cgm

import (
	"errors"
	"sync"

	"github.com/lockstep/lockstep/internal/model"
	"github.com/lockstep/lockstep/internal/trace"
)

const (
	// mostTracedProcessors is the side of the largest table that a page can show.
	mostTracedProcessors = 64
	// mostTracedMessages limits the tables of all the rounds together.
	mostTracedMessages = 4 << 20
)

// A tracer is shared by the processors of a run.
type tracer struct {
	mu    sync.Mutex
	run   trace.Run
	namer model.CallNamer
	// namedBy has, for each round, the lowest processor that began it. The page shows its phase and line.
	namedBy []int
}

func runTraced(options Options, budget Budget, program func(*Processor)) (Cost, error) {
	if options.Network != nil {
		return Cost{}, errors.New("a trace needs all the processors in one process, so it cannot have a Network")
	}
	t, path := &tracer{run: trace.Run{Machine: "CGM"}}, options.Trace
	options.Trace = ""
	cost, err := Run(options, budget, func(p *Processor) {
		p.tracer = t
		program(p)
	})
	var fault *Fault
	var overspent *BudgetError
	if err != nil && !errors.As(err, &fault) && !errors.As(err, &overspent) {
		// The options or the input were refused, so nothing ran.
		return cost, err
	}
	t.run.Processors = cost.Processors
	t.run.TooLarge = t.run.TooLarge || cost.Processors > mostTracedProcessors
	return cost, t.run.Write(path, err)
}

// traceRound notes what the processor is about to send, before a budget can stop it.
func (p *Processor) traceRound(to []parcel, itemBytes int) {
	t := p.tracer
	if t == nil {
		return
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if p.Count() > mostTracedProcessors || p.Rounds*p.Count()*p.Count() > mostTracedMessages {
		t.run.TooLarge = true
		return
	}
	if p.Rounds > len(t.run.Rounds) {
		t.run.Rounds = append(t.run.Rounds, trace.Round{Words: make([][]int, p.Count())})
		t.namedBy = append(t.namedBy, p.Count())
	}
	round := &t.run.Rounds[p.Rounds-1]
	if p.ID() < t.namedBy[p.Rounds-1] {
		t.namedBy[p.Rounds-1] = p.ID()
		round.Phase, round.Calls = p.phase.Name, t.namer.Calls("machine/cgm")
	}
	words := make([]int, p.Count())
	for _, one := range to {
		words[one.peer] = model.Words(one.count * itemBytes)
	}
	round.Words[p.ID()] = words
}
