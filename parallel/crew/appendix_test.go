package crew_test

import (
	"maps"
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// A slip is one place where the transcription below follows the print and not the repair.
type slip int

const (
	repaired slip = iota
	largestJ0
	namesModN
	loopTestPastLastColumn
	rootsPassedBelowPhase0
	depthByName
	step6dOnFinished
	noEarlyReturn
	textStartsAtDj
)

type pair = [2]int

// An appendix is the paper's Algorithm DSF, run in sequence, with its own names. Vertices count from 1.
type appendix struct {
	slip
	n, phase    int
	M           map[pair]bool
	B           map[pair]pair
	D, PTR      []int
	DV, FR      [][]int
	flag        []bool
	depth, root []int
}

func upTo(n int) (vertices []int) {
	for v := range n + 1 {
		vertices = append(vertices, v)
	}
	return vertices
}

func (a *appendix) live() []int {
	return slices.DeleteFunc(upTo(a.n)[1:], func(v int) bool { return a.flag[v] })
}

func stage1(g spec.Graph, s slip) *appendix {
	n := g.N
	a := &appendix{slip: s, n: n, M: map[pair]bool{}, B: map[pair]pair{}, D: upTo(n), DV: [][]int{upTo(n)},
		PTR: make([]int, n*spec.Lg(n)+1), FR: make([][]int, 2*n), flag: make([]bool, n+1)}
	for _, e := range g.Edges {
		for _, arc := range []pair{{int(e[0]) + 1, int(e[1]) + 1}, {int(e[1]) + 1, int(e[0]) + 1}} {
			a.M[arc], a.B[arc] = true, arc
		}
	}
	for startpt := 0; a.phase < spec.Lg(n) && a.iterate(startpt); a.phase++ {
		startpt += n >> a.phase
	}
	return a
}

func (a *appendix) iterate(startpt int) (hooked bool) {
	S, C, base := a.live(), upTo(a.n), a.phase*a.n
	for rank, i := range S { // Step 2.
		if at := slices.IndexFunc(S, func(j int) bool { return a.M[pair{i, j}] }); at >= 0 {
			C[i] = S[at]
		}
		a.PTR[base+i] = startpt + rank + 1
		a.FR[a.PTR[base+i]], hooked = []int{base + i, base + C[i]}, hooked || C[i] != i
	}
	if !hooked {
		return false
	}
	for _, i := range S { // Steps 3 and 4.
		a.flag[i], a.D[i] = C[i] == i, C[i]
	}
	for range spec.Lg(a.n) {
		C = each(S, C, func(i int) int { return C[C[i]] })
	}
	a.D = each(S, a.D, func(i int) int { return min(C[i], a.D[C[i]]) })
	a.D = each(upTo(a.n), a.D, func(i int) int { return a.D[a.D[i]] })
	a.DV = append(a.DV, each(upTo(a.n), a.D, func(i int) int { return a.D[a.DV[a.phase][i]] }))
	for _, i := range upTo(a.n)[1:] { // Step 6(d).
		if a.D[i] == i && (a.slip == step6dOnFinished || slices.Contains(S, i)) {
			a.FR[a.PTR[base+i]][1] = base + i
		}
	}
	roots := slices.DeleteFunc(slices.Clone(S), func(i int) bool { return a.D[i] != i })
	a.merge(S, roots, func(i, j int) pair { return pair{i, j} })
	a.merge(roots, roots, func(j, i int) pair { return pair{i, j} })
	for _, i := range S { // Steps 7(c) and 8.
		a.M[pair{i, i}], a.flag[i] = false, a.flag[i] || a.D[i] != i
	}
	return true
}

// each is one pardo: it reads the old array, and returns the new.
func each(indices, old []int, value func(i int) int) []int {
	updated := slices.Clone(old)
	for _, i := range indices {
		updated[i] = value(i)
	}
	return updated
}

// merge is step 7(a), or transposed 7(b).
func (a *appendix) merge(lines, roots []int, cell func(line, member int) pair) {
	M, B, members := maps.Clone(a.M), maps.Clone(a.B), a.live()
	if a.slip == largestJ0 {
		slices.Reverse(members)
	}
	for _, line := range lines {
		for _, root := range roots {
			at := slices.IndexFunc(members, func(x int) bool { return a.D[x] == root && M[cell(line, x)] })
			if at >= 0 {
				a.M[cell(line, root)], a.B[cell(line, root)] = true, B[cell(line, members[at])]
			}
		}
	}
}

// tabulate turns FR into FR⁺.
func (a *appendix) tabulate() {
	rows := make([][]int, len(a.FR))
	a.depth, a.root = make([]int, len(a.FR)), make([]int, len(a.FR))
	for row, link := range a.FR {
		if link != nil {
			path := []int{link[0]}
			for ; link[0] != link[1]; link = a.FR[a.PTR[link[1]]] {
				path = append(path, link[1])
			}
			rows[row], a.depth[row] = append(make([]int, a.n-len(path)), path...), len(path)-1
		}
	}
	a.FR = rows
}

// actualEdges returns the edges from name i up to its root.
func (a *appendix) actualEdges(i int) (edges []pair) {
	row, depth := a.FR[a.PTR[i]], a.depth[a.PTR[i]]
	if a.slip == depthByName {
		depth = a.depth[i]
	}
	if a.slip == loopTestPastLastColumn && row[a.n-1-depth] == row[a.n-depth] {
		return nil
	}
	for j := a.n - 1 - depth; j < a.n-1; j++ {
		ends := pair{row[j] - a.phase*a.n, row[j+1] - a.phase*a.n}
		if a.slip == namesModN {
			ends = pair{row[j] % a.n, row[j+1] % a.n}
		}
		edges = append(edges, a.B[ends])
	}
	return edges
}

// stage2 returns the edges from each vertex to its father.
func (a *appendix) stage2() (edges []pair) {
	if a.phase == 0 && a.slip != noEarlyReturn {
		return nil
	}
	a.tabulate()
	a.phase--
	for _, k := range a.live() {
		a.root[a.PTR[a.phase*a.n+k]] = k
	}
	T := map[int]int{}
	for ; a.phase >= 0; a.phase-- {
		var forward, reversed []pair
		var roots []int
		for i := a.phase*a.n + 1; i <= (a.phase+1)*a.n; i++ {
			if a.PTR[i] == 0 {
				continue
			}
			path, root := a.actualEdges(i), a.root[a.PTR[i]]
			if root != 0 {
				reversed, roots = append(reversed, path...), append(roots, root)
			} else if path != nil {
				forward = append(forward, path[0])
			}
		}
		a.output(T, forward, reversed, roots)
	}
	for son, father := range T {
		edges = append(edges, pair{son, father})
	}
	return edges
}

func (a *appendix) output(T map[int]int, forward, reversed []pair, roots []int) {
	setRoot := func(v, root int) {
		if a.phase > 0 || a.slip == rootsPassedBelowPhase0 {
			a.root[a.PTR[a.DV[a.phase-1][v]+(a.phase-1)*a.n]] = root
		}
	}
	for _, e := range forward {
		T[e[0]] = e[1]
		setRoot(e[0], e[0])
	}
	for _, e := range reversed {
		setRoot(e[0], 0)
	}
	for _, e := range reversed {
		T[e[1]] = e[0]
		setRoot(e[1], e[1])
	}
	for _, root := range roots {
		setRoot(root, root)
	}
}

// stage2OfTheText is the version of Section 5.
func (a *appendix) stage2OfTheText() (edges []pair) {
	a.tabulate()
	for a.phase--; a.phase >= 0; a.phase-- {
		base, start, turned := a.phase*a.n, a.DV[a.phase], []pair{}
		if a.slip == textStartsAtDj {
			start = a.DV[a.phase+1]
		}
		for _, e := range edges {
			turned = append(turned, a.actualEdges(base+start[e[0]])...)
		}
		for i := base + 1; i <= base+a.n; i++ {
			if a.PTR[i] != 0 && a.depth[a.PTR[i]] > 0 {
				e := a.actualEdges(i)[0]
				if slices.Contains(turned, e) {
					e = pair{e[1], e[0]}
				}
				edges = append(edges, e)
			}
		}
	}
	return edges
}
