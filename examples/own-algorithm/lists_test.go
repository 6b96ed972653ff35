package lists

import (
	"math/rand/v2"
	"path/filepath"
	"testing"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/problem/kind"
	"github.com/lockstep/lockstep/properties"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

var reversal = problem.Problem[spec.List, spec.List]{Name: "reversal", Input: kind.Lists, Reference: reverseInOrder}

func reverseInOrder(next spec.List) spec.List {
	previous := make(spec.List, len(next))
	for v := range previous {
		previous[v] = spec.Vertex(v)
	}
	for v, successor := range next {
		if int(successor) != v {
			previous[successor] = spec.Vertex(v)
		}
	}
	return previous
}

func shuffledList(n int) spec.List {
	order, next := rand.New(rand.NewPCG(1, 1)).Perm(n), make(spec.List, n)
	for i, v := range order {
		next[v] = spec.Vertex(order[min(i+1, n-1)])
	}
	return next
}

var families = map[string]func(n int) spec.List{"shuffled": shuffledList}

func TestRankIsRight(t *testing.T) { properties.OnPRAM(t, properties.ListRank, Rank) }

func TestRankCostsWhatItClaims(t *testing.T) {
	properties.SweepPRAM(t, Rank, properties.PRAMSweep[spec.List]{
		Work:     formula.Product(formula.N, formula.LgN),
		Depth:    formula.LgN,
		Families: families,
		Plots:    filepath.Join(t.ArtifactDir(), "plots.html"),
	})
}

func TestReverseIsRight(t *testing.T) { properties.OnCGM(t, properties.For(reversal), Reverse) }

func TestReverseCostsWhatItClaims(t *testing.T) {
	properties.SweepCGM(t, Reverse, properties.CGMSweep[spec.List]{
		Rounds:   formula.Constant(1),
		H:        formula.NPerP,
		Memory:   formula.NPerP,
		Work:     formula.NPerP,
		Families: families,
		Plots:    filepath.Join(t.ArtifactDir(), "plots.html"),
	})
}

func TestBothCanBeTraced(t *testing.T) {
	folder := t.ArtifactDir()
	if _, _, err := Rank.Run(shuffledList(8), pram.Options{Trace: filepath.Join(folder, "rank.html")}); err != nil {
		t.Error(err)
	}
	_, _, err := Reverse.Run(shuffledList(40), cgm.Options{Trace: filepath.Join(folder, "reverse.html")})
	if err != nil {
		t.Error(err)
	}
}
