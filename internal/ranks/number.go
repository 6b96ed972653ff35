package ranks

import (
	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// number gives the vertices the same numbers as the full reader does: their ranks among the names.
func (s *share) number(p *cgm.Processor, pairs [][2]int64) {
	scope := p.Scope()
	defer scope.Keep(s)
	type use struct {
		name      int64
		home, end int32
	}
	count := len(pairs)
	uses := co.Map(p, 2*count, func(i int) use { return use{pairs[i/2][i%2], int32(p.ID()), int32(i)} })
	// Flipping the sign bit puts the negative names first.
	uses = co.Sort(p, uses, func(u use) uint64 { return uint64(u.name) ^ 1<<63 })
	scope.Keep(&uses)
	after := co.Following(p, uses, use{home: -1})
	isLast := func(i int) bool { return after(i).name != uses[i].name || after(i).home < 0 }
	names := co.Emit(p, len(uses), func(i int, yield func(int64)) {
		if isLast(i) {
			yield(uses[i].name)
		}
	})
	next, _ := co.Offset(p, len(names))
	s.names, s.vertices = co.Balance(p, names)
	for i := range uses {
		last := isLast(i)
		uses[i].name = int64(next)
		if last {
			next++
		}
	}
	s.edges = cgm.Make[spec.Edge](p, count)
	for _, u := range co.Send(p, uses, func(u use) int { return int(u.home) }).Items {
		s.edges[u.end/2][u.end%2] = spec.Vertex(u.name)
	}
}

// simplify keeps the first of each pair's edges, in their order, as the full reader does.
func (s *share) simplify(p *cgm.Processor) (loops, merged int) {
	defer p.Scope().Keep(s)
	type numbered struct {
		ends spec.Edge
		id   int32
	}
	pair := func(e numbered) uint64 { return co.Key(min(e.ends[0], e.ends[1]), max(e.ends[0], e.ends[1])) }
	first, total := co.Offset(p, len(s.edges))
	edges := co.Map(p, len(s.edges), func(i int) numbered { return numbered{s.edges[i], int32(first + i)} })
	edges = co.Sort(p, edges, pair)
	pairAt := func(i int) uint64 { return pair(edges[i]) }
	nth, _ := co.SegmentedScan(p, len(edges), pairAt, func(int) int32 { return 1 }, co.Add)
	kept := edges[:0]
	for i, e := range edges {
		if e.ends.IsLoop() {
			loops++
		} else if nth[i] == 1 {
			kept = append(kept, e)
		}
	}
	kept = co.Sort(p, kept, func(e numbered) uint64 { return uint64(e.id) })
	s.edges = co.Map(p, len(kept), func(i int) spec.Edge { return kept[i].ends })
	loops = co.AllReduce(p, loops, co.Add)
	return loops, total - loops - co.AllReduce(p, len(kept), co.Add)
}
