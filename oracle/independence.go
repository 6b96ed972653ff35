package oracle

// claimEdges decides whether cycles are independent. If they are, each claims
// one of the unused edges, in such a way that every sum of cycles holds a
// claimed edge. If not, it returns some that are not. It gives up once the effort is exhausted.
func claimEdges(passes [][]bundle, unused []int32, effort *effort) (dependent []int32, decided bool) {
	core := peel(passes, unused)
	if len(core) == 0 {
		return nil, true
	}
	clusters := joinClusters(core, passes, unused)
	rows, bundleAt := numberColumns(clusters, len(unused))
	s := matroidPartition{
		rows:         rows,
		spareHolders: make([][]int32, len(bundleAt)),
		basis:        newEchelon(len(bundleAt), effort),
	}
	for _, own := range bundleAt {
		s.spares = append(s.spares, unused[own]-1)
	}
	for row := range int32(len(rows)) {
		if effort.isExhausted() {
			return nil, false
		}
		for _, unseatable := range s.seat(row) {
			dependent = append(dependent, clusters[unseatable].cycles...)
		}
		if dependent != nil {
			return dependent, true
		}
	}
	for column, own := range bundleAt {
		unused[own] -= int32(len(s.spareHolders[column]))
		if s.basis.rowAt[column] >= 0 {
			unused[own]--
		}
	}
	return nil, true
}

// peel takes away the cycles that can have an edge to themselves, since those
// are independent of the rest, and returns the rest.
func peel(passes [][]bundle, unused []int32) (core []int32) {
	users := newBuckets(len(unused), func(put func(own bundle, cycle int32)) {
		for cycle, passed := range passes {
			for _, own := range passed {
				put(own, int32(cycle))
			}
		}
	})
	remaining := make([]int32, len(unused))
	var roomy []bundle
	for own := range bundle(len(unused)) {
		remaining[own] = int32(len(users.of(own)))
		if remaining[own] <= unused[own] {
			roomy = append(roomy, own)
		}
	}
	peeled := make([]bool, len(passes))
	for i := 0; i < len(roomy); i++ {
		for _, cycle := range users.of(roomy[i]) {
			if peeled[cycle] {
				continue
			}
			peeled[cycle] = true
			unused[roomy[i]]--
			for _, own := range passes[cycle] {
				remaining[own]--
				if remaining[own] == unused[own] && own != roomy[i] {
					roomy = append(roomy, own)
				}
			}
		}
	}
	for cycle, passed := range passes {
		if !peeled[cycle] && len(passed) > 0 {
			core = append(core, int32(cycle))
		}
	}
	return core
}
