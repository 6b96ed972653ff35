package properties_test

import (
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/parallel/crew"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// tryCREWGraphResults tries the results of Tsin and Chin on graphs that answer no problem of the catalog.
func tryCREWGraphResults(g spec.Graph, s kinds.Source) error {
	p := 1 + s(max(1, g.N*g.N))
	return errors.Join(
		tryPRAM("HLCA", crew.HLCA, g, p, areHighestAncestors),
		tryPRAM("HLCAOfForest", crew.HLCAOfForest, withRandomForest(g, s), p,
			func(g crew.GraphWithForest, hlca []spec.Vertex) bool {
				return areHighestAncestors(g.Graph, crew.HighestAncestors{Parent: g.Parent, HLCA: hlca})
			}),
		tryPRAM("Biconnected", crew.Biconnected, g, p, func(g spec.Graph, is bool) bool {
			return is == isBiconnected(g)
		}))
}

func withRandomForest(g spec.Graph, s kinds.Source) crew.GraphWithForest {
	if g.N == 0 {
		return crew.GraphWithForest{}
	}
	forest := spec.Graph{N: g.N, Edges: randomForest(g, s)}
	return crew.GraphWithForest{Graph: g, Parent: sequential.Parents(forest, s.Vertex(g.N))}
}

func randomForest(g spec.Graph, s kinds.Source) (forest []spec.Edge) {
	for _, id := range s.Permutation(len(g.Edges)) {
		if larger := append(forest, g.Edges[id]); (spec.Graph{N: g.N, Edges: larger}).ValidateForest() == nil {
			forest = larger
		}
	}
	return forest
}

// tryCREWForestResults does the same for those on forests.
func tryCREWForestResults(f spec.Forest, s kinds.Source) error {
	p := 1 + s(max(1, len(f)*len(f)))
	return errors.Join(tryPRAM("Ancestors", crew.Ancestors, f, p, isAncestorTable),
		tryPRAM("Preorder", crew.Preorder, f, p, isPreorder))
}

func tryPRAM[I, A any](name string, a pram.Algorithm[I, A], in I, p int, isRight func(I, A) bool) error {
	answer, cost, err := a.Run(in, pram.Options{Processors: p})
	again, costAgain, errAgain := a.Run(in, pram.Options{Processors: p, Order: pram.Shuffled})
	if err != nil || errAgain != nil || !isRight(in, answer) || !reflect.DeepEqual(answer, again) ||
		!reflect.DeepEqual(cost, costAgain) {
		return fmt.Errorf("%s of %+v with p = %d gives %+v, and shuffled %+v; errors: %v, %v",
			name, in, p, answer, again, err, errAgain)
	}
	return nil
}

func isBiconnected(g spec.Graph) bool {
	return g.N >= 2 && len(naive.Components(g)) == 1 && len(naive.CutVertices(g)) == 0
}

func pathToRoot(f spec.Forest, v spec.Vertex) []spec.Vertex {
	path := []spec.Vertex{v}
	for ; !f.IsRoot(v); v = f[v] {
		path = append(path, f[v])
	}
	return path
}

func isAncestorTable(f spec.Forest, table crew.AncestorTable) bool {
	for v := range f {
		path := pathToRoot(f, spec.Vertex(v))
		if int(table.Depth[v]) != len(path)-1 ||
			!slices.Equal(table.Rows[v], append(slices.Repeat([]spec.Vertex{spec.None}, len(f)-len(path)), path...)) {
			return false
		}
	}
	return len(table.Rows) == len(f)
}

// isPreorder uses the fact that preorder is the lexicographic order of the paths from the roots.
func isPreorder(f spec.Forest, number []int32) bool {
	var paths [][]spec.Vertex
	for v := range f {
		paths = append(paths, pathToRoot(f, spec.Vertex(v)))
		slices.Reverse(paths[v])
	}
	slices.SortFunc(paths, slices.Compare)
	for i, path := range paths {
		if int(number[path[len(path)-1]]) != i {
			return false
		}
	}
	return len(number) == len(f)
}

func areHighestAncestors(g spec.Graph, h crew.HighestAncestors) bool {
	var forest []spec.Edge
	highest, others := make([]spec.Vertex, g.N), slices.Clone(g.Edges)
	for v := range spec.Vertex(g.N) {
		highest[v] = v
		if !h.Parent.IsRoot(v) {
			forest = append(forest, spec.Edge{v, h.Parent[v]}.Sorted())
		}
	}
	if !naive.IsSpanningForest(g, forest) {
		return false
	}
	for _, e := range forest {
		at := slices.IndexFunc(others, func(other spec.Edge) bool { return other.Sorted() == e })
		others = slices.Delete(others, at, at+1)
	}
	for i, lca := range naive.LCA(spec.LCAQueries{Parent: h.Parent, Queries: others}) {
		for _, v := range others[i] {
			if slices.Contains(pathToRoot(h.Parent, highest[v]), lca) {
				highest[v] = lca
			}
		}
	}
	return slices.Equal(h.HLCA, highest)
}
