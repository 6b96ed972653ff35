package oracle

import "github.com/lockstep/lockstep/spec"

// EulerTour judges a walk from the root that takes every edge of the tree once
// in each direction.
func EulerTour(t spec.RootedTree, tour []spec.Vertex) error {
	if err := t.Validate(); err != nil {
		return err
	}
	if err := checkKnown(t.N, tour); err != nil {
		return err
	}
	if len(tour) > 0 && tour[0] != t.Root {
		return reject(entryWitness(tour[0], t.Root), "the tour starts at %v, not at the root %v", tour[0], t.Root)
	}
	f := newForest(newAdjacency(t.N, t.Edges), t.Root)
	entered := make([]bool, t.N)
	for i := 1; i < len(tour); i++ {
		step := spec.Edge{tour[i-1], tour[i]}
		switch child := f.childEnd(step); {
		case child == spec.None:
			return absentEdge(step)
		case child == step[0]: // A step up always follows the step down.
		case entered[child]:
			return reject(pairWitness(KindEntry, step), "the tour goes from %v to %v twice", step[0], step[1])
		default:
			entered[child] = true
		}
	}
	for _, v := range f.order[1:] {
		if !entered[v] {
			e := spec.Edge{f.parent[v], v}
			return reject(pairWitness(KindEdge, e), "the tour never takes the edge %v", e)
		}
	}
	if len(tour) > 0 && tour[len(tour)-1] != t.Root {
		return reject(entryWitness(tour[len(tour)-1], t.Root), "the tour ends at %v, not at the root %v",
			tour[len(tour)-1], t.Root)
	}
	return checkLength(len(tour), 2*t.N-1, "vertex", "vertices")
}
