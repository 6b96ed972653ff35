package certify_test

import (
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

func meetsRoundSizes[I any](k problem.Kind[I]) func(*testing.T) {
	return func(t *testing.T) {
		ns, ms := map[int]bool{}, map[int]bool{}
		p := problem.Problem[I, int]{Name: "zero", Input: k.UpTo(1100), Reference: func(I) int { return 0 }}
		result := testkit.Must(search(t, p, 1000, func(in I) int {
			n, m := k.Size(in)
			ns[n], ms[m] = true, true
			return 0
		}))
		for _, round := range []int{50, 64, 100, 128, 200, 256, 500, 512, 1000, 1024} {
			for size := round - 1; size <= round+1; size++ {
				if !ns[size] || !ms[size] {
					t.Errorf("%d: met as n: %v; as m: %v", size, ns[size], ms[size])
				}
			}
		}
		if result.Unreached != nil || result.RoundUpTo != 1024 {
			t.Errorf("%+v", result.Coverage)
		}
	}
}

func TestBothCountsMeetEveryRoundSize(t *testing.T) {
	t.Run("graphs", meetsRoundSizes(kinds.Graphs.Narrow("simple", "connected")))
	t.Run("trees", meetsRoundSizes(kinds.RootedTrees.Kind))
	t.Run("queries", meetsRoundSizes(kinds.IncreasingPairs(kinds.ParentsFirst(kinds.LCAQueries.Kind))))
	t.Run("lists", meetsRoundSizes(kinds.Lists.Kind))
}

func TestAUsersShapeIsSearchedAndShrunk(t *testing.T) {
	p := sorting
	p.Input.Large = []problem.Shape[[]int]{{Name: "all alike", Make: func(_ problem.Source, n int) []int {
		return make([]int, n)
	}}}
	f := shrunk(t, p, func(list []int) []int { return sorted(list)[:min(len(list), 700)] })
	if f.Size.N != 701 || f.Shape != "all alike" {
		t.Errorf("%d items, of the shape %q", f.Size.N, f.Shape)
	}
}

func TestAPassNamesWhatItDidNotReach(t *testing.T) {
	size := func(g spec.Graph) int { return g.N }
	p := problem.Problem[spec.Graph, int]{Name: "size", Input: kinds.Graphs.UpTo(5000), Reference: size}
	result := testkit.Must(search(t, p, 50, size))
	u := result.Unreached
	if u == nil || u.Cases+result.LargeCases != u.OfCases {
		t.Fatalf("%+v, after %d large cases", u, result.LargeCases)
	}
	if !slices.Contains(u.Shapes, "grid") || !slices.Contains(u.RoundSizes, 4096) || result.RoundUpTo >= 4096 {
		t.Errorf("%+v", u)
	}
}

func TestNoHintIsGivenForAClassThatFailsAtTheSizeFound(t *testing.T) {
	p := problem.Problem[spec.Graph, bool]{
		Name: "yes", Input: kinds.Graphs.UpTo(300), Reference: func(spec.Graph) bool { return true },
	}
	result := testkit.Must(search(t, p, 1000, func(g spec.Graph) bool { return g.N < 100 }))
	if f := result.Failure; f.Kind != certify.Wrong || f.Size != (spec.Size{N: 100}) || result.Narrower != nil {
		t.Errorf("%+v, with the hint %+v", f.Size, result.Narrower)
	}
}
