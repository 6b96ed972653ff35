package sequential

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// Chordal decides whether g is chordal, and returns a perfect elimination
// order or a chordless cycle as proof. Loops and parallel edges do not matter.
func Chordal(g spec.Graph) spec.Chordality {
	adj := newAdjacency(g)
	order := eliminationOrder(adj)
	if f, flawed := findFlaw(adj, order); flawed {
		return spec.Chordality{Cycle: f.chordlessCycle(adj)}
	}
	return spec.Chordality{Chordal: true, Order: order}
}

// eliminationOrder reverses a lexicographic breadth-first search, which gives a
// perfect order if there is one (Rose, Tarjan and Lueker, 1976).
func eliminationOrder(adj adjacency) []spec.Vertex {
	p := newPartition(adj.vertices())
	for next := range p.order {
		v := p.takeFirst(next)
		for _, a := range adj.from(v) {
			if int(p.position[a.to]) > next {
				p.promote(a.to)
			}
		}
		p.splitOffPromoted()
	}
	slices.Reverse(p.order)
	return p.order
}

// A partition cuts the unvisited end of order into runs of vertices that have
// the same visited neighbours.
type partition struct {
	order    []spec.Vertex
	position []int32
	runOf    []int32
	runs     []run
	touched  []int32
}

// A run's promoted vertices stand at its front.
type run struct{ start, end, promoted int32 }

func newPartition(n int) *partition {
	order := make([]spec.Vertex, n)
	for v := range order {
		order[v] = spec.Vertex(v)
	}
	runs := append(make([]run, 0, n+1), run{end: int32(n)})
	return &partition{order: order, position: slices.Clone(order), runOf: make([]int32, n), runs: runs}
}

func (p *partition) takeFirst(at int) spec.Vertex {
	v := p.order[at]
	p.runs[p.runOf[v]].start++
	return v
}

func (p *partition) promote(v spec.Vertex) {
	r := &p.runs[p.runOf[v]]
	from, to := p.position[v], r.start+r.promoted
	if from < to {
		return // A parallel edge has promoted it already.
	}
	r.promoted++
	if r.promoted == 1 {
		p.touched = append(p.touched, p.runOf[v])
	}
	other := p.order[to]
	p.order[from], p.position[other] = other, from
	p.order[to], p.position[v] = v, to
}

func (p *partition) splitOffPromoted() {
	for _, id := range p.touched {
		r := &p.runs[id]
		front := run{start: r.start, end: r.start + r.promoted}
		r.promoted = 0
		if front.end == r.end {
			continue
		}
		r.start = front.end
		for _, v := range p.order[front.start:front.end] {
			p.runOf[v] = int32(len(p.runs))
		}
		p.runs = append(p.runs, front)
	}
	p.touched = p.touched[:0]
}

// A flaw is a vertex with two later neighbours that are not adjacent.
type flaw struct{ vertex, first, second spec.Vertex }

// findFlaw is Tarjan and Yannakakis's test (1984): each vertex's first later
// neighbour must be adjacent to its other later neighbours.
func findFlaw(adj adjacency, order []spec.Vertex) (flaw, bool) {
	firstLater := filled(len(order), spec.None)
	lastSeenBy := filled(len(order), spec.None)
	for _, w := range order {
		lastSeenBy[w] = w
		for _, a := range adj.from(w) {
			if v := a.to; lastSeenBy[v] != spec.None {
				lastSeenBy[v] = w
				if firstLater[v] == spec.None {
					firstLater[v] = w
				}
			}
		}
		for _, a := range adj.from(w) {
			if v := a.to; lastSeenBy[v] == w && lastSeenBy[firstLater[v]] != w {
				return flaw{v, firstLater[v], w}, true
			}
		}
	}
	return flaw{}, false
}

// chordlessCycle joins the two neighbours by a shortest path that avoids the
// vertex's other neighbours. For a flaw of a lexicographic search there is such
// a path; for one of an arbitrary order there need not be.
func (f flaw) chordlessCycle(adj adjacency) []spec.Vertex {
	barred := make([]bool, adj.vertices())
	barred[f.vertex] = true
	for _, a := range adj.from(f.vertex) {
		barred[a.to] = a.to != f.second
	}
	paths := newSearchForest(adj.vertices())
	paths.flood(adj, f.first, barred)
	cycle := []spec.Vertex{f.vertex}
	for v := f.second; v != spec.None; v = paths.parent[v] {
		cycle = append(cycle, v)
	}
	return cycle
}
