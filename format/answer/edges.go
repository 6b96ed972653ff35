package answer

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// The lists of pairs. Queries is part of an input, but is read in the same way.
var (
	Bridges = pairList("bridge bridges cut critical connections", "bridges", "cut_edges", "critical_connections")
	Queries = pairList("query queries pairs", "queries")
)

func pairList(nouns string, keys ...string) Codec[[]spec.Edge] {
	return Codec[[]spec.Edge]{
		keys: keys, nouns: nouns, size: length[spec.Edge], isPairs: true,
		forms: []form[[]spec.Edge]{
			{"edges", (*attempt).edges},
			{"weighted-edges", (*attempt).weightedEdges},
			{"ends", (*attempt).ends},
			{"edge-ids", (*attempt).edgesByID},
			{"none", none[[]spec.Edge]},
		},
		writeJSON: writer.jsonEdges,
		writeText: writer.textEdges,
	}
}

// none reads the word that some programs print for an empty list.
func none[A any](a *attempt) (empty A) {
	row, isOnly := a.only()
	if !isOnly || a.isVertex(row) || !isAmong(a.Spell(row), "-1 (-1,) no empty") {
		a.giveUp()
	}
	a.strainTo(farFetched)
	return empty
}

func (a *attempt) edges() []spec.Edge {
	items := a.items()
	if row, isOnly := a.only(); isOnly && a.isEdgeRecord(row) {
		items = a.rows
	}
	edges := mem.Make[spec.Edge](len(items.values))
	plain := a.plainEdges(items, edges)
	edges = edges[:plain]
	for _, item := range a.each(items.from(plain)) {
		edges = a.appendEdges(edges, item)
	}
	return a.weighLoops(edges)
}

// plainEdges is a shortcut for the first items, as long as they are two vertices' numbers. It returns how many.
func (a *attempt) plainEdges(items run, edges []spec.Edge) (count int) {
	// The last is left, to set the line.
	for ; count < len(edges)-1; count++ {
		ends := a.Items(items.values[count])
		if len(ends) != 2 || a.Kind(items.values[count]) != literal.List || !a.lookupAll(ends, edges[count][:]) {
			break
		}
	}
	return count
}

// appendEdges reads an edge, a path with arrows, or a line of several.
func (a *attempt) appendEdges(edges []spec.Edge, item literal.Value) []spec.Edge {
	parts := a.Items(item)
	switch {
	case len(parts) == 2 && parts[0] >= 0 && parts[1] >= 0 && a.Kind(item) != literal.Entry:
	case a.Bracket(item) == literal.Unbracketed && a.isCollection(item) && !a.isEdgeRecord(item):
		for _, part := range parts {
			edges = a.appendPath(edges, part)
		}
		return edges
	}
	return a.appendPath(edges, item)
}

func (a *attempt) appendPath(edges []spec.Edge, item literal.Value) []spec.Edge {
	if a.Kind(item) != literal.Chain {
		return append(edges, a.edge(item))
	}
	path := a.vertices(a.inside(item))
	for i := 1; i < len(path); i++ {
		edges = append(edges, spec.Edge{path[i-1], path[i]})
	}
	return edges
}

// edge reads a pair, perhaps with NetworkX's map of attributes after it, or a record with two ends.
func (a *attempt) edge(item literal.Value) spec.Edge {
	ends := a.Items(item)
	switch {
	case a.isEdgeRecord(item):
		ends = a.endsOfRecord(item)
	case len(ends) == 3 && a.Bracket(ends[2]) == '{' && (a.IsMap(ends[2]) || len(a.Items(ends[2])) == 0):
		ends = ends[:2]
	}
	if len(ends) != 2 || a.Kind(item) == literal.Entry {
		a.expected("an edge, which is two vertices", item)
		return spec.Edge{}
	}
	return spec.Edge{a.vertex(ends[0]), a.vertex(ends[1])}
}

func (a *attempt) isEdgeRecord(v literal.Value) bool {
	return a.IsMap(v) && len(a.endsOfRecord(v)) == 2
}

