package testkit

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/spec"
)

// RapidChoices lets rapid make, and so shrink, a generator's choices.
func RapidChoices(t *rapid.T) kinds.Source {
	return func(n int) int { return rapid.IntRange(0, n-1).Draw(t, "choice") }
}

// FuzzChoices fuzzes a trial that takes its choices from the fuzzer's bytes.
func FuzzChoices(f *testing.F, try func(kinds.Source) error) {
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

// CGMProcessors chooses from 1 to 64, and mostly few, since a round takes time p².
func CGMProcessors(s kinds.Source) int {
	if s(Depth(100, 10)) == 7 {
		return 1 + s(64)
	}
	return 1 + s(4)
}

// Union puts two graphs side by side.
func Union(a, b spec.Graph) spec.Graph {
	both := spec.Graph{N: a.N + b.N, Edges: slices.Clone(a.Edges)}
	for _, e := range b.Edges {
		both.Edges = append(both.Edges, spec.Edge{e[0] + spec.Vertex(a.N), e[1] + spec.Vertex(a.N)})
	}
	return both
}
