package model

import "github.com/lockstep/lockstep/spec"

// Groups lists the indices that share each label. Labels are indices too, or spec.None for no group.
func Groups(label []spec.Vertex) (groups [][]spec.Vertex) {
	number := make([]int32, len(label))
	for v, l := range label {
		if l == spec.None {
			continue
		}
		if number[l] == 0 {
			groups = append(groups, nil)
			number[l] = int32(len(groups))
		}
		groups[number[l]-1] = append(groups[number[l]-1], spec.Vertex(v))
	}
	return groups
}

// Flagged lists the indices whose flag is set.
func Flagged(flags []bool) (indices []spec.Vertex) {
	for v, set := range flags {
		if set {
			indices = append(indices, spec.Vertex(v))
		}
	}
	return indices
}
