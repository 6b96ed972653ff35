package pram

import (
	"reflect"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/internal/model"
	"github.com/lockstep/lockstep/spec"
)

// MaxCellWords is the size of the largest cell, in words of 8 bytes.
const MaxCellWords = 8

// An Array is a part of the machine's memory. T must be made of numbers and
// booleans, and have at most [MaxCellWords].
type Array[T comparable] struct {
	cells []cell[T]
	m     *Machine
	name  string
}

type cell[T any] struct {
	// old is the value before the step, once the cell has been written in it.
	value, old    T
	read, written uint32
}

// stamped is an Array of any type.
type stamped interface {
	clearStamps()
	explainRead(i int) error
	label() string
	Len() int
	describe(i int) string
	eachTouched(stamp uint32, visit func(i int, isWrite bool))
	values() any
	setValues(values any)
}

type refusedRead struct {
	array stamped
	cell  int
}

// NewArray returns n cells of zeros, which costs no steps. The name is for errors and traces.
func NewArray[T comparable](m *Machine, name string, n int) *Array[T] {
	return newArray[T](m, name, n, nil)
}

func newArray[T comparable](m *Machine, name string, n int, initial []T) *Array[T] {
	m.requireDriver("NewArray")
	if t := reflect.TypeFor[T](); !model.IsFlat(t) || wordsOf[T]() > MaxCellWords {
		m.fail("%s cannot have cells of type %v: a cell is up to %d words of numbers and booleans",
			name, t, MaxCellWords)
	}
	if n < 0 {
		m.fail("%s cannot have %d cells", name, n)
	}
	a := &Array[T]{mem.Make[cell[T]](n), m, name}
	a.fill(initial)
	m.arrays[a] = m.arraysMade
	m.arraysMade++
	m.allocate(n * wordsOf[T]())
	if m.tracer != nil {
		m.tracer.made(a)
	}
	return a
}

func wordsOf[T any]() int { return model.Words(int(reflect.TypeFor[T]().Size())) }

// Load returns an array that holds the input. It costs nothing, so it must come before the first step.
func Load[T comparable](m *Machine, name string, input []T) *Array[T] {
	if m.stage != loading {
		m.fail("%s is loaded after the run has begun, so the driving code could have computed for free", name)
	}
	return newArray(m, name, len(input), input)
}

func (a *Array[T]) fill(values []T) {
	for i, value := range values {
		a.cells[i].value = value
	}
}

// Unload returns a copy of the cells. It costs nothing, so no step may follow it.
func (a *Array[T]) Unload() []T {
	a.m.requireDriver("Unload")
	if a.isFreed() {
		a.m.fail("%s is unloaded after Free", a.name)
	}
	a.m.stage = unloading
	return a.contents()
}

func (a *Array[T]) contents() []T {
	values := make([]T, len(a.cells))
	for i := range values {
		values[i] = a.cells[i].value
	}
	return values
}

// Free gives the cells back.
func (a *Array[T]) Free() {
	a.m.requireDriver("Free")
	a.m.allocate(-len(a.cells) * wordsOf[T]())
	delete(a.m.arrays, a)
	a.cells = nil
}

func (a *Array[T]) isFreed() bool {
	_, isLive := a.m.arrays[a]
	return !isLive
}

// Len returns the number of cells.
func (a *Array[T]) Len() int { return len(a.cells) }

// Machine returns the array's owner.
func (a *Array[T]) Machine() *Machine { return a.m }

// Read shows one cell to the driving code, and so to every processor. It costs a
// step, and on EREW another ⌈lg p⌉ for the broadcast.
func (a *Array[T]) Read(i int) T {
	m := a.m
	m.startComputing("Read")
	if uint(i) >= uint(len(a.cells)) {
		panic(abort{a.refusal(i)})
	}
	steps, work := 1, 1
	if m.model == EREW {
		steps, work = 1+spec.Lg(m.processors), m.processors
	}
	m.charge(steps, work)
	m.profile(steps)
	if m.tracer != nil {
		m.tracer.driverReads(a, i)
	}
	if m.auditor != nil {
		return m.auditor.read(a.cells[i].value).(T)
	}
	return a.cells[i].value
}

// Get reads a cell as it was before the step.
func (a *Array[T]) Get(i int) T {
	m := a.m
	m.accessesLeft--
	if m.accessesLeft >= 0 && uint(i) < uint(len(a.cells)) {
		if c := &a.cells[i]; c.read < m.exclusiveFrom || c.read == m.stamp {
			c.read = m.stamp
			if c.written >= m.base {
				return c.old
			}
			return c.value
		}
	}
	// A call here would keep Get from being inlined.
	panic(refusedRead{a, i})
}

// Set writes a cell when the step ends.
func (a *Array[T]) Set(i int, value T) {
	m := a.m
	m.accessesLeft--
	if m.accessesLeft < 0 || uint(i) >= uint(len(a.cells)) {
		panic(abort{a.refusal(i)})
	}
	if c := &a.cells[i]; c.written < m.base {
		c.old, c.value, c.written = c.value, value, m.stamp
	} else {
		a.setAgain(i, value)
	}
}

func (a *Array[T]) explainRead(i int) error {
	if m := a.m; m.accessesLeft >= 0 && uint(i) < uint(len(a.cells)) {
		return m.conflict(a, i, a.cells[i].read, false)
	}
	return a.refusal(i)
}

func (a *Array[T]) refusal(i int) error {
	switch m := a.m; {
	case m.stage != stepping && m.accessesLeft < 0:
		return m.fault("%s[%d] is used outside a step; the driving code has only Read", a.name, i)
	case a.isFreed():
		return m.fault("%s is used after Free", a.name)
	case uint(i) >= uint(len(a.cells)):
		return m.fault("%s has %d cells, so it has no cell %d", a.name, len(a.cells), i)
	}
	return a.m.fault("%s[%d] is one access more than the %d that a step allows", a.name, i, MaxAccesses)
}

func (a *Array[T]) clearStamps() {
	for i := range a.cells {
		a.cells[i].read, a.cells[i].written = 0, 0
	}
}
