package catalog_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/catalog"
)

// errUnfit says that an input is not one of the problem's.
var errUnfit = errors.New("the input does not fit the problem")

// silentTask is an input whose notes nobody hears.
func silentTask(in *format.Input) catalog.Task { return catalog.Task{Input: in, Note: func(string) {}} }

// solveAndCheck does what "solve | check" does, in text and in JSON, with each
// algorithm that is sequential or on one of the given machines.
func solveAndCheck(problem catalog.Problem, in *format.Input, machines ...string) error {
	for _, algorithm := range problem.Describe().Algorithms {
		if algorithm.Machine != catalog.Sequential && !slices.Contains(machines, algorithm.Machine) {
			continue
		}
		choice := catalog.Choice{Machine: algorithm.Machine, Algorithm: algorithm.Name}
		solution, err := problem.Solve(silentTask(in), choice)
		if errors.Is(err, catalog.ErrOwnFault) {
			return err
		} else if err != nil {
			return errors.Join(errUnfit, err)
		}
		for _, write := range []func(io.Writer) error{solution.WriteJSON, solution.WriteText} {
			var written bytes.Buffer
			if err := write(&written); err != nil {
				return err
			}
			if verdict, err := checkText(problem, in, written.String()); err != nil || verdict.Rejection != nil {
				return fmt.Errorf("%s wrote %.200q; the rejection is %v, and the error %v",
					algorithm.Name, written.String(), verdict.Rejection, err)
			}
		}
	}
	return nil
}

// checkText reads an answer and judges it.
func checkText(problem catalog.Problem, in *format.Input, written string) (catalog.Verdict, error) {
	answers, err := answer.NewReader(bytes.NewBufferString(written), "answer", format.Options{})
	if err != nil {
		return catalog.Verdict{}, err
	}
	verdict, err := problem.Check(silentTask(in), answers, catalog.Choice{})
	if err != nil {
		return verdict, err
	}
	return verdict, answers.End()
}
