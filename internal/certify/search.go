package certify

import (
	"context"
	"fmt"
	"iter"
	"time"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/spec"
)

// A search takes the cases of three streams in turn. Each stream depends only on the
// seed. So does the order, unless the subject is so slow that a stream uses up its share of the time.
type search struct {
	Result
	ctx     context.Context
	subject Subject
	class   cases.Class
	started time.Time
	err     error
	// slowestSmall is the longest that a small input took to pass.
	slowestSmall time.Duration
	// Until leastCases have been tried, the budget counts five times.
	leastCases int

	nextSmall func() (spec.Request, bool)
	stopSmall func()
	random    kinds.Source
}

func newSearch(ctx context.Context, subject Subject, config Config) (*search, error) {
	class, err := config.Problem.Class(config.Inputs, config.Plain)
	if err != nil {
		return nil, err
	}
	if class.MostM > 0 {
		config.MaxN = min(config.MaxN, class.MostM)
	}
	if config.Progress == nil {
		config.Progress = func(string) {}
	}
	s := &search{Result: Result{Config: config, Coverage: Coverage{AllUpTo: -1}}, ctx: ctx, subject: subject, class: class, started: time.Now(), random: kinds.Seeded(config.Seed + 1)}
	s.nextSmall, s.stopSmall = iter.Pull(class.Small(kinds.Seeded(config.Seed), config.MaxN))
	return s, nil
}

func (s *search) run() {
	for _, r := range s.Saved {
		if s.Failure == nil && s.err == nil && (s.Replay || s.class.Allows(r)) && s.passes(r) {
			s.SavedCases++
		}
	}
	if s.Replay {
		return
	}
	// The first small cases are about all those of up to four vertices.
	s.trySmall(600, 0.25)
	s.tryRandom(100, 30, 0.4)
	for name, r := range s.class.Large(kinds.Seeded(s.Seed+2), s.MaxN) {
		if !s.goesOn(1) {
			return
		} else if s.class.Allows(r) && s.passes(r) {
			s.Large = append(s.Large, name)
		}
	}
	for turn, before := 0, -1; s.goesOn(1) && s.Cases > before; turn++ {
		before = s.Cases
		s.trySmall(500, 1)
		s.tryRandom(150, 16, 1)
		s.tryRandom(50, min(100<<min(turn, 10), 5000), 1)
	}
}

// goesOn is false once a share of the budget is spent.
func (s *search) goesOn(share float64) bool {
	if s.Cases < s.leastCases {
		share *= 5
	}
	return s.Failure == nil && s.err == nil && (s.MaxCases == 0 || s.Cases < s.MaxCases) && time.Since(s.started).Seconds() < share*s.Budget.Seconds()
}

func (s *search) trySmall(count int, share float64) {
	for count > 0 && s.goesOn(share) {
		r, more := s.nextSmall()
		n, _ := cases.Size(r)
		if s.AllUpTo = n - 1; !more {
			s.AllUpTo = min(s.MaxN, cases.MostSmall)
			return
		} else if s.class.Allows(r) && s.passes(r) {
			s.SmallCases, count = s.SmallCases+1, count-1
		}
	}
}

func (s *search) tryRandom(count, most int, share float64) {
	for ; count > 0 && s.goesOn(share); count-- {
		r := s.class.Random(s.random, min(most, s.MaxN))
		if n, _ := cases.Size(r); n <= s.MaxN && s.class.Allows(r) && s.passes(r) {
			s.RandomCases, s.RandomMost = s.RandomCases+1, max(s.RandomMost, n)
		}
	}
}

func (s *search) passes(r spec.Request) bool {
	n, _ := cases.Size(r)
	if s.Cases++; s.Cases%100 == 1 || n > 100 {
		s.Progress(fmt.Sprintf("case %d, of size %d", s.Cases, n))
	}
	try, began := s.subject.Try, time.Now()
	if s.Replay {
		try = s.subject.Afresh
	}
	s.Failure, s.err = try(s.ctx, r, s.Timeout)
	if s.Failure == nil && n <= 100 {
		s.slowestSmall = max(s.slowestSmall, time.Since(began))
	}
	return s.Failure == nil && s.err == nil
}
