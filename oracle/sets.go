package oracle

// sets is a union-find. A set's leader holds the set's size, negated.
type sets []int32

func newSets(n int) sets { return nones(n) }

func (s sets) leader(x int32) int32 {
	top := x
	for s[top] >= 0 {
		top = s[top]
	}
	for x != top {
		x, s[x] = s[x], top
	}
	return top
}

func (s sets) size(leader int32) int { return int(-s[leader]) }

// unite returns the new leader, and whether the sets were two.
func (s sets) unite(a, b int32) (leader int32, merged bool) {
	a, b = s.leader(a), s.leader(b)
	if a == b {
		return a, false
	}
	if s[a] > s[b] {
		a, b = b, a
	}
	s[a], s[b] = s[a]+s[b], a
	return a, true
}
