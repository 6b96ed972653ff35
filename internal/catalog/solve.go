package catalog

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/format/answer"
)

// A Choice is the user's choice of solver. An empty Algorithm is the default.
type Choice struct {
	Machine, Algorithm string
	Setup
	// NoVerify keeps the oracle from judging a machine's answer.
	NoVerify bool
	// Summon, if set, is called once the input is known to be valid, to have the other processes call Assist.
	Summon func()
}

// A Solution writes an answer.
type Solution struct {
	WriteJSON, WriteText func(io.Writer) error
	// Answer has the problem's type of answer.
	Answer any
	// Cost is nil for a sequential algorithm.
	Cost *Cost
}

// ErrOwnFault marks a conflict, a broken bound or a wrong answer of our own.
var ErrOwnFault = errors.New("a fault in lockstep itself")

// OwnFault marks an error, unless it is nil, as [ErrOwnFault].
func OwnFault(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%w: %w", ErrOwnFault, err)
}

// Solve implements [Problem].
func (p *Of[I, A]) Solve(task Task, choice Choice) (Solution, error) {
	i, err := p.Describe().Choose(choice)
	if err != nil {
		return Solution{}, err
	}
	in, err := p.Input.load(task)
	if err != nil {
		return Solution{}, err
	}
	if choice.Summon != nil {
		choice.Summon()
	}
	solved, report, err := p.Solvers[i].Solve(in, choice.Setup)
	if err == nil && report != nil && !choice.NoVerify {
		err = OwnFault(p.Judge(in, solved))
	}
	if err != nil {
		return Solution{}, task.blame(err)
	}
	var more []answer.Member
	if report != nil {
		more = append(more, answer.Member{Key: "cost", Value: report})
	}
	return Solution{
		WriteJSON: func(w io.Writer) error { return p.Codec.WriteJSON(w, task.Input, solved, more...) },
		WriteText: func(w io.Writer) error { return p.Codec.WriteText(w, task.Input, solved) },
		Answer:    solved,
		Cost:      report,
	}, nil
}

// Assist implements [Problem]. Processor 0 reports any error.
func (p *Of[I, A]) Assist(choice Choice) {
	if i, err := p.Describe().Choose(choice); err == nil {
		p.Solvers[i].Solve(*new(I), choice.Setup)
	}
}

// Choose returns the index of the chosen algorithm.
func (d Description) Choose(choice Choice) (int, error) {
	var machines, names []string
	for i, a := range d.Algorithms {
		if machines = append(machines, a.Machine); a.Machine == choice.Machine {
			if names = append(names, a.Name); choice.Algorithm == "" || choice.Algorithm == a.Name {
				return i, nil
			}
		}
	}
	if names == nil {
		return 0, fmt.Errorf("%s has no algorithm on %q; --on takes %s", d.Name, choice.Machine, strings.Join(slices.Compact(machines), ", "))
	}
	return 0, fmt.Errorf("%s has no algorithm %q on %s; --algorithm takes %s", d.Name, choice.Algorithm, choice.Machine, strings.Join(names, ", "))
}
