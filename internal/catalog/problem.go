// Package catalog lists the problems. The command and the test suites range
// over it, so a new problem or algorithm is one row here.
package catalog

import (
	"errors"
	"fmt"
	"strings"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/cost"
	"github.com/lockstep/lockstep/internal/protocol"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// A Problem is an [Of] with its types forgotten.
type Problem interface {
	Describe() Description
	// Check reads the next answer and judges it.
	Check(Task, *answer.Reader, Choice) (Verdict, error)
	Solve(Task, Choice) (Solution, error)
	// Assist is Solve for the processes of a network that have no input.
	Assist(Choice)
	// JudgeOutput judges what a program wrote: JSON, or plain text if that is allowed. The error says why it cannot be read.
	JudgeOutput(r spec.Request, output []byte, plain bool) (Verdict, error)
	// PlainAnswer is a right output in plain text.
	PlainAnswer(spec.Request) []byte
}

// A Description is what can be said of a problem without an input.
type Description struct {
	Name, Summary string
	Parts         Parts
	Shape         cases.Shape
	// PlainHelp describes the answer in plain text.
	PlainHelp  string
	Algorithms []Algorithm
}

// A Verdict is the result of judging a readable answer.
type Verdict struct {
	// Rejection is nil if the answer is accepted.
	Rejection *oracle.Rejection
	// Claimed has the problem's type of answer.
	Claimed any
	// DFS is set for dfs-tree only.
	DFS *DFSFindings
	// Cost is set if a machine gave the verdict.
	Cost *cost.Report
}

// Of is a problem with inputs of type I and answers of type A.
type Of[I, A any] struct {
	Name, Summary string
	Input         Input[I]
	Codec         answer.Codec[A]
	Plain         protocol.Answer[A]
	Judge         func(I, A) error
	Solvers       []Solver[I, A]

	// examine replaces Judge in Check, where there is more to report than a verdict.
	examine func(Task, A, Choice) (Verdict, error)
}

// Describe implements [Problem].
func (p *Of[I, A]) Describe() Description {
	d := Description{Name: p.Name, Summary: p.Summary, Parts: p.Input.Parts, Shape: p.Input.Shape, PlainHelp: p.Plain.Help}
	for _, s := range p.Solvers {
		d.Algorithms = append(d.Algorithms, s.Algorithm)
	}
	return d
}

// Check implements [Problem].
func (p *Of[I, A]) Check(task Task, answers *answer.Reader, choice Choice) (Verdict, error) {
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
	var verdict Verdict
	if p.examine != nil {
		verdict, err = p.examine(task, claimed, choice)
	} else {
		verdict, err = verdictOf(task, p.Judge(in, claimed))
	}
	verdict.Claimed = claimed
	return verdict, err
}

func verdictOf(task Task, judgement error) (v Verdict, err error) {
	if judgement != nil && !errors.As(judgement, &v.Rejection) {
		return v, task.blame(judgement)
	}
	return v, nil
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
	if errors.Is(fault, ErrOwnFault) {
		return fault
	}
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
