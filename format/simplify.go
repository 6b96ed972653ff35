package format

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/lockstep/lockstep/internal/mem"
	"github.com/lockstep/lockstep/spec"
)

// IsSimple reports whether the input has a graph with no loop or parallel edge.
// If it is directed, an arc and its reverse are not parallel.
func (in *Input) IsSimple() bool {
	return in.Graph != nil && !slices.ContainsFunc(in.Graph.Edges, spec.Edge.IsLoop) &&
		partition(in.Graph.Edges, in.Directed).markRepeats() == 0
}

// simplifyBytes is what simplify takes for each edge: a hash and a flag.
const simplifyBytes = 9

// simplify keeps the first of each pair's edges, in their order, and gives it the least of their weights.
func simplify(request *spec.Request, keepLoops bool) (loops, merged int) {
	g := request.Graph
	if !keepLoops && slices.ContainsFunc(g.Edges, spec.Edge.IsLoop) {
		before := len(g.Edges)
		g.Edges = deleteEdges(g.Edges, &request.Weights, spec.Edge.IsLoop)
		loops = before - len(g.Edges)
	}
	p := partition(g.Edges, request.Directed)
	if merged = p.markRepeats(); merged == 0 {
		return loops, 0
	}
	if request.Weights.Given() {
		p.lightenFirsts(request.Weights)
	}
	p.replay(func(id int, slot int32) {
		if p.repeated[slot] {
			g.Edges[id][0] = spec.None
		}
	})
	g.Edges = deleteEdges(g.Edges, &request.Weights, func(e spec.Edge) bool { return e[0] == spec.None })
	return loops, merged
}

// lightenFirsts follows markRepeats. It puts each slot's edge where the hash was, so it takes no memory.
func (p *partitioned) lightenFirsts(weights spec.Weights) {
	p.replay(func(id int, slot int32) { p.hashes[slot] = p.hashes[slot]<<32 | uint64(id) })
	for slot, repeated := range p.repeated {
		if repeated {
			first := p.hashes[slot] >> 32
			lighten(weights, int(uint32(p.hashes[first])), int(uint32(p.hashes[slot])))
		}
	}
}

// A partitioned has the edges' hashes in buckets that fit the cache, each in the order of the edges.
type partitioned struct {
	edges    []spec.Edge
	directed bool
	// multiplier is odd, so equal hashes are equal pairs, and random, so that no file can crowd a bucket.
	multiplier uint64
	shift      int
	// starts has, for each part of the edges, its first slot in each bucket.
	starts   [][]int32
	hashes   []uint64
	repeated []bool
}

func (p *partitioned) hash(e spec.Edge) uint64 {
	u, v := e[0], e[1]
	if !p.directed {
		u, v = min(u, v), max(u, v)
	}
	return (uint64(u)<<32 | uint64(v)) * p.multiplier
}

func partition(edges []spec.Edge, directed bool) *partitioned {
	bucketBits := min(bits.Len(uint(len(edges)>>14)), 12)
	p := &partitioned{
		edges: edges, directed: directed, multiplier: rand.Uint64() | 1, shift: 64 - bucketBits,
		starts: make([][]int32, mem.Parts(len(edges))),
		hashes: mem.Make[uint64](len(edges)), repeated: mem.Make[bool](len(edges)),
	}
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
	p.replay(func(id int, slot int32) { p.hashes[slot] = p.hash(edges[id]) })
	return p
}

// replay visits each edge with its slot.
func (p *partitioned) replay(visit func(id int, slot int32)) {
	mem.EachPart(len(p.starts), len(p.edges), func(part, from, to int) {
		next := slices.Clone(p.starts[part])
		for id := from; id < to; id++ {
			slot := &next[p.hash(p.edges[id])>>p.shift]
			visit(id, *slot)
			*slot++
		}
	})
}

// markRepeats looks each bucket's hashes up in a table of their own, and counts the repeats.
// In place of a repeat's hash it leaves the slot of the first like it.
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
					hashes[i] = uint64(bounds[bucket] + table[at] - 1)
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
