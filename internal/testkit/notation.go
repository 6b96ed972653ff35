package testkit

import (
	"strconv"
	"strings"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/spec"
)

// Groups reads lists of vertices, written as "0-1-2 2-3".
func Groups(text string) (groups [][]spec.Vertex) {
	for word := range strings.FieldsSeq(text) {
		var group []spec.Vertex
		for number := range strings.SplitSeq(word, "-") {
			group = append(group, spec.Vertex(Must(strconv.Atoi(number))))
		}
		groups = append(groups, group)
	}
	return groups
}

// Edges reads edges, written as "0-1 1-2".
func Edges(text string) (edges []spec.Edge) {
	for _, pair := range Groups(text) {
		edges = append(edges, spec.Edge(pair))
	}
	return edges
}

// Graph is [Edges] with the vertices from 0 to the largest that is named.
func Graph(text string) spec.Graph {
	g := spec.Graph{Edges: Edges(text)}
	for _, e := range g.Edges {
		g.N = max(g.N, int(e[0])+1, int(e[1])+1)
	}
	return g
}

// Member returns the member of a family that has size n and the seed 1.
func Member(family string, n int) spec.Request {
	f, _ := corpus.FamilyNamed(family)
	return Must(f.Generate(corpus.Params{N: n, Seed: 1}))
}
