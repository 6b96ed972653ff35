package properties_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"
	"pgregory.net/rapid"

	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/coarse"
	"github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/parallel/crew"
	"github.com/lockstep/lockstep/parallel/erew"
	"github.com/lockstep/lockstep/properties"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

type suiteOf[I, A any] = func(testing.TB, func(I) A, ...properties.Option)

// door certifies our own solvers as a user would theirs. An algorithm may be nil.
func door[I, A any](
	t *testing.T, name string, problem suiteOf[I, A], solve func(I) A, onPRAM *pram.Algorithm[I, A],
	onCGM *cgm.Algorithm[I, A],
) {
	t.Run(name, func(t *testing.T) {
		t.Parallel()
		problem(t, solve, properties.Cases(testkit.Depth(1000, 50_000)), properties.MaxN(testkit.Depth(1000, 200_000)))
		if onPRAM != nil {
			properties.OnPRAM(t, problem, *onPRAM, properties.Cases(testkit.Depth(100, 1000)),
				properties.MaxN(testkit.Depth(40, 300)))
		}
		if onCGM != nil {
			properties.OnCGM(t, problem, *onCGM, properties.Cases(testkit.Depth(10, 700)),
				properties.MaxN(testkit.Depth(12, 10_240)))
		}
	})
}

func TestOurSolversGoThroughTheSameDoor(t *testing.T) {
	t.Parallel()
	door(t, "components", properties.Components, sequential.Components, &crew.Components, &coarse.Components.Algorithm)
	door(t, "spanning-forest", properties.SpanningForest, sequential.SpanningForest, &crew.SpanningForest,
		&coarse.SpanningForest.Algorithm)
	door(t, "bridges", properties.Bridges, sequential.Bridges, &crew.Bridges, &coarse.Bridges.Algorithm)
	door(t, "cut-vertices", properties.CutVertices, sequential.CutVertices, &crew.CutVertices,
		&coarse.CutVertices.Algorithm)
	door(t, "blocks", properties.Blocks, sequential.Blocks, &crew.Blocks, &coarse.Blocks.Algorithm)
	door(t, "two-edge-components", properties.TwoEdgeComponents, sequential.TwoEdgeComponents, &crew.TwoEdgeComponents,
		&coarse.TwoEdgeComponents.Algorithm)
	door(t, "cycle-basis", properties.CycleBasis, func(g spec.Graph) spec.Walks {
		return testkit.Must(sequential.FundamentalCycles(g))
	}, nil, nil)
	door(t, "ears", properties.Ears, sequential.Ears, nil, &coarse.Ears.Algorithm)
	door(t, "open-ears", properties.OpenEars, sequential.OpenEars, nil, &coarse.OpenEars.Algorithm)
	door(t, "chordal", properties.Chordal, sequential.Chordal, nil, &coarse.Chordal.Algorithm)
	door(t, "dfs-tree", properties.DFSTree, sequential.DFSTree, nil, nil)
	door(t, "dfs-order", properties.DFSOrder, sequential.DFSOrder, nil, nil)
	door(t, "dfs-roots", properties.DFSRoots, sequential.DFSRoots, &erew.DFSRoots, nil)
	door(t, "pruning-levels", properties.PruningLevels, sequential.PruningLevels, &erew.PruningLevels, nil)
	door(t, "lca", properties.LCA, sequential.LCA, &crew.LCA, &coarse.LCA)
	door(t, "list-rank", properties.ListRank, sequential.ListRank, &erew.ListRank, &coarse.ListRank)
	door(t, "euler-tour", properties.EulerTour, sequential.EulerTour, &erew.EulerTour, &coarse.EulerTour)
	door(t, "expression", properties.Expression, sequential.Evaluate, nil, &coarse.Expression)
}

func ignoringRepeats(g spec.Graph) []spec.Edge {
	for i, e := range g.Edges {
		g.Edges[i] = e.Sorted()
	}
	slices.SortFunc(g.Edges, func(a, b spec.Edge) int { return slices.Compare(a[:], b[:]) })
	return sequential.Bridges(spec.Graph{N: g.N, Edges: slices.Compact(g.Edges)})
}

