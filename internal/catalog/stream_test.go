package catalog_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// A reading is a graph file with the flags for it. It is streamed unless batch is 0.
type reading struct {
	text    string
	sources catalog.Sources
	batch   int
}

func (r reading) String() string {
	s := r.sources
	return fmt.Sprintf("%q, with %+v, multi %v and batches of %d", r.text, s.Mode, s.Options.Multi, r.batch)
}

func (r reading) task(p catalog.Problem, answers *answer.Reader) (catalog.Task, error) {
	s := r.sources
	s.Input, s.Options.Note = catalog.File{Reader: strings.NewReader(r.text), Name: "graph"}, func(string) {}
	if r.batch > 0 {
		if err := p.Stream(&s, answers); err != nil {
			return catalog.Task{}, err
		}
		s.Options.Stream.Batch = r.batch
	}
	for task, err := range s.Tasks(p.Describe()) {
		return task.Task, err
	}
	return catalog.Task{}, errors.New("no task")
}

func (r reading) check(p catalog.Problem, text string) (catalog.Task, catalog.Verdict, error) {
	answers := testkit.Must(answer.NewReader(strings.NewReader(text), "answer", format.Options{}))
	task, err := r.task(p, answers)
	if err != nil {
		return task, catalog.Verdict{}, err
	}
	verdict, err := p.Check(task, answers, catalog.Choice{})
	return task, verdict, err
}

func (r reading) solve(p catalog.Problem) (string, error) {
	task, err := r.task(p, nil)
	if err != nil {
		return "", err
	}
	solution, err := p.Solve(task, catalog.Choice{Machine: catalog.Sequential})
	if err != nil {
		return "", err
	}
	return written(solution.WriteJSON), nil
}

func written(write func(io.Writer) error) string {
	var text bytes.Buffer
	write(&text)
	return text.String()
}

// A streamCase is a trialCase that can be streamed.
type streamCase interface {
	// tryStream compares the streamed solver and judge with the plain ones. It returns how the check ended.
	tryStream(p catalog.Problem, s kinds.Source) (outcome string, err error)
}

func (c caseOf[I, A]) tryStream(p catalog.Problem, s kinds.Source) (outcome string, err error) {
	plain := fileOf(c.Of.Input.Request(c.in), s)
	whole, err := plain.task(p, nil)
	if err != nil {
		return "unreadable", nil
	}
	streamed := plain
	streamed.batch = 1 + s(3)
	if p.Describe().SolvesStreamed {
		solved, err := streamed.solve(p)
		if _, verdict, fault := plain.check(p, solved); err != nil || fault != nil || verdict.Rejection != nil {
			return "", fmt.Errorf("%v is solved as %s: %v, %v, %v", streamed, solved, err, fault, verdict.Rejection)
		}
	}
	// The file may have lost isolated vertices, and merged repeats.
	if c.in, err = c.Of.Input.Assemble(whole.Input, func(string) {}); err != nil || c.Of.Input.Accept(c.in) != nil {
		return "unreadable", nil
	}
	claimed := c.Of.Definition().Reference(c.in)
	for range s(3) {
		claimed = c.spoil(spoiler{s, *whole.Graph}, claimed)
	}
	text := written(func(w io.Writer) error { return c.Of.Codec.WriteJSON(w, whole.Input, claimed) })
	if s(2) == 0 && !hasWrongLength(claimed, whole.Graph.N) {
		text = written(func(w io.Writer) error { return c.Of.Codec.WriteText(w, whole.Input, claimed) })
	}
	if outcome, err = compareChecks(p, plain, streamed, text); err != nil {
		err = fmt.Errorf("%v, answered by %q: %w", streamed, text, err)
	}
	return outcome, err
}

func hasWrongLength(claimed any, n int) bool {
	switch claimed := claimed.(type) {
	case spec.Paths:
		return claimed.Distance.Given() && claimed.Distance.Len() != n
	case spec.BFSTree:
		return claimed.Distance != nil && len(claimed.Distance) != n
	}
	return false
}

