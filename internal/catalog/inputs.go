package catalog

import (
	"errors"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// Parts says what an input has besides its main file, and how that file may look.
type Parts struct {
	Root, Tree, Queries bool
	// Links says that the main file may be a bare array.
	Links bool
}

// An Input makes a problem's input from a request.
type Input[I any] struct {
	Parts
	Shape    cases.Shape
	assemble func(Task) (I, error)
	Validate func(I) error
	// Request is the reverse of assembling.
	Request func(I) spec.Request
}

func (kind Input[I]) load(task Task) (I, error) {
	in, err := kind.assemble(task)
	if err == nil {
		err = kind.Validate(in)
	}
	if err != nil {
		return in, task.blame(err)
	}
	return in, nil
}

var graphInput = Input[spec.Graph]{
	assemble: Task.graph,
	Validate: spec.Graph.Validate,
	Request:  func(g spec.Graph) spec.Request { return spec.Request{Graph: &g} },
}

// Graph returns the graph of a task that must have one.
func Graph(task Task) (spec.Graph, error) { return graphInput.load(task) }

func (t Task) graph() (spec.Graph, error) {
	if t.Graph == nil {
		return spec.Graph{}, errors.New(`a graph is needed, but the request has no "n" and "edges"`)
	}
	return *t.Graph, nil
}

func rootedInput(validate func(spec.RootedGraph) error) Input[spec.RootedGraph] {
	return Input[spec.RootedGraph]{Parts{Root: true}, cases.RootedGraph, Task.rootedGraph, validate, rootedRequest}
}

func rootedRequest(g spec.RootedGraph) spec.Request {
	return spec.Request{Graph: &g.Graph, Root: &g.Root}
}

func (t Task) rootedGraph() (spec.RootedGraph, error) {
	g, err := t.graph()
	switch {
	case err != nil:
		return spec.RootedGraph{}, err
	case t.Root != nil:
		return spec.RootedGraph{Graph: g, Root: *t.Root}, nil
	case g.N == 0:
		return spec.RootedGraph{}, errors.New("the graph has no vertex, so it has no root")
	}
	t.Note("the root is the first vertex, " + t.Names.Display(0) + "; --root chooses another")
	return spec.RootedGraph{Graph: g}, nil
}

var treeInput = Input[spec.RootedTree]{
	Shape: cases.RootedTree,
	Parts: Parts{Root: true},
	assemble: func(t Task) (spec.RootedTree, error) {
		g, err := t.rootedGraph()
		return spec.RootedTree(g), err
	},
	Validate: spec.RootedTree.Validate,
	Request:  func(t spec.RootedTree) spec.Request { return rootedRequest(spec.RootedGraph(t)) },
}

var spannedInput = Input[spec.SpannedGraph]{
	Shape: cases.SpannedGraph,
	Parts: Parts{Tree: true},
	assemble: func(t Task) (spec.SpannedGraph, error) {
		g, err := t.graph()
		if err == nil && t.Tree == nil {
			err = errors.New(`a tree is needed: give --tree FILE, or "tree" in the request`)
		}
		return spec.SpannedGraph{Graph: g, Tree: t.Tree}, err
	},
	Validate: spec.SpannedGraph.Validate,
	Request: func(g spec.SpannedGraph) spec.Request {
		return spec.Request{Graph: &g.Graph, Tree: append([]spec.Edge{}, g.Tree...)}
	},
}

var queriesInput = Input[spec.LCAQueries]{
	Shape:    cases.Queries,
	Parts:    Parts{Root: true, Queries: true, Links: true},
	assemble: Task.lcaQueries,
	Validate: spec.LCAQueries.Validate,
	Request: func(q spec.LCAQueries) spec.Request {
		return spec.Request{Parent: append(spec.Forest{}, q.Parent...), Queries: append([]spec.Edge{}, q.Queries...)}
	},
}

func (t Task) lcaQueries() (spec.LCAQueries, error) {
	q := spec.LCAQueries{Parent: t.Parent, Queries: t.Queries}
	switch {
	case t.Parent == nil && t.Graph == nil:
		return q, errors.New(`a forest is needed, but the request has no "parent"`)
	case t.Queries == nil:
		return q, errors.New(`queries are needed: give --queries FILE, or "queries" in the request`)
	case t.Parent != nil && t.Root != nil && (*t.Root < 0 || int(*t.Root) >= len(t.Parent) || !t.Parent.IsRoot(*t.Root)):
		return q, errors.New("the parents fix the roots, and " + t.Names.Display(*t.Root) + " is not one")
	case t.Parent != nil:
		return q, nil
	}
	if _, clash := t.Names.Lookup([]byte("-1")); clash {
		return q, errors.New("a vertex is called -1, which in an answer means that there is no common ancestor")
	}
	g, err := t.rootedGraph()
	if err != nil {
		return q, err
	}
	if err := errors.Join(g.ValidateRoot(), g.ValidateForest()); err != nil {
		return q, err
	}
	if len(g.Edges) < g.N-1 {
		t.Note("the graph is a forest, and each other tree hangs from its first vertex")
	}
	q.Parent = sequential.Parents(g.Graph, g.Root)
	return q, nil
}

var listInput = Input[spec.List]{
	Shape: cases.List,
	Parts: Parts{Links: true},
	assemble: func(t Task) (spec.List, error) {
		if t.Next == nil {
			return nil, errors.New(`a list is needed: a request with "next", or one successor a line`)
		}
		return t.Next, nil
	},
	Validate: spec.List.Validate,
	Request:  func(l spec.List) spec.Request { return spec.Request{Next: append(spec.List{}, l...)} },
}

var expressionInput = Input[spec.Expression]{
	Shape: cases.Expression,
	assemble: func(t Task) (spec.Expression, error) {
		if t.Expression == nil {
			return spec.Expression{}, errors.New(`an expression is needed: a request with "modulus", "nodes" and "root"`)
		}
		return *t.Expression, nil
	},
	Validate: spec.Expression.Validate,
	Request:  func(x spec.Expression) spec.Request { return spec.Request{Expression: &x} },
}
