package certify

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/shrink"
	"github.com/lockstep/lockstep/spec"
)

// retries is how often a request is tried, to see whether it always fails, and on a flaky subject.
const retries = 6

// errSpent is returned by a subject that cannot be tried any more.
var errSpent = errors.New("the subject is spent")

type shrinking struct {
	*search
	timeout  time.Duration
	tries    int
	deadline time.Time
}

func (s *search) shrink() {
	s.Progress("shrinking")
	found, limit := s.Failure, 2*max(s.Budget, 5*time.Second)
	h := shrinking{s, s.Timeout, 1, time.Now().Add(limit)}
	if found.Kind == Timeout {
		// Waiting in full for each would take too long, so the result is confirmed afterwards.
		h.timeout, h.deadline = min(s.Timeout, max(5*s.slowestSmall, s.Timeout/50)), time.Now().Add(limit/2)
	}
	h.minimize()
	switch confirmed, failed := h.confirm(found); {
	case failed == retries:
		s.Failure = confirmed
	case found.Kind == Timeout:
		s.Failure = found
		s.Notes = append(s.Notes, "smaller inputs were slow too, but finished within the timeout")
	case s.err == nil:
		s.Notes = append(s.Notes, fmt.Sprintf("the failure is flaky: started afresh, it came in %d of %d runs on one input, "+
			"so it depends on chance or on earlier requests; each step of shrinking was retried", failed, retries))
		h.tries = retries
		h.minimize()
	}
	if time.Now().After(h.deadline) {
		s.Notes = append(s.Notes, "shrinking ran out of time, so a smaller input may fail too; a larger --budget gives it more")
	}
	if s.err == errSpent {
		s.err = nil
	}
}

func (h *shrinking) proceed() bool { return h.err == nil && time.Now().Before(h.deadline) }

// fails keeps a failure of the same kind.
func (h *shrinking) fails(r spec.Request) bool {
	for try := 0; try < h.tries && h.proceed(); try++ {
		var failure *Failure
		h.Calls++
		if failure, h.err = h.subject.Try(h.ctx, r, h.timeout); failure != nil {
			if failure.Kind == h.Failure.Kind {
				h.Failure = failure
			}
			return h.Failure == failure
		}
	}
	return false
}

// minimize follows the moves, which may end in a local minimum, by the smaller inputs that the search had not reached.
func (h *shrinking) minimize() {
	shrink.Minimize(h.Failure.Request, h.class, h.fails, h.proceed)
	n, _ := cases.Size(h.Failure.Request)
	for began := time.Now(); n <= cases.MostSmall+1 && h.AllUpTo < n-1 && h.proceed() && time.Since(began) < h.Budget/4; {
		r, more := h.nextSmall()
		if size, _ := cases.Size(r); !more || size >= n {
			return
		} else if h.class.Allows(r) && h.fails(r) {
			shrink.Minimize(r, h.class, h.fails, h.proceed)
			return
		}
	}
}

// confirm counts the fresh runs that fail in the same way. A timeout gets one, which stands for all.
func (h *shrinking) confirm(found *Failure) (last *Failure, failed int) {
	if found.Kind == Timeout && (h.Failure == found || h.err == errSpent) {
		return h.Failure, retries
	}
	for began, try := time.Now(), 0; try < retries && h.err == nil; try++ {
		var failure *Failure
		if failure, h.err = h.subject.Afresh(h.ctx, h.Failure.Request, h.Timeout); failure != nil && failure.Kind == found.Kind {
			last, failed = failure, failed+1
		}
		if enough := found.Kind == Timeout || time.Since(began) > h.Budget/10; enough && (failed > try || found.Kind == Timeout) {
			return last, retries * min(failed, 1)
		}
	}
	return last, failed
}

// findNarrower looks for a class that leaves out the failing input, and in which a short search finds no other.
func (s *search) findNarrower() {
	s.Progress("trying narrower classes")
	var candidates [][]string
	var together []string
	for _, name := range catalog.Narrowings {
		inputs := append(slices.Clone(s.Inputs), name)
		if class, err := s.Problem.Class(inputs, s.Plain); err == nil && !class.Allows(s.Failure.Request) {
			candidates = append(candidates, inputs)
			if name != "judge" {
				together = append(together, name)
			}
		}
	}
	if len(together) > 1 {
		candidates = append(candidates, slices.Concat(s.Inputs, together))
	}
	for _, inputs := range candidates {
		if s.err == nil && s.Failure.Kind != Timeout && s.passesWithin(inputs) {
			s.Narrower = inputs
			return
		}
	}
}

func (s *search) passesWithin(inputs []string) bool {
	config := s.Config
	config.Inputs, config.Budget, config.MaxN, config.MaxCases, config.Progress = inputs, s.Budget/20, min(s.MaxN, 30), 1000, nil
	narrower, _ := newSearch(s.ctx, s.subject, config)
	defer narrower.stopSmall()
	narrower.leastCases = 50
	narrower.Saved = []spec.Request{narrower.class.Fit(kinds.Seeded(s.Seed), s.Failure.Request)}
	if narrower.run(); s.ctx.Err() != nil {
		s.err = s.ctx.Err()
	}
	return narrower.Failure == nil && narrower.err == nil && narrower.Cases >= narrower.leastCases/5
}
