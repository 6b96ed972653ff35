package corpus

import (
	"math/rand/v2"

	"github.com/lockstep/lockstep/spec"
)

func randomList(r *rand.Rand, n, _ int) spec.Request { return listThrough(permutation(r, n)) }

func bitReversedList(_ *rand.Rand, n, _ int) spec.Request { return listThrough(bitReversedOrder(n)) }

func listThrough(order []spec.Vertex) spec.Request {
	next := make(spec.List, len(order))
	for i, v := range order {
		next[v] = order[min(i+1, len(order)-1)]
	}
	return spec.Request{Next: next}
}

func sequentialList(r *rand.Rand, n, _ int) spec.Request { return roundRobinList(r, n, 1) }

func roundRobinList(_ *rand.Rand, n, blocks int) spec.Request {
	order, width := make([]spec.Vertex, 0, n), (n+blocks-1)/blocks
	for offset := range width {
		for v := offset; v < n; v += width {
			order = append(order, spec.Vertex(v))
		}
	}
	return listThrough(order)
}

func ternaryList(_ *rand.Rand, n, _ int) spec.Request {
	order := []spec.Vertex{0}
	for power := 1; power < n; power *= 3 {
		var longer []spec.Vertex
		for _, low := range order {
			for v := int(low); v < min(n, 3*power); v += power {
				longer = append(longer, spec.Vertex(v))
			}
		}
		order = longer
	}
	return listThrough(order)
}