func TestFailuresSayWhatAndWhy(t *testing.T) {
	t.Parallel()
	release := make(chan bool)
	defer close(release)
	optimistic, smuggling, gathering := erew.WyllieListRank, erew.WyllieListRank, coarse.ListRank
	optimistic.Steps = spec.Bound{Formula: "5n/p + 99", At: func(s spec.Size) int { return 5*s.N/s.P + 99 }}
	smuggling.Program = func(m *pram.Machine, l spec.List) []int {
		turn := 0
		m.Step(len(l), func(i int) { turn = i })
		return append(sequential.ListRank(l), make([]int, len(l)-1-turn)...)
	}
	gathering.Program = cgm.SPMD(func(l spec.List) (int, []spec.Vertex) { return 0, l },
		func(p *cgm.Processor, _ int, next []spec.Vertex) []int {
			return sequential.ListRank(collective.Gather(p, next))
		},
		func(_ int, ranks []int) []int { return ranks })
	for want, run := range map[string]func(testing.TB){
		`failed (wrong)|{"n":2,"edges":[[0,1],[0,1]]}|with properties.Simple|(-want +got)`: func(t testing.TB) {
			properties.Bridges(t, ignoringRepeats)
		},
		`failed (crash): the function panicked|{"n":0,"edges":[]}|certify_test.go`: func(t testing.TB) {
			properties.Bridges(t, func(g spec.Graph) []spec.Edge { return g.Edges[:1] })
		},
		`failed (timeout)|{"next":[`: func(t testing.TB) {
			hanging := func(spec.List) []int { <-release; return nil }
			properties.ListRank(t, hanging, properties.Timeout(10*time.Millisecond))
		},
		`is flaky|{"n":2,"edges":[[0,1]]}`: func(t testing.TB) {
			coin := rand.New(rand.NewPCG(1, 1))
			properties.Bridges(t, func(g spec.Graph) []spec.Edge {
				bridges := sequential.Bridges(g)
				return bridges[min(len(bridges), coin.IntN(2)):]
			})
		},
		`with p = 1|pass the bound, 5n/p + 99`: func(t testing.TB) {
			properties.OnPRAM(t, properties.ListRank, optimistic)
		},
		`depends on the order of the processors`: func(t testing.TB) {
			properties.OnPRAM(t, properties.ListRank, smuggling)
		},
		`words received pass the budget`: func(t testing.TB) {
			properties.OnCGM(t, properties.ListRank, gathering)
		},
	} {
		failing := &testkit.Recorder{TB: t}
		run(failing)
		for part := range strings.SplitSeq(want, "|") {
			if !strings.Contains(failing.Errors, part) {
				t.Errorf("want %s in:\n%s", part, failing.Errors)
			}
		}
	}
	properties.Bridges(t, ignoringRepeats, properties.Simple, properties.Connected, properties.Nonempty,
		properties.MaxN(100), properties.Seed(3))
}

func TestASavedCounterexampleIsTriedFirst(t *testing.T) {
	folder, failing := t.TempDir(), &testkit.Recorder{TB: t}
	for range 2 {
		failing.Errors = ""
		properties.Bridges(failing, ignoringRepeats, properties.Save(folder))
	}
	if !strings.Contains(failing.Errors, "found: case 1 ") || len(testkit.Must(os.ReadDir(folder))) != 1 {
		t.Error(failing.Errors)
	}
}

func TestRapidGeneratesValidInputs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		if err := properties.SpannedGraphs.Rapid(20).Draw(t, "graph").Validate(); err != nil {
			t.Fatal(err)
		}
	})
}

func ExampleInputs_Gopter() {
	everyGraphIsChordal := prop.ForAll(func(g spec.Graph) bool {
		return sequential.Chordal(g).Chordal
	}, properties.Graphs.Gopter(30))
	result := everyGraphIsChordal.Check(gopter.DefaultTestParametersWithSeed(1))
	fmt.Println(result.Args[0].Arg)
	// Output: {4 [[0 1] [0 2] [1 3] [2 3]]}
}
