// Package trial holds the solvers and the judges of the catalog against the
// naive definitions. Only tests import it.
package trial

import (
	"errors"
	"fmt"
	"iter"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// A Trial makes the cases of one problem.
type Trial interface {
	Name() string
	// Draw chooses an input of up to most vertices.
	Draw(s kinds.Source, most int) Case
	// Every yields every small input of up to most vertices.
	Every(most int) iter.Seq[Case]
}

// A Case is one input. Each method returns an error if its subject is at fault.
type Case interface {
	Request() spec.Request
	// TrySolvers has each solver's answer judged by the definition and by the oracle.
	// It chooses the machines' processors, and runs a PRAM again in another order.
	TrySolvers(s kinds.Source, machines ...string) error
	// TryJudge alters a right answer, and compares the oracle with the definition.
	// It returns the rejection, which is nil if the answer is still right.
	TryJudge(kinds.Source) (*oracle.Rejection, error)
	// Answer returns the solver's answer after so many changes, and whether the definition finds it right.
	Answer(s kinds.Source, changes int) (answer any, isRight bool)
	// TryCodecs writes the input and an answer, and reads them again.
	TryCodecs() error
}

type row[I, A any] struct {
	problem *catalog.Of[I, A]
	inputs  inputs[I]
	isRight func(I, A) bool
	alter   func(spoiler, A) A
}

func of[I, A any](problem *catalog.Of[I, A], in inputs[I], isRight func(I, A) bool, alter func(spoiler, A) A) Trial {
	return &row[I, A]{problem, in, isRight, alter}
}

func (r *row[I, A]) Name() string { return r.problem.Name }

func (r *row[I, A]) Draw(s kinds.Source, most int) Case { return one[I, A]{r, r.inputs.draw(s, most)} }

func (r *row[I, A]) Every(most int) iter.Seq[Case] {
	return func(yield func(Case) bool) {
		for n := range most + 1 {
			for in := range r.inputs.every(n) {
				if !yield(one[I, A]{r, in}) {
					return
				}
			}
		}
	}
}

type one[I, A any] struct {
	*row[I, A]
	in I
}

func (c one[I, A]) Request() spec.Request { return c.problem.Input.Request(c.in) }

func (c one[I, A]) fault(answer A, format string, args ...any) error {
	return fmt.Errorf("%s: %s\n input: %+v\nanswer: %+v", c.Name(), fmt.Sprintf(format, args...), c.in, answer)
}

func (c one[I, A]) Answer(s kinds.Source, changes int) (any, bool) {
	answer, _, _ := c.problem.Solvers[0].Solve(c.in, catalog.Setup{})
	for range changes {
		answer = c.alter(newSpoiler(s, c.Request()), answer)
	}
	return answer, c.isRight(c.in, answer)
}

func (c one[I, A]) TryJudge(s kinds.Source) (*oracle.Rejection, error) {
	answer, _, err := c.problem.Solvers[0].Solve(c.in, catalog.Setup{})
	if err != nil {
		return nil, err
	}
	request := c.Request()
	for range 1 + s(3) {
		answer = c.alter(newSpoiler(s, request), answer)
	}
	judgement := c.problem.Judge(c.in, answer)
	if right := c.isRight(c.in, answer); right != (judgement == nil) {
		return nil, c.fault(answer, "the definition says right = %v, but the judge says %v", right, judgement)
	}
	var rejection *oracle.Rejection
	if judgement == nil {
		return nil, nil
	} else if !errors.As(judgement, &rejection) {
		return nil, c.fault(answer, "the judge blames the input: %v", judgement)
	}
	if tree, isTree := any(answer).([]spec.Edge); isTree {
		request.Tree = tree
	}
	if err := CheckRejection(request, rejection); err != nil {
		return nil, c.fault(answer, "%q with %+v: %v", rejection, rejection.Witness, err)
	}
	return rejection, nil
}
