package kinds

import (
	"iter"
	"math"

	"github.com/lockstep/lockstep/problem"
)

// Sizes, depths and degrees that 8 and 16 bits just fail to hold.
const (
	past8   = 1<<8 + 3
	past16  = 1<<16 + 3
	largest = math.MaxInt
)

// mostSmall is the size up to which a search enumerates, so that a large shape adds nothing.
const mostSmall = 7

// A landmark is a large input of a shape that small ones miss.
type landmark struct {
	shape    string
	n        int
	shuffled bool
}

// The most telling come first, since a slow program sees only a few.
var graphLandmarks = []landmark{
	{shape: "wheel", n: past8, shuffled: true},
	{shape: "path", n: past16},
	{shape: "star", n: past16},
	{shape: "cycle", n: past16, shuffled: true},
	{shape: "matching", n: 2 * past16},
	{shape: "block-tree", n: past16, shuffled: true},
	{shape: "path", n: largest},
	{shape: "star", n: largest},
	{shape: "cycle", n: past8},
	{shape: "complete", n: past8, shuffled: true},
	{shape: "k-tree", n: past16, shuffled: true},
	{shape: "dfs", n: past16, shuffled: true},
	{shape: "grid", n: 900},
	{shape: "fan", n: past16},
	{shape: "cactus", n: past16, shuffled: true},
	{shape: "tree", n: largest, shuffled: true},
	{shape: "cycle", n: largest},
	{shape: "grid", n: past16},
	{shape: "random", n: past16},
	{shape: "bit-reversed", n: past16},
}

// large makes a kind's Large. It builds each landmark once, at no more than the size that is allowed.
func large[I any](
	landmarks []landmark, build func(Source, landmark) I,
) func(problem.Source, int) iter.Seq2[string, I] {
	return func(s problem.Source, most int) iter.Seq2[string, I] {
		return func(yield func(string, I) bool) {
			met := map[landmark]bool{}
			for _, l := range landmarks {
				l.n = min(l.n, most)
				if l.n <= mostSmall || met[l] {
					continue
				}
				met[l] = true
				if !yield(l.shape, build(s, l)) {
					return
				}
			}
		}
	}
}
