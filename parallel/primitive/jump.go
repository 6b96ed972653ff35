package primitive

import (
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/spec"
)

// JumpToRoots points each vertex of a forest at its root, which points at itself. Each step replaces
// every parent by the grandparent, which halves the depths. It needs concurrent reads.
//
// Source: Tsin and Chin, SIAM J. Comput. 13 (1984), step 5 of the appendix.
// Cost: ⌈n/p⌉ lg n steps.
func JumpToRoots(parent *pram.Array[int32]) {
	for range spec.Lg(parent.Len()) {
		parent.Machine().Step(parent.Len(), func(v int) { parent.Set(v, parent.Get(int(parent.Get(v)))) })
	}
}

// JumpAlongLists combines, for each element, the values from it to the last of its list, which points
// at itself. In each step an element takes in its successor's value and link, and so doubles its reach.
//
// Source: Wyllie's pointer jumping.
// Cost: ⌈n/p⌉ (lg n + 2) steps.
func JumpAlongLists[T comparable](
	m *pram.Machine, name string, n int, at func(i int) (next int32, value T), op func(T, T) T,
) *pram.Array[T] {
	type stretch struct {
		// next is −1 at the end: many would read a last element that pointed at itself.
		next  int32
		value T
	}
	// An element reads one copy of its cell, and its predecessor the other.
	own, shown := pram.NewArray[stretch](m, name, n), pram.NewArray[stretch](m, name, n)
	defer own.Free()
	defer shown.Free()
	m.Step(n, func(i int) {
		var s stretch
		s.next, s.value = at(i)
		if int(s.next) == i {
			s.next = -1
		}
		own.Set(i, s)
		shown.Set(i, s)
	})
	for range spec.Lg(n) {
		m.Step(n, func(i int) {
			if s := own.Get(i); s.next >= 0 {
				beyond := shown.Get(int(s.next))
				s = stretch{beyond.next, op(s.value, beyond.value)}
				own.Set(i, s)
				shown.Set(i, s)
			}
		})
	}
	return Map(m, name, n, func(i int) T { return own.Get(i).value })
}
