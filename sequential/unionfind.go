package sequential

import (
	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// In a unionFind each element points at a smaller one of its set, or the least at itself.
type unionFind []int32

func newUnionFind(n int) unionFind {
	u := mem.Make[int32](n)
	for x := range u {
		u[x] = int32(x)
	}
	return u
}

// join is Rem's algorithm, which stops as soon as the two paths meet. It reports whether the sets were two.
func (u unionFind) join(x, y int32) bool {
	for u[x] != u[y] {
		if u[x] < u[y] {
			x, y = y, x
		}
		next := u[x]
		u[x] = u[y]
		if next == x {
			return true
		}
		x = next
	}
	return false
}

// eachBatch visits the edges a batch at a time, without those that are excluded,
// and without most of those whose ends are already in one set.
//
// In a graph of many edges one set soon has nearly everything. A bit set of its
// members fits the cache, and spares the edges within it all other work.
func (u unionFind) eachBatch(edges []spec.Edge, excluded []bool, visit func(batch)) {
	size := min(batchSize, len(u)/4+1)
	b, inLargest := newBatch(size), make(bitSet, len(u)/64+1)
	visited, due := 0, len(u)*3/4
	for first := 0; first < len(edges); first += size {
		if visited > due && len(edges)-first > len(u)/2 {
			u.markSetOf(edges[first][0], edges[first-1][1], inLargest)
			visited, due = 0, len(u)/4
		}
		last := min(first+size, len(edges))
		chosen := b.choose(edges[first:last], excluded[first:last], first, inLargest)
		visit(chosen)
		visited += len(chosen.ids)
	}
}

// markSetOf takes, of two elements' sets, the one with the lesser least, which is likely the larger.
func (u unionFind) markSetOf(a, b int32, members bitSet) {
	for x := range u {
		u[x] = u[u[x]]
	}
	clear(members)
	least := min(u[a], u[b])
	for x, its := range u {
		members[x>>6] |= oneIf(its == least) << (x & 63)
	}
}
