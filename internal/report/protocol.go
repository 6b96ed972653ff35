package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/protocol"
	"github.com/lockstep/lockstep/spec"
)

func exampleOf(d catalog.Description) spec.Request {
	tree := []spec.Edge{{0, 1}, {1, 2}, {2, 3}}
	graph := &spec.Graph{N: 4, Edges: append(tree[:3:3], spec.Edge{2, 0})}
	if strings.HasSuffix(d.Name, "ears") {
		graph.Edges = append(graph.Edges, spec.Edge{3, 0})
	}
	return map[cases.Shape]spec.Request{
		cases.Graph:        {Graph: graph},
		cases.RootedGraph:  {Graph: graph, Root: new(spec.Vertex(1))},
		cases.SpannedGraph: {Graph: graph, Tree: tree},
		cases.RootedTree:   {Graph: &spec.Graph{N: 4, Edges: tree}, Root: new(spec.Vertex(1))},
		cases.Queries:      {Parent: spec.Forest{spec.None, 0, 1, 1}, Queries: []spec.Edge{{2, 3}, {0, 2}}},
		cases.List:         {Next: spec.List{2, 1, 3, 1}},
		cases.Expression:   {Expression: &spec.Expression{Modulus: 7, Nodes: []spec.Node{{Op: '/', Left: 1, Right: 2}, {Value: 3}, {Value: 2}}}},
	}[d.Shape]
}

// WriteProtocol explains what a program for the problem reads and writes, with an example that is really solved.
func WriteProtocol(w io.Writer, problem catalog.Problem) error {
	d := problem.Describe()
	request := exampleOf(d)
	indented := func(text []byte) string {
		return "    " + strings.ReplaceAll(strings.TrimSpace(string(text)), "\n", "\n    ")
	}
	fmt.Fprintf(w, `
The protocol of %s (%s)

By default the program starts once for each case, and speaks plain text.
  It reads %s:

%s

  It writes %s:

%s

With --jsonl it starts once. For each line that it reads, it writes a line and flushes:

%s
    `, d.Name, d.Summary, protocol.InputHelp[d.Shape], indented(certify.Encode(request, true)), d.PlainHelp, indented(problem.PlainAnswer(request)), indented(certify.Encode(request, false)))
	solution, err := problem.Solve(catalog.TaskOf(request), catalog.Choice{Machine: catalog.Sequential})
	if err != nil {
		return err
	}
	return solution.WriteJSON(w)
}
