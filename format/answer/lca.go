package answer

import (
	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// LCA has a vertex for each query, or −1, which is read as spec.None.
var LCA = Codec[[]spec.Vertex]{
	keys:      []string{"lca", "lcas"},
	nouns:     "lca lcas lowest common ancestor ancestors",
	size:      length[spec.Vertex],
	forms:     []form[[]spec.Vertex]{{"vertices", (*attempt).ancestors}, {"with-queries", (*attempt).ancestorsOfPairs}},
	writeJSON: writer.jsonVertices,
	writeText: writer.textVertices,
}

func (a *attempt) ancestors() []spec.Vertex {
	values := a.flat()
	if a.saysNothing() && !a.inRecord {
		values = a.rows
	}
	a.weighSlips(max(len(values.values)-len(a.in.Queries), len(a.in.Queries)-len(values.values)))
	ancestors := make([]spec.Vertex, 0, len(values.values))
	for _, v := range a.each(values) {
		ancestors = append(ancestors, a.vertexOrNone(v))
	}
	return ancestors
}

func (a *attempt) vertexOrNone(v literal.Value) spec.Vertex {
	if number, _ := a.number(v); v < 0 && !a.isVertex(v) && (number == -1 || a.IsNull(v)) {
		return spec.None
	}
	return a.vertex(v)
}

// ancestorsOfPairs reads answers that repeat their queries, in any order.
func (a *attempt) ancestorsOfPairs() []spec.Vertex {
	pairs, values := a.pairsWithValues()
	if a.failed() {
		return nil
	}
	if len(pairs) != len(a.in.Queries) {
		a.strainTo(loose)
	}
	isAsked, given := map[spec.Edge]bool{}, map[spec.Edge]spec.Vertex{}
	for _, query := range a.in.Queries {
		isAsked[query.Sorted()] = true
	}
	for i, v := range a.each(values) {
		pair, ancestor := pairs[i].Sorted(), a.vertexOrNone(v)
		if earlier, isOld := given[pair]; isOld && earlier != ancestor {
			a.convict("the query %s has two answers", a.pairText(pair))
		}
		if given[pair] = ancestor; !isAsked[pair] {
			a.fail("%s is not a query", a.pairText(pair))
		}
	}
	ancestors := make([]spec.Vertex, len(a.in.Queries))
	for i, query := range a.in.Queries {
		var isAnswered bool
		if ancestors[i], isAnswered = given[query.Sorted()]; !isAnswered && a.fault == "" {
			a.strainTo(flawed)
			a.convict("the query %s has no answer", a.pairText(query))
		}
	}
	return ancestors
}

func (a *attempt) pairText(pair spec.Edge) string {
	return "(" + a.naming.Display(pair[0]) + ", " + a.naming.Display(pair[1]) + ")"
}
