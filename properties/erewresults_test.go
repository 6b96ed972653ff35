package properties_test

import (
	"errors"
	"slices"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/parallel/erew"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// tryEREWResults tries the results on EREW that answer no problem of the catalog.
func tryEREWResults(s kinds.Source) error {
	list := erew.WeightedList{Next: s.List(60)}
	for range list.Next {
		list.Weight = append(list.Weight, s(19)-9)
	}
	return errors.Join(tryRootedCheck(s.SpannedGraph(8), s),
		tryPRAM("ListPrefixSums", erew.ListPrefixSums, list, 1+s(100), arePrefixSums),
		tryPRAM("NumberTree", erew.NumberTree, s.RootedTree(30), 1+s(100), areTreeNumbers))
}

// tryRootedCheck chooses the root.
func tryRootedCheck(g spec.SpannedGraph, s kinds.Source) error {
	if g.N == 0 {
		return nil
	}
	in := erew.RootedSpanningTree{SpannedGraph: g, Root: s.Vertex(g.N)}
	return tryPRAM("CheckRooted", erew.CheckRooted, in, 1+s(g.N*g.N),
		func(in erew.RootedSpanningTree, v erew.RootedVerdict) bool {
			buildsTheTree := func(search naive.Search) bool {
				return slices.Equal(search.Order, v.Order) && testkit.SameEdges(search.Tree, g.Tree)
			}
			return v.CrossEdges == naive.PruningLevels(g)[in.Root] &&
				(v.CrossEdges > 0 && v.Order == nil ||
					slices.ContainsFunc(naive.Searches(spec.RootedGraph{Graph: g.Graph, Root: in.Root}), buildsTheTree))
		})
}

func arePrefixSums(l erew.WeightedList, sums []int) bool {
	want := make([]int, len(l.Next))
	for v, weight := range l.Weight {
		for _, later := range pathToRoot(spec.Forest(l.Next), spec.Vertex(v)) {
			want[later] += weight
		}
	}
	return slices.Equal(sums, want)
}

func areTreeNumbers(t spec.RootedTree, numbers []erew.Numbers) bool {
	parent := sequential.Parents(t.Graph, t.Root)
	want, seen := make([]erew.Numbers, t.N), make([]bool, t.N)
	for v := range spec.Vertex(t.N) {
		path := pathToRoot(parent, v)
		want[v].Parent, want[v].Level, seen[numbers[v].Pre] = append(path, spec.None)[1], int32(len(path)-1), true
		for _, ancestor := range path {
			// Any order of the children is right, so long as each subtree is one stretch of the preorder.
			if want[ancestor].Size++; uint32(numbers[v].Pre-numbers[ancestor].Pre) >= uint32(numbers[ancestor].Size) {
				return false
			}
		}
	}
	for v := range want {
		want[v].Pre, want[v].Post = numbers[v].Pre, numbers[v].Pre+want[v].Size-1-want[v].Level
	}
	return slices.Equal(numbers, want) && !slices.Contains(seen, false)
}
