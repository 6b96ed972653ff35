package oracle

import "github.com/lockstep/lockstep/spec"

// ListRank judges each element's number of links to the last of its list.
func ListRank(list spec.List, rank []int) error {
	if err := list.Validate(); err != nil {
		return err
	}
	if err := checkLength(len(rank), len(list), "rank", "ranks"); err != nil {
		return err
	}
	// These two rules, at every element, define the ranks.
	for v := range spec.Vertex(len(list)) {
		if list[v] == v && rank[v] != 0 {
			return reject(entryWitness(v), "element %v is the last, so its rank is 0, not %v", v, rank[v])
		}
	}
	for v := range spec.Vertex(len(list)) {
		if next := list[v]; next != v && rank[v] != rank[next]+1 {
			return reject(pairWitness(KindEdge, spec.Edge{v, next}),
				"element %v points at %v, so its rank must be one more, but the answer gives them %v and %v",
				v, next, rank[v], rank[next])
		}
	}
	return nil
}
