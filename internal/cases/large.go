package cases

import (
	"fmt"
	"iter"
	"math"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/spec"
)

// Sizes, depths and degrees that 8 and 16 bits just fail to hold.
const (
	past8   = 1<<8 + 3
	past16  = 1<<16 + 3
	largest = math.MaxInt
)

type landmark struct {
	family   string
	n        int
	shuffled bool
}

// The most telling come first, since a slow program sees only a few.
var (
	graphLandmarks = []landmark{
		{"wheel", past8, true}, {"path", past16, false}, {"star", past16, false}, {"cycle", past16, true}, {"matching", 2 * past16, false},
		{"block-tree", past16, true}, {"path", largest, false}, {"star", largest, false}, {"cycle", past8, false}, {"complete", past8, true},
		{"k-tree", past16, true}, {"dfs", past16, true}, {"grid", 900, false}, {"fan", past16, false}, {"cactus", past16, true},
		{"tree", largest, true}, {"cycle", largest, false}, {"grid", past16, false}, {"random", past16, false}, {"bit-reversed", past16, false},
	}
	listLandmarks       = []landmark{{"list", past8, false}, {"sequential-list", past16, false}, {"list", largest, false}, {"bit-reversed-list", past16, false}}
	expressionLandmarks = []landmark{{"random", 2 * past8, false}, {"left", 2 * past16, false}, {"right", largest, false}, {"random", largest, false}}
)

// Large yields inputs of the shapes that small ones miss, with their names. The caller must still ask [Class.Allows].
func (c Class) Large(s kinds.Source, most int) iter.Seq2[string, spec.Request] {
	return func(yield func(string, spec.Request) bool) {
		landmarks := map[Shape][]landmark{List: listLandmarks, Expression: expressionLandmarks}[c.Shape]
		if landmarks == nil {
			landmarks = graphLandmarks
		}
		met := map[landmark]bool{}
		for _, l := range landmarks {
			if l.n = min(l.n, most); l.n <= MostSmall || met[l] {
				continue
			}
			met[l] = true
			var r spec.Request
			if c.Shape == Expression {
				r, l.family = expression(s, (l.n+1)/2, l.family), map[string]string{"left": "left comb", "right": "right comb", "random": "random tree"}[l.family]
			} else {
				r = c.Fit(s, fromItsStart(member(s, l.family, corpus.Params{N: l.n, Shuffle: l.shuffled})))
			}
			if n, _ := Size(r); !yield(fmt.Sprint(l.family, " of ", n), r) {
				return
			}
		}
	}
}

// fromItsStart keeps a path deep.
func fromItsStart(r spec.Request) spec.Request {
	if r.Root == nil && r.Graph != nil {
		r.Root = new(spec.Vertex)
	}
	return r
}
