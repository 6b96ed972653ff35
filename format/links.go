package format

import (
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// looksLikeJudgeLCA looks for "N Q", then a line of N−1 parents, which may run past the sample.
func (r *reader) looksLikeJudgeLCA() bool {
	if r.options.Prefer != "library-checker-lca" || r.options.Header != nil {
		return false
	}
	sample := r.Rehearsal()
	line, _ := sample.NextContent()
	header, ok := integers(r.Words(line))
	if !ok || len(header) != 2 {
		return false
	}
	parents, complete := sample.NextContent()
	return int64(len(r.Words(parents))) == header[0]-1 || !complete && !r.Sample().Whole || r.hasExtension(".in")
}

func (r *reader) readJudgeLCA() error {
	words := wordStream{r: r}
	g, queries, err := words.counts("the number of queries")
	if err != nil {
		return err
	}
	if g.n == 0 {
		return r.Errorf("the tree must have a vertex")
	}
	parent := spec.Forest{spec.None}
	for int64(len(parent)) < g.n {
		p, err := words.integer("a parent", 0, g.n-1)
		if err != nil {
			return err
		}
		parent = append(parent, spec.Vertex(p))
	}
	in := &Input{Names: Numbered(len(parent), 0), fieldLines: map[string]int{"parent": r.Line()}}
	in.Parent, in.Queries = parent, []spec.Edge{}
	for range queries {
		var pair spec.Edge
		for end := range pair {
			v, err := words.integer("a query's vertex", 0, g.n-1)
			if err != nil {
				return err
			}
			pair[end] = spec.Vertex(v)
		}
		in.Queries = append(in.Queries, pair)
	}
	if err := words.end(); err != nil {
		return err
	}
	return r.emit(in)
}

func (r *reader) looksLikeArray() bool {
	return r.options.Prefer == "array" && r.options.Header == nil && r.IsArray()
}

// readArray reads bare integers, which serve as a parent array or as a list's links.
func (r *reader) readArray() error {
	words := wordStream{r: r}
	links := []spec.Vertex{}
	most := r.Limits.Of(source.Vertices)
	for word := words.next(); len(word) > 0; word = words.next() {
		link, ok := source.Integer(word)
		if !ok || link < -1 || link > spec.MaxSize {
			return r.Errorf("expected a vertex number or -1, but found %s", source.Quote(word))
		}
		if links = append(links, spec.Vertex(link)); int64(len(links)) > most {
			return r.Check(source.Vertices, most+1)
		}
	}
	return r.emit(&Input{Request: spec.Request{Parent: links, Next: links}, Names: Numbered(len(links), 0)})
}
