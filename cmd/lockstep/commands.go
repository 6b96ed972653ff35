package main

import (
	"errors"
	"fmt"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/report"
)

type infoCommand struct {
	Graph string `arg:"" help:"A graph file or a JSON request."`
	readFlags
}

func (infoCommand) Help() string {
	return `Examples:

  lockstep info roads.gr.xz
  nauty-geng 8 | lockstep info - --json`
}

func (c infoCommand) Run(s *session) error {
	sources, err := c.sources(s, c.Graph)
	if err != nil {
		return err
	}
	for task, err := range sources.Tasks(catalog.Description{}) {
		if err == nil {
			_, err = catalog.Graph(task.Task)
		}
		if err != nil {
			return err
		}
		s.print(task.Number, report.NewInfo(task.Input))
	}
	return nil
}

type checkCommand struct {
	problemFlags
	Answer string `arg:"" help:"The answer, as JSON or as one item a line. A tree may also be any graph file, or a parent array."`
	Order  bool   `help:"For an accepted dfs-tree, also give the visiting order."`
	machineFlags
}

func (checkCommand) Help() string {
	return `A wrong answer gets a reason and a witness, and exit status 1. For dfs-tree, the tree needs no root: every root that works is found, and --root asks about one.

Examples:

  lockstep check dfs-tree graph.txt tree.txt --order
  my-program graph.csv | lockstep check bridges graph.csv -`
}

func (c checkCommand) Run(s *session) error {
	problem, sources, err := c.open(s)
	if err != nil {
		return err
	}
	if c.Order && problem != catalog.DFSTree {
		return errors.New("--order is only for dfs-tree")
	}
	if c.On != catalog.Sequential && (c.On != catalog.EREW || problem != catalog.DFSTree) {
		return errors.New("the only check on a machine is dfs-tree --on erew")
	}
	choice, err := c.choice()
	if err != nil {
		return err
	}
	file, err := s.open(c.Answer)
	if err != nil {
		return err
	}
	answers, err := answer.NewReader(file, file.Name, sources.Options)
	if err != nil {
		return err
	}
	var outcome error
	for task, err := range sources.Tasks(problem.Describe()) {
		if err != nil {
			return err
		}
		verdict, err := problem.Check(task.Task, answers, choice)
		if err == nil && task.Last {
			err = answers.End()
		}
		if err != nil {
			return err
		}
		s.print(task.Number, report.Verdict{Verdict: verdict, Problem: c.Problem, Names: task.Names, WithOrder: c.Order})
		s.tell(verdict.Cost)
		if verdict.Rejection != nil {
			outcome = errRejected
		}
	}
	return outcome
}

type solveCommand struct {
	problemFlags
	machineFlags
	Algorithm string `placeholder:"NAME" help:"The algorithm, where the machine has more than one."`
	NoVerify  bool   `help:"Do not have the oracle judge a machine's answer."`
}

func (solveCommand) Help() string {
	return `The answer is written in a form that check reads. On a machine it is judged first, and the cost goes to standard error, or into the JSON.

Examples:

  lockstep solve bridges graph.csv
  lockstep solve blocks graph.csv --on crew -p 64
  lockstep solve dfs-roots graph.txt --tree tree.txt --json`
}

func (c solveCommand) Run(s *session) error {
	problem, sources, err := c.open(s)
	if err != nil {
		return err
	}
	choice, err := c.choice()
	if err != nil {
		return err
	}
	choice.Algorithm, choice.NoVerify = c.Algorithm, c.NoVerify
	if _, err := problem.Describe().Choose(choice); err != nil {
		return err
	}
	for task, err := range sources.Tasks(problem.Describe()) {
		if err != nil {
			return err
		}
		solution, err := problem.Solve(task.Task, choice)
		if err != nil {
			return err
		}
		write := solution.WriteJSON
		if !s.json {
			write = solution.WriteText
			s.heading(task.Number)
		}
		if err := write(s.out); err != nil {
			return err
		}
		s.tell(solution.Cost)
	}
	return nil
}

type genCommand struct {
	Family   string `arg:"" help:"Such as random, grid or dfs; see lockstep list."`
	N        size   `short:"n" default:"10" help:"The number of vertices or elements. It may end in k or M."`
	M        *size  `short:"m" help:"The number of edges, or what the family's summary says."`
	Seed     uint64 `default:"1" help:"The same seed gives the same input."`
	NearMiss bool   `help:"Change one edge, so that the graph just leaves its family. For dfs, add a cross edge."`
	Shuffle  bool   `help:"Relabel the vertices and reorder the edges."`
	Format   string `default:"request" enum:"request,edgelist,library-checker,pace" help:"One of ${enum}. Only a request holds a root or a tree, and an edgelist loses isolated vertices."`
}

func (genCommand) Help() string {
	return `Examples:

  lockstep gen random -n 1M -m 5M --format edgelist > random.txt
  lockstep gen dfs -n 20 --near-miss | lockstep solve dfs-roots -`
}

func (c genCommand) Run(s *session) error {
	family, found := corpus.FamilyNamed(c.Family)
	if !found {
		return fmt.Errorf("there is no family %q; see lockstep list", c.Family)
	}
	if s.json && c.Format != "request" {
		return errors.New("--json writes a request, so it excludes --format " + c.Format)
	}
	params := corpus.Params{N: int(c.N), Seed: c.Seed, NearMiss: c.NearMiss, Shuffle: c.Shuffle}
	if c.M != nil {
		params.M = new(int(*c.M))
	}
	s.console.Doing("generating")
	request, err := family.Generate(params)
	if err != nil {
		return err
	}
	return format.Write(s.out, request, c.Format)
}

type listCommand struct{}

func (listCommand) Help() string { return "Example:\n\n  lockstep list --json" }

func (listCommand) Run(s *session) error {
	s.print(0, report.NewList())
	return nil
}
