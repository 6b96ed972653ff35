// Package catalog lists the problems. The command and the test suites range
// over it, so a new problem or algorithm is one row here.
package catalog

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// A Problem is an [Of] with its types forgotten.
type Problem interface {
	Describe() Description
	// Check reads the next answer and judges it.
	Check(Task, *answer.Reader) (Verdict, error)
	Solve(Task, Choice) (Solution, error)
}

// A Description is what can be said of a problem without an input.
type Description struct {
	Name, Summary string
	Parts         Parts
	Algorithms    []Algorithm
}

// An Algorithm names a solver. The first for a machine is its default.
type Algorithm struct{ Machine, Name, Summary string }

// Sequential is the machine that counts nothing.
const Sequential = "sequential"

// A Choice is the user's choice of solver. An empty Algorithm is the default.
type Choice struct{ Machine, Algorithm string }

// A Solution writes an answer.
type Solution struct{ WriteJSON, WriteText func(io.Writer) error }

// A Verdict is the result of judging a readable answer.
type Verdict struct {
	// Rejection is nil if the answer is accepted.
	Rejection *oracle.Rejection
	// DFS is set for dfs-tree only.
	DFS *DFSFindings
}

// Of is a problem with inputs of type I and answers of type A.
type Of[I, A any] struct {
	Name, Summary string
	Input         Input[I]
	Codec         answer.Codec[A]
	Judge         func(I, A) error
	Solvers       []Solver[I, A]

	// examine replaces Judge in Check, where there is more to report than a verdict.
	examine func(Task, A) (Verdict, error)
}

// A Solver is one algorithm for a problem.
type Solver[I, A any] struct {
	Algorithm
	Solve func(I) (A, error)
}

func sequentially[I, A any](name, summary string, solve func(I) A) Solver[I, A] {
	return Solver[I, A]{Algorithm{Sequential, name, summary}, func(in I) (A, error) { return solve(in), nil }}
}

// Describe implements [Problem].
func (p *Of[I, A]) Describe() Description {
	d := Description{Name: p.Name, Summary: p.Summary, Parts: p.Input.Parts}
	for _, s := range p.Solvers {
		d.Algorithms = append(d.Algorithms, s.Algorithm)
	}
	return d
}

// Check implements [Problem].
func (p *Of[I, A]) Check(task Task, answers *answer.Reader) (Verdict, error) {
	var in I
	var err error
	if p.examine == nil {
		in, err = p.Input.load(task)
	} else {
		_, err = graphInput.load(task)
	}
	if err != nil {
		return Verdict{}, err
	}
	claimed, err := p.Codec.Read(answers, task.Input)
	if err != nil {
		return Verdict{}, err
	}
	if p.examine != nil {
		return p.examine(task, claimed)
	}
	return verdictOf(task, p.Judge(in, claimed))
}

func verdictOf(task Task, judgement error) (v Verdict, err error) {
	if judgement != nil && !errors.As(judgement, &v.Rejection) {
		return v, task.blame(judgement)
	}
	return v, nil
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
	solved, err := p.Solvers[i].Solve(in)
	if err != nil {
		return Solution{}, task.blame(err)
	}
	return Solution{
		WriteJSON: func(w io.Writer) error { return p.Codec.WriteJSON(w, task.Input, solved) },
		WriteText: func(w io.Writer) error { return p.Codec.WriteText(w, task.Input, solved) },
	}, nil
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

// Named returns one of [Problems].
func Named(name string) (Problem, error) {
	var names []string
	for _, p := range Problems {
		if names = append(names, p.Describe().Name); p.Describe().Name == name {
			return p, nil
		}
	}
	return nil, fmt.Errorf("there is no problem %q; the problems are %s", name, strings.Join(names, ", "))
}

// A Task is an input file's content, with what the flags add to it.
type Task struct {
	*format.Input
	// TreeFile and QueriesFile name the files that those parts came from, if any.
	TreeFile, QueriesFile string
	Note                  func(string)
}

func (t Task) blame(fault error) error {
	err := t.Blame(fault)
	var invalid *spec.InputError
	var located *format.Error
	if errors.As(fault, &invalid) && errors.As(err, &located) {
		if file := map[string]string{"tree": t.TreeFile, "queries": t.QueriesFile}[invalid.Field]; file != "" {
			located.File, located.Line = file, 0
		}
	}
	return err
}
