package sequential

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// ListRank returns each element's number of links to the last of its list.
func ListRank(next spec.List) []int {
	rank := make([]int, len(next))
	for _, v := range slices.Backward(childrenFirst(spec.Forest(next))) {
		if next[v] != v {
			rank[v] = rank[next[v]] + 1
		}
	}
	return rank
}
