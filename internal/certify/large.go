package certify

import (
	"time"

	"github.com/lockstep/lockstep/spec"
)

// A climb is how far one shape has got.
type climb struct {
	// asked is the largest rung that has been dealt with, and largest the largest input that passed.
	asked   int
	largest spec.Size
	// isCapped says that the kind allows no larger one.
	isCapped bool
}

// A ShapeReached is the largest input of a shape that passed.
type ShapeReached struct {
	Name string
	Size spec.Size
}

// An origin is the shape of an input, and the size that was asked of it.
type origin struct{ shape, n int }

// tryPlanned takes steps of the plan until a share of the budget is spent.
func (s *search[I, A]) tryPlanned(share float64) {
	for len(s.planned) > 0 && s.goesOn(share) {
		next, began := s.planned[0], time.Now()
		s.planned = s.planned[1:]
		if next.isRung {
			s.tryRung(next.shape, next.n)
		} else if in, allowed := s.shaped(next.shape, next.n); allowed {
			s.passesShaped(origin{next.shape, next.n}, in)
		}
		s.largeTime, s.largeCost = s.largeTime+time.Since(began), s.largeCost+next.n+caseCost
	}
}

// tryRung falls back on a fraction of the size, for a shape that has more edges than the kind allows.
func (s *search[I, A]) tryRung(shape, n int) {
	c := &s.climbs[shape]
	below := c.asked
	if c.isCapped || n <= below {
		return
	}
	c.asked = n
	for divisor := 1; divisor <= 4 && n/divisor > max(below, mostSmall); divisor++ {
		if in, allowed := s.shaped(shape, n/divisor); allowed {
			s.passesShaped(origin{shape, n / divisor}, in)
			return
		}
		c.isCapped = below > 0
	}
}

func (s *search[I, A]) passesShaped(from origin, in I) bool {
	if !s.passes(in) {
		s.origin = &from
		return false
	}
	c := &s.climbs[from.shape]
	s.LargeCases++
	if n, m := s.kind.Size(in); n+m > c.largest.N+c.largest.M {
		c.largest = spec.Size{N: n, M: m}
	}
	return true
}

// tryAnotherAtTop brings one more shape to the largest size. That is left out where cases are counted and not
// timed, since a test must stay quick.
func (s *search[I, A]) tryAnotherAtTop() {
	for shape, c := range s.climbs {
		if top := s.top(shape); s.MaxCases == 0 && c.asked < top && !c.isCapped && s.goesOn(1) {
			s.tryRung(shape, top)
			return
		}
	}
}

func (s *search[I, A]) describeLarge() {
	for shape, c := range s.climbs {
		if c.largest.N > 0 {
			s.Large = append(s.Large, ShapeReached{s.kind.Large[shape].Name, c.largest})
		}
	}
}
