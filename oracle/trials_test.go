package oracle_test

import (
	"errors"
	"iter"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// A tally compares a judge's verdicts with the definition's, and notes the kinds of witness that it met.
type tally struct {
	*testing.T
	*rand.Rand
	accepted int
	kinds    map[oracle.Kind]bool
}

// newTally demands that the judge accepts something, and gives each of these kinds of witness.
func newTally(t *testing.T, kinds ...oracle.Kind) *tally {
	c := &tally{T: t, Rand: rand.New(rand.NewPCG(1, 2)), kinds: map[oracle.Kind]bool{}}
	t.Cleanup(func() {
		for _, kind := range kinds {
			if !t.Failed() && (c.accepted == 0 || !c.kinds[kind]) {
				t.Errorf("%d answers were accepted, and none rejected with a witness of kind %q", c.accepted, kind)
			}
		}
	})
	return c
}

func trials(quick int) int {
	if os.Getenv("LOCKSTEP_DEEP") != "" {
		return 50 * quick
	}
	return quick
}

func (c *tally) compare(g spec.Graph, directed bool, in, answer any, verdict error, isRight bool) {
	c.Helper()
	var r *oracle.Rejection
	if (verdict == nil) != isRight || verdict != nil && !errors.As(verdict, &r) {
		c.Fatalf("input %+v, answer %+v: right is %v, but the verdict is %v", in, answer, isRight, verdict)
	}
	if verdict == nil {
		c.accepted++
		return
	}
	c.kinds[r.Witness.Kind] = true
	if !witnessHolds(g, directed, r.Witness) || strings.Contains(r.Error(), "%!") {
		c.Fatalf("input %+v, answer %+v: %v, but the witness %+v is false", in, answer, verdict, r.Witness)
	}
}

// witnessHolds checks what a witness says of the graph.
func witnessHolds(g spec.Graph, directed bool, w oracle.Witness) bool {
	arcs := slices.Clone(g.Edges)
	for _, e := range g.Edges {
		if !directed {
			arcs = append(arcs, spec.Edge{e[1], e[0]})
		}
	}
	isAbsent := func(e spec.Edge) bool { return !slices.Contains(arcs, e) }
	leaves := func(e spec.Edge) bool { return slices.Contains(w.Vertices, e[0]) && !slices.Contains(w.Vertices, e[1]) }
	switch w.Kind {
	case oracle.KindEntry, oracle.KindCycle: // a cycle may be one of the answer
		return true
	case oracle.KindAbsentEdge:
		return isAbsent(w.Edges[0])
	case oracle.KindCut:
		return !slices.ContainsFunc(arcs, leaves)
	case oracle.KindDominator:
		return !slices.ContainsFunc(arcs, func(e spec.Edge) bool {
			return slices.Contains(w.Vertices[1:], e[1]) && !slices.Contains(w.Vertices, e[0])
		})
	case oracle.KindCircularOrder:
		if len(w.Edges) != len(w.Vertices) {
			return false
		}
	}
	return !slices.ContainsFunc(w.Edges, isAbsent)
}

// digraphs yields every directed graph on up to three vertices, loops included, and then random ones.
func (c *tally) digraphs(random, mostVertices int) iter.Seq[spec.Graph] {
	return func(yield func(spec.Graph) bool) {
		for n := 1; n <= 3; n++ {
			for chosen := range 1 << (n * n) {
				g := spec.Graph{N: n}
				for i := range n * n {
					if chosen>>i&1 != 0 {
						g.Edges = append(g.Edges, spec.Edge{int32(i / n), int32(i % n)})
					}
				}
				if !yield(g) {
					return
				}
			}
		}
		for range trials(random) {
			if n := 2 + c.IntN(mostVertices-1); !yield(c.randomGraph(n, c.IntN(2*n+2))) {
				return
			}
		}
	}
}

// randomGraph mostly leads to later vertices, so that 0 reaches many and cycles are few.
func (c *tally) randomGraph(n, m int) spec.Graph {
	g := spec.Graph{N: n}
	reach, back := 1+c.IntN(n), 2+c.IntN(8)
	for i := range m {
		v := 1 + i%(n-1)
		e := spec.Edge{int32(max(v-1-c.IntN(reach), 0)), int32(v)}
		if c.IntN(back) == 0 {
			e = spec.Edge{c.Int32N(int32(n)), c.Int32N(int32(n))}
		}
		g.Edges = append(g.Edges, e)
	}
	c.Shuffle(m, func(i, j int) { g.Edges[i], g.Edges[j] = g.Edges[j], g.Edges[i] })
	return g
}

// spoil changes a list a little. What it adds comes from other.
func spoil[T any](c *tally, list []T, other func() T) []T {
	list = slices.Clone(list)
	if len(list) == 0 {
		return append(list, other())
	}
	switch i, j := c.IntN(len(list)), c.IntN(len(list)); c.IntN(6) {
	case 0:
		return slices.Delete(list, i, i+1)
	case 1:
		return slices.Insert(list, i, other())
	case 2, 3:
		list[i], list[j] = list[j], list[i]
	default:
		list[i] = other()
	}
	return list
}

func (c *tally) spoilVertices(n int, list []spec.Vertex) []spec.Vertex {
	return spoil(c, list, func() spec.Vertex { return c.Int32N(int32(n)+2) - 1 })
}

// otherTree grows a random tree from the root, and now and then spoils it.
func (c *tally) otherTree(g spec.Graph, directed bool, root spec.Vertex) []spec.Edge {
	tree, reached := []spec.Edge{}, []spec.Vertex{root}
	for range g.N {
		for _, id := range c.Perm(len(g.Edges)) {
			e := g.Edges[id]
			if !directed && !slices.Contains(reached, e[0]) {
				e = spec.Edge{e[1], e[0]}
			}
			if slices.Contains(reached, e[0]) && !slices.Contains(reached, e[1]) {
				tree, reached = append(tree, e), append(reached, e[1])
			}
		}
	}
	if c.IntN(3) > 0 {
		return tree
	}
	return spoil(c, tree, func() spec.Edge { return spec.Edge{c.Int32N(int32(g.N)), c.Int32N(int32(g.N) + 1)} })
}
