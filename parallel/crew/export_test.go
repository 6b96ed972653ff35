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
