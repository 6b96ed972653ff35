package ranks

import (
	"fmt"
	"io"
	"strconv"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/parallel/coarse"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

func (j Job) write(p *cgm.Processor, s *share) error {
	text := j.render(p, s)
	if j.Prefix == "" {
		return agree(p, relay(p, text, j.Out))
	}
	file, err := source.Prepare(partName(j.Prefix, p.ID(), p.Count()), func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	})
	defer file.Discard()
	if err := agree(p, err); err != nil {
		return err
	}
	return agree(p, file.Commit())
}

// render writes a list a line. The ranks' texts, joined in order, are the answer.
func (j Job) render(p *cgm.Processor, s *share) (text []byte) {
	names := co.Fetch(co.Locate(p, s.vertices, len(s.answer), func(i int) int32 {
		if s.answer[i].List == spec.None {
			return spec.None
		}
		return s.answer[i].Vertex
	}), func(v int) int64 { return s.names[v] })
	after := co.Following(p, s.answer, coarse.Entry{List: spec.None})
	for i, entry := range s.answer {
		switch {
		case entry.List == spec.None:
			text = append(text, [2]string{j.Algorithm.No, j.Algorithm.Yes}[entry.Vertex]...)
		case after(i).List == entry.List:
			text = append(strconv.AppendInt(text, names[i], 10), ' ')
		default:
			text = append(strconv.AppendInt(text, names[i], 10), '\n')
		}
	}
	return text
}

// relay passes the texts through rank 0, one at a time.
func relay(p *cgm.Processor, text []byte, out io.Writer) (err error) {
	scope := p.Scope()
	for turn := range p.Count() {
		var own []byte
		if turn == p.ID() {
			own = text
		}
		received := co.Gather(p, own)
		if p.ID() == 0 && err == nil {
			_, err = out.Write(received)
		}
		scope.Keep()
	}
	return err
}

// partName pads the rank with zeros, so that a shell lists the files in order.
func partName(prefix string, rank, ranks int) string {
	return fmt.Sprintf("%s.%0*d", prefix, len(strconv.Itoa(ranks-1)), rank)
}

// WriteWhole puts an answer that rank 0 holds in its file, and leaves those of the other ranks empty.
func WriteWhole(prefix string, ranks int, write func(io.Writer) error) error {
	err := source.Write(partName(prefix, 0, ranks), write)
	for rank := 1; rank < ranks && err == nil; rank++ {
		err = source.Write(partName(prefix, rank, ranks), func(io.Writer) error { return nil })
	}
	return err
}
