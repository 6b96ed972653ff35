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
		for rank, network := range newLocalNetwork(3) {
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
