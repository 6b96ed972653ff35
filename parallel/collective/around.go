package collective

import "github.com/lockstep/lockstep/machine/cgm"

// An optional is a value that may be absent.
type optional[T any] struct {
	value   T
	present bool
}

func some[T any](value T) optional[T] { return optional[T]{value, true} }

func joined[T any](a, b optional[T], op func(T, T) T) optional[T] {
	switch {
	case !a.present:
		return b
	case !b.present:
		return a
	}
	return some(op(a.value, b.value))
}

func firstPresent[T any](a, b optional[T]) optional[T] {
	return joined(a, b, func(first, _ T) T { return first })
}

func lastPresent[T any](a, b optional[T]) optional[T] { return firstPresent(b, a) }

// around combines the values of the earlier processors, and those of the later ones. It is every scan's rounds.
func around[T any](p *cgm.Processor, own T, op func(T, T) T) (before, after optional[T]) {
	defer p.Scope().Keep()
	if r := roundsOf(p); !r.holdsP() {
		earlier, later := aroundInLevels(p, r.scanTree(), Map(p, 1, func(int) T { return own }), op)
		return optional[T]{earlier[0], p.ID() > 0}, optional[T]{later[0], p.ID() < p.Count()-1}
	}
	for processor, its := range AllGather(p, own) {
		if processor < p.ID() {
			before = joined(before, some(its), op)
		} else if processor > p.ID() {
			after = joined(after, some(its), op)
		}
	}
	return before, after
}

// aroundInLevels is around for each place of a vector. A side with no processor has zeros.
//
// After a level, each processor knows the total of a span of processors that ends with it, and of one
// that starts with it. It passes those on by multiples of the span, which so grows by the fan-out.
func aroundInLevels[T any](p *cgm.Processor, t tree, own []T, op func(T, T) T) (before, after []T) {
	defer p.Scope().Keep(&before, &after)
	width := len(own)
	before, after = cgm.Make[T](p, width), cgm.Make[T](p, width)
	hasBefore, hasAfter := false, false
	scope := p.Scope()
	for level, span := 0, 1; level < t.levels; level, span = level+1, span*t.fanOut {
		lower, higher := min(t.fanOut-1, p.ID()/span), min(t.fanOut-1, (p.Count()-1-p.ID())/span)
		to, outgoing := cgm.Make[cgm.Part](p, lower+higher), cgm.Make[T](p, (lower+higher)*width)
		for k := range to {
			steps, message := k-lower, outgoing[k*width:][:width]
			if steps >= 0 {
				steps++
			}
			to[k] = cgm.Part{Processor: int32(p.ID() + steps*span), Count: int32(width)}
			switch {
			case k == 0 && lower > 0:
				copy(message, own)
				appendTo(message, true, after, hasAfter, op)
			case k == lower:
				copy(message, before)
				appendTo(message, hasBefore, own, true, op)
			default:
				copy(message, outgoing[(k-1)*width:])
			}
		}
		received, _ := cgm.ExchangeWith(p, outgoing, to)
		p.Charge(len(received))
		for k := lower - 1; k >= 0; k-- {
			appendTo(before, hasBefore, received[k*width:][:width], true, func(a, b T) T { return op(b, a) })
			hasBefore = true
		}
		for k := lower; k < len(to); k++ {
			appendTo(after, hasAfter, received[k*width:][:width], true, op)
			hasAfter = true
		}
		scope.Keep()
	}
	return before, after
}

// appendTo combines each place of total with that of next. Either vector may be absent.
func appendTo[T any](total []T, hasTotal bool, next []T, hasNext bool, op func(T, T) T) {
	switch {
	case !hasNext:
	case !hasTotal:
		copy(total, next)
	default:
		for i := range total {
			total[i] = op(total[i], next[i])
		}
	}
}
