package format

import (
	"slices"

	"github.com/lockstep/lockstep/internal/source"
)

// doubt says what the lists may hold besides neighbours, or returns "".
func (s listSample) doubt() string {
	if len(s.lists) == 0 || s.isSymmetric() {
		return ""
	}
	listed := setOf(s.vertices())
	endsWith := func(mark string) bool {
		return !listed[mark] && all(s.lists, func(l neighbourList) bool {
			return len(l.neighbours) > 0 && string(l.neighbours[len(l.neighbours)-1]) == mark
		})
	}
	isFraction := func(name []byte) bool {
		return !listed[string(name)] && source.IsNumber(name) && !isPlainInteger(name)
	}
	switch {
	case s.isChained() && !all(s.lists, func(l neighbourList) bool { return l.nullEnded }):
		return "these lines may be paths, or each a vertex and its neighbours"
	case endsWith("-1") || endsWith("0"):
		return "each line ends with the same number, which may be a vertex or only mark the end"
	case all(s.lists, startsWithCount):
		return "the first number after each vertex may be a neighbour, or the number of them"
	case slices.ContainsFunc(s.neighbours(), isFraction) || s.alternatesWithWeights():
		return "some of these numbers look like weights, which need brackets, as in 1(0.5)"
	}
	return ""
}

func startsWithCount(l neighbourList) bool {
	if len(l.neighbours) == 0 {
		return false
	}
	count, ok := source.Integer(l.neighbours[0])
	return ok && count == int64(len(l.neighbours)-1)
}

// alternatesWithWeights reports whether every other word gives each edge from both ends.
func (s listSample) alternatesWithWeights() bool {
	s.lists = slices.Clone(s.lists)
	for i, l := range s.lists {
		s.lists[i].neighbours = nil
		for pair := range slices.Chunk(l.neighbours, 2) {
			if len(pair) < 2 || !source.IsNumber(pair[1]) {
				return false
			}
			s.lists[i].neighbours = append(s.lists[i].neighbours, pair[0])
		}
	}
	return s.isSymmetric()
}
