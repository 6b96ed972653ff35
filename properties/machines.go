package properties

import (
	"fmt"
	"testing"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/machine/pram"
)

// OnPRAM certifies an algorithm's answers, its model and its bound, as in
//
//	properties.OnPRAM(t, properties.Bridges, myBridges)
//
// It runs each case with 1 processor, with 7 and with the algorithm's own choice, and then has
// [pram.Algorithm.Audit] look for state outside the machine. On the arbitrary CRCW it also judges the
// answers that other winners of the writes give. By default there are 1,000 cases of up to 300
// vertices. For a problem of your own, pass [For] of it.
func OnPRAM[I, A any](
	t testing.TB, problem func(testing.TB, func(I) A, ...Option), algorithm pram.Algorithm[I, A], options ...Option,
) {
	t.Helper()
	var runs variants[I, A]
	add := func(fields string, options pram.Options) {
		runs.add("Run(input, pram.Options{"+fields+"})", func(in I) (A, error) {
			answer, cost, err := algorithm.Run(in, options)
			return answer, withProcessors(err, cost.Processors)
		})
	}
	add("Processors: 1", pram.Options{Processors: 1})
	add("Processors: 7", pram.Options{Processors: 7})
	runs.add("Audit(input, 0), then Run(input, pram.Options{})", func(in I) (answer A, err error) {
		if err = algorithm.Audit(in, 0); err == nil {
			answer, _, err = algorithm.Run(in, pram.Options{})
		}
		return answer, err
	})
	if algorithm.Model == pram.ArbitraryCRCW {
		const draws = 4
		add("Order: pram.Reversed", pram.Options{Order: pram.Reversed})
		for seed := range uint64(draws) {
			add(fmt.Sprint("Order: pram.Shuffled, Seed: ", seed), pram.Options{Order: pram.Shuffled, Seed: seed})
		}
	}
	runs.certify(t, problem, options)
}

// OnCGM certifies an algorithm's answers and its budgets, with 1, 2 and 7 processors. The budgets
// bind only where n is well above p², so cases go up to 10,240 vertices, and the large
// ones also run with 32.
func OnCGM[I, A any](
	t testing.TB, problem func(testing.TB, func(I) A, ...Option), algorithm cgm.Algorithm[I, A], options ...Option,
) {
	t.Helper()
	const many = 32
	var runs variants[I, A]
	for _, p := range []int{1, 2, 7, many} {
		runs.add(fmt.Sprintf("Run(input, cgm.Options{Processors: %d})", p), func(in I) (A, error) {
			processors := p
			// The run with 1 processor comes first, and has shown that there is a Size.
			if p == many {
				if size, _ := algorithm.Size(in); size.N+size.M < many*many {
					processors = 1
				}
			}
			answer, _, err := algorithm.Run(in, cgm.Options{Processors: processors})
			return answer, withProcessors(err, processors)
		})
	}
	runs.certify(t, problem, append([]Option{MaxN(10 * many * many)}, options...))
}

// variants are the ways in which each case is run.
type variants[I, A any] struct {
	calls     []string
	functions []func(I) (A, error)
}

func (v *variants[I, A]) add(call string, function func(I) (A, error)) {
	v.calls, v.functions = append(v.calls, call), append(v.functions, function)
}

func (v *variants[I, A]) certify(t testing.TB, problem func(testing.TB, func(I) A, ...Option), options []Option) {
	t.Helper()
	defaults := Option{func(s *settings) {
		s.variants, s.variantCalls = v.functions, v.calls
		s.MaxCases, s.MaxN = 1000, 300
	}}
	problem(t, nil, append([]Option{defaults}, options...)...)
}

func withProcessors(err error, p int) error {
	if err == nil || p == 0 {
		return err
	}
	return fmt.Errorf("with p = %d: %w", p, err)
}
