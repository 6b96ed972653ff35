package answer

import (
	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// Ordering is a topological order. In text, a cycle comes after a line "cycle", which alone claims that there is one.
var Ordering = Codec[spec.Ordering]{
	keys:  []string{"order", "cycle", "topological_order"},
	nouns: "order topological sort sorted ordering",
	forms: []form[spec.Ordering]{
		{"vertices", (*attempt).topologicalOrder},
		{"cycle", func(a *attempt) spec.Ordering {
			return spec.Ordering{Cyclic: true, Cycle: a.cycleIn(a.afterKeyword("cycle"))}
		}},
		{"cycle-ids", (*attempt).cycleOfIDs},
		{"none", (*attempt).noOrder},
	},
	size: func(o spec.Ordering) int { return max(len(o.Order), len(o.Cycle)) },
	readMember: func(a *attempt, key string, value literal.Value, o *spec.Ordering) bool {
		switch {
		case isAmong(key, "order topological_order") && o.Order == nil:
			o.Order = a.memberVertices(value)
			o.Cyclic = o.Cyclic || o.Order == nil
		case key == "cycle":
			o.Cycle = a.memberVertices(value)
			o.Cyclic = o.Cyclic || o.Cycle != nil
		default:
			return false
		}
		return true
	},
	writeParts: func(r *record, o spec.Ordering) {
		if o.Cycle != nil {
			r.key("cycle").jsonVertices(o.Cycle)
		}
		if o.Order != nil || !o.Cyclic && o.Cycle == nil {
			r.key("order").jsonVertices(o.Order)
		} else if o.Cycle == nil {
			r.key("order").WriteString("null")
		}
	},
	writeText: func(w writer, o spec.Ordering) {
		if !o.Cyclic && o.Cycle == nil {
			w.textVertices(o.Order)
			return
		}
		w.WriteString("cycle\n")
		if o.Cycle != nil {
			w.line(o.Cycle...)
		}
	},
}

func (a *attempt) topologicalOrder() spec.Ordering {
	if a.saysNothing() {
		a.giveUp()
	}
	return spec.Ordering{Order: given(a.distinctVertices())}
}

// noOrder reads a word that says that there is no order.
func (a *attempt) noOrder() spec.Ordering {
	row, isOnly := a.only()
	if !isOnly || !a.isNothing(row) && (a.isVertex(row) || !isAmong(a.Spell(row), "impossible -1")) {
		a.giveUp()
	} else if a.Spell(row) == "-1" {
		a.strainTo(farFetched) // Library Checker means by it that there is no cycle.
	}
	return spec.Ordering{Cyclic: true}
}

// cycleOfIDs reads Library Checker's output: after a count, the places of arcs that form a closed walk.
func (a *attempt) cycleOfIDs() spec.Ordering {
	if !a.hasEdgeIDs() || !a.hasCount && !a.isChosen {
		a.giveUp()
	} else if !isJudgeInput(a.in) {
		a.strainTo(farFetched)
	}
	var arcs []spec.Edge
	isUsed := map[literal.Value]bool{}
	for _, id := range a.each(a.flat()) {
		if id < 0 || int(id) >= len(a.in.Graph.Edges) {
			a.expected("an arc's place in the input, from 0", id)
			break
		}
		if isUsed[id] {
			a.convict("the walk takes arc %d twice", id)
		}
		arcs, isUsed[id] = append(arcs, a.in.Graph.Edges[id]), true
	}
	if len(arcs) == 0 {
		a.giveUp()
	}
	a.entries = len(arcs)
	return spec.Ordering{Cyclic: true, Cycle: a.firstCycleOf(arcs)}
}

// firstCycleOf returns where a closed walk first meets itself.
func (a *attempt) firstCycleOf(arcs []spec.Edge) (cycle []spec.Vertex) {
	var walk []spec.Vertex
	place := map[spec.Vertex]int{}
	for i, arc := range arcs {
		if next := arcs[(i+1)%len(arcs)]; arc[1] != next[0] {
			a.convict("the arc %s does not start where the one before it ends", a.pairText(next))
		}
		place[arc[0]], walk = i, append(walk, arc[0])
		if start, isOld := place[arc[1]]; isOld && cycle == nil {
			cycle = walk[start : i+1 : i+1]
		}
	}
	return cycle
}
