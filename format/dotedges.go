package format

import (
	"cmp"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// addEdges adds an edge from each tail to each head.
func (p *dot) addEdges(tails, heads *dotSide) error {
	switch {
	case tails.isEmpty() || heads.isEmpty():
		return nil
	case p.repeats == nil || !tails.isReopened() && !heads.isReopened():
		return p.addProduct(tails.vertices(), heads.vertices())
	}
	first, headParts := len(p.graph.edges), heads.parts()
	for _, tail := range tails.parts() {
		for _, head := range headParts {
			if err := p.addUnjoined(tail, head); err != nil {
				return err
			}
		}
	}
	restoreOrder(p.graph.edges[first:], tails, heads)
	return nil
}

func (p *dot) addProduct(tails, heads []code) error {
	if len(heads) == 0 {
		return nil
	}
	if err := p.graph.makeRoom(int64(len(tails)) * int64(len(heads))); err != nil {
		return err
	}
	for _, tail := range tails {
		for _, head := range heads {
			p.graph.edges = append(p.graph.edges, spec.Edge{tail, head})
		}
	}
	return nil
}

// dotRepeats counts, without storing them, the edges that a reopened subgraph makes again.
// A subgraph that gains a member n times, and is joined to one vertex each time, makes n²/2.
type dotRepeats struct {
	joined       map[[2]dotEndKey]dotJoined
	loops, edges int
}

// A dotEndKey is a reopened subgraph, or else one vertex.
type dotEndKey struct {
	subgraph *dotSubgraph
	vertex   code
}

// A dotJoined says how many members of two ends have been joined, and how many of those edges are loops.
type dotJoined struct{ tails, heads, loops int }

// A dotPart is an end with its members, which only ever grow at the back.
type dotPart struct {
	key     dotEndKey
	members []code
}

func (s *dotSide) parts() (parts []dotPart) {
	if s.isReopened() {
		return []dotPart{{dotEndKey{subgraph: s.subgraph}, s.subgraph.membersAfter(s.runs)}}
	}
	vertices := s.vertices()
	for i, v := range vertices {
		parts = append(parts, dotPart{dotEndKey{vertex: v}, vertices[i : i+1]})
	}
	return parts
}

// addUnjoined adds the edges that these two ends did not make when they last met.
func (p *dot) addUnjoined(tail, head dotPart) error {
	key, first := [2]dotEndKey{tail.key, head.key}, len(p.graph.edges)
	old := p.repeats.joined[key]
	if old.tails > len(tail.members) {
		// The tail has waited while its subgraph grew inside the head.
		old = dotJoined{}
	}
	if err := p.addProduct(tail.members[old.tails:], head.members); err != nil {
		return err
	}
	if err := p.addProduct(tail.members[:old.tails], head.members[old.heads:]); err != nil {
		return err
	}
	p.repeats.loops += old.loops
	p.repeats.edges += old.tails*old.heads - old.loops
	now := dotJoined{tails: len(tail.members), heads: len(head.members), loops: old.loops}
	for _, e := range p.graph.edges[first:] {
		if e.IsLoop() {
			now.loops++
		}
	}
	p.repeats.joined[key] = now
	return nil
}

// restoreOrder puts edges as the whole product has them, since an answer may call an edge by its place.
func restoreOrder(edges []spec.Edge, tails, heads *dotSide) {
	tailPlace, headPlace := tails.places(), heads.places()
	slices.SortFunc(edges, func(a, b spec.Edge) int {
		return cmp.Or(cmp.Compare(tailPlace(a[0]), tailPlace(b[0])), cmp.Compare(headPlace(a[1]), headPlace(b[1])))
	})
}

// places gives numbers that are in the order of the side's vertices.
func (s *dotSide) places() func(code) int {
	if s.subgraph != nil {
		return func(v code) int { return int(v) }
	}
	place := map[code]int{}
	for i, v := range slices.Backward(s.nodes) {
		place[v] = i
	}
	return func(v code) int { return place[v] }
}
