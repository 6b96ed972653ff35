package cgm

import (
	"errors"
	"reflect"
	"sync"
	"testing"
)

// Each goroutine stands for a process, which sees the others only through the network.
func TestOnANetworkAllLearnTheErrorAndTheFirstTheCost(t *testing.T) {
	program := func(p *Processor) {
		Exchange(p, Make[int](p, p.ID()), []int{p.ID(), 0, 0})
		Make[int](p, 10*p.ID())
	}
	for _, budget := range []Budget{{}, {Memory: 15}} {
		want, wantErr := Run(Options{Processors: 3}, budget, program)
		var processes sync.WaitGroup
		for rank, network := range newChannelNetwork(3) {
			processes.Go(func() {
				var overspent *BudgetError
				got, err := Run(Options{Network: network}, budget, program)
				if !reflect.DeepEqual(err, wantErr) || errors.As(err, &overspent) != (budget.Memory > 0) ||
					rank == 0 && !reflect.DeepEqual(got, want) {
					t.Errorf("rank %d: got %+v and %v, want %+v and %v", rank, got, err, want, wantErr)
				}
			})
		}
		processes.Wait()
	}
}

// A channelNetwork has a channel from each rank to each.
type channelNetwork struct {
	rank     int
	channels [][]chan post
}

func newChannelNetwork(size int) (ranks []Network) {
	channels := make([][]chan post, size)
	for rank := range size {
		for range size {
			channels[rank] = append(channels[rank], make(chan post, 1))
		}
		ranks = append(ranks, channelNetwork{rank, channels})
	}
	return ranks
}

func (c channelNetwork) Rank() int { return c.rank }
func (c channelNetwork) Size() int { return len(c.channels) }

func (c channelNetwork) AllToAll(data []byte, sizes []int, note int64, receive func([]int, []int64) ([]byte, bool)) {
	for to, size := range sizes {
		c.channels[c.rank][to] <- post{data: append([]byte{}, data[:size]...), note: note}
		data = data[size:]
	}
	var joined []byte
	incoming, notes := make([]int, c.Size()), make([]int64, c.Size())
	for from := range c.channels {
		in := <-c.channels[from][c.rank]
		joined, incoming[from], notes[from] = append(joined, in.data...), len(in.data), in.note
	}
	buffer, _ := receive(incoming, notes)
	copy(buffer, joined)
}
