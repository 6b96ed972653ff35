package pram

// An auditor watches one run of an audit. Its zero value only counts the steps.
type auditor struct {
	m *Machine
	// steps counts the calls of Step.
	steps int
	// reads has what the driving code read, in order. A resumed run takes them from the front.
	reads []any

	// checkpoints are to be filled in, each after the step that is its key.
	checkpoints map[int]*checkpoint

	// The first steps are skipped, and then the arrays are those of resumeFrom.
	skipped    int
	resumeFrom *checkpoint

	// beforeFirst and afterLast, if set, are called round the steps from 1 to last.
	beforeFirst, afterLast func()
	last                   int
}

// A checkpoint is the memory after a step. An honest program has no other state that steps can change.
type checkpoint struct {
	place Place
	// arrays has the values of each, by its number.
	arrays map[int]any
}

func (au *auditor) step(k int, body func(i int)) {
	au.steps++
	if au.steps == 1 && au.beforeFirst != nil {
		au.beforeFirst()
	}
	if au.steps > au.skipped {
		au.m.runProcessors(k, body)
	} else if au.steps == au.skipped {
		au.resumeFrom.restore(au.m)
	}
	if c := au.checkpoints[au.steps]; c != nil {
		c.save(au.m)
	}
	if au.steps == au.last {
		au.afterLast()
	}
}

// read returns what the driving code is to see of a cell.
func (au *auditor) read(value any) any {
	if au.checkpoints != nil {
		au.reads = append(au.reads, value)
	} else if au.steps < au.skipped {
		if len(au.reads) == 0 {
			au.m.fail("the driving code has taken another path")
		}
		value, au.reads = au.reads[0], au.reads[1:]
	}
	return value
}

func (c *checkpoint) save(m *Machine) {
	c.place, c.arrays = m.place(), map[int]any{}
	for array, number := range m.arrays {
		c.arrays[number] = array.values()
	}
}

func (c *checkpoint) restore(m *Machine) {
	for array, number := range m.arrays {
		array.setValues(c.arrays[number])
	}
}

func (a *Array[T]) values() any { return a.contents() }

func (a *Array[T]) setValues(values any) {
	typed, fits := values.([]T)
	if !fits || len(typed) != a.Len() {
		a.m.fail("the driving code has taken another path")
	}
	a.fill(typed)
}
