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
	"github.com/lockstep/lockstep/internal/protocol"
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

// Of is a problem with inputs of type I and answers of type A.
type Of[I, A any] struct {
	Name, Summary string
	Input         Input[I]
	Codec         answer.Codec[A]
	Plain         protocol.Answer[A]
	Judge         func(I, A) error
	Solvers       []Solver[I, A]

	// examine replaces Judge in Check, where there is more to report than a verdict.
	examine func(Task, *answer.Claim[A], Choice) (Verdict, error)
	// isOwn narrows [answer.Judge.IsOwn].
	isOwn func(*Of[I, A], I, A) bool
}

// Describe implements [Problem].
func (p *Of[I, A]) Describe() Description {
	d := Description{Name: p.Name, Summary: p.Summary, Parts: p.Input.Parts, Shape: p.Input.Shape, PlainHelp: p.Plain.Help}
	for _, s := range p.Solvers {
		d.Algorithms = append(d.Algorithms, s.Algorithm)
	}
	return d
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
	// Number counts from 1 in a file of many, and is 0 for an only task.
	Number int
	// rootName is the value of --root.
	rootName *string
}

// calledBy looks up --root among the labels, if those are the answer's names.
func (t Task) calledBy(names *format.Names) Task {
	if t.rootName == nil || names != t.Names.Labels() {
		return t
	}
	if root, found := names.Lookup([]byte(*t.rootName)); found {
		return t.withRoot(root)
	}
	return t
}

func (t Task) withRoot(root spec.Vertex) Task {
	in := *t.Input
	in.Root, t.Input = &root, &in
	return t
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
