package trial

import (
	"bytes"
	"io"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/catalog"
)

func (c one[I, A]) TryCodecs() error {
	var request bytes.Buffer
	if err := format.Write(&request, c.Request(), "request"); err != nil {
		return err
	}
	in, err := format.ReadOne(&request, "request", format.Options{})
	if err != nil {
		return err
	}
	solution, err := c.problem.Solve(Task(in), catalog.Choice{Machine: catalog.Sequential})
	if err != nil {
		return err
	}
	for _, write := range []func(io.Writer) error{solution.WriteJSON, solution.WriteText} {
		var written bytes.Buffer
		if err := write(&written); err != nil {
			return err
		}
		read, err := c.readAnswer(written.Bytes(), in)
		if err != nil || !c.isRight(c.in, read) {
			return c.fault(read, "written as %q, it reads back wrong (error: %v)", written.String(), err)
		}
	}
	return nil
}

func (c one[I, A]) readAnswer(written []byte, in *format.Input) (a A, err error) {
	reader, err := answer.NewReader(bytes.NewReader(written), "answer", format.Options{})
	if err != nil {
		return a, err
	}
	return c.problem.Codec.Read(reader, in)
}
