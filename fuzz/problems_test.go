package fuzz_test

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/trial"
)

func FuzzComponents(f *testing.F)        { fuzzProblem(f, "components") }
func FuzzSpanningForest(f *testing.F)    { fuzzProblem(f, "spanning-forest") }
func FuzzBridges(f *testing.F)           { fuzzProblem(f, "bridges") }
func FuzzCutVertices(f *testing.F)       { fuzzProblem(f, "cut-vertices") }
func FuzzBlocks(f *testing.F)            { fuzzProblem(f, "blocks") }
func FuzzTwoEdgeComponents(f *testing.F) { fuzzProblem(f, "two-edge-components") }
func FuzzCycleBasis(f *testing.F)        { fuzzProblem(f, "cycle-basis") }
func FuzzEars(f *testing.F)              { fuzzProblem(f, "ears") }
func FuzzOpenEars(f *testing.F)          { fuzzProblem(f, "open-ears") }
func FuzzChordal(f *testing.F)           { fuzzProblem(f, "chordal") }
func FuzzDFSTree(f *testing.F)           { fuzzProblem(f, "dfs-tree") }
func FuzzDFSOrder(f *testing.F)          { fuzzProblem(f, "dfs-order") }
func FuzzDFSRoots(f *testing.F)          { fuzzProblem(f, "dfs-roots") }
func FuzzPruningLevels(f *testing.F)     { fuzzProblem(f, "pruning-levels") }
func FuzzLCA(f *testing.F)               { fuzzProblem(f, "lca") }
func FuzzListRank(f *testing.F)          { fuzzProblem(f, "list-rank") }
func FuzzEulerTour(f *testing.F)         { fuzzProblem(f, "euler-tour") }
func FuzzExpression(f *testing.F)        { fuzzProblem(f, "expression") }

func FuzzUnrootedTree(f *testing.F) {
	fuzzChoices(f, func(s kinds.Source) error {
		_, err := trial.TryRecognition(s.SpannedGraph(9))
		return err
	})
}

func FuzzCREWResults(f *testing.F) {
	fuzzChoices(f, func(s kinds.Source) error {
		return errors.Join(trial.TryCREWGraphResults(s.Graph(12), s), trial.TryCREWForestResults(s.LCAQueries(12).Parent, s))
	})
}

func FuzzEREWResults(f *testing.F) { fuzzChoices(f, trial.TryEREWResults) }

func FuzzCGMResults(f *testing.F) { fuzzChoices(f, trial.TryCGMResults) }

func fuzzProblem(f *testing.F, name string) {
	fuzzChoices(f, func(s kinds.Source) error {
		c := trial.Named(name).Draw(s, 8)
		_, judgeFault := c.TryJudge(s)
		return errors.Join(c.TrySolvers(s, catalog.Machines...), judgeFault, c.TryCodecs())
	})
}

func fuzzChoices(f *testing.F, try func(kinds.Source) error) {
	random := rand.NewChaCha8([32]byte{})
	for length := 0; length < 200; length += 20 {
		seed := make([]byte, length)
		random.Read(seed)
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, choices []byte) {
		if err := try(kinds.Bytes(choices)); err != nil {
			t.Fatal(err)
		}
	})
}
