package format

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
)

// denseZeros keeps the zeros of a weighted matrix, off its diagonal, until it is known what they mean.
// They are no edges, unless the matrix has infinity for that.
type denseZeros struct {
	runs []zeroRun
	// infinityLine is that of the first infinity, or 0.
	infinityLine int
}

// A zeroRun is the zeros of a row in the columns from first to last.
type zeroRun struct{ row, first, last code }

// addEntry adds the edge, if any, that a cell of an adjacency matrix stands for.
func (g *named) addEntry(row, column code, cell []byte, line int) error {
	value, ok := matrixEntry(cell)
	switch {
	case !ok:
		return g.r.ErrorAt(line, "expected a number in the matrix, but found %s", source.Quote(cell))
	case value == 0 && g.weights == nil:
		return nil
	case value == 0:
		return g.addEmptyEntry(row, column, cell, line)
	case value == -1:
		g.r.NoteAt(line, "an entry of -1 is read as an edge of that weight, like any other that is not 0")
	}
	return g.addWeighted(row, column, cell)
}

// addEmptyEntry looks closer at what is no edge while weights are ignored.
func (g *named) addEmptyEntry(row, column code, cell []byte, line int) error {
	z := &g.zeros
	isInfinity := func(word string) bool { return bytes.EqualFold(bytes.TrimPrefix(cell, []byte("+")), []byte(word)) }
	switch _, err := parseWeight(cell); {
	case row == column:
	case err == nil:
		if last := len(z.runs) - 1; last >= 0 && z.runs[last].row == row && z.runs[last].last == column-1 {
			z.runs[last].last = column
		} else {
			z.runs = append(z.runs, zeroRun{row, column, column})
		}
	case slices.ContainsFunc([]string{"inf", "infinity", "∞"}, isInfinity):
		if z.infinityLine == 0 {
			z.infinityLine = line
		}
	case err != errNoNumber:
		return g.r.ErrorAt(line, "the weight %s %v", source.Quote(cell), err)
	}
	return nil
}

// finishEntries ends a matrix, which declares arcs if it is not symmetric.
func (g *named) finishEntries() error {
	if g.zeros.infinityLine > 0 {
		for _, run := range g.zeros.runs {
			g.r.NoteAt(g.zeros.infinityLine, "the matrix has infinity for no edge, "+
				"so a 0 off its diagonal is read as an edge of that weight")
			for column := run.first; column <= run.last; column++ {
				if err := g.addWeighted(run.row, column, []byte("0")); err != nil {
					return err
				}
			}
		}
	}
	g.directed = !g.foldMirrors()
	return nil
}
