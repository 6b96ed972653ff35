package properties

import (
	"slices"

	"github.com/leanovate/gopter"
	"pgregory.net/rapid"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/shrink"
	"github.com/lockstep/lockstep/spec"
)

// Inputs generates valid inputs of one kind, with loops and parallel edges where they may be.
type Inputs[I any] struct {
	kind catalog.Input[I]
	draw func(s kinds.Source, most int) I
}

// The kinds of input.
var (
	Graphs        = Inputs[spec.Graph]{catalog.Bridges.Input, kinds.Source.Graph}
	RootedGraphs  = Inputs[spec.RootedGraph]{catalog.DFSOrder.Input, kinds.Source.RootedGraph}
	SpannedGraphs = Inputs[spec.SpannedGraph]{catalog.DFSRoots.Input, kinds.Source.SpannedGraph}
	RootedTrees   = Inputs[spec.RootedTree]{catalog.EulerTour.Input, kinds.Source.RootedTree}
	LCAQueries    = Inputs[spec.LCAQueries]{catalog.LCA.Input, kinds.Source.LCAQueries}
	Lists         = Inputs[spec.List]{catalog.ListRank.Input, kinds.Source.List}
	Expressions   = Inputs[spec.Expression]{catalog.Expression.Input, kinds.Source.Expression}
)

// Rapid generates inputs of up to most vertices, elements or constants.
func (in Inputs[I]) Rapid(most int) *rapid.Generator[I] {
	return rapid.Custom(func(t *rapid.T) I {
		return in.draw(func(n int) int { return rapid.IntRange(0, n-1).Draw(t, "choice") }, max(most, 1))
	})
}

// Gopter is Rapid for gopter, with the certifier's shrinker, which needs far fewer calls than rapid's.
func (in Inputs[I]) Gopter(most int) gopter.Gen {
	return func(p *gopter.GenParameters) *gopter.GenResult {
		return gopter.NewGenResult(in.draw(p.Rng.Intn, max(most, 1)), func(value any) gopter.Shrink {
			candidates := slices.Collect(shrink.Candidates(in.kind.Request(value.(I)), cases.Class{Shape: in.kind.Shape}))
			return func() (next any, found bool) {
				if found = len(candidates) > 0; found {
					next, candidates = in.kind.Of(candidates[0]), candidates[1:]
				}
				return next, found
			}
		})
	}
}
