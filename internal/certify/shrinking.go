package certify

import (
	"errors"
	"fmt"
	"math"
	"time"
)

// retries is how often an input is tried, to see whether it always fails, and on a flaky subject.
const retries = 6

type shrinking[I, A any] struct {
	*search[I, A]
	timeout  time.Duration
	tries    int
	deadline time.Time
}

func (s *search[I, A]) shrink() {
	s.Progress("shrinking")
	found, foundOn, limit := s.Failure, s.failing, 2*max(s.Budget, 5*time.Second)
	h := shrinking[I, A]{search: s, timeout: s.Timeout, tries: 1, deadline: time.Now().Add(limit)}
	if found.Kind == Timeout {
		// Waiting in full for each would take too long, so the result is confirmed afterwards.
		h.timeout = min(s.Timeout, max(5*s.slowestSmall, s.Timeout/50))
		h.deadline = time.Now().Add(limit / 2)
	}
	h.minimize()
	confirmed, failed := h.confirm(found)
	switch {
	case failed == retries:
		s.Failure = confirmed
	case found.Kind == Timeout:
		s.Failure, s.failing = found, foundOn
		s.Notes = append(s.Notes, "smaller inputs were slow too, but finished within the timeout")
	case s.err == nil:
		s.Notes = append(s.Notes, fmt.Sprintf("the failure is flaky: tried alone, it came in %d of %d runs on one "+
			"input, so it depends on chance or on earlier inputs; each step of shrinking was retried", failed, retries))
		h.tries = retries
		h.minimize()
	}
	if time.Now().After(h.deadline) {
		s.Notes = append(s.Notes, "shrinking ran out of time, so a smaller input may fail too"+s.Wording.MoreTime)
	}
	if s.err == errTooManyHung {
		s.err = nil
	}
}

func (h *shrinking[I, A]) proceed() bool { return h.err == nil && time.Now().Before(h.deadline) }

// keepError passes over a judge's trouble, which must not hide the failure that was found.
func (h *shrinking[I, A]) keepError(err error) {
	if !errors.Is(err, ErrJudge) {
		h.err = err
	}
}

// fails keeps a failure of the same kind.
func (h *shrinking[I, A]) fails(in I) bool {
	for try := 0; try < h.tries && h.proceed(); try++ {
		h.Calls++
		failure, err := h.subject.try(h.ctx, in, h.timeout)
		h.keepError(err)
		if failure == nil {
			continue
		}
		if failure.Kind != h.Failure.Kind {
			return false
		}
		h.Failure, h.failing = failure, in
		return true
	}
	return false
}

// minimize follows the moves, which may end in a local minimum, by the smaller inputs that the search had not reached.
func (h *shrinking[I, A]) minimize() {
	if h.drawing != nil {
		h.minimizeChoices()
	}
	if from := h.origin; from != nil {
		h.searchSizes(from.shape, from.n-1, true)
	}
	h.applyMoves()
	if h.tryFamilies() {
		h.applyMoves()
	}
	n, _ := h.kind.Size(h.failing)
	if n > mostSmall+1 || h.AllUpTo >= n-1 {
		return
	}
	for began := time.Now(); h.proceed() && time.Since(began) < h.Budget/4; {
		size, in, more := h.nextSmall()
		if !more || size >= n {
			return
		}
		if h.kind.Allows(in) && h.fails(in) {
			h.drawing = nil
			minimize(h.kind, in, h.fails, h.proceed)
			return
		}
	}
}

// mostCheap is the size up to which a call costs little more than on a tiny input.
const mostCheap = 5000

// applyMoves gives up on a large input once many calls in a row have gained less than a hundredth of it.
func (h *shrinking[I, A]) applyMoves() {
	const patience = 60
	lastSize, lastGain := math.MaxInt, h.Calls
	minimize(h.kind, h.failing, h.fails, func() bool {
		n, m := h.kind.Size(h.failing)
		if n+m < lastSize-lastSize/100 {
			lastSize, lastGain = n+m, h.Calls
		}
		return h.proceed() && (n+m <= mostCheap || h.Calls-lastGain < patience)
	})
}

// confirm counts the runs alone that fail in the same way. A timeout gets one, which stands for all, and so do
// those of a slow subject that has failed every time.
func (h *shrinking[I, A]) confirm(found *Failure) (last *Failure, failed int) {
	isTimeout := found.Kind == Timeout
	if isTimeout && (h.Failure == found || h.err == errTooManyHung) {
		return h.Failure, retries
	}
	for began, tried := time.Now(), 1; tried <= retries && h.err == nil; tried++ {
		failure, err := h.subject.tryAlone(h.ctx, h.failing, h.Timeout)
		h.keepError(err)
		if failure != nil && failure.Kind == found.Kind {
			last = failure
			failed++
		}
		if failed == tried && (isTimeout || time.Since(began) > h.Budget/10) {
			return last, retries
		}
		if isTimeout {
			break
		}
	}
	return last, failed
}
