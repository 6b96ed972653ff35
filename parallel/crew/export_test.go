package crew

import (
	"math"

	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/spec"
)

// WithoutCompaction is DSF with a matrix that keeps its size, and with no bound to stop it.
var WithoutCompaction = onGraphs(forestWithoutCompaction, stepBound{constant: math.MaxInt})

func forestWithoutCompaction(m *pram.Machine, a matrix) []spec.Edge {
	father := direct(m, a.n, connect(m, a.n, a.adjacent, func(bool) bool { return true }).levels)
	return treeEdges(father.Unload(), func(int) bool { return true })
}

// SlowedBlocks is Blocks with lg³ n more serial steps, in no phase of their own, which its bound allows for.
func SlowedBlocks() pram.Algorithm[spec.Graph, []spec.Vertex] {
	cube := func(n int) int { return spec.Lg(n) * spec.Lg(n) * spec.Lg(n) }
	slowed := onGraphs(func(m *pram.Machine, a matrix) []spec.Vertex {
		block := spanned(m, a).blocks()
		for range cube(a.n) {
			m.Step(1, func(int) {})
		}
		return block.Unload()
	}, stepBound{})
	slowed.Steps.At = func(s spec.Size) int { return Blocks.Steps.At(s) + cube(s.N) }
	return slowed
}
