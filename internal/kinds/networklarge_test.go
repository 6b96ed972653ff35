package kinds_test

import (
	"container/list"
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/spec"
)

const shapeSize = 1500

func shapeOf[I any](k kinds.Kind[I], name string) (in I) {
	for _, shape := range k.Large {
		if shape.Name == name {
			return shape.Make(kinds.Seeded(1), shapeSize)
		}
	}
	panic(name)
}

// A discipline is how a label-correcting search orders its queue.
type discipline struct{ smallFirst, largeLast, seenFirst, readsBackwards bool }

func arcsOut(q spec.PathQuery) [][]int {
	out := make([][]int, q.N)
	for id, e := range q.Edges {
		out[e[0]] = append(out[e[0]], id)
	}
	return out
}

func (d discipline) steps(q spec.PathQuery) (steps int) {
	out, distance := arcsOut(q), slices.Repeat([]int64{spec.Unreachable}, q.N)
	queue, queued, total := list.New(), make([]bool, q.N), int64(0)
	front := func() spec.Vertex { return queue.Front().Value.(spec.Vertex) }
	for _, ids := range out {
		if d.readsBackwards {
			slices.Reverse(ids)
		}
	}
	distance[q.Root] = 0
	for queue.PushBack(q.Root); queue.Len() > 0; {
		for ; d.largeLast && distance[front()]*int64(queue.Len()) > total; steps++ {
			queue.MoveToBack(queue.Front())
		}
		u := queue.Remove(queue.Front()).(spec.Vertex)
		queued[u], total, steps = false, total-distance[u], steps+len(out[u])
		for _, id := range out[u] {
			v, through := q.Edges[id][1], distance[u]+q.Weights.Ints[id]
			switch {
			case through >= distance[v]:
				continue
			case queued[v]:
				total -= distance[v]
			case d.smallFirst && queue.Len() > 0 && through < distance[front()],
				d.seenFirst && distance[v] != spec.Unreachable:
				queue.PushFront(v)
			default:
				queue.PushBack(v)
			}
			distance[v], queued[v], total = through, true, total+through
		}
	}
	return steps
}

func stepsWithoutStaleCheck(q spec.PathQuery) (steps int) {
	type entry struct {
		distance int64
		vertex   spec.Vertex
	}
	out, distance := arcsOut(q), slices.Repeat([]int64{spec.Unreachable}, q.N)
	distance[q.Root] = 0
	for sorted := []entry{{0, q.Root}}; len(sorted) > 0; {
		u := sorted[0].vertex
		sorted, steps = sorted[1:], steps+len(out[u])
		for _, id := range out[u] {
			if v, through := q.Edges[id][1], distance[u]+q.Weights.Ints[id]; through < distance[v] {
				compare := func(e entry, d int64) int { return int(e.distance - d) }
				at, _ := slices.BinarySearchFunc(sorted, through, compare)
				distance[v], sorted = through, slices.Insert(sorted, at, entry{through, v})
			}
		}
	}
	return steps
}

func stepsWithoutBalancing(g spec.WeightedGraph, lowerEnd int) (steps int) {
	above := map[spec.Vertex]spec.Vertex{}
	for _, e := range g.Edges { // They are in the order of their weights.
		for end := range e {
			for next, hasNext := above[e[end]]; hasNext; next, hasNext = above[e[end]] {
				e[end], steps = next, steps+1
			}
		}
		above[e[lowerEnd]] = e[1-lowerEnd]
	}
	return steps
}

func TestLargeShapesMakeTheUsualShortcutsQuadratic(t *testing.T) {
	hub := shapeOf(kinds.DirectedPathQueries, "shuffled improving-hub")
	decoys := shapeOf(kinds.DirectedPathQueries, "decoy-hub")
	star := shapeOf(kinds.WeightedGraphs, "rising-star")
	for name, steps := range map[string]int{
		"plain queue":                  discipline{}.steps(hub),
		"large labels last":            discipline{largeLast: true}.steps(hub),
		"small labels first":           discipline{smallFirst: true}.steps(decoys),
		"small labels first, reversed": discipline{smallFirst: true, readsBackwards: true}.steps(decoys),
		"both heuristics":              discipline{smallFirst: true, largeLast: true}.steps(decoys),
		"D'Esopo and Pape":             discipline{seenFirst: true}.steps(decoys),
		"no stale check":               stepsWithoutStaleCheck(hub),
		"first end's set goes under":   stepsWithoutBalancing(star, 0),
		"second end's set goes under":  stepsWithoutBalancing(star, 1),
	} {
		if steps < shapeSize*shapeSize/10 {
			t.Errorf("%s: only %d steps on %d vertices", name, steps, shapeSize)
		}
	}
}
