package testkit

import (
	"errors"
	"fmt"
	"slices"

	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/spec"
)

// TryRecognition holds the judge of unrooted trees against every possible
// search. It returns the number of roots that work.
func TryRecognition(g spec.SpannedGraph) (roots int, err error) {
	recognition, err := oracle.RecognizeDFS(g.Graph, g.Tree)
	if err != nil {
		return 0, err
	}
	want := naive.DFSRoots(g)
	if got := recognition.Roots(); !slices.Equal(got, want) {
		return 0, fmt.Errorf("%+v: the roots are %v, not %v", g, want, got)
	}
	given := Given{Graph: g.Graph, Tree: g.Tree}
	err = checkVerdict(given, recognition.Check(), len(want) > 0)
	for root := range spec.Vertex(g.N) {
		given.Root = &root
		works, order := slices.Contains(want, root), recognition.Order(root)
		err = errors.Join(err, checkVerdict(given, recognition.CheckFrom(root), works))
		shown := evidence{oracle.Witness{Vertices: order}, given}
		if works != (order != nil) || works && (order[0] != root || !shown.isOrder()) {
			err = errors.Join(err, fmt.Errorf("the order from %d is not %v", root, order))
		}
	}
	if err != nil {
		return 0, fmt.Errorf("%+v: %w", g, err)
	}
	return len(want), nil
}

func checkVerdict(given Given, judgement error, right bool) error {
	var rejection *oracle.Rejection
	if errors.As(judgement, &rejection) && !right {
		return CheckRejection(given, rejection)
	}
	if judgement != nil || !right {
		return fmt.Errorf("the definition says right = %v, but the judge says %v", right, judgement)
	}
	return nil
}
