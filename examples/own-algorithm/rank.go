// Package lists has two parallel algorithms on linked lists, in which the last element points at itself.
package lists

import (
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/primitive"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

// Rank finds each element's distance from the end of its list. In each step an element adds its
// successor's distance to its own and skips over it, which doubles its reach.
var Rank = pram.Algorithm[spec.List, []int]{
	Model:   pram.CREW,
	Steps:   formula.Sum("O(n lg n / p + lg n)", formula.Product(formula.NPerP, formula.LgN), formula.NPerP),
	Size:    sizeOf,
	Program: rank,
}

func sizeOf(list spec.List) (spec.Size, error) { return spec.Size{N: len(list)}, list.Validate() }

func rank(m *pram.Machine, list spec.List) []int {
	next := pram.Load(m, "next", list)
	distance := primitive.Map(m, "distance", next.Len(), func(v int) int {
		if int(next.Get(v)) == v {
			return 0
		}
		return 1
	})
	defer m.Phase("jumping")()
	for range spec.Lg(next.Len()) {
		m.Step(next.Len(), func(v int) {
			successor := int(next.Get(v))
			distance.Set(v, distance.Get(v)+distance.Get(successor))
			next.Set(v, next.Get(successor))
		})
	}
	return distance.Unload()
}
