package main

import (
	"errors"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/cli"
)

// readFlags say how to read the input file.
type readFlags struct {
	Format   string              `group:"Reading the input" placeholder:"NAME" help:"Its format, if the content should not decide; see lockstep list."`
	Multi    bool                `group:"Reading the input" xor:"edges" help:"Keep parallel edges and self-loops."`
	Simple   bool                `group:"Reading the input" xor:"edges" help:"Drop them, even if the file declares a multigraph."`
	Header   *bool               `group:"Reading the input" negatable:"" help:"Whether a table's first row is names or counts, and not an edge."`
	Columns  []string            `group:"Reading the input" placeholder:"A,B" help:"A table's two columns of vertices, by name or by position from 1."`
	Names    string              `group:"Reading the input" placeholder:"WHICH" help:"Call vertices by their ids or labels, where a file has both; or, in an answer, by their positions from 0."`
	Encoding string              `group:"Reading the input" placeholder:"NAME" help:"The encoding of files that are not Unicode, such as windows-1251."`
	Limit    map[string]cli.Size `group:"Reading the input" placeholder:"NAME=N" mapsep:"," help:"Change a limit: vertices, edges, isolated, line, nesting, bytes or expansion. N may end in k, M or G."`
}

func (f readFlags) sources(s *session, path string) (sources catalog.Sources, err error) {
	sources.Options = format.Options{Format: f.Format, Encoding: f.Encoding, Multi: f.Multi, Simple: f.Simple,
		Names: f.Names, Header: f.Header, Columns: f.Columns, Limits: map[string]int64{}, Note: s.note}
	for name, value := range f.Limit {
		sources.Options.Limits[name] = int64(value)
	}
	sources.Input, err = s.open(path)
	return sources, err
}

// problemFlags are what check and solve share.
type problemFlags struct {
	Problem string `arg:"" help:"Such as dfs-tree or bridges; see lockstep list."`
	Input   string `arg:"" help:"A graph file or a JSON request."`

	Root    *string `placeholder:"VERTEX" help:"The root, for dfs-tree, dfs-order, euler-tour and lca."`
	Tree    string  `placeholder:"FILE" help:"The spanning tree, for dfs-roots and pruning-levels."`
	Queries string  `placeholder:"FILE" help:"The pairs of vertices, for lca."`
	readFlags
}

func (f problemFlags) open(s *session) (problem catalog.Problem, sources catalog.Sources, err error) {
	if problem, err = catalog.Named(f.Problem); err == nil {
		sources, err = f.sources(s, f.Input)
	}
	if err == nil && f.Tree != "" {
		sources.Tree, err = s.open(f.Tree)
	}
	if err == nil && f.Queries != "" {
		sources.Queries, err = s.open(f.Queries)
	}
	sources.Root = f.Root
	return problem, sources, err
}

// machineFlags choose a machine.
type machineFlags struct {
	On         string    `default:"sequential" placeholder:"MACHINE" help:"The machine to run on; see lockstep list."`
	Processors *cli.Size `short:"p" placeholder:"N" help:"The machine's processors. On a PRAM the default is the paper's optimal count, and on a CGM 4."`
}

func (f machineFlags) choice() (catalog.Choice, error) {
	choice := catalog.Choice{Machine: f.On}
	switch {
	case f.Processors == nil:
	case f.On == catalog.Sequential:
		return choice, errors.New("-p is for a parallel machine, which --on chooses")
	case *f.Processors < 1:
		return choice, errors.New("-p must be at least 1")
	default:
		choice.Processors = int(*f.Processors)
	}
	return choice, nil
}
