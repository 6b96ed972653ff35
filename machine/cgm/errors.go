package cgm

import (
	"fmt"

	"github.com/lockstep/lockstep/internal/model"
)

// A Place is where a run stopped.
type Place struct {
	// Round counts those that the processor had begun.
	Round, Processor int
	Phase            string
	// File and Line are the program's source.
	File string
	Line int
}

func (p Place) String() string {
	return fmt.Sprintf("%s: processor %d", model.DescribePlace(p.File, p.Line, "round", p.Round, p.Phase), p.Processor)
}

// A BudgetError is a processor that passed its budget.
type BudgetError struct {
	Place
	// Resource is "rounds", "words sent", "words received", "words held" or "local operations".
	Resource    string
	Used, Limit int
}

func (e *BudgetError) Error() string {
	return fmt.Sprintf("%v: %d %s pass the budget of %d", e.Place, e.Used, e.Resource, e.Limit)
}

// A Fault is a broken rule, such as processors that disagree on the number of rounds, or a panic in the program.
type Fault struct {
	Place
	Cause string
}

func (f *Fault) Error() string { return fmt.Sprintf("%v: %s", f.Place, f.Cause) }

func (p *Processor) place() Place {
	file, line := model.CallerOutside("machine/cgm")
	return Place{p.Rounds, p.ID(), p.phase.Name, file, line}
}

func (p *Processor) checkBudget(resource string, used, limit int) {
	if limit > 0 && used > limit {
		panic(abort{&BudgetError{p.place(), resource, used, limit}})
	}
}

func (p *Processor) fault(format string, args ...any) error {
	return &Fault{p.place(), fmt.Sprintf(format, args...)}
}

func (p *Processor) fail(format string, args ...any) { panic(abort{p.fault(format, args...)}) }
