package sequential

import "github.com/lockstep/lockstep/spec"

// batchSize is small enough that the cells of a batch's ends stay in the cache.
const batchSize = 512

// A batch is some edges, with their ids.
type batch struct {
	edges []spec.Edge
	ids   []int32
}

func newBatch(size int) batch { return batch{make([]spec.Edge, size), make([]int32, size)} }

// choose keeps the edges that are not excluded, and have an end outside the set. It has no branch to mispredict.
func (b batch) choose(edges []spec.Edge, excluded []bool, firstID int, set bitSet) batch {
	ids, count := b.ids, 0
	for i, out := range excluded[:len(edges)] {
		ids[count] = int32(i)
		bothInSet := set.from(edges[i][0]) & set.from(edges[i][1])
		dropped := (oneIf(out) | bothInSet) & 1
		count += int(1 - dropped)
	}
	for i, at := range ids[:count] {
		b.edges[i], ids[i] = edges[at], at+int32(firstID)
	}
	return batch{b.edges[:count], ids[:count]}
}

// prefetch brings the cells of the edges' ends into the cache. So short a loop has many
// loads under way at once, where the loop that then uses them would wait for each.
//
//go:noinline
func prefetch[T any](cells []T, edges []spec.Edge, scratch *[2]T) {
	for _, e := range edges {
		scratch[0], scratch[1] = cells[e[0]], cells[e[1]]
	}
}

type bitSet []uint64

// from has x's bit lowest.
func (s bitSet) from(x int32) uint64 { return s[x>>6] >> (x & 63) }

func oneIf(condition bool) uint64 {
	if condition {
		return 1
	}
	return 0
}
