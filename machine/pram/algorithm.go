package pram

import (
	"errors"

	"github.com/lockstep/lockstep/spec"
)

// An Algorithm is a program with the model and the bound that it claims.
type Algorithm[I, A any] struct {
	Model Model
	// Steps is asserted in every run.
	Steps spec.Bound
	// Size returns the N and M of an input, or the reason to refuse it.
	Size func(I) (spec.Size, error)
	// Processors is the default p. If it is nil, p is N.
	Processors func(spec.Size) int
	// Program loads the input, runs the steps and unloads the answer.
	Program func(*Machine, I) A
}

// Run returns the error of Size, or a [*Conflict], a [*Fault] or a [*BoundError].
func (a Algorithm[I, A]) Run(input I, options Options) (answer A, cost Cost, err error) {
	if err := a.checkComplete(); err != nil {
		return answer, cost, err
	}
	size, err := a.Size(input)
	if err != nil {
		return answer, cost, err
	}
	if options.Processors == 0 && a.Processors != nil {
		options.Processors = a.Processors(size)
	} else if options.Processors == 0 {
		options.Processors = size.N
	}
	size.P = max(options.Processors, 1)
	limit := a.Steps.At(size)
	cost, err = run(a.Model, options, ledger{cost: Cost{StepBound: limit}, limit: limit, bound: a.Steps},
		func(m *Machine) { answer = a.Program(m, input) })
	return answer, cost, err
}

func (a Algorithm[I, A]) checkComplete() error {
	switch {
	case a.Steps.At == nil:
		return errors.New("the pram.Algorithm has no bound in Steps: build one with formula.Sum, " +
			"or count the steps first with pram.Run, which needs none")
	case a.Size == nil:
		return errors.New("the pram.Algorithm has no Size, which gives its bound the n and m of an input")
	case a.Program == nil:
		return errors.New("the pram.Algorithm has no Program")
	}
	return nil
}
