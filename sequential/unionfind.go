package sequential

import (
	"github.com/lockstep/lockstep/internal/huge"
	"github.com/lockstep/lockstep/spec"
)

// In a unionFind each element points at a smaller one of its set, or the least at itself.
type unionFind []int32

func newUnionFind(n int) unionFind {
	u := huge.Make[int32](n)
	for x := range u {
		u[x] = int32(x)
	}
	return u
}

// joinAll joins the ends of the wanted edges, and tells of each that joins two sets.
//
// In a graph of many edges one set soon has nearly everything. A bit set of its
// members fits the cache, and spares the edges within it all other work.
func (u unionFind) joinAll(edges []spec.Edge, wanted func(spec.Edge) bool, joined func(id int)) {
	inLargest := make([]uint64, len(u)/64+1)
	for first, count := 0, len(u); first < len(edges); first, count = first+count, count+count/2+1 {
		if first > 0 {
			u.markSetOf(edges[first][0], edges[first-1][1], inLargest)
		}
		for i, e := range edges[first:min(first+count, len(edges))] {
			if inLargest[e[0]>>6]>>(e[0]&63)&(inLargest[e[1]>>6]>>(e[1]&63))&1 == 0 && wanted(e) && u.join(e[0], e[1]) {
				joined(first + i)
			}
		}
	}
}

// markSetOf takes, of two elements' sets, the one with the lesser least, which is likely the larger.
func (u unionFind) markSetOf(a, b int32, members []uint64) {
	for x := range u {
		u[x] = u[u[x]]
	}
	clear(members)
	least := min(u[a], u[b])
	for x, its := range u {
		if its == least {
			members[x>>6] |= 1 << (x & 63)
		}
	}
}

// join is Rem's algorithm, which stops as soon as the two paths meet. It reports whether the sets were two.
func (u unionFind) join(x, y int32) bool {
	for u[x] != u[y] {
		if u[x] < u[y] {
			x, y = y, x
		}
		next := u[x]
		if u[x] = u[y]; next == x {
			return true
		}
		x = next
	}
	return false
}
