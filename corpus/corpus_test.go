package corpus_test

import (
	"fmt"
	"iter"
	"reflect"
	"slices"
	"testing"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// distinct returns −1 if an input is invalid or comes twice.
func distinct[T interface{ Validate() error }](inputs iter.Seq[T]) int {
	seen := map[string]bool{}
	for in := range inputs {
		if in.Validate() != nil || seen[fmt.Sprint(in)] {
			return -1
		}
		seen[fmt.Sprint(in)] = true
	}
	return len(seen)
}

func TestEnumerationsHaveTheKnownCounts(t *testing.T) {
	for name, count := range map[string][2]int{
		"graphs, 2^10":                  {distinct(corpus.Graphs(5)), 1024},
		"multigraphs, 6 multichoose 3":  {distinct(corpus.Multigraphs(3, 3)), 56},
		"trees, by Cayley":              {distinct(corpus.Trees(6)), 1296},
		"spanning trees of K5":          {distinct(corpus.SpanningTrees(*testkit.Member("complete", 5).Graph)), 125},
		"rooted forests, (n+1)^(n−1)":   {distinct(corpus.Forests(4)), 125},
		"sets of lists, by Lah numbers": {distinct(corpus.Lists(4)), 73},
		"expressions, 2·4²·3³":          {distinct(corpus.Expressions(3, 3)), 864},
	} {
		if count[0] != count[1] {
			t.Errorf("%s: got %d, want %d", name, count[0], count[1])
		}
	}
}

func generate(name string, p corpus.Params) spec.Request {
	family, _ := corpus.FamilyNamed(name)
	return testkit.Must(family.Generate(p))
}

func TestFamiliesAreValidAndRepeatableAtEverySize(t *testing.T) {
	for _, family := range corpus.Families() {
		for n := 1; n < 40; n++ {
			r := testkit.Member(family.Name, n)
			if !reflect.DeepEqual(r, testkit.Member(family.Name, n)) ||
				r.Graph != nil && (r.Graph.N != n || r.Graph.Validate() != nil) ||
				r.Next.Validate() != nil || r.Parent.Validate() != nil ||
				r.Expression != nil && r.Expression.Validate() != nil {
				t.Errorf("%s, n = %d: %+v", family.Name, n, r)
			}
		}
	}
}

func TestFamiliesHaveTheirPropertyAndNearMissesLoseIt(t *testing.T) {
	chordal := func(r spec.Request) bool { return sequential.Chordal(*r.Graph).Chordal }
	depthFirst := func(r spec.Request) bool {
		return slices.Contains(sequential.DFSRoots(spec.SpannedGraph{Graph: *r.Graph, Tree: r.Tree}), *r.Root)
	}
	for name, has := range map[string]func(spec.Request) bool{"k-tree": chordal, "nested-hubs": chordal,
		"dfs": depthFirst} {
		lost := 0
		for seed := range uint64(20) {
			if !has(generate(name, corpus.Params{N: 50, Seed: seed, Shuffle: true})) {
				t.Errorf("%s with the seed %d lacks its property", name, seed)
			}
			if !has(generate(name, corpus.Params{N: 50, Seed: seed, NearMiss: true})) {
				lost++
			}
		}
		if lost == 0 || name == "dfs" && lost < 20 {
			t.Errorf("only %d of 20 near misses of %s lose its property", lost, name)
		}
	}
}

func ExampleFamily_Generate() {
	family, _ := corpus.FamilyNamed("star")
	request, _ := family.Generate(corpus.Params{N: 4})
	fmt.Println(*request.Graph)
	// Output: {4 [[0 1] [0 2] [0 3]]}
}
