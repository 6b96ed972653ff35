package answer

import (
	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// The lists of pairs. Queries is part of an input, but is read in the same way.
var (
	Bridges = pairList("bridges")
	Queries = pairList("queries")
)

func pairList(key string) Codec[[]spec.Edge] {
	return Codec[[]spec.Edge]{
		keys:       []string{key},
		readMember: only(key, (*Reader).jsonEdges),
		readText: func(r *Reader, edges *[]spec.Edge) (err error) {
			*edges, _, err = r.graphFileEdges("edgelist")
			return err
		},
		writeJSON: writer.jsonEdges,
		writeText: writer.textEdges,
	}
}

func (r *Reader) jsonEdge() (e spec.Edge, err error) {
	err = r.json.Pair(func(end int) (err error) {
		e[end], err = r.jsonVertex()
		return err
	})
	return e, err
}

func (r *Reader) jsonEdges() ([]spec.Edge, error) { return listOf(r, (*Reader).jsonEdge) }

// graphFileEdges keeps loops and repeats, which are faults for a judge to find.
func (r *Reader) graphFileEdges(formatName string) (edges []spec.Edge, found string, err error) {
	if isBracketedLines(r.text) || tupleLines.Find(r.text.Sample().Bytes) != nil {
		err = r.eachLine(false, func(fields [][]byte) error {
			if len(fields) != 2 {
				return r.text.Errorf("an edge needs two vertices, but this line has %d", len(fields))
			}
			edges = append(edges, spec.Edge(r.appendResolved(nil, fields)))
			return nil
		})
		return edges, "edgelist", err
	}
	options := r.options
	options.Format, options.Multi, options.Within = formatName, true, r.in.Names
	file, err := format.ReadOne(r.text, r.text.Name, options)
	if err != nil {
		return nil, "", err
	}
	if file.Graph == nil {
		return nil, "", r.text.ErrorAt(0, "the file holds no edges")
	}
	vertexOf := r.in.Names.ResolveAll(file.Names)
	for i, e := range file.Graph.Edges {
		file.Graph.Edges[i] = spec.Edge{vertexOf[e[0]], vertexOf[e[1]]}
	}
	return file.Graph.Edges, file.Format, nil
}

// tupleLines recognises one pair a line, as Python prints them.
var tupleLines = source.NewPattern(`^\s*\(-?\d+, ?-?\d+\),?[ \t]*(\n|$)`)
