package cgm

import "sync"

// A Network joins the processors of a run.
type Network interface {
	Rank() int
	Size() int
	// AllToAll sends the next sizes[i] bytes of data, and the note, to each processor i.
	// It gives receive the sizes and notes that came, and fills the buffer that
	// receive returns, in the senders' order. Either every processor's receive
	// proceeds, or none does.
	AllToAll(data []byte, sizes []int, note int64, receive func(sizes []int, notes []int64) (buffer []byte, proceed bool))
}

// A switchboard is the network of goroutines.
type switchboard struct {
	data   [][]byte
	starts [][]int
	notes  []int64

	mu      sync.Mutex
	waiting int
	open    chan struct{}
}

type line struct {
	*switchboard
	rank int
}

func newSwitchboard(count int) (lines []Network) {
	s := &switchboard{data: make([][]byte, count), notes: make([]int64, count), open: make(chan struct{})}
	for rank := range count {
		lines, s.starts = append(lines, line{s, rank}), append(s.starts, make([]int, count+1))
	}
	return lines
}

func (l line) Rank() int { return l.rank }
func (l line) Size() int { return len(l.data) }

func (l line) AllToAll(data []byte, sizes []int, note int64, receive func([]int, []int64) ([]byte, bool)) {
	l.data[l.rank], l.notes[l.rank] = data, note
	for to, size := range sizes {
		l.starts[l.rank][to+1] = l.starts[l.rank][to] + size
	}
	l.barrier()
	incoming := make([]int, l.Size())
	for from, starts := range l.starts {
		incoming[from] = starts[l.rank+1] - starts[l.rank]
	}
	if buffer, proceed := receive(incoming, l.notes); proceed {
		for from, starts := range l.starts {
			buffer = buffer[copy(buffer, l.data[from][starts[l.rank]:starts[l.rank+1]]):]
		}
	}
	l.barrier()
	l.data[l.rank] = nil
}

func (s *switchboard) barrier() {
	s.mu.Lock()
	open := s.open
	if s.waiting++; s.waiting == len(s.data) {
		s.waiting, s.open = 0, make(chan struct{})
		close(open)
	}
	s.mu.Unlock()
	<-open
}
