package oracle

import "slices"

// A matroidPartition gives each cycle either a place in a basis of the graph with one
// edge to a column, or a spare edge of a column that it passes. Some choice of
// parallel edges makes the cycles independent exactly when all can be seated.
// Making room is Edmonds's matroid partition (1965); with no parallel edges it
// is plain Gaussian elimination.
type matroidPartition struct {
	// rows has the columns that each cycle passes.
	rows [][]int32
	// spares counts each column's edges beyond the first.
	spares       []int32
	spareHolders [][]int32
	basis        *echelon
}

// inBasis is the seat of a cycle that holds no spare edge, and unseated that of a newcomer.
const inBasis, unseated = -1, -2

// A move says which cycle would take this one's seat, and which seat that is.
type move struct{ successor, seat int32 }

// seat searches breadth-first for cycles that can move aside. If there is no
// room it returns all that it reached, which are dependent.
func (s *matroidPartition) seat(newcomer int32) (dependent []int32) {
	reached := []int32{newcomer}
	moves := map[int32]move{newcomer: {seat: unseated}}
	displace := func(holders []int32, by, seat int32) {
		for _, holder := range holders {
			if _, seen := moves[holder]; !seen {
				moves[holder] = move{by, seat}
				reached = append(reached, holder)
			}
		}
	}
	isFull := map[int32]bool{}
	for i := 0; i < len(reached); i++ {
		cycle := reached[i]
		for _, column := range s.rows[cycle] {
			if len(s.spareHolders[column]) < int(s.spares[column]) {
				s.spareHolders[column] = append(s.spareHolders[column], cycle)
				s.shift(cycle, newcomer, moves)
				return nil
			}
			if s.spares[column] > 0 && !isFull[column] {
				isFull[column] = true
				displace(s.spareHolders[column], cycle, column)
			}
		}
		if moves[cycle].seat == inBasis {
			continue
		}
		summands, added := s.basis.add(cycle, s.rows[cycle])
		if added {
			s.shift(cycle, newcomer, moves)
			return nil
		}
		displace(summands, cycle, inBasis)
	}
	return reached
}

// shift passes the old seats back along the moves, from a cycle that has a new one.
func (s *matroidPartition) shift(cycle, newcomer int32, moves map[int32]move) {
	members, basisChanged := s.basis.cycles, false
	for ; cycle != newcomer; cycle = moves[cycle].successor {
		holders := members
		if seat := moves[cycle].seat; seat == inBasis {
			basisChanged = true
		} else {
			holders = s.spareHolders[seat]
		}
		holders[slices.Index(holders, cycle)] = moves[cycle].successor
	}
	if basisChanged {
		s.basis = newEchelon(len(s.spares), s.basis.effort)
		for _, member := range members {
			s.basis.add(member, s.rows[member])
		}
	}
}
