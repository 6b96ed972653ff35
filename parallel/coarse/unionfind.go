package coarse

import (
	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// A unionFind is one processor's disjoint sets, by size and path halving. Every step is charged.
type unionFind struct {
	p *cgm.Processor
	// up has each member's parent, and at a root the size of its set, negated.
	up []int32
}

func newUnionFind(p *cgm.Processor, n int) unionFind {
	return unionFind{p, co.Map(p, n, func(int) int32 { return -1 })}
}

func (u unionFind) find(x int32) int32 {
	steps := 1
	for ; u.up[x] >= 0; steps++ {
		if grandparent := u.up[u.up[x]]; grandparent >= 0 {
			u.up[x] = grandparent
		}
		x = u.up[x]
	}
	u.p.Charge(steps)
	return x
}

// unite returns the member that stops being a root, or spec.None if the two were together.
func (u unionFind) unite(a, b int32) int32 {
	larger, smaller := u.find(a), u.find(b)
	if larger == smaller {
		return spec.None
	}
	if u.up[larger] > u.up[smaller] {
		larger, smaller = smaller, larger
	}
	u.up[larger] += u.up[smaller]
	u.up[smaller] = larger
	return smaller
}
