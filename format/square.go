package format

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
)

// noEdgeWords are what tables have for an entry that is missing or false.
var noEdgeWords = []string{"", ".", "-", "–", "∞", "na", "n/a", "<na>", "none", "null", "false"}

// thousands captures the whole part and the fraction of a number such as 1,200.5 or 1 200,5.
var thousands = source.NewPattern(`^(-?\d{1,3}(?:[,. '\x{202f}]\d{3})+)(?:[.,](\d+))?$`)

// matrixEntry reads a cell of an adjacency matrix. The value is 0 where there is no edge.
func matrixEntry(cell []byte) (value float64, ok bool) {
	if len(cell) == 1 && isDigit(cell[0]) {
		return float64(cell[0] - '0'), true
	}
	value, err := strconv.ParseFloat(strings.Replace(string(cell), ",", ".", 1), 64)
	if err != nil && len(cell) > 4 {
		if match := thousands.Find(cell); match != nil {
			whole := strings.NewReplacer(",", "", ".", "", " ", "", "'", "", "\u202f", "").Replace(string(match[1]))
			value, err = strconv.ParseFloat(whole+"."+string(match[2]), 64)
		}
	}
	switch {
	case err != nil && lower(cell) == "true":
		return 1, true
	case err != nil:
		return 0, slices.Contains(noEdgeWords, lower(cell))
	case math.IsNaN(value) || math.IsInf(value, 0):
		return 0, true
	}
	return value, true
}

// A square is as many rows of numbers as each has. It may be an adjacency matrix, or a few edges with weights.
type square [][]float64

// A likelihood says whether a square is an adjacency matrix.
type likelihood int

const (
	unlikely likelihood = iota
	unclear
	likely
)

// widestEdge is the most columns that an edge list usually has: two ends, a weight and a time.
const widestEdge = 4

const unclearSquare = "these rows may be an adjacency matrix or edges with weights; " +
	"--format matrix or --format edgelist says which"

const squareNote = "read as an adjacency matrix; --format edgelist reads each row as an edge"

func (s square) weigh() likelihood {
	whole, loops, repeats := s.asEdges()
	switch n := len(s); {
	case n < 2:
		return unlikely
	case !whole && (s.isTypical() || n > widestEdge):
		return likely
	case n == 2:
		return unlikely
	case s.isZeroOne() || s.hasZeroDiagonal() && (loops || repeats) || s.isSymmetric() && loops:
		return likely
	case n > widestEdge && (s.isTypical() || loops || n >= 2*widestEdge):
		return likely
	case !whole || s.hasZeroDiagonal() || s.isSymmetric() && repeats || loops && 3*s.count(0) >= n*n:
		return unclear
	}
	return unlikely
}

// isTypical reports whether the square has a mark of an adjacency matrix.
func (s square) isTypical() bool { return s.isZeroOne() || s.hasZeroDiagonal() || s.isSymmetric() }

func (s square) isZeroOne() bool { return s.count(0)+s.count(1) == len(s)*len(s) }

func (s square) count(value float64) (count int) {
	for _, row := range s {
		for _, entry := range row {
			if entry == value {
				count++
			}
		}
	}
	return count
}

func (s square) hasZeroDiagonal() bool {
	for i, row := range s {
		if row[i] != 0 {
			return false
		}
	}
	return true
}

func (s square) isSymmetric() bool {
	for i, row := range s {
		for j, entry := range row[:i] {
			if entry != s[j][i] {
				return false
			}
		}
	}
	return true
}

// asEdges says what the first two columns would be as the ends of edges.
func (s square) asEdges() (whole, loops, repeats bool) {
	whole = true
	seen := map[[2]float64]bool{}
	for _, row := range s {
		if len(row) < 2 {
			break
		}
		u, v := min(row[0], row[1]), max(row[0], row[1])
		whole = whole && u == math.Trunc(u) && v == math.Trunc(v)
		loops, repeats = loops || u == v, repeats || seen[[2]float64{u, v}]
		seen[[2]float64{u, v}] = true
	}
	return whole, loops, repeats
}
