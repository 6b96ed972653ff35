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
	AllToAll(
		data []byte, sizes []int, note int64, receive func(sizes []int, notes []int64) (buffer []byte, proceed bool),
	)
}

// A localNetwork joins goroutines.
type localNetwork struct {
	data   [][]byte
	starts [][]int
	notes  []int64

	mu      sync.Mutex
	waiting int
	open    chan struct{}
}

// An endpoint is one goroutine's view of it.
type endpoint struct {
	*localNetwork
	rank int
}

func newLocalNetwork(count int) (endpoints []Network) {
	s := &localNetwork{data: make([][]byte, count), notes: make([]int64, count), open: make(chan struct{})}
	for rank := range count {
		endpoints = append(endpoints, endpoint{s, rank})
		s.starts = append(s.starts, make([]int, count+1))
	}
	return endpoints
}

func (l endpoint) Rank() int { return l.rank }
func (l endpoint) Size() int { return len(l.data) }

func (l endpoint) AllToAll(data []byte, sizes []int, note int64, receive func([]int, []int64) ([]byte, bool)) {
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
			copied := copy(buffer, l.data[from][starts[l.rank]:starts[l.rank+1]])
			buffer = buffer[copied:]
		}
	}
	l.barrier()
	l.data[l.rank] = nil
}

func (s *localNetwork) barrier() {
	s.mu.Lock()
	open := s.open
	s.waiting++
	if s.waiting == len(s.data) {
		s.waiting, s.open = 0, make(chan struct{})
		close(open)
	}
	s.mu.Unlock()
	<-open
}
