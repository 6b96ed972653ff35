package kinds_test

import (
	"bytes"
	"errors"
	"fmt"
	"testing"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/problem"
)

func TestEveryKindKeepsItsPromises(t *testing.T) {
	t.Run("graphs", laws(kinds.Graphs))
	t.Run("rooted graphs", laws(kinds.RootedGraphs))
	t.Run("spanned graphs", laws(kinds.SpannedGraphs))
	t.Run("rooted trees", laws(kinds.RootedTrees))
	t.Run("queries", laws(kinds.LCAQueries))
	t.Run("lists", laws(kinds.Lists))
	t.Run("expressions", laws(kinds.Expressions))
	t.Run("digraphs", laws(kinds.Digraphs))
	t.Run("rooted digraphs", laws(kinds.RootedDigraphs))
	t.Run("BFS queries", laws(kinds.BFSQueries))
	t.Run("directed BFS queries", laws(kinds.DirectedBFSQueries))
	t.Run("weighted graphs", laws(kinds.WeightedGraphs))
	t.Run("path queries", laws(kinds.PathQueries))
	t.Run("directed path queries", laws(kinds.DirectedPathQueries))
}

func laws[I any](k kinds.Kind[I]) func(*testing.T) {
	return func(t *testing.T) {
		t.Parallel()
		s, inputs := kinds.Seeded(1), []I{k.Example}
		for range 50 {
			inputs = append(inputs, k.Draw(s, 9), k.Varied(s, 30))
		}
		for _, shape := range k.Large {
			inputs = append(inputs, shape.Make(s, 8), shape.Make(s, 9), shape.Make(s, 50))
		}
		for _, in := range inputs {
			if err := tryInput(k.Kind, s, in); err != nil {
				t.Fatalf("%s: %v", k.Encode(in), err)
			}
		}
	}
}

func tryInput[I any](k problem.Kind[I], s kinds.Source, in I) error {
	encoded := k.Encode(in)
	if err := k.Validate(in); err != nil {
		return err
	}
	if decoded, err := k.Decode(encoded); err != nil || !bytes.Equal(k.Encode(decoded), encoded) {
		return fmt.Errorf("it decodes to %v; error: %v", decoded, err)
	}
	for _, move := range k.Shrink {
		if count := move.Count(in); count > 0 {
			at := s(count)
			move.Apply(k.Clone(in), at, at+1)
		}
	}
	if fitted := k.Narrow("simple", "connected").Fit(s, in); k.Validate(fitted) != nil {
		return fmt.Errorf("it is fitted to %s", k.Encode(fitted))
	}
	if !bytes.Equal(k.Encode(in), encoded) {
		return errors.New("a move on its copy, or a fit, changed it")
	}
	return nil
}

func TestFitsReachTheirNarrowings(t *testing.T) {
	s := kinds.Seeded(1)
	graphs := kinds.Graphs.Narrow("connected", "simple")
	forests := kinds.IncreasingPairs(kinds.ParentsFirst(kinds.LCAQueries.Kind))
	for range 200 {
		if g := graphs.Fit(s, graphs.Varied(s, 30)); g.N > 0 && !graphs.Allows(g) {
			t.Fatal(g)
		}
		if q := forests.Fit(s, forests.Varied(s, 30)); len(q.Parent) > 0 && !forests.Allows(q) {
			t.Fatal(q)
		}
	}
}

func TestSmallHasEveryLabelledGraph(t *testing.T) {
	simple, met := kinds.Graphs.Narrow("simple"), map[string]bool{}
	for g := range simple.Small(kinds.Seeded(1), 4) {
		if simple.Allows(g) {
			met[fmt.Sprint(kinds.SortedEdges(g.Edges))] = true
		}
	}
	if len(met) != 1<<6 {
		t.Error(len(met))
	}
}

func TestPlainText(t *testing.T) {
	for want, got := range map[string][]byte{
		"4 4\n0 1\n1 2\n2 3\n2 0\n":                exampleText(kinds.Graphs),
		"4 4\n0 1\n1 2\n2 3\n2 0\n1\n":             exampleText(kinds.RootedGraphs),
		"4 4\n0 1\n1 2\n2 3\n2 0\n0 1\n1 2\n2 3\n": exampleText(kinds.SpannedGraphs),
		"4 3\n0 1\n1 2\n2 3\n1\n":                  exampleText(kinds.RootedTrees),
		"4 2\n0 1 1\n2 3\n0 2\n":                   exampleText(kinds.LCAQueries),
		"4\n2 1 3 1\n":                             exampleText(kinds.Lists),
		"3 7 0\n/ 1 2\n= 3\n= 2\n":                 exampleText(kinds.Expressions),
	} {
		if string(got) != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func exampleText[I any](k kinds.Kind[I]) []byte { return k.Text.Write(k.Example) }

func TestASavedRequestGetsNoDefaultRoot(t *testing.T) {
	if g, err := kinds.RootedGraphs.Decode([]byte(`{"n":1,"edges":[]}`)); err == nil {
		t.Error(g)
	}
}
