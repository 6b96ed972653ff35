package oracle

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/spec"
)

type cycles = [][]spec.Vertex

// gridWithFaces has side×side vertices. The outer face is last.
func gridWithFaces(side spec.Vertex) (g spec.Graph, faces cycles) {
	g.N = int(side * side)
	for v := range side * side {
		right, down := v%side < side-1, v/side < side-1
		if right {
			g.Edges = append(g.Edges, spec.Edge{v, v + 1})
		}
		if down {
			g.Edges = append(g.Edges, spec.Edge{v, v + side})
		}
		if right && down {
			faces = append(faces, []spec.Vertex{v, v + 1, v + side + 1, v + side})
		}
	}
	var outer []spec.Vertex
	v := spec.Vertex(0)
	for _, step := range []spec.Vertex{1, side, -1, -side} {
		for range side - 1 {
			outer, v = append(outer, v), v+step
		}
	}
	return g, append(faces, outer)
}

func completeGraph(n spec.Vertex) spec.Graph {
	g := spec.Graph{N: int(n)}
	for u := range n {
		for v := range u {
			g.Edges = append(g.Edges, spec.Edge{u, v})
		}
	}
	return g
}

// randomCycles are cycles of the complete graph, of up to longest vertices.
func randomCycles(r *rand.Rand, n, count, longest int) cycles {
	list := make(cycles, count)
	for i := range list {
		for _, v := range r.Perm(n)[:3+r.IntN(longest-2)] {
			list[i] = append(list[i], spec.Vertex(v))
		}
	}
	return list
}

// judged returns the rejection, if any, and the work that the elimination took.
func judged(t *testing.T, g spec.Graph, list cycles, most int64) (rejection *Rejection, work int64) {
	t.Helper()
	e := effort{most: most}
	if err := judgeBasis(g, spec.Walks{Vertices: list}, &e); err != nil && !errors.As(err, &rejection) {
		t.Fatal(err)
	}
	return rejection, e.spent
}

func oddEdges(walks cycles) map[spec.Edge]bool {
	odd := map[spec.Edge]bool{}
	for _, walk := range walks {
		for _, e := range steps(walk) {
			if e = e.Sorted(); odd[e] {
				delete(odd, e)
			} else {
				odd[e] = true
			}
		}
	}
	return odd
}

func requireDependence(t *testing.T, r *Rejection) {
	t.Helper()
	if r == nil || r.Witness.Kind != KindDependence || len(r.Witness.Paths) < 2 || len(oddEdges(r.Witness.Paths)) > 0 {
		t.Fatalf("got %v, want cycles that add up to nothing", r)
	}
}

func TestAGridsFacesNeedNoElimination(t *testing.T) {
	g, faces := gridWithFaces(316)
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(faces), func(i, j int) { faces[i], faces[j] = faces[j], faces[i] })
	if r, work := judged(t, g, faces[1:], witnessEffort); r != nil || work > 0 {
		t.Errorf("all the faces but one: got %v after %d work", r, work)
	}
	r, work := judged(t, g, faces, witnessEffort)
	requireDependence(t, r)
	if work > 0 || !strings.Contains(r.Error(), "has 99226 cycles, but a basis has 99225") {
		t.Errorf("all the faces: got %v after %d work", r, work)
	}
	// A loop that the answer overlooks makes the count right.
	g.Edges = append(g.Edges, spec.Edge{0, 0})
	r, work = judged(t, g, faces, witnessEffort)
	requireDependence(t, r)
	if work > 0 {
		t.Errorf("all the faces, and the right count: %d work", work)
	}
}

func TestDenseCyclesAreEliminatedAWordAtATime(t *testing.T) {
	const dimension = 4851
	g, list := completeGraph(100), randomCycles(rand.New(rand.NewPCG(1, 1)), 100, dimension+1, 100)
	r, work := judged(t, g, list, witnessEffort)
	requireDependence(t, r)
	if most := int64(dimension * dimension * dimension / 64 / 4); work > most {
		t.Errorf("%d work, want at most %d", work, most)
	}
}

func TestAWrongCountLimitsTheSearchForAWitness(t *testing.T) {
	const dimension, most = 741, 10_000
	g, list := completeGraph(40), randomCycles(rand.New(rand.NewPCG(1, 1)), 40, dimension+1, 40)
	for _, count := range []int{dimension - 1, dimension + 1} {
		r, work := judged(t, g, list[:count], most)
		if r == nil || r.Witness.Kind != KindEntry || !strings.Contains(r.Error(), "a basis has 741") || work > 2*most {
			t.Errorf("%d cycles: got %v after %d work", count, r, work)
		}
	}
	if r, work := judged(t, g, list[:dimension], most); r != nil && r.Witness.Kind != KindDependence || work <= most {
		t.Errorf("the right count: got %v after %d work", r, work)
	}
}

// independentOf keeps each cycle that is no sum of those before it, by elimination on sets of edges.
func independentOf(list cycles) (kept cycles) {
	rows := map[spec.Edge]map[spec.Edge]bool{}
	for _, cycle := range list {
		for row := oddEdges(cycles{closed(cycle)}); len(row) > 0; {
			var pivot spec.Edge
			for e := range row {
				if slices.Compare(e[:], pivot[:]) > 0 {
					pivot = e
				}
			}
			if rows[pivot] == nil {
				rows[pivot], kept = row, append(kept, cycle)
				break
			}
			for e := range rows[pivot] {
				row[e] = !row[e]
				if !row[e] {
					delete(row, e)
				}
			}
		}
	}
	return kept
}

func TestCycleBasisAgreesWithPlainElimination(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for round := range 200 {
		n := 4 + r.IntN(8)
		if round == 0 {
			// Only with this many columns are rows lists at first, and bits later.
			n = 48
		}
		g, dimension := completeGraph(spec.Vertex(n)), (n-1)*(n-2)/2
		list := randomCycles(r, n, 4*dimension+20, 3+round%2)
		basis := independentOf(list)
		if rejection, _ := judged(t, g, basis, witnessEffort); (rejection == nil) != (len(basis) == dimension) {
			t.Fatalf("%d independent cycles of K%d: got %v", len(basis), n, rejection)
		}
		fewer := basis[1:]
		rejection, _ := judged(t, g, fewer, witnessEffort)
		if rejection == nil ||
			len(independentOf(append(slices.Clip(fewer), rejection.Witness.Vertices))) != len(basis) {
			t.Fatalf("too few cycles of K%d: got %v, want a cycle that is no sum of them", n, rejection)
		}
		if len(independentOf(list[:dimension])) < dimension {
			rejection, _ = judged(t, g, list[:dimension], witnessEffort)
			requireDependence(t, rejection)
		}
	}
}

func BenchmarkCycleBasis(b *testing.B) {
	grid, faces := gridWithFaces(316)
	dense, random := completeGraph(100), randomCycles(rand.New(rand.NewPCG(1, 1)), 100, 4951, 100)
	doubled := spec.Graph{N: dense.N, Edges: slices.Concat(dense.Edges, dense.Edges[:100])}
	for _, c := range []struct {
		name  string
		graph spec.Graph
		list  cycles
	}{
		{"grid", grid, faces[:len(faces)-1]},
		{"grid-and-outer-face", grid, faces},
		{"random-in-K100", dense, random[:4851]},
		{"random-with-parallel-edges", doubled, random},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				CycleBasis(c.graph, spec.Walks{Vertices: c.list})
			}
		})
	}
}
