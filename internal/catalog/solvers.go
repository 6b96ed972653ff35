package catalog

import (
	"fmt"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/machine/pram"
)

// The machines. Sequential counts nothing.
const (
	Sequential = "sequential"
	CREW       = "crew"
	EREW       = "erew"
	CRCW       = "crcw"
	CGM        = "cgm"
)

// Machines lists them.
var Machines = []string{Sequential, CREW, EREW, CRCW, CGM}

// An Algorithm names a solver. The first for a machine is its default.
type Algorithm struct {
	Machine, Name, Summary string
	// Plan is empty for a sequential algorithm.
	Plan Plan
	// Shared is set if it can run on an input that no one process holds.
	Shared *Shared
}

// A Setup is how a machine is to run. The zero value is the algorithm's own choice.
type Setup struct {
	Processors int
	Order      pram.Order
	// Trace, TraceKey and Profile are those of [pram.Options].
	Trace, TraceKey string
	Profile         bool
	// Network makes this process one processor of a CGM.
	Network cgm.Network
}

// A Solver is one algorithm for a problem. Its errors are the input's, unless they are [ErrOwnFault].
type Solver[I, A any] struct {
	Algorithm
	Solve func(I, Setup) (A, *Cost, error)
}

func solvers[I, A any](list ...Solver[I, A]) []Solver[I, A] { return list }

// sweptBy replaces the machine's plan, which is for graphs.
func (s Solver[I, A]) sweptBy(plan Plan) Solver[I, A] {
	s.Plan = plan
	return s
}

func sequentially[I, A any](name, summary string, solve func(I) A) Solver[I, A] {
	return fallibly(name, summary, func(in I) (A, error) { return solve(in), nil })
}

func fallibly[I, A any](name, summary string, solve func(I) (A, error)) Solver[I, A] {
	algorithm := Algorithm{Machine: Sequential, Name: name, Summary: summary}
	return Solver[I, A]{algorithm, func(in I, _ Setup) (A, *Cost, error) {
		solved, err := solve(in)
		return solved, nil, err
	}}
}

// OnPRAM makes a solver of a PRAM algorithm.
func OnPRAM[I, A any](name, summary string, a pram.Algorithm[I, A]) Solver[I, A] {
	algorithm := Algorithm{Name: name, Summary: summary}
	switch a.Model {
	case pram.EREW:
		algorithm.Machine, algorithm.Plan = EREW, EREWGraphs
	case pram.CREW:
		algorithm.Machine, algorithm.Plan = CREW, CREWGraphs
	default:
		algorithm.Machine, algorithm.Plan = CRCW, CRCWGraphs
	}
	return Solver[I, A]{algorithm, func(in I, setup Setup) (solved A, _ *Cost, _ error) {
		size, err := a.Size(in)
		if err != nil {
			return solved, nil, err
		}
		solved, counted, err := a.Run(in, pram.Options{
			Processors: setup.Processors, Order: setup.Order, Profile: setup.Profile,
			Trace: setup.Trace, TraceKey: setup.TraceKey,
		})
		return solved, CostOnPRAM(a, size, counted), OwnFault(err)
	}}
}

// OnCGM makes a solver of a CGM algorithm. On a network, only processor 0's input and answer count.
func OnCGM[I, A any](name, summary string, a cgm.Algorithm[I, A]) Solver[I, A] {
	algorithm := Algorithm{Machine: CGM, Name: name, Summary: summary, Plan: CGMGraphs}
	return Solver[I, A]{algorithm, func(in I, setup Setup) (solved A, _ *Cost, _ error) {
		if setup.Processors > cgm.MaxProcessors {
			return solved, nil, fmt.Errorf("-p is at most %d for a CGM in one process", cgm.MaxProcessors)
		}
		size, _ := a.Size(in)
		solved, counted, err := a.Run(in, cgm.Options{
			Processors: setup.Processors, Network: setup.Network, Trace: setup.Trace,
		})
		return solved, CostOnCGM(a, size, counted), OwnFault(err)
	}}
}

// writtenOut turns a compact answer into the problem's own.
func writtenOut[I, Compact, A any](s Solver[I, Compact], expand func(Compact, I) (A, error)) Solver[I, A] {
	return Solver[I, A]{s.Algorithm, func(in I, setup Setup) (solved A, cost *Cost, err error) {
		compact, cost, err := s.Solve(in, setup)
		if err == nil {
			solved, err = expand(compact, in)
		}
		return solved, cost, err
	}}
}
