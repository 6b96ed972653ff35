package pram

import (
	"fmt"
	"slices"
)

// setAgain writes a cell that has already been written in this step.
func (a *Array[T]) setAgain(i int, value T) {
	m, c := a.m, &a.cells[i]
	if m.tracer != nil {
		m.tracer.write(a, i, fmt.Sprint(value))
	}
	switch {
	case c.written == m.stamp:
		c.value = value
	case m.model <= CREW:
		panic(abort{m.conflict(a, i, c.written, true)})
	case m.model == CommonCRCW:
		a.compareWriters(i, value)
	case m.beats(c.written):
		c.value, c.written = value, m.stamp
	}
}

// beats reports whether the running processor's write replaces that of an earlier one.
func (m *Machine) beats(earlier uint32) bool {
	if m.model == PriorityCRCW {
		return m.stamp < earlier
	}
	// With a toss for each cell, the processor that wins one cell need not win another.
	return m.order != Shuffled || m.random.IntN(2) == 0
}

// A disagreement is a write to a common CRCW that its processor may yet put right, by writing again.
type disagreement struct {
	array    stamped
	conflict *Conflict
}

func (a *Array[T]) compareWriters(i int, value T) {
	m, c := a.m, &a.cells[i]
	if len(m.disagreements) > 0 && m.disagreements[0].conflict.Processors[1] != m.running() {
		m.requireAgreement()
	}
	m.disagreements = slices.DeleteFunc(m.disagreements, func(d disagreement) bool {
		return d.array == a && d.conflict.Cell == i
	})
	if c.value != value {
		m.disagreements = append(m.disagreements, disagreement{a, m.conflict(a, i, c.written, true)})
	}
}

func (m *Machine) requireAgreement() {
	if len(m.disagreements) > 0 {
		m.contested = m.disagreements[0].array
		panic(abort{m.disagreements[0].conflict})
	}
}
