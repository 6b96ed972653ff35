package cgm

import (
	"slices"

	"github.com/lockstep/lockstep/internal/model"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

// An Algorithm is a program with the bounds that it claims, which every run asserts.
type Algorithm[I, A any] struct {
	Rounds, H, Memory spec.Bound
	// Work, if set, bounds the local work between two rounds.
	Work spec.Bound
	// Scalable says that the bounds on words have no term in p. It gives the [Budget] its Share.
	Scalable bool
	// Premise, if set, says why the theorem makes no claim at a size. The bounds are asserted there too.
	Premise func(spec.Size) error
	// Size returns the N and M of an input, or the reason to refuse it.
	Size    func(I) (spec.Size, error)
	Program Program[I, A]
}

// A Program is made by [SPMD].
type Program[I, A any] struct {
	run func(p *Processor, input I) (answer A, inputWords int)
}

// SPMD makes a program in which no processor sees more than its share. Deal turns
// the input into a few words that all may know, and n items, which are dealt in
// blocks of ⌈n/p⌉. Collect gets what the processors return, joined in their order.
// Neither is counted, so they must only copy.
func SPMD[I, Common, In, Out, A any](
	deal func(I) (Common, []In),
	program func(p *Processor, common Common, share []In) []Out,
	collect func(Common, []Out) A,
) Program[I, A] {
	return Program[I, A]{func(p *Processor, input I) (answer A, inputWords int) {
		var common Common
		var items []In
		if p.ID() == 0 {
			common, items = deal(input)
		}
		common = fromLeader(p, common)
		counts, width := make([]int, p.Count()), formula.Ceil(len(items), p.Count())
		for to := range counts {
			counts[to] = max(0, min(width, len(items)-to*width))
		}
		share, _ := transfer(p, items, p.parcelsOf(counts), uncounted)
		p.own(model.Bytes(share))
		result := program(p, common, share)
		clear(counts)
		counts[0] = len(result)
		joined, _ := transfer(p, result, p.parcelsOf(counts), uncounted)
		if p.ID() == 0 {
			answer = collect(common, joined)
		}
		return answer, model.Words(len(model.Bytes(items)))
	}}
}

func fromLeader[T any](p *Processor, value T) T {
	counts := make([]int, p.Count())
	var copies []T
	if p.ID() == 0 {
		counts, copies = slices.Repeat([]int{1}, p.Count()), slices.Repeat([]T{value}, p.Count())
	}
	received, _ := transfer(p, copies, p.parcelsOf(counts), uncounted)
	return received[0]
}

// Budget returns the bounds at a size.
func (a Algorithm[I, A]) Budget(size spec.Size) Budget {
	budget := Budget{Rounds: a.Rounds.At(size), H: a.H.At(size), Memory: a.Memory.At(size)}
	if a.Work.At != nil {
		budget.Work = a.Work.At(size)
	}
	if a.Scalable {
		budget.Share = max(1, formula.Ceil(size.N+size.M, max(1, size.P)))
	}
	return budget
}

// Run returns the error of Size, or a [*BudgetError] or a [*Fault]. On a [Network],
// every process must call it; only processor 0's input is read, and only it gets the answer.
func (a Algorithm[I, A]) Run(input I, options Options) (answer A, cost Cost, err error) {
	if err := a.checkComplete(); err != nil {
		return answer, cost, err
	}
	var budget Budget
	var inputWords int
	cost, err = Run(options, Budget{}, func(p *Processor) {
		if p.ID() != 0 {
			p.budget = fromLeader(p, Budget{})
			a.Program.run(p, *new(I))
			return
		}
		size, err := a.Size(input)
		if err != nil {
			panic(abort{err})
		}
		size.P = p.Count()
		budget = fromLeader(p, a.Budget(size))
		p.budget = budget
		answer, inputWords = a.Program.run(p, input)
	})
	cost.Budget, cost.InputWords = budget, inputWords
	return answer, cost, err
}
