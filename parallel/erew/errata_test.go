package erew_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/parallel/erew"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// Each test here is an entry of docs/errata.md. Graphs count from 0, and the paper from 1.

func spanned(tree, others string) spec.SpannedGraph {
	return spec.SpannedGraph{Graph: testkit.Graph(tree + " " + others), Tree: testkit.Edges(tree)}
}

// A reading is how the transcription below takes the print. The zero value is the right one.
type reading struct{ firstVersion, exclusiveSums, ignoredOnlyInC1, loopsCross bool }

// printed is Section 4's STEP 3, run in sequence from the root 0.
type printed struct {
	reading
	parent          spec.Forest
	down, up, level []int
	cross, back     []spec.Edge
}

func newPrinted(g spec.SpannedGraph, r reading) printed {
	tree := spec.Graph{N: g.N, Edges: g.Tree}
	p := printed{reading: r, parent: sequential.Parents(tree, 0)}
	p.down, p.up, p.level = make([]int, g.N), make([]int, g.N), make([]int, g.N)
	for i, v := range sequential.EulerTour(spec.RootedTree{Graph: tree}) {
		p.up[v] = i + 1
		if v != 0 && p.down[v] == 0 {
			p.down[v], p.level[v] = i, p.level[p.parent[v]]+1
		}
	}
	isAncestor := func(v, w spec.Vertex) bool { return p.down[v] < p.down[w] && p.up[v] > p.up[w] }
	for _, e := range g.Edges {
		switch {
		case slices.Contains(g.Tree, e), e.IsLoop() && !r.loopsCross:
		case isAncestor(e[0], e[1]):
			p.back = append(p.back, e)
		case isAncestor(e[1], e[0]):
			p.back = append(p.back, spec.Edge{e[1], e[0]})
		default:
			p.cross = append(p.cross, e)
		}
	}
	return p
}

func sumThrough(weights []int, arc int) (sum int) {
	for _, w := range weights[:arc+1] {
		sum += w
	}
	return sum
}

// passing is po if each back edge weighs 1, and differ if it weighs its upper end's level.
func (p printed) passing(u spec.Vertex, weight func(v spec.Vertex) int) int {
	W := make([]int, 2*len(p.parent))
	for _, e := range p.back {
		W[p.up[e[0]]] -= weight(e[0])
		W[p.up[e[1]]] += weight(e[0])
	}
	if p.exclusiveSums {
		return sumThrough(W, p.up[u]-1) - sumThrough(W, p.down[u]-1)
	}
	return sumThrough(W, p.up[u]) - sumThrough(W, p.down[u])
}

// po1s returns the k of each child of v, and whether v's back edges are ignored.
func (p printed) po1s(v spec.Vertex) (k map[spec.Vertex]int, ignored bool) {
	f := len(slices.DeleteFunc(slices.Clone(p.back), func(e spec.Edge) bool { return e[0] != v }))
	k = map[spec.Vertex]int{}
	var unsettled []spec.Vertex
	for u := spec.Vertex(1); int(u) < len(p.parent); u++ {
		switch po := p.passing(u, func(spec.Vertex) int { return 1 }); {
		case p.parent[u] != v:
		case p.firstVersion:
			k[u] = f
		case p.passing(u, func(v spec.Vertex) int { return p.level[v] }) == po*p.level[v]:
			k[u], f = po, f-po
		default:
			unsettled = append(unsettled, u)
		}
	}
	if len(unsettled) > 1 {
		return nil, true
	} else if len(unsettled) == 1 {
		k[unsettled[0]] = f
	}
	return k, false
}

func (p printed) roots() (roots []spec.Vertex) {
	W := make([]int, 2*len(p.parent))
	add := func(u spec.Vertex, k int) { W[p.down[u]] += k; W[p.up[u]] -= k }
	for _, e := range p.cross {
		W[0]++
		add(e[0], -1)
		add(e[1], -1)
	}
	for v := range spec.Vertex(len(p.parent)) {
		po1, ignored := p.po1s(v)
		for u, k := range po1 {
			add(u, k)
		}
		for _, e := range p.back {
			if e[0] == v && (!ignored || p.ignoredOnlyInC1) {
				add(e[1], -1)
			}
		}
	}
	for v := range spec.Vertex(len(p.parent)) {
		if sumThrough(W, p.down[v]) <= 0 {
			roots = append(roots, v)
		}
	}
	return roots
}

func TestErrataTheRightReadingIsRight(t *testing.T) {
	for g := range corpus.Graphs(5) {
		for g := range corpus.SpanningTrees(g) {
			if got := newPrinted(g, reading{}).roots(); !slices.Equal(got, sequential.DFSRoots(g)) {
				t.Fatal(g, got)
			}
		}
	}
}

func TestErrataOfStep3(t *testing.T) {
	for r, g := range map[reading]spec.SpannedGraph{
		{firstVersion: true}:    spanned("0-1 0-2 1-3", "0-3"),
		{exclusiveSums: true}:   spanned("0-1 1-2 2-3 3-4", "0-3 2-4"),
		{ignoredOnlyInC1: true}: spanned("0-1 1-2 1-3 2-4", "0-2 0-3 1-4"),
		{loopsCross: true}:      spanned("0-1", "1-1"),
	} {
		want := naive.DFSRoots(g)
		got := newPrinted(g, r).roots()
		if slices.Equal(got, want) || !slices.Equal(ours(t, erew.DFSRoots, g, 0), want) {
			t.Errorf("%+v gives %v; it should not give %v, and ours should", r, got, want)
		}
	}
}

func TestErrataIgnoringLowersTheLevels(t *testing.T) {
	g := spanned("0-1 1-2 1-3 2-4", "0-2 0-3 1-4")
	low, exact := testkit.Must(erew.Step3Levels(g)), ours(t, erew.PruningLevels, g, 0)
	if !slices.Equal(low, []int{0, 2, 1, 1, 1}) || !slices.Equal(exact, []int{0, 2, 2, 1, 1}) {
		t.Error(low, exact)
	}
}

func TestErrataTheAncestorTestReadsConcurrently(t *testing.T) {
	g := spanned("0-1 1-2 2-3", "0-2 0-3")
	_, err := pram.Run(pram.EREW, pram.Options{}, func(m *pram.Machine) {
		nonTree, pre := pram.Load(m, "E − T", g.Edges[3:]), pram.Load(m, "pre", []int{0, 1, 2, 3})
		before := pram.NewArray[bool](m, "before", 2)
		m.Step(2, func(i int) { e := nonTree.Get(i); before.Set(i, pre.Get(int(e[0])) < pre.Get(int(e[1]))) })
	})
	var conflict *pram.Conflict
	verdict := ours(t, erew.CheckRooted, erew.RootedSpanningTree{SpannedGraph: g}, 0)
	if !errors.As(err, &conflict) || verdict.CrossEdges != 0 {
		t.Error(err)
	}
}
