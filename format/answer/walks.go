package answer

import (
	"slices"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// The answers that are walks. In JSON, they are written with "edge_ids" if the
// graph has a loop or a parallel edge.
var (
	Cycles = Codec[spec.Walks]{
		keys:  []string{"cycles", "cycle_basis", "basis"},
		nouns: "cycle cycles basis fundamental",
		forms: []form[spec.Walks]{
			{"groups", (*attempt).cycles},
			{"closed-groups", (*attempt).closedCycles},
			{"sized-groups", (*attempt).sizedWalks},
			{"edge-groups", (*attempt).cyclesOfEdges},
		},
		size: countWalks, readMember: (*attempt).readEdgeIDs, isQuadratic: true,
		writeJSON: writer.jsonWalks,
		writeText: func(w writer, walks spec.Walks) { w.textGroups(walks.Vertices) },
	}
	Ears = Codec[spec.Walks]{
		keys:  []string{"ears"},
		nouns: "ear ears open decomposition chain chains",
		forms: []form[spec.Walks]{
			{"groups", (*attempt).ears},
			{"sized-groups", (*attempt).sizedWalks},
			{"edge-groups", (*attempt).walksOfEdges},
			{"none", none[spec.Walks]},
		},
		size: countWalks, readMember: (*attempt).readEdgeIDs,
		writeJSON: func(w writer, ears spec.Walks) {
			if ears.Vertices == nil {
				w.WriteString("null")
			} else {
				w.jsonWalks(ears)
			}
		},
		writeText: func(w writer, ears spec.Walks) {
			if ears.Vertices == nil {
				w.WriteString("null\n")
			}
			w.textGroups(ears.Vertices)
		},
	}
)

func countWalks(walks spec.Walks) int { return len(walks.Vertices) }

func (a *attempt) ears() spec.Walks {
	if row, isOnly := a.only(); isOnly && a.IsNull(row) {
		return spec.Walks{} // No ear has only one vertex, so this is none even if a vertex is called null.
	}
	return spec.Walks{Vertices: a.walks()}
}

// walks is groups, strained by numbers that look like a count or like sizes. Only a loop is a walk of one vertex.
func (a *attempt) walks() groups {
	walks := a.groups()
	if len(walks) > 0 && len(walks[0]) == 1 && !a.inRecord &&
		(a.in.Graph == nil || a.countEdges() == len(a.in.Graph.Edges)) {
		a.strainTo(flawed)
	}
	if a.hasCount && len(walks) > 1 && every(a.rows.values, a.isSized) {
		a.strainTo(loose)
	}
	return walks
}

// cycles lets a cycle with arrows come back to its start.
func (a *attempt) cycles() spec.Walks {
	cycles := a.walks()
	for i, item := range a.each(a.items()) {
		if a.Kind(a.withoutLabel(item)) == literal.Chain {
			cycles[i], _ = opened(cycles[i])
		}
	}
	return spec.Walks{Vertices: cycles}
}

// opened drops the last vertex of a walk that ends where it starts.
func opened(walk []spec.Vertex) (_ []spec.Vertex, wasClosed bool) {
	if last := len(walk) - 1; last > 0 && walk[0] == walk[last] {
		return walk[:last], true
	}
	return walk, false
}

// closedCycles reads cycles that each repeat their first vertex.
func (a *attempt) closedCycles() spec.Walks {
	cycles := a.groups()
	for i := range cycles {
		var wasClosed bool
		if cycles[i], wasClosed = opened(cycles[i]); !wasClosed {
			a.giveUp()
		}
	}
	a.strainTo(farFetched)
	return spec.Walks{Vertices: cycles}
}

func (a *attempt) sizedWalks() spec.Walks { return spec.Walks{Vertices: a.sizedGroups()} }

// walksOfEdges reads each walk as its edges in order, each from either end.
func (a *attempt) walksOfEdges() spec.Walks {
	items := a.items()
	if len(items.values) == 0 {
		a.giveUp()
	} else if first := a.withoutLabel(items.values[0]); !a.isCollection(first) && len(a.rows.values) == 1 {
		items = a.rows // It is the one walk's own list.
		a.strainTo(farFetched)
	}
	var walks groups
	for i, item := range a.each(items) {
		list := a.withoutLabel(item)
		if !a.isCollection(list) && i == 0 {
			a.giveUp()
		} else if !a.isCollection(list) {
			a.expected("a list of edges", item)
		}
		var edges []spec.Edge
		for _, edge := range a.each(a.inside(list)) {
			edges = append(edges, a.edge(edge))
		}
		walks = append(walks, a.walkAlong(edges))
	}
	return spec.Walks{Vertices: walks}
}

func (a *attempt) walkAlong(edges []spec.Edge) (walk []spec.Vertex) {
	if len(edges) == 0 {
		return nil
	}
	at := edges[0][0]
	if len(edges) > 1 && !slices.Contains(edges[1][:], edges[0][1]) {
		at = edges[0][1]
	}
	walk = append(walk, at)
	for _, e := range edges {
		if !slices.Contains(e[:], at) {
			a.fail("the edge %s does not go on from the one before it; give a walk's edges in order", a.pairText(e))
		}
		at = e[0] ^ e[1] ^ at
		walk = append(walk, at)
	}
	return walk
}

func (a *attempt) cyclesOfEdges() spec.Walks {
	cycles := a.walksOfEdges()
	for i := range cycles.Vertices {
		var wasClosed bool
		if cycles.Vertices[i], wasClosed = opened(cycles.Vertices[i]); !wasClosed {
			a.convict("the edges of cycle %d do not come back to their start", i+1)
		}
	}
	return cycles
}

func (a *attempt) readEdgeIDs(key string, value literal.Value, walks *spec.Walks) bool {
	if key != "edge_ids" {
		return false
	}
	if walks.EdgeIDs != nil {
		a.fail("the member %q is given twice", key)
	}
	lists, isNull := a.memberList(value)
	if !isNull {
		walks.EdgeIDs = [][]int32{}
	}
	for _, list := range a.each(lists) {
		values, _ := a.memberList(list)
		walks.EdgeIDs = append(walks.EdgeIDs, a.edgeIDs(values))
	}
	return true
}

func (w writer) jsonWalks(walks spec.Walks) {
	w.jsonGroups(walks.Vertices)
	if walks.EdgeIDs != nil && !w.in.IsSimple() {
		w.member("edge_ids")
		writeList(w, walks.EdgeIDs, func(w writer, ids []int32) {
			writeList(w, ids, func(w writer, id int32) { w.integer(int(id)) })
		})
	}
}
