package certify

import "time"

// A usage is how long a thread has run, and how long it has been ready to run while others had the processors.
type usage struct{ ran, waited time.Duration }

// A stopwatch times one case, and leaves out what a busy machine added. Where the system does not say how much
// that is, it is a plain clock.
type stopwatch struct {
	pid   int
	began time.Time
	limit time.Duration
	// slack is how far the program's own time may fall short of the limit when the time is up.
	slack time.Duration
	// Each thread's usage at the first look, and at the last that saw it. A new process starts from nothing.
	first, last map[int]usage
	ticks       *time.Timer
}

const (
	leastTick = 10 * time.Millisecond
	mostTick  = 100 * time.Millisecond
	// mostStretch ends the wait for a program that gets next to no processor.
	mostStretch = 30
)

func startStopwatch(pid int, isNew bool, q question) *stopwatch {
	// Looking costs more than a server takes over a short request.
	const longInput = 2000
	w := &stopwatch{pid: pid, began: time.Now(), limit: q.Timeout, slack: q.Slack, last: map[int]usage{}}
	if isNew {
		w.first = map[int]usage{}
	} else if len(q.Input) > longInput {
		w.look()
	}
	w.ticks = time.NewTimer(min(leastTick, w.limit))
	return w
}

func (w *stopwatch) look() {
	threads := threadUsages(w.pid)
	if w.first == nil {
		w.first = threads
	}
	for thread, used := range threads {
		w.last[thread] = used
	}
}

func (w *stopwatch) used() (total usage) {
	for thread, used := range w.last {
		total.ran += used.ran - w.first[thread].ran
		total.waited += used.waited - w.first[thread].waited
	}
	return total
}

// own is about the time that would have passed on an idle machine. Threads may wait for each other's processors, so
// it is no less than the time for which they ran.
func (w *stopwatch) own() time.Duration {
	passed, used := time.Since(w.began), w.used()
	return max(passed-used.waited, min(passed, used.ran))
}

// isUp is called at each tick, and sets the next.
func (w *stopwatch) isUp() bool {
	w.look()
	passed := time.Since(w.began)
	if passed >= w.limit && (w.own() >= w.limit-w.slack || passed/mostStretch > w.limit) {
		return true
	}
	w.ticks.Reset(min(max(leastTick, passed/20), mostTick))
	return false
}

// took is the time to compare across sizes. The processor's is the steadiest, unless the program mostly sleeps.
func (w *stopwatch) took(ran time.Duration) time.Duration {
	const longSleep = 300 * time.Millisecond
	own := w.own()
	if ran == 0 || own > 4*ran+longSleep {
		return own
	}
	return min(ran, time.Since(w.began))
}

// tookSoFar is took for a process that is still running.
func (w *stopwatch) tookSoFar() time.Duration {
	if w.first != nil {
		w.look()
	}
	return w.took(w.used().ran)
}
