package main

import (
	"errors"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/cli"
)

// readFlags say how to read the input file.
type readFlags struct {
	Format   string              `placeholder:"NAME" help:"${format}"`
	Multi    bool                `xor:"edges" help:"Keep parallel edges and self-loops."`
	Simple   bool                `xor:"edges" help:"Drop them, even if the file declares a multigraph."`
	Header   *bool               `negatable:"" help:"Whether a table's first row is names or counts, and not an edge."`
	Columns  []string            `placeholder:"A,B" help:"${columns}"`
	Names    string              `placeholder:"WHICH" help:"${names}"`
	Encoding string              `placeholder:"NAME" help:"${encoding}"`
	Limit    map[string]cli.Size `placeholder:"NAME=N" mapsep:"," help:"${limit}"`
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

	Root       *string `placeholder:"VERTEX" help:"The root, for the searches, shortest-paths, dominators and trees."`
	Target     *string `placeholder:"VERTEX" help:"Ask shortest-paths for one path, to this vertex."`
	Tree       string  `placeholder:"FILE" help:"The spanning tree, for dfs-roots and pruning-levels."`
	Queries    string  `placeholder:"FILE" help:"The pairs of vertices, for lca."`
	Directed   bool    `xor:"direction" help:"Read each pair as an arc, whatever the file declares."`
	Undirected bool    `xor:"direction" help:"Read each pair as an edge, whatever the file declares."`
	Weight     string  `placeholder:"COLUMN" help:"${weight}"`
	readFlags  `group:"Reading the input"`
}

// judgeFlags are what check and certify share.
type judgeFlags struct {
	Strict    bool     `help:"For bfs-tree, demand a tree that a single queue can give."`
	Tolerance *float64 `placeholder:"1e-9" help:"${tolerance}"`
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
	sources.Root, sources.Target, sources.Options.Weight = f.Root, f.Target, f.Weight
	sources.Mode = catalog.Mode{Directed: f.Directed, Undirected: f.Undirected}
	return problem, sources, err
}

// machineFlags choose a machine.
type machineFlags struct {
	On         string    `default:"sequential" placeholder:"MACHINE" help:"The machine to run on; see lockstep list."`
	Processors *cli.Size `short:"p" placeholder:"N" help:"${processors}"`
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
