// Package shares has CGM programs with mistakes.
package shares

import (
	"slices"
	"sync"

	"github.com/lockstep/lockstep/cmd/lockstep-vet/testdata/helpers"
	"github.com/lockstep/lockstep/machine/cgm"
)

var calls int

func count() { calls++ } // want `writes calls, which all processors share`

func shared(input []int) {
	total := 0
	var lock sync.Mutex
	cgm.Run(cgm.Options{}, cgm.Budget{}, func(p *cgm.Processor) {
		lock.Lock()            // want `writes lock`
		total += input[p.ID()] // want `writes total.*cgm.Exchange` `reads the Go slice input.*share`
		count()
	})
}

func sneaked() cgm.Program[[]int, []int] {
	var whole []int
	return cgm.SPMD(
		func(input []int) (int, []int) {
			whole = input
			return 0, input
		},
		func(p *cgm.Processor, _ int, share []int) []int { return whole }, // want `reads the Go slice whole`
		func(_ int, out []int) []int { return out })
}

type worker struct {
	p     *cgm.Processor
	stack []int
}

func (w *worker) push(x int) { w.stack = append(w.stack, x) } // want `appends to w.stack`

func scratch(n int) []int { return make([]int, n) } // want `Go buffer.*cgm.Make`

func buffers(p *cgm.Processor, n int, share []int) {
	_ = make([]bool, n)                   // want `Go buffer`
	_ = make([]int, p.Count()*len(share)) // want `Go buffer`
	_ = make([]int, len(share))           // want `Go buffer`
	_ = slices.Clone(share)               // want `Go buffer`
	_ = map[int]bool{}                    // want `Go map`
	_ = make(map[int]bool)                // want `Go map`
	_ = helpers.Doubled(share)            // want `in helpers.Doubled, a processor appends`
	var kept []int
	for _, x := range share {
		kept = append(kept, x) // want `appends to kept`
	}
	scratch(len(kept))
}
