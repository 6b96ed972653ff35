package answer

import (
	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// Dominators has each vertex's immediate dominator: itself for the root, and spec.None if it is not reached.
var Dominators = Codec[[]spec.Vertex]{
	keys:  []string{"idom", "dominators", "immediate_dominators"},
	nouns: "idom immediate dominator dominators tree parent parents",
	forms: dominatorForms, size: length[spec.Vertex], hasRoot: true,
	readMember: func(a *attempt, key string, value literal.Value, idom *[]spec.Vertex) bool {
		if !isAmong(key, "idom dominators immediate_dominators") || *idom != nil {
			return false
		}
		*idom = readPart(a, value, dominatorForms)
		return true
	},
	writeParts: func(r *record, idom []spec.Vertex) {
		_, minusOneIsVertex := r.in.Names.Lookup([]byte("-1"))
		writeList(r.key("idom"), idom, func(w writer, above spec.Vertex) {
			if above == spec.None && minusOneIsVertex {
				w.WriteString("null")
			} else {
				w.jsonVertex(above)
			}
		})
		r.owners()
	},
	writeText: func(w writer, idom []spec.Vertex) {
		if w.forJudge() {
			w.line(idom...)
			return
		}
		none := "-1"
		if _, isVertex := w.in.Names.Lookup([]byte(none)); isVertex {
			none = "-9999"
		}
		w.textByVertex(len(idom), func(v int) {
			if idom[v] == spec.None {
				w.WriteString(none)
			} else {
				w.textVertex(idom[v])
			}
		})
	},
}

var dominatorForms = []form[[]spec.Vertex]{
	{"parents", func(a *attempt) []spec.Vertex { return a.dominators(a.valuesByVertex("dominator")) }},
	{"parent-rows", (*attempt).dominatorRows},
}

func (a *attempt) dominators(values run) []spec.Vertex {
	idom := make([]spec.Vertex, 0, len(values.values))
	for v, value := range a.each(values) {
		above := spec.None
		if !a.isRootMark(value) {
			above = a.vertex(value)
		}
		if int(above) == v && a.in.Root == nil && len(a.roots) == 0 && a.fault == "" {
			a.roots = []spec.Vertex{above}
		}
		idom = append(idom, above)
	}
	return idom
}

// dominatorRows lets a map leave out the root, as NetworkX does.
func (a *attempt) dominatorRows() []spec.Vertex {
	values, isMap := a.sparseByVertex()
	idom := a.dominators(values)
	if a.failed() || !isMap || a.strangers > 0 {
		return idom
	}
	root := spec.None
	for _, above := range idom {
		if above != spec.None && idom[above] == spec.None {
			root = above
		}
	}
	if a.in.Root != nil {
		root = *a.in.Root
	}
	if a.isKnown(root) && a.Line(values.values[root]) == 0 && idom[root] == spec.None {
		idom[root], a.roots = root, []spec.Vertex{root}
	}
	return idom
}
