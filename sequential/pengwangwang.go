package sequential

import "github.com/lockstep/lockstep/spec"

// PruningLevels returns, for each vertex, the number of cross edges when g.Tree
// is rooted there. It is Algorithm 2 of Peng, Wang and Wang (IEEE Trans.
// Parallel and Distributed Systems, 2000), whose steps the comments name.
func PruningLevels(g spec.SpannedGraph) []int {
	// Steps 0 and 1. Arc i of the tour leads to tour[i]; arc 0 is the virtual one.
	tour := EulerTour(spec.RootedTree{Graph: spec.Graph{N: g.N, Edges: g.Tree}})

	// Step 2. The arcs into and out of a subtree order the vertices as pre and
	// post do.
	enter, leave, level := filled(g.N, unvisited), make([]int32, g.N), make([]int32, g.N)
	for i, v := range tour {
		if enter[v] == unvisited {
			enter[v] = int32(i)
			if i > 0 {
				level[v] = level[tour[i-1]] + 1
			}
		}
		leave[v] = int32(i + 1)
	}

	// Step 3. A tree edge, or an edge parallel to one, cancels itself under Rule 2.
	weight := make([]int32, len(tour)+1)
	addToSubtree := func(v spec.Vertex, amount int32) {
		weight[enter[v]] += amount
		weight[leave[v]] -= amount
	}
	adj := newAdjacency(g.Graph)
	rootPath := make([]spec.Vertex, g.N)
	for i, w := range tour {
		if enter[w] != int32(i) {
			continue
		}
		rootPath[level[w]] = w
		for _, a := range adj.from(w) {
			switch v := a.to; {
			case leave[v] <= enter[w]: // Rule 1, for a cross edge.
				weight[0]++
				addToSubtree(v, -1)
				addToSubtree(w, -1)
			case enter[v] < enter[w]: // Rule 2, for a back edge up to v.
				addToSubtree(rootPath[level[v]+1], +1)
				addToSubtree(w, -1)
			}
		}
	}

	// Step 4. By Lemma 4 the prefix sums are the levels.
	levels, sum := make([]int, g.N), 0
	for i, v := range tour {
		sum += int(weight[i])
		levels[v] = sum
	}
	return levels
}

// DFSRootsByPruning returns the same roots as [DFSRoots], as the vertices whose
// pruning level is zero: step 5 of Algorithm 2.
func DFSRootsByPruning(g spec.SpannedGraph) []spec.Vertex {
	roots := []spec.Vertex{}
	for v, level := range PruningLevels(g) {
		if level == 0 {
			roots = append(roots, spec.Vertex(v))
		}
	}
	return roots
}
