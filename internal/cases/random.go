package cases

import (
	"math"
	"slices"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/spec"
)

var (
	graphFamilies = []string{"random", "connected", "multigraph", "tree", "path", "bit-reversed", "halving", "cycle", "star", "fan", "wheel",
		"matching", "grid", "cactus", "block-tree", "k-tree", "nested-hubs", "dfs", "dense", "complete"}
	listFamilies = []string{"list", "list", "sequential-list", "bit-reversed-list", "ternary-list"}
)

// mostDense keeps the families of n² edges small.
const mostDense = 60

// Random draws an input of up to most vertices, with small sizes as likely as large.
// The caller must still ask [Class.Allows].
func (c Class) Random(s kinds.Source, most int) spec.Request {
	most = max(most, 1)
	least := float64(min(4, most))
	n := int(math.Round(least * math.Pow(float64(most)/least, float64(s(1001))/1000)))
	switch {
	case c.Shape == Expression:
		return expression(s, (n+1)/2, kinds.Pick(s, []string{"left", "right", "random", "random"}))
	case c.Shape == List:
		return member(s, kinds.Pick(s, listFamilies), corpus.Params{N: n})
	case n > 16 || s.OneIn(2):
		return c.Fit(s, structured(s, n))
	case c.Shape == Graph:
		return c.Fit(s, spec.Request{Graph: new(s.Graph(n))})
	case c.Shape == Queries:
		q := s.LCAQueries(n)
		return c.Fit(s, spec.Request{Parent: q.Parent, Queries: q.Queries})
	}
	g := s.SpannedGraph(n)
	return c.Fit(s, spec.Request{Graph: &g.Graph, Tree: g.Tree})
}

// member falls back to the plain member where there is no near miss.
func member(s kinds.Source, name string, p corpus.Params) spec.Request {
	family, _ := corpus.FamilyNamed(name)
	p.Seed = uint64(s(1 << 30))
	r, err := family.Generate(p)
	if err != nil {
		r, _ = family.Generate(corpus.Params{N: p.N})
	}
	return r
}

// structured is a family's member, or two of them side by side or glued, and perhaps with odd edges.
func structured(s kinds.Source, n int) spec.Request {
	piece := func(n int) spec.Request {
		families := graphFamilies
		if n > mostDense {
			families = families[:len(families)-2]
		}
		return member(s, kinds.Pick(s, families), corpus.Params{N: n, NearMiss: s.OneIn(3), Shuffle: !s.OneIn(3)})
	}
	r := piece(n)
	if n > 1 && s.OneIn(2) {
		first, overlap := 1+s(n-1), s(2)
		r = spec.Request{Graph: piece(first).Graph}
		for _, e := range piece(n - first + overlap).Graph.Edges {
			r.Graph.Edges = append(r.Graph.Edges, spec.Edge{e[0] + spec.Vertex(first-overlap), e[1] + spec.Vertex(first-overlap)})
		}
		r.Graph.N = n
	}
	for g := r.Graph; s.OneIn(2); {
		v := s.Vertex(n)
		odd := []spec.Edge{{v, v}, s.Pair(n)}
		if len(g.Edges) > 0 {
			odd = append(odd, kinds.Pick(s, g.Edges))
		}
		g.Edges = slices.Insert(g.Edges, s(len(g.Edges)+1), kinds.Pick(s, odd))
	}
	return r
}

// The moduli stay below 2³¹, so that a product fits in 64 bits.
var moduli = []int64{998244353, 1<<31 - 1, 1000000007, 101, 7, 2}

// expression leans left, right or neither way. A large one takes a large modulus, or it would surely divide by zero.
func expression(s kinds.Source, constants int, lean string) spec.Request {
	x := &spec.Expression{Modulus: kinds.Pick(s, moduli[:3]), Nodes: make([]spec.Node, 2*constants-1)}
	if constants < 30 {
		x.Modulus = kinds.Pick(s, moduli)
	}
	label := s.Permutation(len(x.Nodes))
	operands := slices.Clone(label[:constants])
	for _, v := range operands {
		if x.Nodes[v].Value = int64(s(int(x.Modulus))); constants < 30 && s.OneIn(3) {
			x.Nodes[v].Value = kinds.Pick(s, []int64{0, 1, x.Modulus - 1})
		}
	}
	for _, v := range label[constants:] {
		last := len(operands) - 1
		if lean == "random" {
			for _, at := range []int{last, last - 1} {
				other := s(at + 1)
				operands[at], operands[other] = operands[other], operands[at]
			}
		}
		node := spec.Node{Op: "+-*/"[s(4)], Left: operands[last], Right: operands[last-1]}
		if lean == "right" {
			node.Left, node.Right = node.Right, node.Left
		}
		x.Nodes[v], operands = node, append(operands[:last-1], v)
	}
	x.Root = operands[0]
	return spec.Request{Expression: x}
}
