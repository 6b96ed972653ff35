package oracle

import "slices"

// claimEdges decides whether cycles are independent. If they are, each claims
// one of the unused edges, in such a way that every sum of cycles holds a
// claimed edge. If not, it returns some that are not.
func claimEdges(passes [][]bundle, unused []int32) (dependent []int32) {
	s := seating{passes: passes, unused: unused, spareHolders: map[bundle][]int32{}, basis: newEchelon()}
	for _, cycle := range peel(passes, unused) {
		if dependent := s.seat(cycle); dependent != nil {
			return dependent
		}
	}
	for own, holders := range s.spareHolders {
		unused[own] -= int32(len(holders))
	}
	for pivot := range s.basis.rowAt {
		unused[pivot]--
	}
	return nil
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
		if remaining[own] = int32(len(users.of(own))); remaining[own] <= unused[own] {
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
				if remaining[own]--; remaining[own] == unused[own] && own != roomy[i] {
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

// A seating gives each cycle either a place in a basis of the graph with one
// edge to a bundle, or a spare edge of a bundle that it passes. Some choice of
// parallel edges makes the cycles independent exactly when all can be seated.
// Making room is Edmonds's matroid partition (1965); with no parallel edges it
// is plain Gaussian elimination.
type seating struct {
	passes       [][]bundle
	unused       []int32
	spareHolders map[bundle][]int32
	basis        *echelon
}

// inBasis is the seat of a cycle that holds no spare edge.
const inBasis bundle = -1

// A move says which cycle would take this one's seat, and which seat that is.
type move struct {
	successor int32
	seat      bundle
}

// seat searches breadth-first for cycles that can move aside. If there is no
// room it returns all that it reached, which are dependent.
func (s *seating) seat(newcomer int32) (dependent []int32) {
	reached := []int32{newcomer}
	moves := map[int32]move{newcomer: {}}
	displace := func(holders []int32, by int32, seat bundle) {
		for _, holder := range holders {
			if _, seen := moves[holder]; !seen {
				moves[holder], reached = move{by, seat}, append(reached, holder)
			}
		}
	}
	for i := 0; i < len(reached); i++ {
		cycle := reached[i]
		for _, own := range s.passes[cycle] {
			if len(s.spareHolders[own]) < int(s.unused[own])-1 {
				s.spareHolders[own] = append(s.spareHolders[own], cycle)
				s.shift(cycle, newcomer, moves)
				return nil
			}
			displace(s.spareHolders[own], cycle, own)
		}
		summands := s.basis.add(cycle, s.passes[cycle])
		if summands == nil {
			s.shift(cycle, newcomer, moves)
			return nil
		}
		displace(summands, cycle, inBasis)
	}
	return reached
}

// shift passes the old seats back along the moves, from a cycle that has a new one.
func (s *seating) shift(cycle, newcomer int32, moves map[int32]move) {
	members, basisChanged := s.basis.cycles, false
	for ; cycle != newcomer; cycle = moves[cycle].successor {
		holders := s.spareHolders[moves[cycle].seat]
		if moves[cycle].seat == inBasis {
			holders, basisChanged = members, true
		}
		holders[slices.Index(holders, cycle)] = moves[cycle].successor
	}
	if basisChanged {
		s.basis = newEchelon()
		for _, member := range members {
			s.basis.add(member, s.passes[member])
		}
	}
}
