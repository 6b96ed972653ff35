package pram

import "math"

// LeaveStamps brings the stamps close to wrapping round.
func (m *Machine) LeaveStamps(left uint32) { m.base = math.MaxUint32 - left }
