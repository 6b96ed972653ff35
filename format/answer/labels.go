package answer

import (
	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// labels reads an array with each vertex's label.
func (a *attempt) labels() groups {
	array := a.array()
	labels, fits := a.perVertex(array, a.IsAtom)
	if !fits {
		a.giveUp()
	}
	found := a.verticesByLabel(labels)
	switch {
	case len(labels.values) < len(array.values):
		a.strainTo(loose)
		fallthrough
	case !a.hasCount:
		a.doubtIfAllAlone(found)
	}
	return found
}

// doubtIfAllAlone strains labels that all differ, since those may well be a list of the vertices.
func (a *attempt) doubtIfAllAlone(found groups) {
	if len(found) == a.naming.Len() && len(found) > 1 && !a.inRecord {
		a.strainTo(farFetched)
	}
}

// vertexLabels reads a map from vertices to labels, or rows of the two.
func (a *attempt) vertexLabels() groups {
	vertices, labels, isMap := a.keyed()
	return a.labelledRows(vertices, labels, isMap)
}

// labelVertices reads rows of a label and a vertex.
func (a *attempt) labelVertices() groups {
	labels, vertices, isMap := a.keyed()
	if isMap {
		a.giveUp()
	}
	a.strainTo(loose)
	return a.labelledRows(vertices, labels, false)
}

func (a *attempt) labelledRows(vertices, labels run, isMap bool) groups {
	owners := a.vertices(vertices)
	a.classesOf(labels)
	if a.failed() {
		return nil
	}
	found := a.verticesByLabel(a.byVertex(owners, labels, "label"))
	if !isMap && len(owners) < a.naming.Len() {
		a.defects += a.naming.Len() - len(owners)
	}
	return found
}

func (a *attempt) verticesByLabel(labels run) (found groups) {
	for v, class := range a.classesOf(labels) {
		if class == len(found) {
			found = append(found, nil)
		}
		found[class] = append(found[class], spec.Vertex(v))
	}
	return found
}

// classesOf numbers the labels from 0, as they first occur. A label is a whole number, a vertex or a string.
// Null and negative numbers are none, as they say that an item was left out.
func (a *attempt) classesOf(labels run) []int {
	type label struct {
		number int64
		text   string
	}
	classOf, classes := map[label]int{}, make([]int, 0, len(labels.values))
	for _, v := range a.each(labels) {
		var key label
		number, isNumber := a.number(v)
		switch {
		case isNumber && (number >= 0 || a.isVertex(v)):
			key.number = number
		case a.isVertex(v) || a.Kind(v) == literal.String:
			key.text = "'" + a.Spell(v)
		default:
			a.expected("a label: a number from 0, a vertex or a string", v)
			return nil
		}
		class, isOld := classOf[key]
		if !isOld {
			class = len(classOf)
			classOf[key] = class
		}
		classes = append(classes, class)
	}
	return classes
}