// endsOfRecord returns the values under keys such as "source" and "target".
func (a *attempt) endsOfRecord(record literal.Value) (ends []literal.Value) {
	const mostMembers = 20
	entries := a.Items(record)
	for _, entry := range entries[:min(len(entries), mostMembers)] {
		key, value := a.Items(entry)[0], a.Items(entry)[1]
		name := string(bytes.TrimRight(a.Text(key), "0123456789"))
		if isAmong(name, endWords) && name != "id" && name != "name" && a.isName(value) {
			ends = append(ends, value)
		} else if a.isVertex(key) {
			return nil
		}
	}
	if len(entries) > mostMembers || every(entries, func(e literal.Value) bool { return a.isVertex(a.Items(e)[0]) }) {
		return nil
	}
	return ends
}

// weighLoops strains a list with a loop, which more often marks a root or is no edge at all.
func (a *attempt) weighLoops(edges []spec.Edge) []spec.Edge {
	loops := 0
	for i := range edges {
		if edges[i][0] == edges[i][1] {
			loops++
		}
	}
	a.weighSlips(loops)
	return edges
}

// weightedEdges reads rows of an edge and numbers. Numbers that could be vertices may be part of the claim.
func (a *attempt) weightedEdges() (edges []spec.Edge) {
	items := a.items()
	if len(items.values) == 0 || len(a.Items(items.values[0])) < 3 {
		a.giveUp()
		return nil
	}
	width, mayBeVertices := len(a.Items(items.values[0])), true
	for _, item := range a.each(items) {
		cells := a.Items(item)
		isNumber := func(v literal.Value) bool { return v >= 0 || source.IsNumber(a.Text(v)) }
		if len(cells) != width || a.Kind(item) != literal.List || !every(cells[2:], isNumber) {
			a.expected("an edge, which is two vertices, and perhaps its weight", item)
			return nil
		}
		if width > 3 && slices.ContainsFunc(cells[2:], a.isVertex) {
			a.strainTo(farFetched)
		}
		edges = append(edges, spec.Edge{a.vertex(cells[0]), a.vertex(cells[1])})
		mayBeVertices = mayBeVertices && cells[2] >= 0 && a.isVertex(cells[2]) && !slices.Contains(cells[:2], cells[2])
	}
	if mayBeVertices {
		a.strainTo(farFetched)
	}
	if a.isOriented && len(items.values) == 1 && width == a.naming.Len() {
		a.strainTo(flawed) // It is more likely a distance for each vertex.
	}
	a.note("what follows each edge's ends is taken for its weight, and is not judged")
	return a.weighLoops(edges)
}

// ends reads lines that each have the ends of several edges.
func (a *attempt) ends() (edges []spec.Edge) {
	isOdd := func(row literal.Value) bool { return len(a.Items(row))%2 == 1 || a.Kind(row) != literal.List }
	isLong := func(row literal.Value) bool { return len(a.Items(row)) > 2 }
	if !a.isChosen && (!slices.ContainsFunc(a.rows.values, isLong) || slices.ContainsFunc(a.rows.values, isOdd)) {
		a.giveUp()
	}
	ends := a.vertices(a.flat())
	if len(ends)%2 == 1 {
		a.fail("the last edge has only one end")
	}
	for i := 0; i+1 < len(ends); i += 2 {
		edges = append(edges, spec.Edge{ends[i], ends[i+1]})
	}
	a.strainTo(loose)
	if len(ends) == a.naming.Len() || len(a.rows.values) > 1 {
		a.strainTo(flawed) // It is more likely a value for each vertex, or a table.
	}
	return edges
}

// edgesByID reads the places of edges in the input, from 0, as igraph gives them.
func (a *attempt) edgesByID() (edges []spec.Edge) {
	if !a.hasEdgeIDs() {
		a.weighSievedIDs()
		a.giveUp()
	}
	for _, v := range a.each(a.array()) {
		if v < 0 || int(v) >= len(a.in.Graph.Edges) {
			a.expected("an edge's place in the input, from 0", v)
			return nil
		}
		edges = append(edges, a.in.Graph.Edges[v])
	}
	if row, isOnly := a.only(); !a.isChosen && isOnly && a.Bracket(row) != '[' && len(edges) == 2 {
		a.giveUp() // That is how an edge is written.
	}
	a.strainTo(farFetched)
	return edges
}

// hasEdgeIDs reports whether the edges still have the places that they have in the file.
func (a *attempt) hasEdgeIDs() bool {
	return a.in.Graph != nil && a.in.MergedEdges+a.in.DroppedLoops == 0 && a.in.Sieved == 0
}
