package cgm

import (
	"errors"
	"fmt"
)

func (a Algorithm[I, A]) checkComplete() error {
	const noBound = "the cgm.Algorithm has no bound in %s: build one with formula.Sum, " +
		"or measure the program first with cgm.Run, which needs none"
	switch {
	case a.Rounds.At == nil:
		return fmt.Errorf(noBound, "Rounds")
	case a.H.At == nil:
		return fmt.Errorf(noBound, "H")
	case a.Memory.At == nil:
		return fmt.Errorf(noBound, "Memory")
	case a.Size == nil:
		return errors.New("the cgm.Algorithm has no Size, which gives its bounds the n and m of an input")
	case a.Program.run == nil:
		return errors.New("the cgm.Algorithm has no Program: make one with cgm.SPMD")
	}
	return nil
}
