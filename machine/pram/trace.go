package pram

import (
	"fmt"
	"maps"
	"slices"

	"github.com/lockstep/lockstep/internal/model"
	"github.com/lockstep/lockstep/internal/trace"
)

const (
	// mostTraced limits the cells, steps and accesses on a page, which then has some 15 MB.
	mostTraced = 300_000
	// mostScanned limits the cells that a tracer looks at, to about a second's worth.
	mostScanned = 1 << 30
)

// A tracer finds each processor's accesses afterwards, by the stamps that they left. That takes a pass over the
// memory for each processor, but adds nothing to Get and Set.
type tracer struct {
	m     *Machine
	run   trace.Run
	namer model.CallNamer
	// live has the arrays of the step, oldest first.
	live            []stamped
	traced, scanned int
}

func newTracer(m *Machine, key string) *tracer {
	return &tracer{m: m, run: trace.Run{Machine: m.model.String() + " PRAM", Processors: m.processors, Key: key}}
}

// hasRoomFor counts what is about to be recorded, and gives up the trace once that is too much.
func (t *tracer) hasRoomFor(items int) bool {
	t.traced += items
	t.run.TooLarge = t.traced > mostTraced || t.scanned > mostScanned
	return !t.run.TooLarge
}

func (t *tracer) made(a stamped) {
	if !t.hasRoomFor(1 + a.Len()) {
		return
	}
	cells := make([]string, a.Len())
	for i := range cells {
		cells[i] = a.describe(i)
	}
	t.run.Arrays = append(t.run.Arrays, trace.Array{Name: a.label(), Cells: cells})
}

func (t *tracer) begin(width int) bool {
	m := t.m
	if !t.hasRoomFor(1 + len(m.arrays)) {
		return false
	}
	t.live = slices.SortedFunc(maps.Keys(m.arrays), func(a, b stamped) int { return m.arrays[a] - m.arrays[b] })
	live := make([]int, len(t.live))
	for i, a := range t.live {
		live[i] = m.arrays[a]
	}
	t.run.Steps = append(t.run.Steps, trace.Step{
		Time: m.cost.Steps, Phase: m.phase, Calls: t.namer.Calls("machine/pram"), Width: width, Live: live,
	})
	return true
}

func (t *tracer) current() *trace.Step { return &t.run.Steps[len(t.run.Steps)-1] }

func (t *tracer) driverReads(a stamped, i int) {
	if t.begin(0) {
		t.current().Reads = []trace.Access{{Processor: trace.Driver, Array: t.m.arrays[a], Cell: i}}
	}
}

func (t *tracer) step(k int, body func(i int)) {
	if k == 0 || !t.begin(k) {
		t.m.runProcessors(k, body)
		return
	}
	t.m.runProcessors(k, func(i int) {
		body(i)
		t.findAccesses()
	})
	if !t.run.TooLarge {
		t.markLostWrites()
	}
}

func (t *tracer) findAccesses() {
	if t.run.TooLarge || t.m.accessesLeft == MaxAccesses {
		return
	}
	// A step may fail after its last processor has finished, whose accesses must not be found twice.
	t.m.accessesLeft = MaxAccesses
	for _, a := range t.live {
		t.scanned += a.Len()
		a.eachTouched(t.m.stamp, func(i int, isWrite bool) {
			if isWrite {
				t.write(a, i, a.describe(i))
			} else if t.hasRoomFor(1) {
				t.current().Reads = append(t.current().Reads, t.access(a, i))
			}
		})
	}
}

func (t *tracer) access(a stamped, i int) trace.Access {
	return trace.Access{Processor: t.m.running(), Array: t.m.arrays[a], Cell: i}
}

// write replaces any earlier write of the running processor to the cell.
func (t *tracer) write(a stamped, i int, value string) {
	if !t.hasRoomFor(1) {
		return
	}
	step, write := t.current(), t.access(a, i)
	write.Value = value
	for j := len(step.Writes) - 1; j >= 0 && step.Writes[j].Processor == write.Processor; j-- {
		if step.Writes[j].Array == write.Array && step.Writes[j].Cell == i {
			step.Writes[j] = write
			return
		}
	}
	step.Writes = append(step.Writes, write)
}

func (t *tracer) markLostWrites() {
	step := t.current()
	for i, write := range step.Writes {
		array := t.live[slices.Index(step.Live, write.Array)]
		step.Writes[i].Lost = write.Value != array.describe(write.Cell)
	}
}

func (t *tracer) stepFailed(err error) {
	t.findAccesses()
	if t.run.TooLarge {
		return
	}
	step := t.current()
	step.Failed = true
	conflict, isConflict := err.(*Conflict)
	if !isConflict {
		return
	}
	for _, processor := range conflict.Processors {
		blamed := trace.Access{Processor: processor, Array: t.m.arrays[t.m.contested], Cell: conflict.Cell}
		step.Blamed = append(step.Blamed, blamed)
	}
	if !conflict.Write {
		// The read that was refused left no stamp.
		step.Reads = append(step.Reads, step.Blamed[1])
	}
}

func (a *Array[T]) eachTouched(stamp uint32, visit func(i int, isWrite bool)) {
	for i := range a.cells {
		if a.cells[i].read == stamp {
			visit(i, false)
		}
		if a.cells[i].written == stamp {
			visit(i, true)
		}
	}
}

func (a *Array[T]) describe(i int) string { return fmt.Sprint(a.cells[i].value) }
