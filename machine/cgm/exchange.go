package cgm

import (
	"fmt"
	"slices"
	"unsafe"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/internal/model"
)

// Exchange is a round. It sends the next counts[i] items to each processor i, and
// returns a new buffer of all that came, in the senders' order, with the count from
// each. What a processor sends to itself counts too; the counts themselves do not.
func Exchange[T any](p *Processor, items []T, counts []int) (received []T, from []int) {
	p.Rounds++
	p.phase.Rounds++
	traceRound[T](p, counts)
	p.checkBudget("rounds", p.Rounds, p.budget.Rounds)
	sent := model.Words(len(model.Bytes(items)))
	p.checkBudget("words sent", sent, p.budget.H)
	p.Charge(sent)
	received, from = transfer(p, items, counts, 0)
	p.roundWork = 0
	h := max(sent, model.Words(len(model.Bytes(received))))
	p.Traffic = append(p.Traffic, h)
	p.phase.MaxH = max(p.phase.MaxH, h)
	p.checkBudget("words received", h, p.budget.H)
	p.own(model.Bytes(received))
	return received, from
}

// A note tells what a processor has come to a meeting for. In a round it is the size of an item.
const (
	finishing int64 = 0
	failing   int64 = -1
	// uncounted is added for dealing the input and collecting the answer.
	uncounted int64 = 1 << 40
)

func transfer[T any](p *Processor, items []T, counts []int, kind int64) (received []T, from []int) {
	requireFlat[T](p)
	size := int(unsafe.Sizeof(*new(T)))
	sizes, total := make([]int, len(counts)), 0
	for to, count := range counts {
		sizes[to] = count * size
		total += count
	}
	if len(counts) != p.Count() || total != len(items) || slices.Min(counts) < 0 {
		p.fail("the counts %v do not deal %d items to %d processors", counts, len(items), p.Count())
	}
	p.meet(kind+int64(size), model.Bytes(items), sizes, func(incoming []int) []byte {
		from, total = incoming, 0
		for i := range from {
			from[i] /= size
			total += from[i]
		}
		received = mem.Make[T](total)
		return model.Bytes(received)
	})
	return received, from
}

// meet stops the run, on every processor at once, unless all have the same note.
func (p *Processor) meet(note int64, data []byte, sizes []int, buffer func(sizes []int) []byte) {
	var notes []int64
	p.network.AllToAll(data, sizes, note, func(sizes []int, all []int64) ([]byte, bool) {
		if slices.Min(all) != slices.Max(all) {
			notes = slices.Clone(all)
		}
		p.stopped = notes != nil || note == finishing
		if p.stopped {
			return nil, false
		}
		return buffer(sizes), true
	})
	if slices.Contains(notes, failing) {
		panic(abort{})
	}
	if notes != nil {
		other := slices.IndexFunc(notes, func(its int64) bool { return its != note })
		p.fail("it %s, while processor %d %s", describe(note), other, describe(notes[other]))
	}
}

func describe(note int64) string {
	if note == finishing || note >= uncounted {
		return "has finished"
	}
	return fmt.Sprintf("exchanges items of %d bytes", note)
}
