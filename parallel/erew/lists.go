package erew

import (
	"fmt"

	"github.com/lockstep/lockstep/internal/formula"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/primitive"
	"github.com/lockstep/lockstep/spec"
)

var optimalRanking = formula.Sum("Anderson & Miller: O(n/p + log n)", formula.NPerP.Times(40), formula.LgN.Times(40), formula.Constant(10))

// ListRank ranks lists with linear work, by [primitive.ScanLists].
var ListRank = ranking(optimalRanking, primitive.ScanLists)

// WyllieListRank ranks lists by pointer jumping, with n lg n work.
var WyllieListRank = ranking(
	formula.Sum("Wyllie: O(⌈n/p⌉ log n)", formula.Product(formula.NPerP, formula.LgN), formula.NPerP.Times(2)), primitive.JumpAlongLists)

type listScan func(*pram.Machine, string, int, func(int) (int32, int), func(int, int) int) *pram.Array[int]

func ranking(steps spec.Bound, scan listScan) pram.Algorithm[spec.List, []int] {
	return pram.Algorithm[spec.List, []int]{
		Model: pram.EREW, Steps: steps, Processors: listProcessors,
		Size: func(l spec.List) (spec.Size, error) { return spec.Size{N: len(l)}, l.Validate() },
		Program: func(m *pram.Machine, l spec.List) []int {
			m.UseAtMost(len(l))
			next := pram.Load(m, "next", l)
			return scan(m, "rank", len(l), func(v int) (int32, int) {
				if successor := next.Get(v); int(successor) != v {
					return successor, 1
				}
				return int32(v), 0
			}, primitive.Add).Unload()
		},
	}
}

func listProcessors(s spec.Size) int { return optimal(s.N) }

// A WeightedList has a weight for each element.
type WeightedList struct {
	Next   spec.List
	Weight []int
}

// ListPrefixSums adds up the weights from the first of each element's list to that element.
var ListPrefixSums = pram.Algorithm[WeightedList, []int]{
	Model: pram.EREW, Steps: optimalRanking, Processors: listProcessors,
	Size: func(l WeightedList) (spec.Size, error) {
		if len(l.Weight) != len(l.Next) {
			return spec.Size{}, fmt.Errorf("there are %d weights for %d elements", len(l.Weight), len(l.Next))
		}
		return ListRank.Size(l.Next)
	},
	Program: func(m *pram.Machine, l WeightedList) []int {
		m.UseAtMost(len(l.Next))
		next, weight := pram.Load(m, "next", l.Next), pram.Load(m, "weight", l.Weight)
		previous := primitive.Map(m, "previous", next.Len(), func(v int) int32 { return int32(v) })
		m.Step(next.Len(), func(v int) {
			if successor := int(next.Get(v)); successor != v {
				previous.Set(successor, int32(v))
			}
		})
		return primitive.ScanLists(m, "sum", next.Len(), func(v int) (int32, int) { return previous.Get(v), weight.Get(v) }, primitive.Add).Unload()
	},
}
