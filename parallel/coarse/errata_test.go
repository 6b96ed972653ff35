//lockstep:allow these tests deal inputs and collect results by hand, outside any bound

package coarse_test

import (
	"cmp"
	"errors"
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/parallel/coarse"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// Each test here is an entry of docs/errata.md.

// printedRulers is steps 1 to 4 of Algorithm 1, in sequence, on a list whose i-th element is on owner[i].
// With unlucky set, step 3 starts at a run's second element, and step 4.3 looks at neighbours that are not selected.
func printedRulers(owner []int, iterations int, unlucky bool) (selected []bool) {
	n := len(owner)
	selected, s := make([]bool, n), make([]int, n)
	for i := range s {
		s[i], selected[i] = min(i+1, n-1), true
	}
	linked := func(i int) bool { return i >= 0 && s[i] != i && selected[i] && selected[s[i]] }
	// thin decides for each run of linked elements on one processor, a lone one too, from the state before.
	thin := func(lone func(between, isMaximum bool) bool, keepOdd int, guarded bool) {
		next := make([]bool, n)
		for before, first := -1, 0; first < n; first++ {
			if !selected[first] {
				continue
			}
			run := []int{first}
			for last := first; linked(last) && owner[s[last]] == owner[first]; last = s[last] {
				run = append(run, s[last])
			}
			last := run[len(run)-1]
			between := linked(before) && linked(last)
			isMaximum := before >= 0 && max(owner[before], owner[s[last]]) < owner[first]
			for k, i := range run {
				next[i] = k%2 == keepOdd && (len(run) != 2 || isMaximum || guarded && !between)
			}
			if len(run) == 1 {
				next[first] = lone(between, isMaximum)
			}
			before, first = last, last
		}
		selected = next
	}
	keepOdd := 0
	if unlucky {
		keepOdd = 1
	}
	thin(func(_, isMaximum bool) bool { return isMaximum }, keepOdd, false)
	for range iterations {
		for i, target := range slices.Clone(s) {
			if !selected[target] {
				s[i] = s[target] // The later pointers are still the old ones.
			}
		}
		thin(func(between, isMaximum bool) bool { return !between || isMaximum }, 0, !unlucky)
	}
	return selected
}

func count(flags []bool) (set int) {
	return len(slices.DeleteFunc(slices.Clone(flags), func(flag bool) bool { return !flag }))
}

func longestGap(selected []bool) (longest int) {
	gap := 0
	for _, is := range selected {
		gap++
		if is {
			gap = 0
		}
		longest = max(longest, gap)
	}
	return longest
}

// ourRulers lays the list out on the owners, which must have equal shares, and also checks its ranks.
func ourRulers(t *testing.T, owner []int) (selected []bool) {
	p := slices.Max(owner) + 1
	list, cell, used := make(spec.List, len(owner)), make([]spec.Vertex, len(owner)), make([]int, p)
	for i, o := range owner {
		cell[i], used[o] = spec.Vertex(o*len(owner)/p+used[o]), used[o]+1
	}
	for i := range cell {
		list[cell[i]] = cell[min(i+1, len(cell)-1)]
	}
	options := cgm.Options{Processors: p}
	if err := errors.Join(
		judged(coarse.RulingSetListRank, oracle.ListRank, list, options),
		judged(coarse.ListRank, oracle.ListRank, list, options)); err != nil {
		t.Fatal(err)
	}
	byCell := testkit.Must(coarse.Rulers(list, p))
	for _, c := range cell {
		selected = append(selected, byCell[c])
	}
	return selected
}

func TestErrataLemma1(t *testing.T) {
	owner := []int{3, 5, 0, 6, 1, 4, 2, 7}
	if left := count(printedRulers(owner, 3, false)); left != 3 {
		t.Errorf("%d of 2³ elements are left, and the lemma allows 2", left)
	}
	ourRulers(t, owner)
}

func TestErrataTheRulingSetOutgrowsAShare(t *testing.T) {
	const n = 1 << 14
	var shares []float64
	for _, p := range []int{16, 256} {
		// Positions are dealt by their power of 3, then their lowest ternary digit that is not 0.
		kind := func(position int) (k int) {
			for position++; position%3 == 0; position /= 3 {
				k += 3
			}
			return k + position%3
		}
		positions, owner := make([]int, n), make([]int, n)
		for i := range positions {
			positions[i] = i
		}
		slices.SortStableFunc(positions, func(a, b int) int { return cmp.Compare(kind(a), kind(b)) })
		for place, i := range positions {
			owner[i] = place * p / n
		}
		shares = append(shares, float64(count(printedRulers(owner, spec.Lg(p), false))*p)/n)
		if p == 16 && count(ourRulers(t, owner)) > n/p/3 {
			t.Error("our set is over a third of a share")
		}
	}
	t.Log(shares)
	if shares[1] < 1.5*shares[0] {
		t.Error("the printed set should grow against n/p")
	}
}

func TestErrataLemmas2And4UnderAnUnluckyReading(t *testing.T) {
	owner := slices.Repeat([]int{0, 0, 1, 1, 0, 1}, 1000)
	printed, ours := longestGap(printedRulers(owner, 1, true)), longestGap(ourRulers(t, owner))
	if printed < 5000 || ours > 8 {
		t.Errorf("the longest gaps are %d as printed, and %d in ours", printed, ours)
	}
}

func overspends(t *testing.T, p int, budget cgm.Budget, program func(*cgm.Processor)) {
	t.Helper()
	_, err := cgm.Run(cgm.Options{Processors: p}, cgm.Budget{H: budget.H}, program)
	if overspent := (*cgm.BudgetError)(nil); !errors.As(err, &overspent) {
		t.Error("the printed step should pass our budget, but:", err)
	}
}

// Under round robin, the selected elements are all on the last processor, and soon everyone points there.
func TestErrataJumpingIsNoHRelation(t *testing.T) {
	const p, n = 32, 1 << 16
	owner := make([]int, n)
	for i := range owner {
		owner[i] = i % p
	}
	selected := printedRulers(owner, 1, false)
	overspends(t, p, coarse.RulingSetListRank.Budget(spec.Size{N: n, P: p}), func(processor *cgm.Processor) {
		var requests []int
		for i := processor.ID(); i < n-p; i += p {
			requests = append(requests, i+1+slices.Index(selected[i+1:], true))
		}
		co.Send(processor, requests, func(i int) int { return owner[i] })
	})
	ourRulers(t, owner)
}

func TestErrataLemma7AndStep3(t *testing.T) {
	const p = 64
	matching := *testkit.Member("matching", 1<<17).Graph
	cgm.Run(cgm.Options{Processors: 1}, cgm.Budget{}, func(p *cgm.Processor) {
		if trees := len(coarse.RootsAfterHooking(p, testkit.Graph("0-1"), 2)); float64(trees) <= 2*4.0/9 {
			t.Errorf("one edge should leave more than (2/3)² n trees, not %d", trees)
		}
	})
	budget := coarse.Components.Budget(spec.Size{N: matching.N, M: len(matching.Edges), P: p})
	overspends(t, p, budget, func(p *cgm.Processor) { co.Gather(p, coarse.RootsAfterHooking(p, matching, 1)) })
	if err := judged(coarse.Components.Algorithm, oracle.Components, matching, cgm.Options{Processors: p}); err != nil {
		t.Error(err)
	}
}

func TestErrataNewLinks(t *testing.T) {
	path := testkit.Graph("0-1 1-2")
	hasCycle := func(gotLinks func(root spec.Vertex, parent spec.Forest) bool) bool {
		parent := spec.Forest{0, 0, 1} // After step 2.2(a) of the first iteration.
		before := slices.Clone(parent)
		for _, e := range path.Edges {
			for end := range e {
				root, other := before[e[end]], before[e[1-end]]
				if root != other && before.IsRoot(root) && !gotLinks(root, before) {
					parent[root] = other
				}
			}
		}
		return parent.Validate() != nil
	}
	ownPointerChanged := func(root spec.Vertex, parent spec.Forest) bool { return parent[root] != root }
	isPointedAt := func(root spec.Vertex, parent spec.Forest) bool { return slices.Contains(parent[root+1:], root) }
	if err := judged(coarse.Components.Algorithm, oracle.Components, path, cgm.Options{}); err != nil {
		t.Error(err)
	}
	if !hasCycle(ownPointerChanged) || hasCycle(isPointedAt) {
		t.Error("only the first reading should close a cycle")
	}
}
