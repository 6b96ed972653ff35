package catalog

import (
	"errors"
	"fmt"
	"slices"

	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/parallel/erew"
	"github.com/lockstep/lockstep/spec"
)

// DFSFindings are what checking a tree shows besides the verdict.
type DFSFindings struct {
	// Roots are all that work, whether or not one was asked about.
	Roots []spec.Vertex
	// Root is the one that was asked about, or spec.None.
	Root  spec.Vertex
	Trees int
	// Order is nil unless the tree is accepted.
	Order func() []spec.Vertex
}

// examineTree judges a tree that need not have a root.
func examineTree(task Task, tree []spec.Edge, choice Choice) (Verdict, error) {
	findings := &DFSFindings{Root: spec.None, Trees: task.Graph.N - len(tree)}
	if task.Root != nil {
		findings.Root = *task.Root
		if err := (spec.RootedGraph{Graph: *task.Graph, Root: findings.Root}).ValidateRoot(); err != nil {
			return Verdict{}, task.blame(err)
		}
	}
	recognition, judgement := oracle.RecognizeDFS(*task.Graph, tree)
	if judgement == nil {
		findings.Roots = recognition.Roots()
		if task.Root != nil {
			judgement = recognition.CheckFrom(findings.Root)
		} else {
			judgement = recognition.Check()
		}
	}
	if judgement == nil {
		findings.Order = func() []spec.Vertex { return recognition.Order(findings.Root) }
	}
	verdict, err := verdictOf(task, judgement)
	if err != nil {
		return verdict, err
	}
	verdict.DFS = findings
	if choice.Machine == EREW && recognition != nil {
		err = verdict.reachOnEREW(spec.SpannedGraph{Graph: *task.Graph, Tree: tree}, choice)
	} else if choice.Machine == EREW {
		task.Note("the machine was not run, since it takes a spanning tree as given")
	}
	if err != nil {
		return verdict, task.blame(err)
	}
	return verdict, nil
}

// reachOnEREW has the machine reach the verdict too. The judge's stays, for its witness.
func (v *Verdict) reachOnEREW(g spec.SpannedGraph, choice Choice) (err error) {
	if v.DFS.Trees > 1 {
		return fmt.Errorf("the graph has %d components, and --on erew takes a connected one; without --on, each tree is judged", v.DFS.Trees)
	}
	agrees := false
	if v.DFS.Root == spec.None {
		var roots []spec.Vertex
		roots, v.Cost, err = OnPRAM("", "", erew.DFSRoots).Solve(g, choice.Setup)
		agrees = slices.Equal(roots, v.DFS.Roots)
	} else {
		var rooted erew.RootedVerdict
		rooted, v.Cost, err = OnPRAM("", "", erew.CheckRooted).Solve(erew.RootedSpanningTree{SpannedGraph: g, Root: v.DFS.Root}, choice.Setup)
		if agrees = (rooted.CrossEdges == 0) == (v.Rejection == nil); agrees && v.Rejection == nil {
			v.DFS.Order = func() []spec.Vertex { return rooted.Order }
			agrees = oracle.DFSOrder(spec.RootedGraph{Graph: g.Graph, Root: v.DFS.Root}, rooted.Order) == nil
		}
	}
	if err == nil && !agrees {
		return OwnFault(errors.New("the machine and the judge disagree"))
	}
	return err
}
