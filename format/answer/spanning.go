package answer

import (
	"math"
	"slices"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// MinimumForest is a forest as [Forest] has it, or its edges' places in the input; and perhaps its weight.
var MinimumForest = Codec[spec.SpanningForest]{
	keys:  slices.Concat([]string{"edge_ids", "mst"}, Forest.keys),
	nouns: "mst minimum " + Forest.nouns,
	forms: append(partsOf(treeForms, forestOf),
		form[spec.SpanningForest]{"edge-ids", (*attempt).forestOfIDs},
		form[spec.SpanningForest]{"weight-and-edges", (*attempt).weightAndEdges},
		form[spec.SpanningForest]{"weight-and-ids", (*attempt).weightAndIDs}),
	size:    func(f spec.SpanningForest) int { return max(len(f.Forest), len(f.EdgeIDs)) },
	isPairs: true, ofGraph: forestOf,
	readMember: (*attempt).readForestPart,
	writeParts: func(r *record, f spec.SpanningForest) {
		if f.Forest != nil || f.EdgeIDs == nil {
			r.key("forest").jsonEdges(f.Forest)
		}
		if f.EdgeIDs != nil {
			writeList(r.key("edge_ids"), f.EdgeIDs, func(w writer, id int32) { w.integer(int(id)) })
		}
		if f.Weight != "" {
			r.key("weight").WriteString(string(f.Weight))
		}
	},
	writeText: func(w writer, f spec.SpanningForest) {
		if !w.forJudge() && (f.Forest != nil || f.EdgeIDs == nil) {
			w.textEdges(f.Forest)
			return
		}
		w.WriteString(string(f.Weight) + "\n")
		w.idLine(f.EdgeIDs)
	},
}

func forestOf(edges []spec.Edge) spec.SpanningForest {
	return spec.SpanningForest{Forest: given(edges)}
}

func (a *attempt) readForestPart(key string, value literal.Value, f *spec.SpanningForest) bool {
	switch isForest := key == "mst" || slices.Contains(Forest.keys, key); {
	case key == "edges" && (f.Forest != nil || f.EdgeIDs != nil):
		return false
	case a.IsNull(value):
	case key == "edge_ids":
		ids, _ := a.memberList(value)
		f.EdgeIDs = a.edgeIDs(ids)
	case isAmong(key, "weight total_weight total") && f.Weight == "":
		f.Weight = a.decimal(value)
	case isForest && f.Forest != nil:
		a.requireSameTree(key, value, f.Forest)
	case isForest:
		f.Forest = given(readPart(a, value, treeForms))
	default:
		return false
	}
	return true
}

// edgeIDs keeps an id that is out of range out of range.
func (a *attempt) edgeIDs(values run) []int32 {
	ids := make([]int32, 0, len(values.values))
	for _, v := range a.each(values) {
		ids = append(ids, int32(max(math.MinInt32, min(a.integer(v), math.MaxInt32))))
	}
	if !a.hasEdgeIDs() && len(ids) > 0 {
		a.note("the ids count the edges that are left after merging; --multi keeps the file's own count")
	}
	return ids
}

func (a *attempt) forestOfIDs() spec.SpanningForest {
	if !a.hasEdgeIDs() {
		a.giveUp()
	}
	a.strainTo(farFetched)
	return spec.SpanningForest{EdgeIDs: a.edgeIDs(a.array())}
}

// weightFirst reads a total that is alone on the first line, and leaves the other rows.
func (a *attempt) weightFirst() spec.Number {
	if len(a.rows.values) == 0 || a.hasCount || !a.IsAtom(a.rows.values[0]) {
		a.giveUp()
		return ""
	}
	weight := a.decimal(a.rows.values[0])
	a.rows = a.rows.from(1)
	return weight
}

func (a *attempt) weightAndEdges() spec.SpanningForest {
	weight := a.weightFirst()
	a.strainTo(loose) // The number may be a count.
	return spec.SpanningForest{Weight: weight, Forest: given(a.edges())}
}

// weightAndIDs reads Library Checker's output.
func (a *attempt) weightAndIDs() spec.SpanningForest {
	weight := a.weightFirst()
	if !a.hasEdgeIDs() || len(a.rows.values) > 1 && !every(a.rows.values, a.IsAtom) {
		a.giveUp()
	}
	found := spec.SpanningForest{Weight: weight, EdgeIDs: a.edgeIDs(a.flat())}
	if !isJudgeInput(a.in) {
		a.strainTo(farFetched)
	} else if len(a.rows.values) <= 1 && len(found.EdgeIDs) == a.naming.Len()-1 {
		a.strain = certain
	}
	return found
}

func (w writer) idLine(ids []int32) {
	for i, id := range ids {
		if i > 0 {
			w.WriteByte(' ')
		}
		w.integer(int(id))
	}
	w.WriteByte('\n')
}
