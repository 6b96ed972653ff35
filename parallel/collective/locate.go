package collective

import (
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/spec/formula"
)

// An Access is the route between some requests and the cells that they name: the CGM's stand-in for
// concurrent reads and writes. It can be used many times, for arrays of the same layout.
//
// The requests are sorted, so all those for one cell meet at one relay, which asks
// the owner once. No owner is asked more often than it has cells, and no relay
// handles more than its share, however popular a cell or a block is.
//
// A share of p² or more lets everyone see the loads first, and if they allow it there are no relays.
// A smaller one may not hold the requests for one cell, so neighbouring relays join them by a scan.
type Access struct {
	p *cgm.Processor
	// A direct access has no hop to a relay.
	toRelay, toOwner hop
	direct           bool
	// Where relays share cells, continued is 1 if an earlier one asks for this one's first cell.
	shared    bool
	continued int
	// indices are the cells that this processor was asked for, in its own block.
	indices []int32
}

// A hop maps what one side has to the distinct cells that it passes on.
type hop struct {
	place          []int32
	distinct       int
	sent, received []cgm.Part
}

// Locate prepares the access of n requests, in at most 4 rounds, or see [Rounds].
// A negative cell is no request.
func Locate(p *cgm.Processor, l Layout, n int, cell func(i int) int32) (a Access) {
	defer p.Scope().Keep(&a)
	a.p, a.shared = p, !roundsOf(p).holdsSquare()
	cells := a.toRelay.begin(p, n, cell)
	var relayed []int32
	switch {
	case a.shared:
		relayed = a.toRelay.passBySorting(p, cells)
	case p.Share() == 0:
		relayed = a.toRelay.pass(p, cells, split(p, len(cells), func(i int) uint64 { return uint64(cells[i]) }, false))
	default:
		var parts []cgm.Part
		parts, a.direct = chooseRelays(p, l, cells)
		if !a.direct {
			relayed = a.toRelay.pass(p, cells, parts)
		}
	}
	if a.direct {
		a.toOwner, a.toRelay = a.toRelay, hop{}
	} else {
		cells = a.toOwner.begin(p, len(relayed), func(i int) int32 { return relayed[i] })
	}
	if a.shared && continuesEarlier(p, cells) {
		a.continued, cells = 1, cells[1:]
	}
	a.indices = a.toOwner.pass(p, cells, partsOf(p, len(cells), func(i int) int { return l.Owner(cells[i]) }))
	for i, c := range a.indices {
		a.indices[i] = int32(l.Index(c))
	}
	return a
}

func (h *hop) begin(p *cgm.Processor, n int, cell func(int) int32) (cells []int32) {
	cells, h.place = Distinct(p, n, cell)
	h.distinct = len(cells)
	return cells
}

func (h *hop) pass(p *cgm.Processor, cells []int32, to []cgm.Part) (received []int32) {
	h.sent = to
	received, h.received = cgm.ExchangeWith(p, cells, to)
	return received
}

// passBySorting lets the sort find the relays, which then tell the requests' homes where they are.
func (h *hop) passBySorting(p *cgm.Processor, cells []int32) (received []int32) {
	defer p.Scope().Keep(h, &received)
	type request struct{ cell, home int32 }
	requests := Map(p, len(cells), func(i int) request { return request{cells[i], int32(p.ID())} })
	requests = sortByDigits(p, requests, func(r request) uint64 { return uint64(r.cell) })
	requests, h.received, _ = addressed(p, requests, func(r request) int { return int(r.home) })
	_, h.sent = cgm.ExchangeWith(p, cgm.Make[bool](p, len(requests)), h.received)
	return Map(p, len(requests), func(i int) int32 { return requests[i].cell })
}

func continuesEarlier(p *cgm.Processor, cells []int32) bool {
	var last optional[int32]
	if len(cells) > 0 {
		last = some(cells[len(cells)-1])
	}
	earlier, _ := around(p, last, lastPresent)
	return len(cells) > 0 && earlier.value == some(cells[0])
}

// chooseRelays deals the sorted cells to relays, unless the owners would get no more than relays may.
// It takes 1 round, which the samples share with the count for each owner.
func chooseRelays(p *cgm.Processor, l Layout, cells []int32) (parts []cgm.Part, direct bool) {
	scope := p.Scope()
	defer scope.Keep(&parts)
	type probe struct{ cell, weight, forOwner int32 }
	stride := max(1, formula.Ceil(len(cells), p.Count()))
	probes := Map(p, p.Count(), func(j int) probe {
		if end := min(len(cells), (j+1)*stride); end > j*stride {
			return probe{cell: cells[end-1], weight: int32(end - j*stride)}
		}
		return probe{}
	})
	p.Charge(len(cells))
	for _, c := range cells {
		probes[l.Owner(c)].forOwner++
	}
	probes = copiedToEveryone(p, probes)
	loads, total, most := cgm.Make[int](p, p.Count()), 0, 0
	p.Charge(len(probes))
	for i, its := range probes {
		owner := i % p.Count()
		loads[owner] += int(its.forOwner)
		total, most = total+int(its.forOwner), max(most, loads[owner])
	}
	if most <= 2*max(p.Share(), total/p.Count()) {
		return nil, true
	}
	samples := Emit(p, len(probes), func(i int, yield func(sample)) {
		if probes[i].weight > 0 {
			yield(sample{key: uint64(probes[i].cell), weight: probes[i].weight})
		}
	})
	scope.Keep(&samples)
	at := func(i int) sample { return sample{key: uint64(cells[i])} }
	return partsUpTo(p, chooseSplitters(p, samples), len(cells), at), false
}
