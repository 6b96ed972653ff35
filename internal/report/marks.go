package report

import (
	"fmt"
	"slices"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// marks are what is to be shown on a graph.
type marks struct {
	task    catalog.Task
	graph   spec.Graph
	tree    []spec.Edge
	roots   []spec.Vertex
	witness oracle.Witness
	// anatomy asks for the blocks, bridges and cut vertices.
	anatomy bool
}

func marksOf(problem string, task catalog.Task, answer any, rejection *oracle.Rejection) marks {
	m := marks{task: task, graph: cases.Links(task.Request), tree: task.Tree}
	m.anatomy = rejection == nil && slices.Contains([]string{"components", "bridges", "cut-vertices", "blocks", "two-edge-components"}, problem)
	switch answer := answer.(type) {
	case []spec.Edge:
		if problem != catalog.Bridges.Name {
			m.tree = answer
		}
	case []spec.Vertex:
		if problem == catalog.DFSRoots.Name && rejection == nil {
			m.roots = answer
		}
	case spec.Chordality:
		if answer.Cycle != nil && rejection == nil {
			m.witness.Paths = [][]spec.Vertex{append(slices.Clip(answer.Cycle), answer.Cycle[0])}
		}
	}
	if rejection != nil {
		m.witness = rejection.Witness
	}
	return m
}

// name adds its operator or value to a node of an expression.
func (m marks) name(v spec.Vertex) string {
	name := abridged(Safe(string(m.task.Names.Append(nil, v))), 200)
	switch x := m.task.Expression; {
	case x == nil || uint(v) >= uint(len(x.Nodes)):
		return name
	case x.Nodes[v].Op == 0:
		return fmt.Sprintf("%s: %d", name, x.Nodes[v].Value)
	default:
		return fmt.Sprintf("%s: [%d] %c [%d]", name, x.Nodes[v].Left, x.Nodes[v].Op, x.Nodes[v].Right)
	}
}
