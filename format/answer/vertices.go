package answer

import (
	"cmp"
	"slices"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// The answers that are a set of vertices.
var (
	CutVertices = vertexSet("cut articulation point points cutpoints vertices aps",
		"cut_vertices", "articulation_points", "cut_points")
	Roots = vertexSet("root roots dfs valid", "roots")
)

// The answers that are vertices in order.
var (
	Order = vertexSequence("order preorder dfs depth first search traversal visit visited visiting",
		[]string{"order", "preorder", "dfs_order"},
		form[[]spec.Vertex]{"vertices", (*attempt).distinctVertices},
		form[[]spec.Vertex]{"numbered", (*attempt).numberedVertices},
		form[[]spec.Vertex]{"vertex-times", (*attempt).verticesByTime})
	Tour = vertexSequence("tour euler walk", []string{"tour", "euler_tour"},
		form[[]spec.Vertex]{"vertices", func(a *attempt) []spec.Vertex { return a.vertices(a.flat()) }},
		form[[]spec.Vertex]{"edges", (*attempt).tourOfEdges},
		form[[]spec.Vertex]{"numbered", (*attempt).numberedVertices})
)

func vertexSet(nouns string, keys ...string) Codec[[]spec.Vertex] {
	return Codec[[]spec.Vertex]{
		keys: keys, nouns: nouns, size: length[spec.Vertex],
		forms: []form[[]spec.Vertex]{
			{"vertices", (*attempt).distinctVertices},
			{"mask", (*attempt).mask},
			{"vertex-flags", (*attempt).vertexFlags},
			{"none", none[[]spec.Vertex]},
		},
		writeJSON: writer.jsonVertices,
		writeText: writer.textVertices,
	}
}

func vertexSequence(nouns string, keys []string, forms ...form[[]spec.Vertex]) Codec[[]spec.Vertex] {
	return Codec[[]spec.Vertex]{
		keys: keys, nouns: nouns, size: length[spec.Vertex], hasRoot: true, forms: forms,
		writeJSON: writer.jsonVertices,
		writeText: writer.textVertices,
	}
}

func (a *attempt) distinctVertices() []spec.Vertex {
	vertices := a.vertices(a.flat())
	a.weighSlips(a.repeatsIn(vertices))
	return vertices
}

// mask reads true or false for each vertex, or 1 or 0.
func (a *attempt) mask() []spec.Vertex {
	flags, fits := a.perVertex(a.array(), func(v literal.Value) bool {
		isSet, isBoolean := a.boolean(v)
		return v == 0 || isBoolean && !isSet
	})
	if !fits {
		a.giveUp()
	}
	return a.flagged(flags)
}

func (a *attempt) vertexFlags() []spec.Vertex {
	keys, flags, isMap := a.keyed()
	owners := a.vertices(keys)
	if a.flagged(flags); !isMap && len(owners) != a.naming.Len() {
		a.giveUp()
	}
	if a.failed() {
		return nil
	}
	return a.flagged(a.byVertex(owners, flags, "flag"))
}

func (a *attempt) flagged(flags run) (vertices []spec.Vertex) {
	for v, flag := range a.each(flags) {
		isSet, isBoolean := a.boolean(flag)
		if flag == 0 || flag == 1 {
			a.strainTo(loose)
		} else if !isBoolean {
			a.giveUp()
		}
		if isSet || flag == 1 {
			vertices = append(vertices, spec.Vertex(v))
		}
	}
	return vertices
}

// numberedVertices reads rows of a place and a vertex.
func (a *attempt) numberedVertices() []spec.Vertex {
	places, vertices, _ := a.keyed()
	if len(places.values) < 2 || !countsUp(places.values) {
		a.giveUp()
	}
	return a.vertices(vertices)
}

// verticesByTime reads a map from each vertex to the time of its first visit, or rows of the two.
func (a *attempt) verticesByTime() []spec.Vertex {
	keys, values, isMap := a.keyed()
	owners := a.vertices(keys)
	if a.integers(values); !isMap && len(owners) != a.naming.Len() {
		a.giveUp()
	}
	if a.failed() {
		return nil
	}
	times, order := a.integers(a.byVertex(owners, values, "time")), upTo(a.naming.Len())
	slices.SortFunc(order, func(u, v spec.Vertex) int { return cmp.Compare(times[u], times[v]) })
	for i := 1; i < len(order); i++ {
		if times[order[i-1]] == times[order[i]] {
			a.strainTo(flawed)
			a.convict("%s and %s have the same time", a.naming.Display(order[i-1]), a.naming.Display(order[i]))
			break
		}
	}
	return order
}

func (a *attempt) tourOfEdges() []spec.Vertex {
	edges := a.items()
	if len(edges.values) < 2 {
		a.giveUp()
	}
	var tour []spec.Vertex
	for i, item := range a.each(edges) {
		e := a.edge(item)
		if i == 0 {
			tour = append(tour, e[0])
		} else if at := tour[len(tour)-1]; e[0] != at && !a.failed() {
			a.strainTo(flawed)
			a.convict("edge %d of the tour does not start at %s, where the one before it ends", i+1,
				a.naming.Display(at))
		}
		tour = append(tour, e[1])
	}
	return tour
}
