package oracle

import (
	"math"
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// A pathTree is real paths of the graph, with their lengths.
type pathTree[W weight] struct {
	*claimedTree
	length []W
	// rounding bounds the error in each length, for floats.
	rounding []float64
	// roundingOfTies is nil until a claim is off by more than that.
	roundingOfTies []float64
}

func (t *pathTree[W]) members() (vertices []spec.Vertex) {
	for v := range spec.Vertex(len(t.parent)) {
		if t.has(v) {
			vertices = append(vertices, v)
		}
	}
	return vertices
}

// measure checks that the graph has the tree's edges, and adds their weights up.
func (j pathJudge[W]) measure(t *claimedTree) (*pathTree[W], error) {
	link, err := lightestLinks(j.network, j.weights, t.parent)
	if err != nil {
		return nil, err
	}
	paths := &pathTree[W]{claimedTree: t, length: mem.Make[W](j.N)}
	for v := range paths.length {
		paths.length[v] = unreached[W]()
	}
	if !isExact[W]() {
		paths.rounding = make([]float64, j.N)
	}
	paths.length[j.root] = 0
	for _, v := range t.topDown[1:] {
		w := j.weight(link[v])
		paths.extend(t.parent[v], v, paths.length[t.parent[v]]+w, w)
	}
	return paths, nil
}

// extend makes the path to v that to u and one more edge, of weight w.
func (t *pathTree[W]) extend(u, v spec.Vertex, length, w W) {
	t.parent[v], t.length[v] = u, length
	if !isExact[W]() {
		t.rounding[v] = t.rounding[u] + roundingOfStep(length, w)
	}
}

// isShortcut reports whether from + w < to, even if the sum overflows. Nothing leads on from the unreached.
func isShortcut[W weight](from, w, to W) bool {
	sum := from + w
	if isExact[W]() && (sum < from) != (w < 0) {
		return w < 0 && from != unreached[W]()
	}
	return sum < to && from != unreached[W]()
}

// firstShortcut returns an edge that leads from a path of the tree to below its head's bound, or the id None.
func (j pathJudge[W]) firstShortcut(t *pathTree[W], bound []W) (arc spec.Edge, id int32) {
	for id := range int32(len(j.Edges)) {
		e, w := &j.Edges[id], j.weight(id)
		for way := range j.ways() {
			if isShortcut(t.length[e[way]], w, bound[e[1-way]]) {
				return spec.Edge{e[way], e[1-way]}, id
			}
		}
	}
	return arc, spec.None
}

// checkNoShortcut is for integers, with bounds that are the tree's lengths wherever it has one.
func (j pathJudge[W]) checkNoShortcut(t *pathTree[W], bound []W, who string) error {
	arc, id := j.firstShortcut(t, bound)
	if id == spec.None {
		return nil
	}
	path := t.pathTo(arc[0])
	if at := slices.Index(path, arc[1]); at >= 0 {
		return j.overlookedCycle(path[at:])
	}
	return j.otherLength(who, bound[arc[1]], append(path, arc[1]), t.length[arc[0]]+j.weight(id))
}

// tightArcs returns the edges, tail first, whose weight is the difference of the distances at their ends.
func (j pathJudge[W]) tightArcs(distance []W) []spec.Edge {
	tight := make([]spec.Edge, 0, j.N)
	for id := range int32(len(j.Edges)) {
		e, w := &j.Edges[id], j.weight(id)
		for way := range j.ways() {
			from, to := distance[e[way]], distance[e[1-way]]
			sum := from + w
			isTight := sum == to && (sum < from) == (w < 0)
			if !isExact[W]() {
				// For floats these arcs only give the search for the optimum a good start.
				isTight = math.Abs(float64(sum-to)) <= roundingOfStep(sum, w)
			}
			if isTight && from != unreached[W]() && to != unreached[W]() {
				tight = append(tight, spec.Edge{e[way], e[1-way]})
			}
		}
	}
	return tight
}

// checkFounded checks integer distances, given the tree of all that tight arcs reach from the root.
func (j pathJudge[W]) checkFounded(tight *pathTree[W], distance []W) error {
	if distance[j.root] != 0 {
		return j.otherLength("the answer", distance[j.root], []spec.Vertex{j.root}, 0)
	}
	if err := j.checkNoShortcut(tight, distance, "the answer"); err != nil {
		return err
	}
	for v := range spec.Vertex(j.N) {
		if distance[v] != tight.length[v] {
			return j.unfounded(distance, v)
		}
	}
	return nil
}

// unfounded rejects distances in which no path of tight arcs leads from the root to v.
func (j pathJudge[W]) unfounded(distance []W, v spec.Vertex) error {
	back := leadingFrom(1, j.N, j.tightArcs(distance))
	group := back.explore(v, nowhere, anyStep).reached
	if i := slices.IndexFunc(group, func(u spec.Vertex) bool { return len(back.neighbours(u)) == 0 }); i >= 0 {
		v, group = group[i], group[i:i+1]
	}
	return reject(Witness{Kind: KindUnfounded, Vertices: group, Edges: j.entering(group)},
		"the answer puts %v at distance %v, but no %v into %v accounts for that, given the distance at its other end",
		v, spec.NumberOf(distance[v]), j.noun(), set(group))
}
