package properties

import (
	"errors"
	"fmt"
	"reflect"
	"testing"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/machine/pram"
)

var errOrderMatters = errors.New(
	"the result depends on the order of the processors, so they share state outside the machine")

// OnPRAM certifies an algorithm's answers, its model and its bound, as in
//
//	properties.OnPRAM(t, properties.Bridges, myBridges)
//
// It runs each case with 1 processor, with 7 and with the algorithm's own choice, and the
// last again in a shuffled order, which must change nothing. By default there are 1,000
// cases of up to 300 vertices. For a problem of your own, pass [For] of it.
func OnPRAM[I, A any](
	t testing.TB, problem func(testing.TB, func(I) A, ...Option), algorithm pram.Algorithm[I, A], options ...Option,
) {
	t.Helper()
	onMachine(t, problem, []int{1, 7, 0}, options, func(in I, p int) (A, error) {
		answer, cost, err := algorithm.Run(in, pram.Options{Processors: p})
		if err == nil && p == 0 && algorithm.Model != pram.ArbitraryCRCW {
			again, costAgain, errAgain := algorithm.Run(in, pram.Options{Order: pram.Shuffled})
			if errAgain != nil || !reflect.DeepEqual(answer, again) || !reflect.DeepEqual(cost, costAgain) {
				err = errOrderMatters
			}
		}
		return answer, withProcessors(err, cost.Processors)
	})
}

// OnCGM is [OnPRAM] for a CGM and its budgets, with 1, 2 and 7 processors. The budgets
// bind only where n is well above p², so cases go up to 10,240 vertices, and the large
// ones also run with 32.
func OnCGM[I, A any](
	t testing.TB, problem func(testing.TB, func(I) A, ...Option), algorithm cgm.Algorithm[I, A], options ...Option,
) {
	t.Helper()
	const many = 32
	options = append([]Option{MaxN(10 * many * many)}, options...)
	onMachine(t, problem, []int{1, 2, 7, many}, options, func(in I, p int) (A, error) {
		if size, _ := algorithm.Size(in); p == many && size.N+size.M < many*many {
			p = 1
		}
		answer, _, err := algorithm.Run(in, cgm.Options{Processors: p})
		return answer, withProcessors(err, p)
	})
}

func onMachine[I, A any](
	t testing.TB, problem func(testing.TB, func(I) A, ...Option), counts []int, options []Option,
	run func(in I, p int) (A, error),
) {
	t.Helper()
	var variants []func(I) (A, error)
	for _, p := range counts {
		variants = append(variants, func(in I) (A, error) { return run(in, p) })
	}
	defaults := Option{func(s *settings) { s.variants, s.MaxCases, s.MaxN = variants, 1000, 300 }}
	problem(t, nil, append([]Option{defaults}, options...)...)
}

func withProcessors(err error, p int) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("with p = %d: %w", p, err)
}
