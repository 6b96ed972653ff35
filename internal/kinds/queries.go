package kinds

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

type queries = spec.LCAQueries

// LCAQueries are forests as parent arrays, with pairs of vertices.
var LCAQueries = withCodec(Kind[queries]{
	Kind: problem.Kind[queries]{
		Draw:       func(s problem.Source, most int) queries { return Source(s).LCAQueries(most) },
		Size:       func(q queries) (n, m int) { return len(q.Parent), len(q.Queries) },
		Validate:   queries.Validate,
		Small:      func(_ problem.Source, n int) iter.Seq[queries] { return flatMap(corpus.Forests(n), withAllPairs) },
		Varied:     varied(Source.LCAQueries, completeQueries),
		Large:      largeQueries(),
		Shrink:     forestMoves,
		Narrowings: narrowings(unchanged, oneTree),
		Clone:      cloneQueries,
		Text:       problem.Text[queries]{Help: queriesHelp, Write: queriesText, Narrow: ParentsFirst},
		Picture:    queriesPicture,
		Nouns:      problem.Nouns{Inputs: "forests", N: vertexNoun, M: [2]string{"query", "queries"}},
	},
	File: File[queries]{
		Parts:    Parts{Root: true, Queries: true, Links: true},
		Assemble: assembleQueries,
		Accept:   queries.Validate,
		Request:  queriesRequest,
	},
	Example: queries{Parent: spec.Forest{spec.None, 0, 1, 1}, Queries: []spec.Edge{{2, 3}, {0, 2}}},
	Member:  measured(withOppositePairs),
})

const queriesHelp = `a line "N Q"; a line with the parents of 1 to N-1, each less than its child; then Q lines "u v"`

func queriesText(q queries) []byte {
	text := AppendLine(nil, len(q.Parent), len(q.Queries))
	return AppendPairs(AppendLine(text, q.Parent[1:]...), q.Queries)
}

func cloneQueries(q queries) queries {
	return queries{Parent: slices.Clone(q.Parent), Queries: slices.Clone(q.Queries)}
}

func queriesPicture(q queries) problem.Picture {
	picture := linksPicture(q.Parent)
	picture.Label = func(v spec.Vertex) string {
		return Places("query", q.Queries, func(query spec.Edge) bool { return query[0] == v || query[1] == v })
	}
	return picture
}

// Places gives the first few items that match, counted from 1, as in "query 1, 4". It is empty if none does.
func Places[T any](noun string, items []T, matches func(T) bool) string {
	const mostShown = 2
	var places []string
	for i := 0; i < len(items) && len(places) <= mostShown; i++ {
		if matches(items[i]) {
			places = append(places, fmt.Sprint(i+1))
		}
	}
	if len(places) == 0 {
		return ""
	} else if len(places) > mostShown {
		places[mostShown] = "…"
	}
	return noun + " " + strings.Join(places, ", ")
}

func linksPicture(links []spec.Vertex) problem.Picture {
	g, roots := spec.Graph{N: len(links)}, []spec.Vertex(nil)
	for v, link := range links {
		if link != spec.None && int(link) != v {
			g.Edges = append(g.Edges, spec.Edge{spec.Vertex(v), link})
		} else {
			roots = append(roots, spec.Vertex(v))
		}
	}
	return problem.Picture{Graph: g, From: roots}
}

// withAllPairs yields a forest twice, since its roots can be marked in two ways.
func withAllPairs(f spec.Forest) iter.Seq[queries] {
	if len(f) == 0 {
		return only(queries{})
	}
	var pairs []spec.Edge
	rootless := slices.Clone(f)
	for u := range spec.Vertex(len(f)) {
		if f.IsRoot(u) {
			rootless[u] = spec.None
		}
		for v := range spec.Vertex(len(f)) {
			pairs = append(pairs, spec.Edge{u, v})
		}
	}
	return only(queries{Parent: rootless, Queries: pairs}, queries{Parent: f, Queries: pairs})
}

// completeQueries asks about the ends, about random pairs, and about vertices whose numbers are close.
func completeQueries(s Source, o outline) queries {
	const mostRounds = 2000
	o = s.rooted(o)
	last := spec.Vertex(o.N - 1)
	q := queries{Parent: sequential.Parents(spec.Graph{N: o.N, Edges: s.anyForest(o)}, o.root)}
	q.Queries = []spec.Edge{{0, last}}
	for range min(o.N, mostRounds) {
		v := s.Vertex(o.N)
		q.Queries = append(q.Queries, s.Pair(o.N), spec.Edge{v, min(v+s.Vertex(3), last)})
	}
	return q
}

func withOppositePairs(o outline) queries {
	q := queries{Parent: sequential.Parents(o.Graph, 0)}
	for v := range spec.Vertex(o.N) {
		q.Queries = append(q.Queries, spec.Edge{v, spec.Vertex(o.N) - 1 - v})
	}
	return q
}

func queriesRequest(q queries) spec.Request {
	return spec.Request{Parent: append(spec.Forest{}, q.Parent...), Queries: append([]spec.Edge{}, q.Queries...)}
}

func assembleQueries(in *format.Input, note func(string)) (queries, error) {
	q := queries{Parent: in.Parent, Queries: in.Queries}
	switch {
	case in.Parent == nil && in.Graph == nil:
		return q, errors.New(`a forest is needed, but the request has no "parent"`)
	case in.Queries == nil:
		return q, errors.New(`queries are needed: give --queries FILE, or "queries" in the request`)
	case in.Parent == nil:
		var err error
		q.Parent, err = parentsOfGraph(in, note)
		return q, err
	case in.Root != nil && !slices.Contains(rootsOf(in.Parent), *in.Root):
		return q, errors.New("the parents fix the roots, and " + in.Names.Display(*in.Root) + " is not one")
	}
	return q, nil
}

func parentsOfGraph(in *format.Input, note func(string)) (spec.Forest, error) {
	if _, clash := in.Names.Lookup([]byte("-1")); clash {
		return nil, errors.New("a vertex is called -1, which in an answer means that there is no common ancestor")
	}
	g, err := assembleRootedGraph(in, note)
	if err != nil {
		return nil, err
	}
	if err := errors.Join(g.ValidateRoot(), g.ValidateForest()); err != nil {
		return nil, err
	}
	if len(g.Edges) < g.N-1 {
		note("the graph is a forest, and each other tree hangs from its first vertex")
	}
	return sequential.Parents(g.Graph, g.Root), nil
}
