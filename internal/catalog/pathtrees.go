package catalog

import (
	"errors"
	"math"
	"slices"

	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/parallel/erew"
	"github.com/lockstep/lockstep/spec"
)

// confirm gives the machine the root that counted for the judge.
func (c *checking[I, A]) confirm(task Task, claim *answer.Claim[A], setup Setup) (*Cost, error) {
	if judgeAsides(task.Names.Len(), claim.Fault, claim.Roots) != nil {
		task.Note(notRun + "the answer has an entry that fits no vertex")
		return nil, nil
	}
	if task.Root == nil && len(claim.Roots) > 0 {
		task = task.withRoot(claim.Roots[0])
	}
	in, err := c.problem.Input.Assemble(task.Input, func(string) {})
	var cost *Cost
	if err == nil {
		cost, err = c.problem.confirmOnEREW(task, in, claim.Answer, setup)
	}
	if err != nil {
		return nil, task.blame(err)
	}
	return cost, nil
}

const notRun = "the machine was not run, since "

// confirmBFSTree takes hops for distances with weights of 1.
func confirmBFSTree(task Task, q spec.BFSQuery, claimed spec.BFSTree, setup Setup) (*Cost, error) {
	if q.Strict {
		return nil, errors.New("the check on EREW is for the fewest hops, and cannot be strict about the queue")
	}
	ones := spec.WeightedGraph{Graph: q.Graph, Weights: spec.Weights{Ints: slices.Repeat([]int64{1}, len(q.Edges))}}
	paths := spec.Paths{Tree: claimed.Tree, Distance: hopsAsWeights(claimed.Distance)}
	return confirmPathTree(task, spec.PathQuery{WeightedGraph: ones, Directed: q.Directed, Root: q.Root}, paths, setup)
}

// confirmPathTree checks the tree if there is one. An answer that says nothing stands for the tree with no edge.
func confirmPathTree(task Task, q spec.PathQuery, claimed spec.Paths, setup Setup) (*Cost, error) {
	if err := (erew.ClaimedPathTree{PathQuery: q}).Validate(); err != nil {
		return nil, err
	}
	switch {
	case claimed.HasNegativeCycle || len(claimed.NegativeCycle) > 0:
		task.Note(notRun + "the answer claims a negative cycle, and not a tree")
	case claimed.Tree == nil && claimed.Distance.Given():
		return confirmDistances(task, q, claimed.Distance, setup)
	case (spec.Graph{N: q.N, Edges: claimed.Tree}).Validate() != nil:
		task.Note(notRun + "the answer is not a list of pairs of vertices")
	default:
		in := erew.ClaimedPathTree{PathQuery: q, Tree: claimed.Tree}
		verdict, cost, err := OnPRAM("", "", erew.CheckPathTree).Solve(in, setup)
		// The judge must give the tree the same verdict, and accept any distances that the machine found.
		found := spec.Paths{Tree: claimed.Tree, Distance: spec.Weights{Ints: verdict.Distance}}
		if err == nil && (verdict.Distance != nil) != (oracle.ShortestPaths(q, found) == nil) {
			err = errDisagreement
		}
		return cost, err
	}
	return nil, nil
}

func confirmDistances(task Task, q spec.PathQuery, claimed spec.Weights, setup Setup) (*Cost, error) {
	in := erew.ClaimedDistances{PathQuery: q, Distance: claimed.Ints}
	for _, d := range claimed.Floats {
		switch {
		case math.IsInf(d, 1):
			in.Distance = append(in.Distance, spec.Unreachable)
		case d == math.Trunc(d) && math.Abs(d) < spec.Unreachable:
			in.Distance = append(in.Distance, int64(d))
		default:
			task.Note(notRun + "a distance is not an integer")
			return nil, nil
		}
	}
	if err := in.Validate(); err != nil {
		task.Note(notRun + err.Error())
		return nil, nil
	}
	areRight, cost, err := OnPRAM("", "", erew.CheckDistances).Solve(in, setup)
	if err == nil && areRight != (oracle.ShortestPaths(q, spec.Paths{Distance: claimed}) == nil) {
		err = errDisagreement
	}
	return cost, err
}
