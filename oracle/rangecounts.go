package oracle

import (
	"math"
	"math/bits"
)

// rangeCounts is a segment tree: it adds to a stretch of counters, and finds
// the least in one, in logarithmic time.
type rangeCounts struct {
	all stretch
	// added is what was added to a node's whole stretch. lowest is the least
	// counter there, without what was added at the node's ancestors.
	added, lowest []int32
}

func newRangeCounts(n int) *rangeCounts {
	leaves := 1 << bits.Len(uint(n))
	return &rangeCounts{stretch{0, int32(leaves)}, make([]int32, 2*leaves), make([]int32, 2*leaves)}
}

func (c *rangeCounts) add(s stretch, amount int32) { c.addBelow(1, c.all, s, amount) }

// least returns MaxInt32 for an empty stretch.
func (c *rangeCounts) least(s stretch) int32 { return c.leastBelow(1, c.all, s) }

func (c *rangeCounts) addBelow(node int, own, s stretch, amount int32) {
	switch {
	case own.misses(s):
	case own.within(s):
		c.added[node] += amount
		c.lowest[node] += amount
	default:
		left, right := own.halves()
		c.addBelow(2*node, left, s, amount)
		c.addBelow(2*node+1, right, s, amount)
		c.lowest[node] = c.added[node] + min(c.lowest[2*node], c.lowest[2*node+1])
	}
}

func (c *rangeCounts) leastBelow(node int, own, s stretch) int32 {
	switch {
	case own.misses(s):
		return math.MaxInt32
	case own.within(s):
		return c.lowest[node]
	}
	left, right := own.halves()
	return c.added[node] + min(c.leastBelow(2*node, left, s), c.leastBelow(2*node+1, right, s))
}

func (s stretch) misses(t stretch) bool { return max(s.from, t.from) >= min(s.to, t.to) }
func (s stretch) within(t stretch) bool { return t.from <= s.from && s.to <= t.to }

func (s stretch) halves() (left, right stretch) {
	middle := s.from + (s.to-s.from)/2
	return stretch{s.from, middle}, stretch{middle, s.to}
}
