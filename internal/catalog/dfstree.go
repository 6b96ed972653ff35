package catalog

import (
	"github.com/lockstep/lockstep/oracle"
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
func examineTree(task Task, tree []spec.Edge) (Verdict, error) {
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
	verdict.DFS = findings
	return verdict, err
}
