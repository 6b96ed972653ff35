package kinds

import (
	"math"
	"slices"

	"github.com/lockstep/lockstep/problem"
)

// Sizes, depths and degrees that 8 and 16 bits just fail to hold.
const (
	past8   = 1<<8 + 3
	past16  = 1<<16 + 3
	largest = math.MaxInt
)

// A landmark is a shape that small inputs miss.
type landmark struct {
	shape string
	// In a list, an n from 1 to below past16 is the most that the shape can bear. Any other leaves it to the search.
	n        int
	shuffled bool
}

// The most telling come first, since a slow program sees only a few at full size.
var (
	graphLandmarks = []landmark{
		{shape: "deep fork on a triangle"},
		{shape: "star"},
		{shape: "cycle with trees", shuffled: true},
		{shape: "path"},
		{shape: "ladder"},
		{shape: "windmill"},
		{shape: "cycle"},
		{shape: "hub last"},
		{shape: "block-tree", shuffled: true},
		{shape: "k-tree", shuffled: true},
		{shape: "clique", shuffled: true},
		{shape: "matching"},
		{shape: "chain of triangles"},
		{shape: "legs-first caterpillar"},
		{shape: "legs-last caterpillar"},
		{shape: "broom"},
		{shape: "two hubs"},
		{shape: "wheel", shuffled: true},
		{shape: "fan"},
		{shape: "thick cycle"},
		{shape: "backward path"},
		{shape: "bundle"},
		{shape: "dfs", shuffled: true},
		{shape: "grid"},
		{shape: "random"},
		{shape: "bit-reversed"},
	}
	treeLandmarks = []landmark{
		{shape: "deep fork"},
		{shape: "path"},
		{shape: "legs-first caterpillar"},
		{shape: "legs-last caterpillar"},
		{shape: "even fork"},
		{shape: "star"},
		{shape: "broom"},
		{shape: "tree", shuffled: true},
		{shape: "binary tree"},
		{shape: "deep tree", shuffled: true},
		{shape: "caterpillar with bushy legs"},
		{shape: "spider"},
		{shape: "hub last"},
		{shape: "backward path"},
	}
)

// large makes a kind's Large, with one shape for the landmarks of each name.
func large[I any](landmarks []landmark, build func(Source, landmark) I) (shapes []problem.Shape[I]) {
	for _, l := range landmarks {
		shape := problem.Shape[I]{Name: l.shape, Make: func(s problem.Source, n int) I {
			return build(s, landmark{shape: l.shape, n: n, shuffled: l.shuffled})
		}}
		if l.shuffled {
			shape.Name = "shuffled " + l.shape
		}
		if l.n < past16 {
			shape.MaxN = l.n
		}
		met := slices.IndexFunc(shapes, func(other problem.Shape[I]) bool { return other.Name == shape.Name })
		if met < 0 {
			shapes = append(shapes, shape)
		} else if shape.MaxN == 0 {
			shapes[met].MaxN = 0
		}
	}
	return shapes
}
