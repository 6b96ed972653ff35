package catalog

import (
	"fmt"

	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// StrongComponents asks for the sets of vertices that reach each other.
var StrongComponents = &Of[spec.Digraph, groups]{
	Name:    "strong-components",
	Summary: "strongly connected components",
	Input:   kinds.Digraphs,
	Judge:   oracle.StrongComponents,
	Codec:   answer.Components,
	Plain: PlainText[groups]{
		Help:  groupsHelp + ". No arc may lead to an earlier line",
		Write: writeGroups,
		read:  (*words).groups,
	},
	Solvers: solvers(
		sequentially("path-based", "Gabow's depth-first search", sequential.StrongComponents),
	),
	Canonical: kinds.SortedGroups,
	Mark:      markStrongComponents,
	LibraryChecker: func(k problem.Kind[spec.Digraph]) problem.Kind[spec.Digraph] {
		return kinds.Within(k, kinds.Limits{LeastN: 1, LeastM: 1, MostN: 500_000, MostM: 500_000})
	},
	readPlain: readSortedComponents,
}

// readSortedComponents holds a program to Library Checker's order, but blames that only if all else is right.
func readSortedComponents(g spec.Digraph, w *words) groups {
	components := w.groups()
	line := groupNumbers(g.N, components)
	for _, e := range g.Edges {
		if line[e[0]] <= line[e[1]] {
			continue
		}
		if oracle.StrongComponents(g, components) == nil {
			w.convict(oracle.Witness{Kind: oracle.KindEdge, Vertices: vertices{e[0], e[1]}, Edges: edges{e}},
				"the components are right, but in plain text no arc may lead to an earlier line, and %v→%v does",
				e[0], e[1])
		}
		break
	}
	return components
}

// groupNumbers counts from 1, and has 0 for a vertex that is in no group.
func groupNumbers(n int, list groups) []int32 {
	number := make([]int32, n)
	for i, group := range list {
		for _, v := range group {
			if v >= 0 && int(v) < n {
				number[v] = int32(i + 1)
			}
		}
	}
	return number
}

func markStrongComponents(picture *problem.Picture, components groups) {
	number := groupNumbers(picture.Graph.N, components)
	picture.Label = func(v spec.Vertex) string {
		if number[v] == 0 {
			return "none"
		}
		return fmt.Sprint("C", number[v])
	}
}
