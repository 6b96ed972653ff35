package ranks

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// A stretch is the lines that start in one rank's range of bytes, up to the first that is not plain.
type stretch struct {
	pairs [][2]int64
	lines int
	odd   []byte
}

func (j Job) read(p *cgm.Processor, s *share) error {
	own, err := readStretch(j.File, p.ID(), p.Count())
	if err := agree(p, err); err != nil {
		return err
	}
	_, m := co.Offset(p, len(own.pairs))
	if !startsPlainly(p, own, m) {
		return ErrNotPlain
	}
	before, _ := co.Offset(p, own.lines)
	if own.odd != nil {
		err = &source.Error{File: j.File, Line: before + own.lines, Cause: fmt.Sprintf(
			"each rank reads its own part only of lines with two integers, but this one is %s; "+
				"--format edgelist has rank 0 read all of the file", source.Quote(own.odd))}
	} else if m > spec.MaxSize {
		err = fmt.Errorf("%s: there are %d edges, but the most is %d", j.File, m, spec.MaxSize)
	}
	if err := agree(p, err); err != nil {
		return err
	}
	s.number(p, own.pairs)
	if s.vertices.N > spec.MaxSize {
		return fmt.Errorf("%s: there are %d vertices, but the most is %d", j.File, s.vertices.N, spec.MaxSize)
	}
	if !j.Multi {
		if loops, merged := s.simplify(p); loops+merged > 0 && p.ID() == 0 {
			j.Note(j.File + ": " + source.Simplified(loops, merged))
		}
	}
	edges, l := co.Balance(p, s.edges)
	s.edges, s.m = edges, l.N
	return nil
}

// startsPlainly is false unless the first line that is no comment is an edge, and cannot be a count of the other lines.
func startsPlainly(p *cgm.Processor, own stretch, m int) bool {
	type start struct{ found, plain bool }
	first := start{
		found: own.pairs != nil || own.odd != nil,
		plain: own.pairs != nil && !slices.Contains(own.pairs[0][:], int64(m-1)),
	}
	return co.AllReduce(p, first, func(a, b start) start {
		if a.found {
			return a
		}
		return b
	}).plain
}

func readStretch(path string, rank, ranks int) (s stretch, err error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return s, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return s, fmt.Errorf("%s, on rank %d: %w", path, rank, errors.Unwrap(err))
	}
	defer file.Close()
	size, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return s, err
	}
	// The byte before the range shows whether a line starts with it.
	start, end := size*int64(rank)/int64(ranks), size*int64(rank+1)/int64(ranks)
	at := max(start-1, 0)
	lines := bufio.NewReaderSize(io.NewSectionReader(file, at, size), 64<<10)
	for at < end && s.odd == nil {
		line, err := lines.ReadSlice('\n')
		if err != nil && err != io.EOF && err != bufio.ErrBufferFull || len(line) == 0 {
			return s, fmt.Errorf("%s, on rank %d: %w", path, rank, err)
		}
		if at >= start {
			s.add(line, err != bufio.ErrBufferFull)
		}
		at += int64(len(line))
	}
	return s, nil
}

func (s *stretch) add(line []byte, whole bool) {
	s.lines++
	line = bytes.Trim(line, " \t\r\n")
	if whole && (len(line) == 0 || line[0] == '#' && !bytes.Contains(line, []byte("\r"))) {
		return
	}
	if gap := bytes.IndexAny(line, " \t,"); whole && gap > 0 {
		u, firstIs := source.PlainInteger(line[:gap])
		v, secondIs := source.PlainInteger(bytes.TrimLeft(line[gap+1:], " \t"))
		if firstIs && secondIs {
			s.pairs = append(s.pairs, [2]int64{u, v})
			return
		}
	}
	s.odd = append([]byte{}, line...)
}
