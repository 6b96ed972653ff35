package coarse_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/sweep"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/parallel/coarse"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

func shuffled(family string, n int) spec.Graph {
	f, _ := corpus.FamilyNamed(family)
	return *testkit.Must(f.Generate(corpus.Params{N: n, Seed: 1, Shuffle: true})).Graph
}

func costOf[I, A any](t *testing.T, a cgm.Algorithm[I, A], in I, p int) cgm.Cost {
	t.Helper()
	_, cost, err := a.Run(in, cgm.Options{Processors: p})
	if err != nil {
		t.Fatal(err)
	}
	return cost
}

// Every run asserts its budget, so it is enough that the budgets are small.
func TestBudgetsAreAFewSharesAtAnySlack(t *testing.T) {
	size := spec.Size{N: 4096, M: 4096, P: 256}
	for name, budget := range map[string]cgm.Budget{
		"tour": coarse.EulerTour.Budget(size), "components": coarse.Components.Budget(size),
		"blocks": coarse.Blocks.Budget(size), "open ears": coarse.OpenEars.Budget(size), "LCA": coarse.LCA.Budget(size),
	} {
		if budget.H > 40*32 || budget.Memory > 120*32 {
			t.Errorf("%s with N/p = 32: %+v", name, budget)
		}
	}
}

// Solving on one processor gives the right answer, but is no CGM algorithm.
func TestGatheringTheInputFails(t *testing.T) {
	t.Parallel()
	toy := coarse.Blocks.Algorithm
	toy.Program = cgm.SPMD(func(g spec.Graph) (int, []spec.Edge) { return g.N, g.Edges },
		func(p *cgm.Processor, _ int, edges []spec.Edge) []spec.Edge { return co.Gather(p, edges) },
		func(int, []spec.Edge) [][]spec.Vertex { return nil })
	for _, p := range []int{64, 100, 256, 1024} {
		for _, share := range []int{2, 32} {
			var overspent *cgm.BudgetError
			_, _, err := toy.Run(*testkit.Member("cycle", p*share/2).Graph, cgm.Options{Processors: p})
			if !errors.As(err, &overspent) {
				t.Errorf("p = %d, N/p = %d: %v", p, share, err)
			}
		}
	}
}

func TestTheTourFromListsKeepsItsRoundsAtOneItemEach(t *testing.T) {
	t.Parallel()
	const p = 256
	tree := spec.RootedTree{Graph: shuffled("tree", p/2), Root: 5}
	numbers, cost, err := coarse.NumberTreeFromLists.Run(tree, cgm.Options{Processors: p})
	if err != nil || cost.Rounds > 4*spec.Lg(p) || cost.MaxMemory > 64 {
		t.Fatal(cost.Rounds, cost.MaxMemory, err)
	}
	for v, parent := range sequential.Parents(tree.Graph, tree.Root) {
		own := numbers[v]
		if own.Parent == spec.None {
			if v != 5 || own.Size != p/2 {
				t.Errorf("%d is a root: %+v", v, own)
			}
		} else if above := numbers[parent]; own.Parent != parent || own.Depth != above.Depth+1 || own.Pre <= above.Pre {
			t.Errorf("%d has %+v, under %+v", v, own, above)
		}
	}
}

func TestFewRoundsOnOrdinaryGraphs(t *testing.T) {
	t.Parallel()
	for _, family := range []string{"path", "grid", "random"}[:testkit.Depth(1, 3)] {
		g := shuffled(family, 1<<15)
		components, blocks := costOf(t, coarse.Components.Algorithm, g, 16), costOf(t, coarse.Blocks.Algorithm, g, 16)
		if components.Rounds > 80 || blocks.Rounds > 220 {
			t.Errorf("%s: components take %d rounds, and blocks %d", family, components.Rounds, blocks.Rounds)
		}
	}
}

