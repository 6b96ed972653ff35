package answer

import (
	"math"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/spec"
)

// BFSTree is a tree of arcs, or the hops to each vertex, or in a record both.
var BFSTree = Codec[spec.BFSTree]{
	keys:  slices.Concat([]string{"tree"}, strings.Fields(distanceKeys), treeKeys),
	nouns: "bfs breadth first search tree parent parents edges level levels " + distanceKeys,
	forms: slices.Concat(
		partsOf(arcForms, func(arcs []spec.Edge) spec.BFSTree { return spec.BFSTree{Tree: given(arcs)} }),
		partsOf(hopForms, func(hops []int32) spec.BFSTree { return spec.BFSTree{Distance: hops} })),
	size:    func(t spec.BFSTree) int { return max(len(t.Tree), len(t.Distance)) },
	hasRoot: true, isPairs: true, isOriented: true,
	ofGraph: func(arcs []spec.Edge) spec.BFSTree { return spec.BFSTree{Tree: given(arcs)} },
	readMember: func(a *attempt, key string, value literal.Value, t *spec.BFSTree) bool {
		if !isAmong(key, distanceKeys) || t.Distance != nil {
			return a.readTreePart(key, value, &t.Tree)
		}
		if !a.IsNull(value) {
			t.Distance = readPart(a, value, hopForms)
		}
		return true
	},
	writeParts: func(r *record, t spec.BFSTree) {
		if t.Tree != nil || t.Distance == nil {
			r.key("tree").jsonEdges(t.Tree)
		}
		if t.Distance != nil {
			r.distances(widened(t.Distance))
		}
	},
	writeText: func(w writer, t spec.BFSTree) {
		if t.Tree == nil {
			w.textDistances(widened(t.Distance))
		}
		w.textEdges(t.Tree)
	},
}

var hopForms = []form[[]int32]{
	{distanceForms[0].name, func(a *attempt) []int32 { return a.hops(distanceForms[0].read(a)) }},
	{distanceForms[1].name, func(a *attempt) []int32 { return a.hops(distanceForms[1].read(a)) }},
}

func (a *attempt) hops(distances spec.Weights) []int32 {
	if distances.Floats != nil {
		a.fail("a count of hops must be a whole number")
	}
	hops := make([]int32, len(distances.Ints))
	for v, distance := range distances.Ints {
		// A number that is out of range stays so.
		if hops[v] = int32(max(math.MinInt32, min(distance, math.MaxInt32))); distance == spec.Unreachable {
			hops[v] = -1
		}
	}
	return hops
}

func widened(hops []int32) spec.Weights {
	distances := make([]int64, len(hops))
	for v, count := range hops {
		if distances[v] = int64(count); count == -1 {
			distances[v] = spec.Unreachable
		}
	}
	return spec.Weights{Ints: distances}
}
