package answer

import (
	"slices"
	"strings"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// Paths is distances, a tree of arcs, or a negative cycle; or if the input has a target, one path.
// In text, a negative cycle comes after a line "negative cycle".
var Paths = Codec[spec.Paths]{
	keys:  slices.Concat(strings.Fields(distanceKeys), []string{"tree", "negative_cycle", "path"}, treeKeys),
	nouns: "shortest path paths tree parent parents edges " + distanceKeys,
	forms: slices.Concat(
		withTarget(false, partsOf(distanceForms, func(d spec.Weights) spec.Paths { return spec.Paths{Distance: d} })),
		withTarget(false, partsOf(arcForms, treeOfPaths)),
		withTarget(true, []form[spec.Paths]{
			{"path", (*attempt).path},
			{"length-and-path", (*attempt).lengthAndPath},
			{"sized-arcs", (*attempt).sizedArcs},
		}),
		[]form[spec.Paths]{{"negative-cycle", (*attempt).negativeCycle}}),
	size:    func(p spec.Paths) int { return max(p.Distance.Len(), len(p.Tree), len(p.Path)) },
	hasRoot: true, isPairs: true, isOriented: true,
	ofGraph:    treeOfPaths,
	readMember: (*attempt).readPathsPart,
	writeParts: (*record).paths,
	writeText:  writer.textPaths,
}

func treeOfPaths(arcs []spec.Edge) spec.Paths { return spec.Paths{Tree: given(arcs)} }

// withTarget lets forms fit only if the input has a target, or only if it has none, unless they are named.
func withTarget(isNeeded bool, forms []form[spec.Paths]) (narrowed []form[spec.Paths]) {
	for _, f := range forms {
		narrowed = append(narrowed, form[spec.Paths]{f.name, func(a *attempt) spec.Paths {
			if hasTarget := a.in.Target != nil; hasTarget != isNeeded && (isNeeded || !a.isChosen) {
				a.giveUp()
				return spec.Paths{}
			}
			return f.read(a)
		}})
	}
	return narrowed
}

func (a *attempt) path() spec.Paths {
	values := a.flat()
	if len(values.values) == 0 || len(values.values) == 1 && a.isRootMark(values.values[0]) {
		return spec.Paths{NoPath: true}
	}
	path := a.vertices(values)
	a.weighSlips(a.repeatsIn(path))
	if len(a.rows.values) == 2 && !a.isName(a.rows.values[1]) {
		a.strainTo(loose) // The first line may be the length.
	}
	return spec.Paths{Path: path}
}

// lengthAndPath reads the pair that NetworkX returns, or a line for each.
func (a *attempt) lengthAndPath() spec.Paths {
	parts := a.rows
	if row, isOnly := a.only(); isOnly {
		parts = a.inside(row)
	}
	if len(parts.values) != 2 || !a.IsAtom(parts.values[0]) || a.isName(parts.values[1]) {
		a.giveUp()
		return spec.Paths{}
	}
	return spec.Paths{Length: a.decimal(parts.values[0]), Path: a.vertices(a.flatten(parts.from(1)))}
}

// sizedArcs reads Library Checker's output: the length and the count of arcs, and then an arc a line.
func (a *attempt) sizedArcs() spec.Paths {
	rows := a.rows.values
	if len(rows) == 0 || len(a.Items(rows[0])) != 2 || int(a.Items(rows[0])[1]) != len(rows)-1 || a.in.Root == nil {
		a.giveUp()
		return spec.Paths{}
	}
	found := spec.Paths{Length: a.decimal(a.Items(rows[0])[0]), Path: []spec.Vertex{*a.in.Root}}
	for i, row := range a.each(a.rows.from(1)) {
		arc, at := a.edge(row), found.Path[i]
		if arc[0] != at && !a.failed() {
			a.convict("arc %d of the path does not start at %s", i+1, a.naming.Display(at))
		}
		found.Path = append(found.Path, arc[1])
	}
	if len(rows) == 1 {
		a.strainTo(loose)
	}
	return found
}

func (a *attempt) negativeCycle() spec.Paths {
	return spec.Paths{HasNegativeCycle: true, NegativeCycle: a.cycleIn(a.afterKeyword("negative_cycle"))}
}

func (a *attempt) readPathsPart(key string, value literal.Value, p *spec.Paths) bool {
	isSet, isBoolean := a.boolean(value)
	switch isKnown := isAmong(key, distanceKeys, "negative_cycle length"); {
	case key == "path":
		p.Path = a.memberVertices(value)
		p.NoPath = p.Path == nil
	case isKnown && a.IsNull(value):
	case key == "negative_cycle" && isBoolean:
		p.HasNegativeCycle = isSet
	case key == "negative_cycle":
		p.NegativeCycle = a.memberVertices(value)
		p.HasNegativeCycle = len(p.NegativeCycle) > 0
	case key == "length" || isKnown && a.IsAtom(value) && a.in.Target != nil && p.Length == "":
		p.Length = a.decimal(value)
	case isKnown && !p.Distance.Given():
		p.Distance = readPart(a, value, distanceForms)
	default:
		return a.readTreePart(key, value, &p.Tree)
	}
	return true
}

func (r *record) paths(p spec.Paths) {
	if p.NegativeCycle != nil {
		r.key("negative_cycle").jsonVertices(p.NegativeCycle)
	} else if p.HasNegativeCycle {
		r.key("negative_cycle").WriteString("true")
	}
	if p.Path != nil {
		r.key("path").jsonVertices(p.Path)
	} else if p.NoPath {
		r.key("path").WriteString("null")
	}
	if p.Length != "" {
		r.key("length").WriteString(string(p.Length))
	}
	if p.Distance.Given() {
		r.distances(p.Distance)
	}
	if p.Tree != nil || r.members == 0 {
		r.key("tree").jsonEdges(p.Tree)
	}
}

func (w writer) textPaths(p spec.Paths) {
	switch {
	case p.HasNegativeCycle || p.NegativeCycle != nil:
		w.WriteString("negative cycle\n")
		if p.NegativeCycle != nil {
			w.line(p.NegativeCycle...)
		}
	case p.NoPath && w.forJudge():
		w.WriteString("-1\n")
	case p.NoPath:
		w.WriteString("null\n")
	case len(p.Path) > 0 && w.forJudge():
		w.WriteString(string(p.Length) + " ")
		w.integer(len(p.Path) - 1)
		w.WriteByte('\n')
		for i := range len(p.Path) - 1 {
			w.line(p.Path[i : i+2]...)
		}
	case p.Path != nil:
		w.line(p.Path...)
	case p.Distance.Given():
		w.textDistances(p.Distance)
	default:
		w.textEdges(p.Tree)
	}
}
