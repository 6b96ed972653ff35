package pram

import (
	"fmt"

	"github.com/lockstep/lockstep/internal/model"
)

// A Place is where a run stopped.
type Place struct {
	// Step is the time so far, with the step that failed.
	Step  int
	Phase string
	// File and Line are the program's source.
	File string
	Line int
}

func (p Place) String() string { return model.DescribePlace(p.File, p.Line, "step", p.Step, p.Phase) }

// A Conflict is two accesses that the model does not allow in one step. Its place is that of the second.
type Conflict struct {
	Place
	Model Model
	// Write is false if both accesses are reads.
	Write      bool
	Array      string
	Cell       int
	Processors [2]int
}

func (c *Conflict) Error() string {
	verb := "read"
	if c.Model == CommonCRCW {
		verb = "write different values to"
	} else if c.Write {
		verb = "write"
	}
	message := fmt.Sprintf("%v: processors %d and %d both %s %s[%d], which %v forbids",
		c.Place, c.Processors[0], c.Processors[1], verb, c.Array, c.Cell, c.Model)
	if !c.Write {
		message += simultaneousReads
	}
	return message
}

// Textbooks give a processor's two reads a moment each, so their EREW doubling is refused here.
const simultaneousReads = `
All the reads of a step count as simultaneous. So a.Set(i, a.Get(i)+a.Get(i-d)) takes two steps:
	m.Step(n, func(i int) { if i >= d { t.Set(i, a.Get(i-d)) } })
	m.Step(n, func(i int) { if i >= d { a.Set(i, a.Get(i)+t.Get(i)) } })
If many processors need one cell, use primitive.Broadcast, or Read it before the step.`

// A Fault is a broken rule of the machine, such as too many accesses in a step, or a panic in the program.
type Fault struct {
	Place
	// Processor is −1 for the driving code.
	Processor int
	Cause     string
}

func (f *Fault) Error() string {
	if f.Processor < 0 {
		return fmt.Sprintf("%v: %s", f.Place, f.Cause)
	}
	return fmt.Sprintf("%v: processor %d: %s", f.Place, f.Processor, f.Cause)
}

// A BoundError is a step past an [Algorithm]'s bound.
type BoundError struct {
	Place
	Formula string
	Limit   int
}

func (e *BoundError) Error() string {
	return fmt.Sprintf("%v: the steps pass the bound, %s = %d", e.Place, e.Formula, e.Limit)
}

func (l *ledger) place() Place {
	file, line := model.CallerOutside("machine/pram")
	return Place{l.cost.Steps, l.phase, file, line}
}

func (m *Machine) conflict(array stamped, cell int, earlier uint32, write bool) *Conflict {
	m.contested = array
	return &Conflict{m.place(), m.model, write, array.label(), cell, [2]int{int(earlier - m.base), m.running()}}
}

func (a *Array[T]) label() string { return a.name }

func (m *Machine) fail(format string, args ...any) { panic(abort{m.fault(format, args...)}) }

func (m *Machine) fault(format string, args ...any) error {
	f := &Fault{m.place(), -1, fmt.Sprintf(format, args...)}
	if m.stage == stepping {
		f.Processor = m.running()
	}
	return f
}

func (m *Machine) explain(thrown any) error {
	switch thrown := thrown.(type) {
	case abort:
		return thrown.err
	case refusedRead:
		return thrown.array.explainRead(thrown.cell)
	}
	return m.fault("panic: %v", thrown)
}
