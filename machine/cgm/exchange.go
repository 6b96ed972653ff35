package cgm

import (
	"fmt"
	"slices"
	"unsafe"

	"github.com/lockstep/lockstep/internal/model"
)

// Exchange is a round. It sends the next counts[i] items to each processor i, and
// returns a new buffer of all that came, in the senders' order, with the count from
// each. What a processor sends to itself counts too. The counts themselves do only
// if there are more of them than the [Budget]'s Share; see [ExchangeWith].
func Exchange[T any](p *Processor, items []T, counts []int) (received []T, from []int) {
	overhead := 0
	if p.Share() > 0 && p.Count() > p.Share() {
		overhead = p.Count()
	}
	received, senders := round(p, items, p.parcelsOf(counts), overhead)
	if overhead > 0 {
		from = Make[int](p, p.Count())
	} else {
		from = make([]int, p.Count())
	}
	for _, sender := range senders {
		from[sender.peer] = sender.count
	}
	return received, from
}

// A Part is the items of a round that go to one processor, or came from one.
type Part struct{ Processor, Count int32 }

// ExchangeWith is a round that names only its receivers, in increasing order, and returns only the
// senders that had something. So nothing in it need be as large as p. If the [Budget] has a Share,
// from is a buffer of the machine.
func ExchangeWith[T any](p *Processor, items []T, to []Part) (received []T, from []Part) {
	parcels, last := make([]parcel, 0, len(to)), int32(-1)
	for _, part := range to {
		if part.Processor <= last || int(part.Processor) >= p.Count() || part.Count < 0 {
			p.fail("the parts %v must name some of the %d processors, in increasing order", to, p.Count())
		}
		last = part.Processor
		if part.Count > 0 {
			parcels = append(parcels, parcel{int(part.Processor), int(part.Count)})
		}
	}
	received, senders := round(p, items, parcels, 0)
	if p.Share() > 0 {
		from = Make[Part](p, len(senders))
	} else {
		from = make([]Part, len(senders))
	}
	for i, sender := range senders {
		from[i] = Part{int32(sender.peer), int32(sender.count)}
	}
	return received, from
}

// A parcel is a [Part] that is not empty, and may be of any size.
type parcel struct{ peer, count int }

func (p *Processor) parcelsOf(counts []int) (parcels []parcel) {
	if len(counts) != p.Count() || slices.Min(counts) < 0 {
		p.fail("the counts %v do not deal items to %d processors", counts, p.Count())
	}
	for to, count := range counts {
		if count > 0 {
			parcels = append(parcels, parcel{to, count})
		}
	}
	return parcels
}

func itemsIn(parcels []parcel) (total int) {
	for _, one := range parcels {
		total += one.count
	}
	return total
}

// round counts a transfer. The overhead is words that go each way beside the items.
func round[T any](p *Processor, items []T, to []parcel, overhead int) (received []T, from []parcel) {
	p.Rounds++
	p.phase.Rounds++
	p.traceRound(to, int(unsafe.Sizeof(*new(T))))
	p.checkBudget("rounds", p.Rounds, p.budget.Rounds)
	sent := overhead + model.Words(len(model.Bytes(items)))
	p.checkBudget("words sent", sent, p.budget.H)
	p.Charge(sent)
	received, from = transfer(p, items, to, 0)
	p.roundWork = 0
	h := max(sent, overhead+model.Words(len(model.Bytes(received))))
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

func transfer[T any](p *Processor, items []T, to []parcel, kind int64) (received []T, from []parcel) {
	requireFlat[T](p)
	if total := itemsIn(to); total != len(items) {
		p.fail("the counts do not deal %d items: they add up to %d", len(items), total)
	}
	size := int(unsafe.Sizeof(*new(T)))
	p.meet(post{model.Bytes(items), to, size, kind + int64(size)}, func(senders []parcel) []byte {
		from, received = senders, allocate[T](p, itemsIn(senders))
		return model.Bytes(received)
	})
	return received, from
}

// meet stops the run, on every processor at once, unless all have the same note.
func (p *Processor) meet(out post, buffer func(from []parcel) []byte) {
	note, notes := out.note, p.courier.carry(out, buffer)
	p.stopped = notes != nil || note == finishing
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
