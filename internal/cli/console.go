package cli

import (
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"github.com/lockstep/lockstep/internal/report"
)

// A Console keeps messages and the progress line from running into each other.
type Console struct {
	out io.Writer

	mu      sync.Mutex
	said    map[string]bool
	started time.Time
	doing   func() string
	shown   bool
}

// NewConsole returns a console that shows no progress until Animate is called.
func NewConsole(out io.Writer) *Console {
	return &Console{out: out, said: map[string]bool{}, started: time.Now()}
}

// Say writes a message on a line of its own, unless it has been said before.
func (c *Console) Say(message string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if !c.said[message] {
		c.said[message] = true
		c.erase()
		fmt.Fprintln(c.out, report.Safe(message))
	}
}

// Doing sets what the progress line says. An empty text hides it.
func (c *Console) Doing(text string) {
	if text == "" {
		c.setDoing(nil)
	} else {
		c.setDoing(func() string { return text })
	}
}

func (c *Console) setDoing(doing func() string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.doing = doing
	if doing == nil {
		c.erase()
	}
}

// Reading returns a reader whose use shows on the progress line. The size is 0 if unknown.
func (c *Console) Reading(r io.Reader, name string, size int64) io.Reader {
	return &watchedReader{Reader: r, console: c, name: name, size: size}
}

type watchedReader struct {
	io.Reader
	console *Console
	name    string
	size    int64
	read    atomic.Int64
}

func (w *watchedReader) Read(p []byte) (int, error) {
	w.console.setDoing(w.describe)
	n, err := w.Reader.Read(p)
	w.read.Add(int64(n))
	if err == io.EOF {
		w.console.Doing("working")
	}
	return n, err
}

// Size lets a reader make room for what is to come.
func (w *watchedReader) Size() int64 { return w.size }

func (w *watchedReader) describe() string {
	if w.size > 0 {
		return fmt.Sprintf("reading %s: %d%%", w.name, 100*w.read.Load()/w.size)
	}
	return fmt.Sprintf("reading %s: %d MB", w.name, w.read.Load()/1e6)
}

// Animate redraws the progress line, within the width, at each tick until stop is called.
func (c *Console) Animate(ticks <-chan time.Time, width int) (stop func()) {
	done := make(chan struct{})
	var drawing sync.WaitGroup
	drawing.Go(func() {
		for {
			select {
			case now := <-ticks:
				c.draw(now, width)
			case <-done:
				return
			}
		}
	})
	return func() {
		close(done)
		drawing.Wait()
		c.Doing("")
	}
}

func (c *Console) draw(now time.Time, width int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.doing == nil {
		return
	}
	line := []rune(report.Safe(fmt.Sprintf("%.0f s, %s", now.Sub(c.started).Seconds(), c.doing())))
	fmt.Fprint(c.out, "\r"+string(line[:max(0, min(len(line), width-1))])+clearToEnd)
	c.shown = true
}

const clearToEnd = "\x1b[K"

func (c *Console) erase() {
	if c.shown {
		fmt.Fprint(c.out, "\r"+clearToEnd)
		c.shown = false
	}
}
