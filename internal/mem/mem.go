// Package mem handles arrays as large as the machine. It finds how much memory is at hand, turns the
// lack of it into an error, allocates on huge pages ([Make]), and shares a pass among the cores ([EachPart]).
//
// Go cannot recover from an allocation that fails. So [Check] and [Grow] refuse what is sure not to
// fit, and [Guard] is the command's backstop for all that they do not see.
package mem

import (
	"runtime"
	"runtime/metrics"
	"unsafe"
)

// small is the size below which an allocation is not worth the system calls that measuring takes.
const small = 8 << 20

// Check returns a [*Shortage] if that many more bytes cannot fit beside those in use. Call it before
// a buffer grows, and not for each item: from 8 MiB on it asks the system, and may collect garbage.
func Check(bytes int64) error {
	if bytes < small {
		return nil
	}
	return AtHand().check(bytes)
}

func (b Budget) check(bytes int64) error {
	if bytes <= b.comfortable()-heapInUse() {
		return nil
	}
	// Go takes more from the system first, and only then looks for garbage.
	runtime.GC()
	inUse := heapInUse()
	if !b.Strict {
		// Pages that were never touched cost nothing.
		inUse = min(inUse, b.held)
	}
	if bytes > b.Bytes-inUse {
		return &Shortage{Needed: inUse + min(bytes, unlimited), Budget: b}
	}
	return nil
}

// Grow makes room for more items, as append would, unless [Check] refuses even the least that will do.
func Grow[T any](items []T, more int) ([]T, error) {
	if more <= cap(items)-len(items) {
		return items, nil
	}
	var item T
	size, least := int64(unsafe.Sizeof(item)), len(items)+more
	capacity := max(least, 2*cap(items))
	if int64(capacity)*size >= small {
		capacity = max(least, cap(items)+cap(items)/4)
	}
	err := Check(int64(capacity) * size)
	// Less than this would mean a copy for every few items.
	if modest := max(least, cap(items)+cap(items)/32); err != nil && modest < capacity {
		capacity, err = modest, Check(int64(modest)*size)
	}
	if err != nil {
		return items, err
	}
	grown := make([]T, capacity)
	return grown[:copy(grown, items)], nil
}

// heapInUse includes the garbage that is not yet collected.
func heapInUse() int64 { return heapBytes("objects") }

// heapMapped is all that the heap has ever taken from the system, since Go unmaps none of it.
func heapMapped() int64 { return heapBytes("objects", "unused", "free", "released", "stacks") }

func heapBytes(classes ...string) (total int64) {
	samples := make([]metrics.Sample, len(classes))
	for i, class := range classes {
		samples[i].Name = "/memory/classes/heap/" + class + ":bytes"
	}
	metrics.Read(samples)
	for _, sample := range samples {
		total += int64(sample.Value.Uint64())
	}
	return total
}