// fileOf writes the edges in any order, some of them twice, in a format that may or may not declare the vertices.
func fileOf(request spec.Request, s kinds.Source) (r reading) {
	g, ids := *request.Graph, []int{}
	for id := range g.Edges {
		for range 1 + s(4)/3 {
			ids = slices.Insert(ids, s(len(ids)+1), id)
		}
	}
	style := kinds.Pick(s, []struct{ header, prefix, format string }{
		{"p edge %d %d\n", "", ""}, {"%d %d\n", "", ""}, {"", "", "edgelist"}, {"", "v", "edgelist"},
	})
	name := func(v spec.Vertex) string {
		if strings.HasPrefix(style.header, "p") {
			v++
		}
		return fmt.Sprint(style.prefix, v)
	}
	if style.header != "" {
		r.text = fmt.Sprintf(style.header, g.N, len(ids))
	}
	for _, id := range ids {
		e := g.Edges[id]
		if !request.Directed && s(2) == 0 {
			e = spec.Edge{e[1], e[0]}
		}
		if r.text += name(e[0]) + " " + name(e[1]); request.Weights.Given() {
			r.text += " " + string(request.Weights.At(id))
		}
		r.text += "\n"
	}
	r.sources.Options = format.Options{Format: style.format, Multi: s(2) == 0}
	r.sources.Mode.Directed = request.Directed
	if request.Root != nil && s(4) > 0 {
		r.sources.Root = new(name(*request.Root))
	}
	return r
}

func compareChecks(p catalog.Problem, plain, streamed reading, text string) (outcome string, err error) {
	whole, want, wantErr := plain.check(p, text)
	task, got, err := streamed.check(p, text)
	switch {
	case err != nil && strings.Contains(err.Error(), "--stream"):
		return "refused", nil
	case wantErr != nil && strings.Contains(wantErr.Error(), "two readings"):
		return "ambiguous", nil
	case wantErr != nil && err != nil:
		return "unreadable", nil
	case wantErr != nil || err != nil || (got.Rejection == nil) != (want.Rejection == nil):
		return "", fmt.Errorf("streamed: %v, %v; plain: %v, %v", got.Rejection, err, want.Rejection, wantErr)
	case want.DFS != nil && !slices.Equal(got.DFS.Roots, want.DFS.Roots):
		return "", fmt.Errorf("the roots are %v, not %v", got.DFS.Roots, want.DFS.Roots)
	case task.Sieved == 0:
		return "held", nil
	case got.Rejection == nil:
		return "accepted", nil
	}
	if err := checkStreamedWitness(p, whole, got); err != nil {
		return "", fmt.Errorf("%q with %+v: %w", got.Rejection, got.Rejection.Witness, err)
	}
	return "rejected", nil
}

// checkStreamedWitness holds a witness against the whole graph, but for the edges that three kinds may leave out.
func checkStreamedWitness(p catalog.Problem, whole catalog.Task, v catalog.Verdict) error {
	r, g := *v.Rejection, *whole.Graph
	shown := r.Witness.Vertices
	// leads reports whether an edge leads from the witness's first vertex to one of the others, or to none of them.
	leads := func(e spec.Edge, toShown bool) bool {
		return slices.Contains(e[:], shown[0]) && slices.Contains(shown, e[0]^e[1]^shown[0]) == toShown
	}
	g.Edges = slices.Clone(g.Edges)
	switch r.Witness.Kind {
	case oracle.KindBypass:
		g.Edges = slices.DeleteFunc(g.Edges, func(e spec.Edge) bool { return leads(e, false) })
	case oracle.KindCutVertex:
		g.Edges = slices.DeleteFunc(g.Edges, func(e spec.Edge) bool {
			return leads(e, true) && !slices.Contains(r.Witness.Edges, spec.Edge{shown[0], e[0] ^ e[1] ^ shown[0]})
		})
	case oracle.KindCycle:
		// A forest's own cycle is found before its edges are looked for.
		if tree, isTree := v.Claimed.([]spec.Edge); isTree && strings.Contains(r.Error(), "no tree") {
			g.Edges = tree
		}
	case oracle.KindUnfounded:
		return checkUnfounded(whole, v)
	}
	if p.Describe().Parts.Direction != format.AsEdges {
		request := whole.Request
		request.Root = new(spec.Vertex)
		return testkit.CheckNetworkRejection(request, v.Picture().Bold, &r)
	}
	given := testkit.Given{Graph: g}
	if given.Tree, _ = v.Claimed.([]spec.Edge); v.DFS != nil && v.DFS.Root != spec.None {
		given.Root = &v.DFS.Root
	}
	return testkit.CheckRejection(given, &r)
}

