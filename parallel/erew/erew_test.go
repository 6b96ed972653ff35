package erew_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/sweep"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/parallel/erew"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

func ours[I, A any](t testing.TB, a pram.Algorithm[I, A], in I, processors int) A {
	t.Helper()
	answer, _, err := a.Run(in, pram.Options{Processors: processors})
	if err != nil {
		t.Fatalf("%+v with p = %d: %v", in, processors, err)
	}
	return answer
}

// The generator is the one behind the properties and the fuzz targets.
func TestGeneratedCasesHaveDFSTreesAndIgnoredEdges(t *testing.T) {
	t.Parallel()
	for _, most := range []int{8, 60} {
		s, cases, depthFirst, ignoring := kinds.Seeded(1), testkit.Depth(500, 20_000), 0, 0
		for range cases {
			g := s.SpannedGraph(most)
			roots, levels := ours(t, erew.DFSRoots, g, 1+s(200)), ours(t, erew.PruningLevels, g, 1+s(200))
			if !slices.Equal(roots, sequential.DFSRoots(g)) || !slices.Equal(roots, sequential.DFSRootsByPruning(g)) ||
				!slices.Equal(levels, sequential.PruningLevels(g)) {
				t.Fatalf("%+v: got the roots %v and the levels %v", g, roots, levels)
			}
			if len(roots) > 0 {
				depthFirst++
			}
			if !slices.Equal(testkit.Must(erew.Step3Levels(g)), levels) {
				ignoring++
			}
		}
		t.Logf("of %d cases with up to %d vertices, %d are DFS trees and %d ignore an edge",
			cases, most, depthFirst, ignoring)
		if 3*depthFirst < cases || depthFirst == cases || ignoring == 0 {
			t.Fail()
		}
	}
}

func TestListsOfEveryShapeAndLength(t *testing.T) {
	t.Parallel()
	lists := slices.Collect(corpus.Lists(testkit.Depth(6, 8)))
	for _, family := range sweep.Named("list-rank/erew/anderson-miller").Families {
		for n := 1; n < testkit.Depth(200, 3000); n++ {
			lists = append(lists, testkit.Member(family, n).Next)
		}
	}
	for i, list := range lists {
		if err := oracle.ListRank(list, ours(t, erew.ListRank, list, 1+i%len(list))); err != nil {
			t.Fatal(list, err)
		}
	}
}

func TestWyllieFailsTheGrowthTestOfOptimalRanking(t *testing.T) {
	t.Parallel()
	study := sweep.Named("list-rank/erew/wyllie")
	study.Plan = sweep.Named("list-rank/erew/anderson-miller").Plan
	result := study.Sweep(testkit.Depth(false, true), func(string, catalog.Point) {})
	t.Log(result.Growths)
	message := fmt.Sprint(result.Err)
	if !strings.Contains(message, "steps / lg n grows") || !strings.Contains(message, "work / n grows") {
		t.Error(result.Err)
	}
}

func TestInvalidInputsAreRefused(t *testing.T) {
	_, _, weights := erew.ListPrefixSums.Run(erew.WeightedList{Next: spec.List{0}}, pram.Options{})
	_, _, root := erew.CheckRooted.Run(erew.RootedSpanningTree{Root: 3}, pram.Options{})
	if weights == nil || root == nil {
		t.Error(weights, root)
	}
}

// BenchmarkRankings reports counts, from which to read where the two cross.
func BenchmarkRankings(b *testing.B) {
	for lg := 10; lg <= 24; lg += 2 {
		list := testkit.Member("list", 1<<lg).Next
		for name, ranking := range map[string]pram.Algorithm[spec.List, []int]{
			"anderson-miller": erew.ListRank,
			"wyllie":          erew.WyllieListRank,
		} {
			b.Run(fmt.Sprintf("2^%d/%s", lg, name), func(b *testing.B) {
				for b.Loop() {
					_, cost, err := ranking.Run(list, pram.Options{})
					if err != nil {
						b.Fatal(err)
					}
					b.ReportMetric(float64(cost.Steps), "steps")
					b.ReportMetric(float64(cost.Work)/float64(len(list)), "work/n")
				}
			})
		}
	}
}
