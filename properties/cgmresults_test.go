package properties_test

import (
	"errors"
	"fmt"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/parallel/coarse"
	"github.com/lockstep/lockstep/parallel/erew"
	"github.com/lockstep/lockstep/spec"
)

// tryCGMResults tries the results on the CGM that answer no problem of the catalog.
func tryCGMResults(s kinds.Source) error {
	g, p := s.Graph(9), testkit.CGMProcessors(s)
	return errors.Join(
		tryCGM("Biconnected", coarse.Biconnected.Algorithm, g, p, func(g spec.Graph, is bool) bool {
			return is == isBiconnected(g)
		}),
		tryCGM("TwoEdgeConnected", coarse.TwoEdgeConnected.Algorithm, g, p, func(g spec.Graph, is bool) bool {
			return is == (len(naive.TwoEdgeComponents(g)) == 1)
		}),
		tryCGM("NumberTree", coarse.NumberTree, s.RootedTree(30), p,
			func(t spec.RootedTree, numbers []coarse.Numbers) bool {
				var full []erew.Numbers
				for _, n := range numbers {
					full = append(full, erew.Numbers{
						Parent: n.Parent, Pre: n.Pre, Post: n.Pre + n.Size - 1 - n.Depth, Level: n.Depth, Size: n.Size,
					})
				}
				return areTreeNumbers(t, full)
			}))
}

func tryCGM[I, A any](name string, a cgm.Algorithm[I, A], in I, p int, isRight func(I, A) bool) error {
	if answer, _, err := a.Run(in, cgm.Options{Processors: p}); err != nil || !isRight(in, answer) {
		return fmt.Errorf("%s of %+v with p = %d gives %+v; error: %v", name, in, p, answer, err)
	}
	return nil
}
