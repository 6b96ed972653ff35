package corpus

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

func randomTree(r *rand.Rand, n, _ int) []spec.Edge { return attach(n, r.IntN) }

func randomSimple(r *rand.Rand, n, m int) []spec.Edge { return topUp(r, nil, n, m) }

func randomConnected(r *rand.Rand, n, m int) []spec.Edge { return topUp(r, randomTree(r, n, 0), n, m) }

func dense(r *rand.Rand, n, _ int) []spec.Edge {
	return randomConnected(r, n, max(n-1, pairCount(n)/2))
}

// topUp adds uniformly random new edges to a simple graph until it has m.
func topUp(r *rand.Rand, edges []spec.Edge, n, m int) []spec.Edge {
	edges = withoutRepeats(edges)
	for len(edges) < m {
		// In a dense graph most draws are repeats, so draw that many more.
		missing, free := m-len(edges), pairCount(n)-len(edges)
		drawn := make([]spec.Edge, int(float64(missing)*float64(pairCount(n))/float64(free)))
		for i := range drawn {
			u := r.IntN(n)
			drawn[i] = edge(u, (u+1+r.IntN(n-1))%n)
		}
		drawn = slices.DeleteFunc(withoutRepeats(drawn), func(e spec.Edge) bool {
			_, found := slices.BinarySearchFunc(edges, e, compareEdges)
			return found
		})
		shuffleEdges(r, drawn)
		edges = withoutRepeats(append(edges, drawn[:min(missing, len(drawn))]...))
	}
	shuffleEdges(r, edges)
	return edges
}

// withoutRepeats also sorts the edges, and the ends of each.
func withoutRepeats(edges []spec.Edge) []spec.Edge {
	for i, e := range edges {
		edges[i] = e.Sorted()
	}
	slices.SortFunc(edges, compareEdges)
	return slices.Compact(edges)
}

func compareEdges(a, b spec.Edge) int {
	return cmp.Compare(int64(a[0])<<32|int64(a[1]), int64(b[0])<<32|int64(b[1]))
}

func randomMulti(r *rand.Rand, n, m int) []spec.Edge {
	edges := make([]spec.Edge, m)
	for i := range edges {
		switch u, kind := r.IntN(n), r.IntN(8); {
		case kind == 0:
			edges[i] = edge(u, u)
		case kind == 1 && i > 0:
			edges[i] = edges[r.IntN(i)]
		default:
			edges[i] = edge(u, r.IntN(n))
		}
	}
	return edges
}

func cactus(r *rand.Rand, n, _ int) (edges []spec.Edge) {
	for first := 1; first < n; {
		end := min(first+1+r.IntN(6), n)
		edges, first = appendRing(edges, r.IntN(first), first, end), end
	}
	return edges
}

func blockTree(r *rand.Rand, n, _ int) (edges []spec.Edge) {
	for first := 1; first < n; {
		end := min(first+1+r.IntN(8), n)
		edges = appendRing(edges, r.IntN(first), first, end)
		for u := first; u < end; u++ {
			for v := u + 2; v < end; v++ {
				if r.IntN(3) == 0 {
					edges = append(edges, edge(u, v))
				}
			}
		}
		first = end
	}
	return edges
}

func kTree(r *rand.Rand, n, k int) []spec.Edge {
	edges := allPairs(min(k+1, n))
	for v := k + 1; v < n; v++ {
		// From k on, a vertex's k edges to earlier ones are side by side. Those
		// earlier ones and itself are a clique, of which v joins all but one.
		host, spared := k+r.IntN(v-k), r.IntN(k+1)
		for i, e := range edges[pairCount(k)+(host-k)*k:][:k] {
			if i == spared {
				e[0] = e[1]
			}
			edges = append(edges, spec.Edge{e[0], spec.Vertex(v)})
		}
	}
	return edges
}

// roundDFSTree grows a deep tree in preorder, and joins vertices only to their ancestors.
func roundDFSTree(r *rand.Rand, n, m int) spec.Request {
	tree := make([]spec.Edge, 0, n)
	var back []spec.Edge
	open := []int{0}
	for v, wanted := 1, m-(n-1); v < n; v++ {
		for len(open) > 1 && r.IntN(3) == 0 {
			open = open[:len(open)-1]
		}
		tree = append(tree, edge(open[len(open)-1], v))
		above, owed := open[:len(open)-1], wanted*v/(n-1)-len(back)
		// One draw from each of several equal runs gives distinct ancestors.
		if count := min(owed, len(above)); count > 0 {
			stride := len(above) / count
			for i := range count {
				back = append(back, edge(above[i*stride+r.IntN(stride)], v))
			}
		}
		open = append(open, v)
	}
	edges := slices.Concat(tree, back)
	shuffleEdges(r, edges)
	return spec.Request{Graph: &spec.Graph{N: n, Edges: edges}, Tree: tree, Root: new(spec.Vertex)}
}

// randomQueries keeps each parent below its child, as Library Checker does.
func randomQueries(r *rand.Rand, n, m int) spec.Request {
	request := spec.Request{Parent: make(spec.Forest, n), Queries: make([]spec.Edge, m)}
	request.Parent[0] = spec.None
	for v := 1; v < n; v++ {
		request.Parent[v] = spec.Vertex(v - 1 - r.IntN(min(v, 8)))
	}
	for i := range request.Queries {
		request.Queries[i] = edge(r.IntN(n), r.IntN(n)).Sorted()
	}
	return request
}

func randomExpression(r *rand.Rand, n, _ int) spec.Request {
	x := &spec.Expression{Modulus: 998244353, Nodes: make([]spec.Node, 0, 2*n-1)}
	var operands []spec.Vertex
	for constants := 0; constants < n || len(operands) > 1; {
		node := spec.Node{Value: r.Int64N(x.Modulus)}
		if top := len(operands); top >= 2 && (constants == n || r.IntN(2) == 0) {
			node = spec.Node{
				Op: operatorSigns[r.IntN(len(operatorSigns))], Left: operands[top-2], Right: operands[top-1],
			}
			operands = operands[:top-2]
		} else {
			constants++
		}
		x.Root = spec.Vertex(len(x.Nodes))
		x.Nodes, operands = append(x.Nodes, node), append(operands, x.Root)
	}
	return spec.Request{Expression: x}
}

// powerLaw joins the vertices in turn to an end of an earlier edge, so to each other by its degree.
func powerLaw(r *rand.Rand, n, m int) []spec.Edge {
	edges := make([]spec.Edge, m)
	for i := range edges {
		v := spec.Vertex(min(1+i*(n-1)/m, n-1))
		edges[i] = spec.Edge{0, v}
		if i > 0 {
			edges[i][0] = edges[r.IntN(i)][r.IntN(2)]
		}
		if edges[i].IsLoop() && v > 0 {
			edges[i][0] = v - 1
		}
	}
	return edges
}
