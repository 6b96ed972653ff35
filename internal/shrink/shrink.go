// Package shrink makes a failing input smaller. It knows graphs, trees, lists and expressions.
package shrink

import (
	"fmt"
	"iter"
	"slices"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/spec"
)

// A move changes the items from one index to another, of those that count counts.
type move struct {
	count func(spec.Request) int
	apply func(r spec.Request, from, to int) spec.Request
	// fine moves take one item at a time, and only in a small input.
	fine bool
}

const (
	// mostFine is the size up to which every chunk is tried. Above it a fault that
	// needs its size would cost a call for each item, so only the chunks at the ends are.
	mostFine   = 40
	mostChunks = 4
)

func movesFor(r spec.Request) []move {
	switch {
	case r.Graph != nil:
		return graphMoves
	case r.Expression != nil:
		return expressionMoves
	}
	return linkMoves
}

// Minimize returns the smallest request that it finds for which fails is true. It
// asks only about those that the class allows, and gives up once proceed is false.
func Minimize(r spec.Request, class cases.Class, fails func(spec.Request) bool, proceed func() bool) spec.Request {
	passed := map[string]bool{}
	for improved := true; improved && proceed(); {
		improved = false
		for _, m := range movesFor(r) {
			m.sweep(&r, proceed, func(candidate spec.Request) bool {
				key := ""
				if n, m := cases.Size(candidate); n+m <= 4*mostFine {
					key = fmt.Sprint(weight(candidate))
				}
				if passed[key] || !isSmaller(candidate, r) || !class.Allows(candidate) {
					return false
				}
				accepted := fails(candidate)
				passed[key], improved = key != "" && !accepted, improved || accepted
				return accepted
			})
		}
	}
	return r
}

// Candidates yields the smaller requests that are one move away, the boldest of each kind first.
func Candidates(r spec.Request, class cases.Class) iter.Seq[spec.Request] {
	return func(yield func(spec.Request) bool) {
		more := true
		for _, m := range movesFor(r) {
			m.sweep(&r, func() bool { return more }, func(candidate spec.Request) bool {
				if isSmaller(candidate, r) && class.Allows(candidate) {
					more = yield(candidate)
				}
				return false
			})
		}
	}
}

// sweep tries the move on the whole, then halves, then quarters and so on, from the end. It keeps what accept accepts.
func (m move) sweep(r *spec.Request, proceed func() bool, accept func(spec.Request) bool) {
	n, _ := cases.Size(*r)
	chunk := m.count(*r)
	if m.fine && n > mostFine {
		return
	} else if m.fine {
		chunk = 1
	}
	for ; chunk > 0; chunk = (chunk + 1) / 2 * min(chunk-1, 1) {
		for to := m.count(*r); to > 0 && proceed(); to = min(to-chunk, m.count(*r)) {
			count := m.count(*r)
			if inner := to < count && to > chunk; inner && !m.fine && count > 2*mostFine && count > mostChunks*chunk {
				to = chunk
			}
			if candidate := m.apply(*r, max(0, to-chunk), to); accept(candidate) {
				*r = candidate
			}
		}
	}
}

func isSmaller(a, b spec.Request) bool {
	an, am := cases.Size(a)
	bn, bm := cases.Size(b)
	if an != bn || am != bm {
		return an < bn || an == bn && am < bm
	}
	return slices.Compare(weight(a), weight(b)) < 0
}

// weight lists every number of a request, which orders those of one size.
func weight(r spec.Request) []int64 {
	n, m := cases.Size(r)
	numbers := []int64{int64(n), int64(m)}
	add := func(values ...spec.Vertex) {
		for _, v := range values {
			numbers = append(numbers, int64(v))
		}
	}
	if r.Root != nil {
		add(*r.Root)
	}
	add(r.Parent...)
	add(r.Next...)
	for _, e := range slices.Concat(edgesOf(r), r.Tree, r.Queries) {
		add(e[:]...)
	}
	if x := r.Expression; x != nil {
		numbers = append(numbers, x.Modulus, int64(x.Root))
		for _, node := range x.Nodes {
			numbers = append(numbers, int64(node.Op), int64(node.Left), int64(node.Right), node.Value)
		}
	}
	return numbers
}

func size(r spec.Request) int {
	n, _ := cases.Size(r)
	return n
}

func once(apply func(spec.Request) spec.Request) move {
	return move{func(spec.Request) int { return 1 }, func(r spec.Request, _, _ int) spec.Request { return apply(r) }, false}
}

// pairs is a move for each two vertices.
func pairs(apply func(r spec.Request, u, v spec.Vertex) spec.Request) move {
	const mostVertices = 10
	return move{func(r spec.Request) int { return min(size(r), mostVertices) * min(size(r), mostVertices) }, func(r spec.Request, at, _ int) spec.Request {
		if n := min(size(r), mostVertices); at/n < at%n {
			return apply(r, spec.Vertex(at/n), spec.Vertex(at%n))
		}
		return r
	}, true}
}

func without[T any](list []T, from, to int) []T {
	return slices.Delete(append([]T{}, list...), from, to)
}

func identity(n int) []spec.Vertex {
	label := make([]spec.Vertex, n)
	for v := range label {
		label[v] = spec.Vertex(v)
	}
	return label
}

func swapping(n int, u, v spec.Vertex) []spec.Vertex {
	label := identity(n)
	label[u], label[v] = v, u
	return label
}

// compacted numbers the vertices that stand for themselves from 0, and gives each other that of its stand-in.
func compacted(standIn []spec.Vertex) (label []spec.Vertex, n int) {
	label = make([]spec.Vertex, len(standIn))
	for v := range standIn {
		if label[v] = spec.Vertex(n); int(standIn[v]) == v {
			n++
		}
	}
	for v, other := range standIn {
		if other == spec.None {
			label[v] = spec.None
		} else if int(other) != v {
			label[v] = label[other]
		}
	}
	return label, n
}
