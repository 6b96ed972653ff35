package oracle

import (
	"math"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// optimum returns the shortest paths, starting from some real ones, or rejects them for a negative cycle.
func (j pathJudge[W]) optimum(start *pathTree[W]) (*pathTree[W], error) {
	hasNegative := len(j.weights) > 0 && slices.Min(j.weights) < 0
	if _, id := j.firstShortcut(start, start.length); id == spec.None && !hasNegative {
		return start, nil
	}
	best := &pathTree[W]{
		claimedTree: &claimedTree{root: j.root, parent: slices.Clone(start.parent)},
		length:      slices.Clone(start.length),
		rounding:    slices.Clone(start.rounding),
	}
	// A cycle such as −0.1 − 0.2 + 0.3 is negative only because its weights were rounded.
	allowance := 0.0
	if hasNegative && !isExact[W]() {
		allowance = roundoff
		if err := j.roundUp(best, start.topDown, allowance); err != nil {
			return nil, err
		}
	}
	if cycle := j.improve(best, allowance); cycle != nil {
		return nil, j.overlookedCycle(cycle)
	}
	return best, nil
}

// roundUp measures the tree again as improve would, so that a cycle of parents is sure to be negative.
func (j pathJudge[W]) roundUp(t *pathTree[W], topDown []spec.Vertex, allowance float64) error {
	link, err := lightestLinks(j.network, j.weights, t.parent)
	if err != nil {
		return err
	}
	for _, v := range topDown[1:] {
		t.length[v] = upperSum(t.length[t.parent[v]], j.weight(link[v]), allowance)
	}
	return nil
}

// upperSum is at least length + w + allowance·|w|, however floats round.
func upperSum[W weight](length, w W, allowance float64) W {
	if isExact[W]() {
		return length + w
	}
	w += W(allowance * math.Abs(float64(w)))
	large, small := length, w
	if math.Abs(float64(large)) < math.Abs(float64(small)) {
		large, small = small, large
	}
	sum := large + small
	if sum-large < small {
		return W(math.Nextafter(float64(sum), math.Inf(1)))
	}
	return sum
}

// improve makes the paths the shortest, or returns a negative cycle. Each round scans the vertices that
// have improved, nearest first and once each, so one round is enough where no weight is negative. A negative
// cycle shows as a cycle of parents, for which it looks after every n scans.
//
// Dinitz and Itzhak, "Hybrid Bellman–Ford–Dijkstra algorithm", 2017.
func (j pathJudge[W]) improve(t *pathTree[W], allowance float64) (negativeCycle []spec.Vertex) {
	incident := j.incidentEdges()
	scannedIn, isDue := make([]int32, j.N), make([]bool, j.N)
	due, scans := t.members(), 0
	var queue nearestFirst[W]
	for round := int32(1); len(due) > 0; round++ {
		for _, v := range due {
			isDue[v] = false
			queue.push(v, t.length[v])
		}
		due = due[:0]
		for len(queue) > 0 {
			u := queue.pop()
			if scannedIn[u] == round {
				continue
			}
			scannedIn[u] = round
			for _, id := range incident.of(u) {
				v, w := j.Edges[id][0]^j.Edges[id][1]^u, j.weight(id)
				if w < 0 && (u == v || !j.directed) {
					return slices.Compact([]spec.Vertex{u, v})
				}
				if !isShortcut(t.length[u], w, t.length[v]) {
					continue
				}
				length := upperSum(t.length[u], w, allowance)
				if !isExact[W]() && length >= t.length[v] {
					continue
				}
				overflows := isExact[W]() && w < 0 && length > t.length[u]
				t.extend(u, v, length, w)
				switch {
				case overflows || v == j.root:
					return linkCycle(t.parent)
				case scannedIn[v] != round:
					queue.push(v, length)
				case !isDue[v]:
					isDue[v], due = true, append(due, v)
				}
			}
			scans++
			if scans%j.N == 0 {
				if cycle := linkCycle(t.parent); cycle != nil {
					return cycle
				}
			}
		}
	}
	return linkCycle(t.parent)
}

// incidentEdges lists the ids of the edges that lead from each vertex.
func (g network) incidentEdges() buckets {
	return newBuckets(g.N, func(put func(key, item spec.Vertex)) {
		for id := range int32(len(g.Edges)) {
			for way := range g.ways() {
				put(g.Edges[id][way], id)
			}
		}
	})
}

// nearestFirst is a binary heap.
type nearestFirst[W weight] []candidate[W]

type candidate[W weight] struct {
	length W
	vertex spec.Vertex
}

func (q *nearestFirst[W]) push(v spec.Vertex, length W) {
	heap := append(*q, candidate[W]{})
	i := len(heap) - 1
	for ; i > 0 && heap[(i-1)/2].length > length; i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i], *q = candidate[W]{length, v}, heap
}

func (q *nearestFirst[W]) pop() spec.Vertex {
	heap, last := *q, len(*q)-1
	nearest, i := heap[0].vertex, 0
	for child := 1; child < last; child = 2*i + 1 {
		if heap[child+1].length < heap[child].length {
			child++
		}
		if heap[child].length >= heap[last].length {
			break
		}
		heap[i], i = heap[child], child
	}
	heap[i], *q = heap[last], heap[:last]
	return nearest
}
