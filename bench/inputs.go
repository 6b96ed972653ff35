//go:build unix

package main

import (
	"cmp"
	"errors"
	"io"
	"os"
	"slices"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

const roads = "../shared/data/NY.gr.xz"

// prepare writes a simple graph as a plain edge list, which is the one format that all three read.
func (b bench) prepare(in input) error {
	source := roads
	if in.generate != nil {
		source = b.path("graph")
		generate := slices.Concat([]string{lockstep, "gen", "--format", "edgelist"}, in.generate)
		if _, err := b.measure(entrant{output: "graph", command: generate}); err != nil ||
			in.generate[0] != "power-law" {
			return err
		}
	}
	g, err := read(source)
	return cmp.Or(err, b.write("graph", g.Edges))
}

func read(path string) (spec.Graph, error) {
	file, err := os.Open(path)
	if err != nil {
		return spec.Graph{}, err
	}
	defer file.Close()
	in, err := format.ReadOne(file, path, format.Options{})
	if err != nil {
		return spec.Graph{}, err
	}
	return *in.Graph, nil
}

func (b bench) write(name string, edges []spec.Edge) error {
	return source.Write(b.path(name), func(w io.Writer) error {
		return format.Write(w, spec.Request{Graph: &spec.Graph{Edges: edges}}, "edgelist")
	})
}

// prepareTrees writes the giant component, two trees of it in no order, and a copy in which no root suits the
// depth-first one.
func (b bench) prepareTrees() error {
	g, err := read(b.path("graph"))
	if err != nil {
		return err
	}
	giant := slices.MaxFunc(sequential.Components(g),
		func(a, b []spec.Vertex) int { return cmp.Compare(len(a), len(b)) })
	g.Edges = slices.DeleteFunc(g.Edges, func(e spec.Edge) bool {
		_, inside := slices.BinarySearch(giant, e[0])
		return !inside
	})
	deep := sequential.DFSTree(spec.RootedGraph{Graph: g, Root: giant[0]})
	// The tree is in preorder, so where an edge does not continue the last, their lower ends are in two branches.
	at := len(deep) / 2
	for deep[at][0] == deep[at-1][1] {
		at++
	}
	crossed, s := append(slices.Clip(g.Edges), spec.Edge{deep[at-1][1], deep[at][1]}), kinds.Seeded(1)
	return errors.Join(b.write("giant", g.Edges), b.write("crossed", crossed),
		b.write("depth-first", kinds.Shuffle(s, deep)),
		b.write("breadth-first", kinds.Shuffle(s, sequential.SpanningForest(g))))
}
