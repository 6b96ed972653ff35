package answer

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// Trees and forests, which may also be read from any graph file or a parent array.
var (
	Tree   = treeOf("tree", "forest", "parent", "edges")
	Forest = treeOf("forest", "tree", "parent", "edges")
)

var nodeLinkKeys = source.NewPattern(`"(nodes|links|source)"\s*:`)

func treeOf(keys ...string) Codec[[]spec.Edge] {
	return Codec[[]spec.Edge]{
		keys: keys,
		readMember: func(r *Reader, key string, edges *[]spec.Edge) (err error) {
			if !slices.Contains(keys, key) {
				return r.json.Skip()
			}
			*edges, err = r.jsonTree()
			return err
		},
		readText:       (*Reader).textTree,
		takesGraphFile: func(r *Reader) bool { return nodeLinkKeys.Find(r.text.Sample().Bytes) != nil },
		writeJSON:      writer.jsonEdges,
		writeText:      writer.textEdges,
	}
}

// jsonTree tells a list of edges from a list of parents by its elements.
func (r *Reader) jsonTree() ([]spec.Edge, error) {
	var parents []spec.Vertex
	pairs := 0
	edges, err := listOf(r, func(r *Reader) (spec.Edge, error) {
		if r.json.Peek() == '[' && parents == nil || pairs > 0 {
			pairs++
			return r.jsonEdge()
		}
		parent, err := r.jsonVertexOrNone()
		parents = append(parents, parent)
		return spec.Edge{}, err
	})
	if err == nil && parents != nil {
		return r.parentEdges(parents), nil
	}
	return edges, err
}

func (r *Reader) textTree(edges *[]spec.Edge) error {
	if r.text.IsArray() && !r.startsGraphFile() {
		var parents []spec.Vertex
		err := r.textLinks(&parents)
		*edges = r.parentEdges(parents)
		return err
	}
	listed, formatName, err := r.graphFileEdges("")
	*edges = r.withoutMirrors(r.withoutRootMarks(listed), formatName)
	return err
}

// startsGraphFile tells a graph file of one line, or of one word a line, from a parent array.
func (r *Reader) startsGraphFile() bool {
	line, ok := r.text.Rehearsal().NextContent()
	fields, _ := r.fields(line, true)
	switch {
	case !ok || len(fields) == 0:
		return r.text.Sample().Whole
	case len(fields) == 2 && r.areVertices(fields) && !bytes.Equal(fields[0], fields[1]):
		return true // One edge, even if an end is named -1.
	case len(fields) > 1 && len(fields) != r.in.Names.Len() && len(fields) <= 4:
		return true // One edge with its weight, or a header with no edges.
	}
	return !source.IsNumber(fields[0]) && !r.isVertex(fields[0])
}

// parentEdges takes entry i for the parent of the i-th vertex. A root has −1 or
// itself, or 0 if that is no vertex.
func (r *Reader) parentEdges(parents []spec.Vertex) (edges []spec.Edge) {
	names, roots := r.in.Names, []spec.Vertex{}
	for i, parent := range parents {
		v := spec.Vertex(i)
		if i >= names.Len() {
			v = names.Resolve([]byte("(past the last vertex)"))
		}
		if i < names.Len() && (parent == spec.None || parent == v || int(parent) >= names.Len() && names.Display(parent) == "0") {
			roots = append(roots, v)
		} else {
			edges = append(edges, spec.Edge{v, parent})
		}
	}
	switch {
	case len(parents) != names.Len() && len(parents) > 0:
		r.text.NoteAt(0, "read as a parent array, which has %s for %s",
			source.Count(len(parents), "entry", "entries"), source.Count(names.Len(), "vertex", "vertices"))
	case len(roots) > 0:
		r.text.NoteAt(0, "read as a parent array with the root %s; only its edges are used, and --root asks about a root", names.Display(roots[0]))
	}
	return edges
}

// withoutRootMarks drops the rows such as "0 -1" that a list of children and parents has for roots.
func (r *Reader) withoutRootMarks(edges []spec.Edge) []spec.Edge {
	return slices.DeleteFunc(edges, func(e spec.Edge) bool {
		isMark := min(r.orNone(e[0]), r.orNone(e[1])) == spec.None && int(min(e[0], e[1])) < r.in.Names.Len()
		if isMark {
			r.text.NoteAt(0, "a row with -1 is read as marking a root, not as an edge")
		}
		return isMark
	})
}

// withoutMirrors keeps one of each two if every edge is listed in both directions.
func (r *Reader) withoutMirrors(edges []spec.Edge, formatName string) []spec.Edge {
	if len(edges)%2 == 1 || len(edges) == 0 || len(edges) == 2 && formatName == "edgelist" {
		return edges
	}
	// In a mirrored list the first ends add up to the same as the second, which spares most lists the sort.
	balance := 0
	for _, e := range edges {
		balance += int(e[0] - e[1])
	}
	if balance != 0 {
		return edges
	}
	forward := slices.DeleteFunc(slices.Clone(edges), func(e spec.Edge) bool { return e[0] >= e[1] })
	if 2*len(forward) != len(edges) {
		return edges
	}
	var backward []spec.Edge
	for _, e := range edges {
		if e[0] > e[1] {
			backward = append(backward, e.Sorted())
		}
	}
	compare := func(a, b spec.Edge) int { return slices.Compare(a[:], b[:]) }
	slices.SortFunc(forward, compare)
	if slices.SortFunc(backward, compare); !slices.Equal(forward, backward) {
		return edges
	}
	r.text.NoteAt(0, "every edge is listed in both directions, and is read once")
	return forward
}
