package oracle

import "slices"

// A cluster is cycles that are all in a dependence or all out of it, so that their sum can stand for them.
type cluster struct {
	cycles []int32
	// passed has the bundles of the sum.
	passed []bundle
}

// joinClusters joins two cycles that are the only ones to pass some edge, and one of them claims it. That makes
// the faces of a closed surface one cluster. A cycle with a choice of parallel edges stays alone.
// The clusters are in the order of their last cycles, so that the earliest dependence is found first.
func joinClusters(core []int32, passes [][]bundle, unused []int32) []cluster {
	hasChoice := make([]bool, len(core))
	users := newBuckets(len(unused), func(put func(own bundle, member int32)) {
		for member, cycle := range core {
			for _, own := range passes[cycle] {
				put(own, int32(member))
				hasChoice[member] = hasChoice[member] || unused[own] > 1
			}
		}
	})
	tied := newUnionFind(len(core))
	for own := range bundle(len(unused)) {
		if pair := users.of(own); len(pair) == 2 && !hasChoice[pair[0]] && !hasChoice[pair[1]] {
			if _, merged := tied.unite(pair[0], pair[1]); merged {
				unused[own]--
			}
		}
	}
	var clusters []cluster
	cyclesOf, odd := make([][]int32, len(core)), make([]bool, len(unused))
	for member, cycle := range core {
		leader := tied.leader(int32(member))
		cyclesOf[leader] = append(cyclesOf[leader], cycle)
		if cycles := cyclesOf[leader]; len(cycles) == tied.size(leader) {
			clusters = append(clusters, cluster{cycles, sumOf(cycles, passes, odd)})
		}
	}
	return clusters
}

// sumOf returns the bundles that an odd number of the cycles pass. It leaves odd all false, as it finds it.
func sumOf(cycles []int32, passes [][]bundle, odd []bool) (sum []bundle) {
	for _, cycle := range cycles {
		for _, own := range passes[cycle] {
			odd[own] = !odd[own]
		}
	}
	for _, cycle := range cycles {
		for _, own := range passes[cycle] {
			if odd[own] {
				sum = append(sum, own)
				odd[own] = false
			}
		}
	}
	return sum
}

// numberColumns numbers the bundles that the clusters pass from 0, so that bit vectors are short.
// It returns each cluster's columns, and each column's bundle.
func numberColumns(clusters []cluster, bundles int) (rows [][]int32, bundleAt []bundle) {
	column := nones(bundles)
	for _, c := range clusters {
		for _, own := range c.passed {
			if column[own] < 0 {
				column[own] = 0
				bundleAt = append(bundleAt, own)
			}
		}
	}
	slices.Sort(bundleAt)
	for i, own := range bundleAt {
		column[own] = int32(i)
	}
	for _, c := range clusters {
		row := make([]int32, len(c.passed))
		for i, own := range c.passed {
			row[i] = column[own]
		}
		rows = append(rows, row)
	}
	return rows, bundleAt
}
