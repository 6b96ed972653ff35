package sequential

import (
	"math"

	"github.com/lockstep/lockstep/spec"
)

type weight interface{ int64 | float64 }

// isFloat is a constant in each instance, where a type switch would cost time.
func isFloat[W weight]() bool { return W(1)/2 != 0 }

// farthest is the distance of a vertex that no path reaches.
func farthest[W weight]() W {
	if isFloat[W]() {
		return W(math.Inf(1))
	}
	return spec.Unreachable
}

func asWeights[W weight](numbers []W) spec.Weights {
	ints, _ := any(numbers).([]int64)
	floats, _ := any(numbers).([]float64)
	return spec.Weights{Ints: ints, Floats: floats}
}
