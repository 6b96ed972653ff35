package answer

import "github.com/lockstep/lockstep/spec"

// The answers that are one list of vertices.
var (
	CutVertices = vertexList("cut_vertices")
	Order       = vertexList("order")
	Roots       = vertexList("roots")
	Tour        = vertexList("tour")
)

func vertexList(key string) Codec[[]spec.Vertex] {
	return Codec[[]spec.Vertex]{
		keys:       []string{key},
		readMember: only(key, (*Reader).jsonVertices),
		readText:   (*Reader).textVertices,
		writeJSON:  writer.jsonVertices,
		writeText:  writer.textVertices,
	}
}

// LCA has a vertex for each query, or −1, which is read as spec.None.
var LCA = Codec[[]spec.Vertex]{
	keys:       []string{"lca"},
	readMember: only("lca", (*Reader).jsonLinks),
	readText:   (*Reader).textLinks,
	writeJSON:  writer.jsonVertices,
	writeText:  writer.textVertices,
}

func (r *Reader) jsonLinks() ([]spec.Vertex, error) { return listOf(r, (*Reader).jsonVertexOrNone) }

func (r *Reader) textLinks(links *[]spec.Vertex) error {
	err := r.textVertices(links)
	for i, v := range *links {
		(*links)[i] = r.orNone(v)
	}
	return err
}