// A phase is entered only where the shortcut before it fails.
func TestEachShortcutHelpsOneFamilyAndIsDefeatedByAnother(t *testing.T) {
	t.Parallel()
	member := func(family string, n int) spec.Graph { return *testkit.Member(family, n).Graph }
	for _, c := range []struct {
		shortcut, phase  string
		helped, defeated spec.Graph
	}{
		{"merging directly", "stars", shuffled("dense", 100), member("path", 4096)},
		{"contracting locally", "hook", member("path", 4096), shuffled("path", 4096)},
		{"jumping to the roots", "stars/tour", shuffled("path", 4096), member("stubborn-cycle", 4096)},
		{"gathering the forests", "merge/in pairs", shuffled("path", 4096), shuffled("dense", 200)},
	} {
		enters := func(g spec.Graph) bool {
			return slices.ContainsFunc(costOf(t, coarse.Components.Algorithm, g, 16).Phases,
				func(phase cgm.PhaseCost) bool {
					return phase.Name == "components/"+c.phase
				})
		}
		if enters(c.helped) || !enters(c.defeated) {
			t.Errorf("%s: the phase %s is entered %v and %v", c.shortcut, c.phase, enters(c.helped), enters(c.defeated))
		}
	}
}

// The families of the sweep have about as many edges as vertices. The words are most at the two extremes.
func TestBudgetsHoldWithNoEdgesAndWithFewVertices(t *testing.T) {
	t.Parallel()
	s := kinds.Seeded(1)
	for range testkit.Depth(12, 400) {
		p := 2 + s(12)
		items, options := 1+s(kinds.Pick(s, []int{3 * p, p * p, 2 * p * p * p})), cgm.Options{Processors: p}
		crowded := spec.Graph{N: 1 + s(2*p)}
		for range items {
			crowded.Edges = append(crowded.Edges, s.Pair(crowded.N))
		}
		queries := spec.LCAQueries{Parent: make(spec.Forest, crowded.N), Queries: crowded.Edges}
		if err := errors.Join(
			judged(coarse.Blocks.Algorithm, oracle.Blocks, spec.Graph{N: items}, options),
			judged(coarse.Blocks.Algorithm, oracle.Blocks, crowded, options),
			judged(coarse.OpenEars.Algorithm, oracle.OpenEars, crowded, options),
			judged(coarse.LCA, oracle.LCA, spec.LCAQueries{Parent: make(spec.Forest, items)}, options),
			judged(coarse.LCA, oracle.LCA, queries, options)); err != nil {
			t.Fatal(err)
		}
	}
}

// Its bound allows for the repeats, so only the test of growth can tell.
func TestAHiddenLgPFailsTheQuickSweep(t *testing.T) {
	t.Parallel()
	slowed := coarse.Components.Algorithm
	slowed.Rounds.At = func(s spec.Size) int { return spec.Lg(s.P) * coarse.Components.Rounds.At(s) }
	slowed.Program = cgm.SPMD(
		func(g spec.Graph) (spec.Size, []spec.Edge) { return spec.Size{N: g.N, M: len(g.Edges)}, g.Edges },
		func(p *cgm.Processor, s spec.Size, block []spec.Edge) []coarse.Entry {
			scope := p.Scope()
			for range spec.Lg(p.Count()) {
				coarse.Components.OnShares(p, s.N, s.M, block)
				scope.Keep()
			}
			return nil
		},
		func(spec.Size, []coarse.Entry) [][]spec.Vertex { return nil })
	plan := catalog.CGMGraphs
	plan.Quick = slices.DeleteFunc(slices.Clone(plan.Quick), func(s catalog.Series) bool { return s.Name != "N/p = p" })
	err := sweep.OfCGM("", "", plan, slowed, kinds.Graphs.Member).Sweep(false, func(string, catalog.Point) {}).Err
	if err == nil || !strings.Contains(err.Error(), "rounds / lg p grows") {
		t.Error(err)
	}
}
