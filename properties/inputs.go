package properties

import (
	"reflect"

	"github.com/leanovate/gopter"
	"pgregory.net/rapid"

	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/problem"
)

// Inputs generates valid inputs of one kind, for rapid and gopter.
type Inputs[I any] struct{ kind problem.Kind[I] }

// InputsOf returns the generators of any kind.
func InputsOf[I any](kind problem.Kind[I]) Inputs[I] { return Inputs[I]{kind} }

// The built-in kinds, with loops and parallel edges where they may be.
var (
	Graphs        = InputsOf(kinds.Graphs.Kind)
	RootedGraphs  = InputsOf(kinds.RootedGraphs.Kind)
	SpannedGraphs = InputsOf(kinds.SpannedGraphs.Kind)
	RootedTrees   = InputsOf(kinds.RootedTrees.Kind)
	LCAQueries    = InputsOf(kinds.LCAQueries.Kind)
	Lists         = InputsOf(kinds.Lists.Kind)
	Expressions   = InputsOf(kinds.Expressions.Kind)

	Digraphs            = InputsOf(kinds.Digraphs.Kind)
	RootedDigraphs      = InputsOf(kinds.RootedDigraphs.Kind)
	BFSQueries          = InputsOf(kinds.BFSQueries.Kind)
	DirectedBFSQueries  = InputsOf(kinds.DirectedBFSQueries.Kind)
	WeightedGraphs      = InputsOf(kinds.WeightedGraphs.Kind)
	PathQueries         = InputsOf(kinds.PathQueries.Kind)
	DirectedPathQueries = InputsOf(kinds.DirectedPathQueries.Kind)
)

// Narrow keeps to some of the kind's narrowings, as in Graphs.Narrow("simple", "connected"). Shrinking does too.
// It panics if one is unknown.
func (in Inputs[I]) Narrow(names ...string) Inputs[I] { return InputsOf(in.kind.Narrow(names...)) }

// sample draws until the kind allows an input, or seems never to.
func (in Inputs[I]) sample(s problem.Source, most, tries int) (value I, found bool) {
	for try := 0; try < tries && !found; try++ {
		value, found = in.kind.Sample(s, most)
	}
	return value, found
}

// Rapid generates inputs of up to most vertices, elements or constants.
func (in Inputs[I]) Rapid(most int) *rapid.Generator[I] {
	return rapid.Custom(func(t *rapid.T) I {
		value, found := in.sample(func(n int) int { return rapid.IntRange(0, n-1).Draw(t, "choice") }, most, 20)
		if !found {
			t.Skip("the kind allows none of the inputs that were drawn")
		}
		return value
	})
}

// Gopter is Rapid for gopter, with the kind's moves for a shrinker, which needs far fewer calls than rapid's.
func (in Inputs[I]) Gopter(most int) gopter.Gen {
	return func(p *gopter.GenParameters) *gopter.GenResult {
		value, found := in.sample(p.Rng.Intn, most, 100)
		if !found {
			return gopter.NewEmptyResult(reflect.TypeFor[I]())
		}
		return gopter.NewGenResult(value, in.shrinker)
	}
}

func (in Inputs[I]) shrinker(value any) gopter.Shrink {
	candidates := certify.Candidates(in.kind, value.(I))
	return func() (any, bool) {
		if len(candidates) == 0 {
			return nil, false
		}
		next := candidates[0]
		candidates = candidates[1:]
		return next, true
	}
}
