package catalog

import (
	"strings"

	"github.com/lockstep/lockstep/internal/cost"
	"github.com/lockstep/lockstep/machine/pram"
)

// The machines. Sequential counts nothing.
const (
	Sequential = "sequential"
	CREW       = "crew"
	EREW       = "erew"
)

// Machines lists them.
var Machines = []string{Sequential, CREW, EREW}

// An Algorithm names a solver. The first for a machine is its default.
type Algorithm struct{ Machine, Name, Summary string }

// A Setup is how a machine is to run. The zero value is the algorithm's own choice.
type Setup struct {
	Processors int
	Order      pram.Order
}

// A Solver is one algorithm for a problem. Its errors are the input's, unless they are [ErrOwnFault].
type Solver[I, A any] struct {
	Algorithm
	Solve func(I, Setup) (A, *cost.Report, error)
}

func solvers[I, A any](list ...Solver[I, A]) []Solver[I, A] { return list }

func sequentially[I, A any](name, summary string, solve func(I) A) Solver[I, A] {
	return fallibly(name, summary, func(in I) (A, error) { return solve(in), nil })
}

func fallibly[I, A any](name, summary string, solve func(I) (A, error)) Solver[I, A] {
	return Solver[I, A]{Algorithm{Sequential, name, summary}, func(in I, _ Setup) (A, *cost.Report, error) {
		answer, err := solve(in)
		return answer, nil, err
	}}
}

// OnPRAM makes a solver of a PRAM algorithm.
func OnPRAM[I, A any](name, summary string, a pram.Algorithm[I, A]) Solver[I, A] {
	return Solver[I, A]{Algorithm{strings.ToLower(a.Model.String()), name, summary}, func(in I, setup Setup) (answer A, _ *cost.Report, _ error) {
		size, err := a.Size(in)
		if err != nil {
			return answer, nil, err
		}
		answer, counted, err := a.Run(in, pram.Options{Processors: setup.Processors, Order: setup.Order})
		return answer, cost.OfPRAM(a, size, counted), ownFault(err)
	}}
}

// writtenOut turns a compact answer into the problem's own.
func writtenOut[I, Compact, A any](s Solver[I, Compact], expand func(Compact, I) (A, error)) Solver[I, A] {
	return Solver[I, A]{s.Algorithm, func(in I, setup Setup) (answer A, report *cost.Report, err error) {
		compact, report, err := s.Solve(in, setup)
		if err == nil {
			answer, err = expand(compact, in)
		}
		return answer, report, err
	}}
}
