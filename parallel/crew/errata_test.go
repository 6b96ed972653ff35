package crew_test

import (
	"errors"
	"slices"
	"sort"
	"testing"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/parallel/crew"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// Each test here is an entry of docs/errata.md. Graphs count from 0, and the paper from 1.

func ours[I, A any](t *testing.T, a pram.Algorithm[I, A], in I) A {
	t.Helper()
	answer, _, err := a.Run(in, pram.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

// isInvertedForest also demands one father at most.
func isInvertedForest(g spec.Graph, toFathers []spec.Edge) bool {
	sons := map[spec.Vertex]bool{}
	for _, e := range toFathers {
		sons[e[0]] = true
	}
	return len(sons) == len(toFathers) && oracle.SpanningForest(g, toFathers) == nil
}

// printedWorks takes an index out of range for a failure.
func printedWorks(g spec.Graph, s slip, stage2 func(*appendix) []pair) bool {
	defer func() { recover() }()
	var edges []spec.Edge
	for _, e := range stage2(stage1(g, s)) {
		edges = append(edges, spec.Edge{spec.Vertex(e[0] - 1), spec.Vertex(e[1] - 1)})
	}
	return isInvertedForest(g, edges)
}

func TestErrataTheRepairedPrintIsRight(t *testing.T) {
	for n := range 6 {
		for g := range corpus.Graphs(n) {
			if !printedWorks(g, repaired, (*appendix).stage2) ||
				!printedWorks(g, repaired, (*appendix).stage2OfTheText) {
				t.Fatal(g)
			}
		}
	}
}

func TestErrataOfDSF(t *testing.T) {
	for s, g := range map[slip]spec.Graph{
		textStartsAtDj:         testkit.Graph("0-2 2-3 1-3"),
		largestJ0:              testkit.Graph("0-1 1-2"),
		namesModN:              testkit.Graph("0-1"),
		loopTestPastLastColumn: testkit.Graph("0-1"),
		rootsPassedBelowPhase0: testkit.Graph("0-1"),
		depthByName:            testkit.Graph("0-3 2-4 3-4"),
		step6dOnFinished:       {N: 5, Edges: testkit.Edges("0-2 1-3 2-3")},
		noEarlyReturn:          {N: 2},
	} {
		stage2 := (*appendix).stage2
		if s == textStartsAtDj {
			stage2 = (*appendix).stage2OfTheText
		}
		forest := ours(t, crew.SpanningForest, g)
		for i := range forest {
			slices.Reverse(forest[i][:])
		}
		if printedWorks(g, s, stage2) || !isInvertedForest(g, forest) {
			t.Errorf("slip %d on %v: the print should fail, and ours, %v, should pass", s, g, forest)
		}
	}
}

// printedPowers is step 2 of Theorem 4.2 on a path of four vertices. It returns the last vertex's row.
func printedPowers(target func(t, s int) int) (row []int, err error) {
	const n = 4
	_, err = pram.Run(pram.CREW, pram.Options{}, func(m *pram.Machine) {
		F := make([]*pram.Array[int], n)
		for i := range F {
			F[i] = pram.Load(m, "F", []int{i, max(i-1, 0), -1, -1})
		}
		for t := range spec.Lg(n - 1) {
			m.Step(n<<t, func(processor int) {
				i, s := processor%n, 1+processor/n
				if target(t, s) >= 0 {
					F[i].Set(target(t, s), F[F[i].Get(s)].Get(1<<t))
				}
			})
		}
		row = F[n-1].Unload()
	})
	return row, err
}

func TestErrataOfTheAncestorTable(t *testing.T) {
	clipped := func(column int) int {
		if column > 3 {
			return -1
		}
		return column
	}
	if _, err := printedPowers(func(t, s int) int { return 1<<t + s }); err == nil {
		t.Error("the last round should overrun the row")
	}
	if row, _ := printedPowers(func(t, s int) int { return clipped(1 << (t + s)) }); row[3] != -1 {
		t.Error("our copy's exponent should leave a column unset:", row)
	}
	row, _ := printedPowers(func(t, s int) int { return clipped(1<<t + s) })
	table := ours(t, crew.Ancestors, spec.Forest{0, 0, 1, 2})
	if !slices.Equal(row, []int{3, 2, 1, 0}) || !slices.Equal(table.Rows[3], []spec.Vertex{3, 2, 1, 0}) {
		t.Error(row, table)
	}
}

func TestErrataOfTheSegmentsForDepth(t *testing.T) {
	const n, K = 64, 2
	claimed := spec.Lg(n/K) + 3
	for segments, fits := range map[int]bool{n / K: false, K: true} {
		cost, _ := pram.Run(pram.CREW, pram.Options{Processors: n * K}, func(m *pram.Machine) {
			for range spec.Lg(n / segments) {
				m.Step(n*segments, func(int) {})
			}
		})
		if fits != (cost.Steps <= claimed) {
			t.Errorf("a binary search in each of %d segments takes %d steps, and the claim is %d",
				segments, cost.Steps, claimed)
		}
	}
}

func TestErrataOfTheLCAOfAVertexAndItself(t *testing.T) {
	q := spec.LCAQueries{Parent: spec.Forest{0, 0}, Queries: testkit.Edges("0-0")}
	rows := ours(t, crew.Ancestors, q.Parent).Rows
	printed := func(a, b int) spec.Vertex {
		return rows[a][sort.Search(len(rows), func(column int) bool { return rows[a][column] == rows[b][column] })]
	}
	if printed(0, 1) != 0 || printed(0, 0) == 0 || oracle.LCA(q, ours(t, crew.LCA, q)) != nil {
		t.Error("the printed search should end in the padding, and only for a vertex and itself")
	}
}

// pathsToHLCAs is part (i) of Δ, on the tree edges named by their lower vertices.
func pathsToHLCAs(father, hlca spec.Forest, diagonal, reachesHLCA bool) (delta []spec.Edge) {
	for a := range spec.Vertex(len(father)) {
		for b := a; !father.IsRoot(b) && (b != hlca[a] || reachesHLCA); b = father[b] {
			if a != b || diagonal {
				delta = append(delta, spec.Edge{a, b})
			}
			if b == hlca[a] {
				break
			}
		}
	}
	return delta
}

func TestErrataOfDelta(t *testing.T) {
	for name, c := range map[string]struct {
		graph                 string
		father, hlca          spec.Forest
		diagonal, reachesHLCA bool
	}{
		"the path includes the HLCA": {
			graph: "0-1 1-2 1-3 2-3", father: spec.Forest{0, 0, 1, 1}, hlca: spec.Forest{0, 1, 1, 1}, reachesHLCA: true,
		},
		"the diagonal is kept": {
			graph: "0-1 0-2 1-3 2-3", father: spec.Forest{0, 0, 0, 1}, hlca: spec.Forest{0, 1, 0, 0}, diagonal: true,
		},
	} {
		blocks := func(diagonal, reachesHLCA bool) int {
			delta := append(pathsToHLCAs(c.father, c.hlca, diagonal, reachesHLCA), spec.Edge{2, 3})
			labels := stage1(spec.Graph{N: 4, Edges: delta}, repaired).D[2:]
			return len(slices.Compact(slices.Sorted(slices.Values(labels))))
		}
		g := testkit.Graph(c.graph)
		want := len(sequential.Blocks(g))
		if blocks(c.diagonal, c.reachesHLCA) == want || blocks(false, false) != want ||
			oracle.Blocks(g, ours(t, crew.Blocks, g)) != nil {
			t.Errorf("%s: the print should not find %d blocks, and the repair and ours should", name, want)
		}
	}
}

func TestErrataOfConcurrentWrites(t *testing.T) {
	triangle, fork := testkit.Graph("0-1 0-2 1-2"), testkit.Graph("0-1 0-2")
	for name, step := range map[string]func(cells *pram.Array[bool], i int){
		// Each of the triangle's two tree edges sets both cells for the cross edge.
		"Lemma 11.4": func(M *pram.Array[bool], e int) { M.Set(2*e+(1-e), true); M.Set(2*(1-e)+e, true) },
		// Each of the fork's two blocks selects its top vertex.
		//lockstep:allow the fork is a constant of two edges
		"Theorem 12.1": func(selected *pram.Array[bool], block int) { selected.Set(int(fork.Edges[block][0]), true) },
	} {
		_, err := pram.Run(pram.CREW, pram.Options{}, func(m *pram.Machine) {
			cells := pram.NewArray[bool](m, "cells", 4)
			m.Step(2, func(i int) { step(cells, i) })
		})
		if conflict := (*pram.Conflict)(nil); !errors.As(err, &conflict) {
			t.Errorf("%s: %v", name, err)
		}
	}
	if err := oracle.Blocks(triangle, ours(t, crew.Blocks, triangle)); err != nil {
		t.Error(err)
	}
	if err := oracle.CutVertices(fork, ours(t, crew.CutVertices, fork)); err != nil {
		t.Error(err)
	}
}