// checkUnfounded looks for an edge into the witness that accounts for an integer distance.
func checkUnfounded(whole catalog.Task, v catalog.Verdict) error {
	var distance []int64
	if paths, isWeighted := v.Claimed.(spec.Paths); isWeighted {
		distance = paths.Distance.Ints
	} else {
		for _, hops := range v.Claimed.(spec.BFSTree).Distance {
			if distance = append(distance, int64(hops)); hops == -1 {
				distance[len(distance)-1] = spec.Unreachable
			}
		}
	}
	inside := func(u spec.Vertex) bool { return slices.Contains(v.Rejection.Witness.Vertices, u) }
	for id, e := range whole.Graph.Edges {
		w := int64(1)
		if distance == nil || whole.Weights.Floats != nil {
			break
		} else if whole.Weights.Ints != nil {
			w = whole.Weights.Ints[id]
		}
		accounts := func(from, to spec.Vertex) bool {
			return !inside(from) && inside(to) && distance[from] != spec.Unreachable && distance[from]+w == distance[to]
		}
		if accounts(e[0], e[1]) || !whole.Directed && accounts(e[1], e[0]) {
			return fmt.Errorf("%v accounts for the distance", e)
		}
	}
	return nil
}

// The first edges name few of the vertices, and each answer fits other vertices in another form.
func TestAnAnswerIsForeseenBeforeItsVerticesAreKnown(t *testing.T) {
	const numbered, named = "1 2 0\n2 3 0\n1 3 4\n3 4 2\n4 5 1\n5 6 1\n", "a b\nb c\na c\nc d\nd e\ne f\n"
	for _, c := range []struct{ problem, graph, answer string }{
		{"shortest-paths", numbered, "1 0\n2 0\n3 0\n4 2\n5 3\n6 4\n"},
		{"shortest-paths", "1 2 7\n2 3 9\n1 3 8\n3 4 2\n", "0\n7\n8\n10\n"},
		{"bfs-tree", numbered, `{"distance": [0, 1, 1, 2, 3, 4]}`},
		{"dfs-tree", numbered, "[-1, 1, 2, 3, 4, 5]"},
		{"dfs-tree", named, "parent,child\na,b\nb,c\nc,d\nd,e\ne,f\n"},
		{"bfs-tree", named, "{'a': None, 'b': 'a', 'c': 'a', 'd': 'c', 'e': 'd', 'f': 'e'}"},
		{"spanning-forest", named, "graph { a -- b -- c -- d -- e -- f }"},
		{"bfs-tree", `{"n":4,"edges":[[0,1],[1,2],[0,2],[2,3]],"root":3}`, `{"tree": [[3,2],[2,0],[2,1]]}`},
	} {
		task, verdict, err := reading{text: c.graph, batch: 2}.check(testkit.Must(catalog.Named(c.problem)), c.answer)
		if err != nil || verdict.Rejection != nil || task.Sieved == 0 {
			t.Errorf("%+v: %v, %v", c, verdict.Rejection, err)
		}
	}
}

func TestStreamedAndPlainAgree(t *testing.T) {
	for _, trial := range trials() {
		if !trial.row().Describe().ChecksStreamed {
			continue
		}
		t.Run(trial.name(), func(t *testing.T) {
			p, s := testkit.Must(catalog.Named(strings.TrimPrefix(trial.name(), "directed "))), kinds.Seeded(1)
			outcomes := map[string]int{}
			try := func(c trialCase) {
				outcome, err := c.(streamCase).tryStream(p, s)
				if outcomes[outcome]++; err != nil {
					t.Fatal(err)
				}
			}
			for c := range trial.every(testkit.Depth(4, 5)) {
				try(c)
			}
			for range testkit.Depth(60, 5_000) {
				try(trial.draw(s, 12))
			}
			t.Log(outcomes)
			// Only for shortest paths is much refused: many cases ask for one path, which needs every edge.
			mostRefused := outcomes["accepted"] / 10
			if p.Describe().Parts.Weights {
				mostRefused = outcomes["accepted"]
			}
			if min(outcomes["accepted"], outcomes["rejected"]) < 10 || outcomes["refused"] > mostRefused {
				t.Errorf("too few verdicts were reached: %v", outcomes)
			}
		})
	}
}
