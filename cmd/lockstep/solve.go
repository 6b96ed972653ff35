package main

import (
	"errors"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/cli"
	"github.com/lockstep/lockstep/internal/report"
)

type solveCommand struct {
	problemFlags
	machineFlags
	streamFlag
	cli.PictureFlags
	Algorithm string `placeholder:"NAME" help:"The algorithm, where the machine has more than one."`
	NoVerify  bool   `help:"Print a machine's answer without judging it."`
	Trace     string `placeholder:"FILE" help:"${trace}"`
	Output    string `placeholder:"PREFIX" help:"${output}"`
}

func (solveCommand) Help() string {
	return `The answer is written in a form that check reads. On a machine it is judged first, and the cost
goes to standard error, or into the JSON.

Examples:

  lockstep solve bridges graph.csv
  lockstep solve dfs-roots graph.txt --tree tree.txt --json
  zcat huge.txt.gz | lockstep solve bridges - --stream
  lockstep solve blocks graph.csv --on crew -p 64
  lockstep solve blocks roads.gr --on crcw
  lockstep solve bridges small.txt --on crew --trace run.html
  mpirun -np 4 lockstep solve blocks graph.txt --on mpi`
}

func (c solveCommand) Run(s *session) error {
	if err := c.fits(c.machineFlags, c.PictureFlags); err != nil {
		return err
	}
	choice, err := c.choice()
	if err != nil {
		return err
	}
	choice.Algorithm, choice.NoVerify = c.Algorithm, c.NoVerify
	if c.Trace != "" && (c.On == catalog.Sequential || c.On == onMPI) {
		return errors.New("--trace is for --on crew, erew, crcw or cgm")
	}
	choice.Trace = c.Trace
	if c.On == onMPI {
		return c.runOnMPI(s, choice)
	}
	if c.Output != "" {
		return errors.New("--output is for --on mpi; otherwise the answer goes to standard output")
	}
	return c.eachSolution(s, choice, s.printSolution)
}

type solutionUser func(catalog.NumberedTask, catalog.Solution) error

func (c solveCommand) eachSolution(s *session, choice catalog.Choice, use solutionUser) error {
	problem, sources, err := c.open(s)
	if err != nil {
		return err
	}
	if _, err := problem.Describe().Choose(choice); err != nil {
		return err
	}
	if err := c.apply(problem, &sources, nil); err != nil {
		return err
	}
	for task, err := range sources.Tasks(problem.Describe()) {
		if err != nil {
			return err
		}
		if choice.Trace != "" {
			choice.TraceKey = report.KeyToVertices(task.Names)
		}
		solution, err := problem.Solve(task.Task, choice)
		choice.Trace = "" // Of several graphs, the first is traced.
		if err == nil && task.Number <= 1 {
			err = c.Draw(func() report.Page { return report.SolutionPage(c.Problem, task.Names, solution) })
		}
		if err == nil {
			err = use(task, solution)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *session) printSolution(task catalog.NumberedTask, solution catalog.Solution) error {
	if s.JSON {
		return solution.WriteJSON(s.Out)
	}
	s.heading(task.Number)
	defer s.tell(solution.Cost)
	return solution.WriteText(s.Out)
}
