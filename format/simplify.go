package format

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// IsSimple reports whether the input has a graph with no loop or parallel edge.
func (in *Input) IsSimple() bool {
	return in.Graph != nil && !slices.ContainsFunc(in.Graph.Edges, spec.Edge.IsLoop) && partition(in.Graph.Edges).markRepeats() == 0
}

// simplifyBytes is what simplify takes for each edge: a hash and a flag.
const simplifyBytes = 9

// simplify keeps the first of each pair's edges, in their order.
func simplify(g *spec.Graph) (loops, merged int) {
	p := partition(g.Edges)
	if p.markRepeats() == 0 && !slices.ContainsFunc(g.Edges, spec.Edge.IsLoop) {
		return 0, 0
	}
	p.replay(func(e *spec.Edge, slot int32) {
		if p.repeated[slot] && !e.IsLoop() {
			*e = spec.Edge{spec.None, spec.None}
		}
	})
	kept := g.Edges[:0]
	for _, e := range g.Edges {
		if !e.IsLoop() {
			kept = append(kept, e)
		} else if e[0] == spec.None {
			merged++
		} else {
			loops++
		}
	}
	g.Edges = kept
	return loops, merged
}

// A partitioned has the edges' hashes in buckets that fit the cache, each in the order of the edges.
type partitioned struct {
	edges []spec.Edge
	// multiplier is odd, so equal hashes are equal pairs, and random, so that no file can crowd a bucket.
	multiplier uint64
	shift      int
	// starts has, for each part of the edges, its first slot in each bucket.
	starts   [][]int32
	hashes   []uint64
	repeated []bool
}

func (p *partitioned) hash(e spec.Edge) uint64 {
	return (uint64(min(e[0], e[1]))<<32 | uint64(max(e[0], e[1]))) * p.multiplier
}

func partition(edges []spec.Edge) *partitioned {
	bucketBits := min(bits.Len(uint(len(edges)>>14)), 12)
	p := &partitioned{edges, rand.Uint64() | 1, 64 - bucketBits, make([][]int32, mem.Parts(len(edges))), mem.Make[uint64](len(edges)), mem.Make[bool](len(edges))}
	mem.EachPart(len(p.starts), len(edges), func(part, from, to int) {
		counts := make([]int32, 1<<bucketBits+1)
		for _, e := range edges[from:to] {
			counts[p.hash(e)>>p.shift]++
		}
		p.starts[part] = counts
	})
	next := int32(0)
	for bucket := range p.starts[0] {
		for _, starts := range p.starts {
			starts[bucket], next = next, next+starts[bucket]
		}
	}
	p.replay(func(e *spec.Edge, slot int32) { p.hashes[slot] = p.hash(*e) })
	return p
}

// replay visits each edge with its slot.
func (p *partitioned) replay(visit func(e *spec.Edge, slot int32)) {
	mem.EachPart(len(p.starts), len(p.edges), func(part, from, to int) {
		next := slices.Clone(p.starts[part])
		for id := from; id < to; id++ {
			slot := &next[p.hash(p.edges[id])>>p.shift]
			visit(&p.edges[id], *slot)
			*slot++
		}
	})
}

// markRepeats looks each bucket's hashes up in a table of their own, and counts the repeats.
func (p *partitioned) markRepeats() (repeats int) {
	bounds, found := p.starts[0], make([]int, len(p.starts))
	mem.EachPart(len(found), len(bounds)-1, func(part, from, to int) {
		var table []int32
		for bucket := from; bucket < to; bucket++ {
			hashes := p.hashes[bounds[bucket]:bounds[bucket+1]]
			tableBits := bits.Len(uint(len(hashes))) + 2
			table = append(table[:0], make([]int32, 1<<tableBits)...)
			for i, h := range hashes {
				at := (h ^ h>>29) * p.multiplier >> (64 - tableBits)
				for table[at] != 0 && hashes[table[at]-1] != h {
					at = (at + 1) & (1<<tableBits - 1)
				}
				if table[at] == 0 {
					table[at] = int32(i + 1)
				} else {
					p.repeated[int(bounds[bucket])+i] = true
					found[part]++
				}
			}
		}
	})
	for _, count := range found {
		repeats += count
	}
	return repeats
}
