// Package pram is a parallel random-access machine that enforces its model and
// counts its steps.
//
// A program is Go code that drives the machine: it loads the input into arrays,
// runs steps, and unloads the answer. In a step, every read sees the memory as it
// was before the step, and every write lands after it. A step of k processors on a
// machine that has p costs ⌈k/p⌉, by Brent's theorem. Conflicts are judged among
// all k, so a run that is legal for one p is legal for every p.
//
// Between loading and unloading, the driving code sees the memory only through
// [Array.Read], which is charged. The machine cannot see Go's own variables, so
// keep all state in arrays. [Algorithm.Audit] and the command lockstep-vet look for
// state that is kept elsewhere.
package pram

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/lockstep/lockstep/spec/formula"
)

// MaxAccesses is the most reads and writes, together, that a processor may make in one step.
const MaxAccesses = 8

// A Model says which accesses to one cell may share a step. A read and a write
// never conflict, because the write lands later. Of one processor's writes to a
// cell, only the last counts.
type Model int

// The models.
const (
	// EREW lets only one processor read a cell, and only one write it.
	EREW Model = iota
	// CREW lets many read.
	CREW
	// CommonCRCW also lets many write, if they all write the same value.
	CommonCRCW
	// ArbitraryCRCW keeps any one writer's value: that of the last in [Options.Order],
	// or in a [Shuffled] order that of one who is drawn for each cell.
	ArbitraryCRCW
	// PriorityCRCW keeps the value of the writer with the lowest number.
	PriorityCRCW
)

func (m Model) String() string {
	names := []string{"EREW", "CREW", "common CRCW", "arbitrary CRCW", "priority CRCW"}
	if m >= 0 && int(m) < len(names) {
		return names[m]
	}
	return fmt.Sprintf("Model(%d)", int(m))
}

// An Order is the sequence in which the processors of a step are simulated. The
// answer and the cost of a right program do not depend on it.
type Order int

// The orders.
const (
	Forward Order = iota
	Reversed
	// Shuffled draws a new order for each step, from [Options.Seed].
	Shuffled
)

// Options set up a run.
type Options struct {
	// Processors is p. If it is 0, [Run] takes 1, and an [Algorithm] its own choice.
	Processors int
	Order      Order
	Seed       uint64
	// Trace names a file, to which a small run is written as a page that steps through it, even if it fails.
	Trace string
	// TraceKey is shown on that page, to say what the numbers in the cells stand for.
	TraceKey string
	// Profile fills [Cost.Sites].
	Profile bool
}

// A Machine is one run. It is not safe for use by several goroutines.
type Machine struct {
	// Each access stamps its cell with base + processor. The base grows with
	// every step, so older stamps need no clearing.
	base, stamp uint32
	// exclusiveFrom is the least read stamp that stands in another reader's way.
	exclusiveFrom uint32
	accessesLeft  int
	model         Model

	stage      stage
	processors int
	order      Order
	random     *rand.Rand
	// arrays has the live ones, each with the number of those made before it.
	arrays     map[stamped]int
	arraysMade int
	// disagreements are all of one processor.
	disagreements []disagreement
	// contested is the array of a conflict.
	contested stamped
	ledger

	// These are nil unless the run is watched.
	tracer   *tracer
	profiler *profiler
	auditor  *auditor
}

type stage int

const (
	loading stage = iota
	driving
	stepping
	unloading
)

// Run runs a program. It returns the cost up to the first error, which is a
// [*Conflict] or a [*Fault].
func Run(model Model, options Options, program func(*Machine)) (Cost, error) {
	return run(model, options, ledger{limit: math.MaxInt}, program)
}

// An abort carries an error from the depths of a program to the edge of its run.
type abort struct{ err error }

func run(model Model, options Options, l ledger, program func(*Machine)) (cost Cost, err error) {
	if options.Processors < 0 || model < EREW || model > PriorityCRCW {
		return cost, fmt.Errorf("there is no %v machine with %d processors", model, options.Processors)
	}
	m := &Machine{base: 1, model: model, processors: max(options.Processors, 1), order: options.Order,
		random: rand.New(rand.NewPCG(options.Seed, 0)), arrays: map[stamped]int{}, ledger: l}
	m.cost.Processors = m.processors
	if options.Trace != "" {
		m.tracer = newTracer(m, options.TraceKey)
	}
	if options.Profile {
		m.profiler = &profiler{index: map[string]int{}}
	}
	defer func() {
		cost = m.cost
		if thrown := recover(); thrown != nil {
			err = m.explain(thrown)
		}
		if m.tracer != nil {
			err = m.tracer.run.Write(options.Trace, err)
		}
	}()
	program(m)
	return
}

// Processors returns the number of processors in use.
func (m *Machine) Processors() int { return m.processors }

// UseAtMost leaves all but p processors idle for the rest of the run. Steps then
// cost more, and on EREW a [Array.Read] less.
func (m *Machine) UseAtMost(p int) { m.processors = max(1, min(m.processors, p)) }

// Step runs the body once for each processor from 0 to k−1.
func (m *Machine) Step(k int, body func(i int)) {
	m.startComputing("a step")
	if k < 0 || k > math.MaxInt32 {
		m.fail("a step has %d processors, but must have from 0 to %d", k, math.MaxInt32)
	}
	m.charge(formula.Ceil(k, m.processors), k)
	m.profile(min(k, 1))
	if uint64(m.base)+uint64(k) >= math.MaxUint32 {
		m.clearStamps()
	}
	m.stage, m.exclusiveFrom = stepping, math.MaxUint32
	if m.model == EREW {
		m.exclusiveFrom = m.base
	}
	defer m.endStep(k)
	switch {
	case m.auditor != nil:
		m.auditor.step(k, body)
	case m.tracer != nil:
		m.tracer.step(k, body)
	default:
		m.runProcessors(k, body)
	}
}

func (m *Machine) runProcessors(k int, body func(i int)) {
	switch m.order {
	case Reversed:
		for i := k - 1; i >= 0; i-- {
			m.switchTo(i)
			body(i)
		}
	case Shuffled:
		for _, i := range m.random.Perm(k) {
			m.switchTo(i)
			body(i)
		}
	default:
		for i := range k {
			m.switchTo(i)
			body(i)
		}
	}
	m.requireAgreement()
}

func (m *Machine) running() int { return int(m.stamp - m.base) }

func (m *Machine) switchTo(processor int) {
	m.stamp, m.accessesLeft = m.base+uint32(processor), MaxAccesses
}

// endStep explains a panic at once, before the program's deferred calls end its phases.
func (m *Machine) endStep(k int) {
	if thrown := recover(); thrown != nil {
		err := m.explain(thrown)
		if m.tracer != nil {
			m.tracer.stepFailed(err)
		}
		m.stage = driving
		panic(abort{err})
	}
	m.stage, m.accessesLeft = driving, 0
	m.base += uint32(k)
}

func (m *Machine) clearStamps() {
	for array := range m.arrays {
		array.clearStamps()
	}
	m.base = 1
}

func (m *Machine) startComputing(what string) {
	m.requireDriver(what)
	if m.stage == unloading {
		m.fail("%s comes after Unload, so the driving code could have computed for free", what)
	}
	m.stage = driving
}

func (m *Machine) requireDriver(what string) {
	if m.stage == stepping {
		m.fail("%s is inside a step, but is only for the driving code", what)
	}
}
