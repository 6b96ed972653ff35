package catalog

import (
	"errors"
	"slices"

	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// DirectedDFSTree is [DFSTree] on arcs. The tree covers just what the root reaches.
var DirectedDFSTree = &Of[spec.RootedDigraph, edges]{
	Name:    "directed dfs-tree",
	Summary: "a depth-first search tree",
	Input:   kinds.RootedDigraphs,
	Judge:   oracle.DirectedDFSTree,
	Codec:   answer.Arborescence,
	Plain:   plainTreeOfArcs,
	Solvers: solvers(
		sequentially("dfs", "depth-first search", sequential.DirectedDFSTree),
	),
	Mark:    markTree,
	examine: examineArborescence,
	isOwn:   isSolved[spec.RootedDigraph, edges],
}

var plainTreeOfArcs = PlainText[edges]{
	Help:  plainEdges.Help + ", each parent first, for what the root reaches",
	Write: plainEdges.Write,
	read:  readEdges,
}

// examineArborescence takes the tree's own root unless one is asked about. No other can work.
func examineArborescence(task Task, claim *answer.Claim[edges], choice Choice) (Verdict, error) {
	if choice.Machine != "" && choice.Machine != Sequential {
		return Verdict{}, errors.New("a check on a machine takes an undirected graph")
	}
	g := spec.RootedDigraph{Digraph: spec.Digraph(*task.Graph), Root: rootOf(task, claim)}
	if task.Root == nil && len(claim.Answer)+len(claim.Roots) == 0 && g.N > 0 {
		task.Note("the tree has no arc, so the root is taken to be the first vertex; --root chooses another")
	}
	var order vertices
	judgement := judgeAsides(g.N, claim.Fault, claim.Roots)
	if other := slices.IndexFunc(claim.Roots, isNot(g.Root)); judgement == nil && other >= 0 {
		judgement = wrongRoot(claim.Roots[other], g.Root)
	}
	if judgement == nil {
		judgement = oracle.DirectedDFSTree(g, claim.Answer)
	}
	findings := &DFSFindings{Root: g.Root, Trees: 1}
	if judgement == nil {
		findings.Roots = vertices{g.Root}
	}
	if judgement == nil && claim.Order != nil {
		order, judgement = claim.Order, judgeOrderOfTree(g, claim.Answer, claim.Order)
	}
	if judgement == nil {
		findings.Order = func() vertices {
			if order == nil {
				order, _ = oracle.DirectedDFSTreeOrder(g, claim.Answer)
			}
			return order
		}
	}
	verdict, err := verdictOf(task, judgement)
	verdict.DFS = findings
	return verdict, err
}

func isNot(v spec.Vertex) func(spec.Vertex) bool {
	return func(other spec.Vertex) bool { return other != v }
}

// rootOf returns the root that is asked about, or else that the answer gives, or else a tail that is no head.
func rootOf(task Task, claim *answer.Claim[edges]) spec.Vertex {
	if task.Root != nil {
		return *task.Root
	}
	isHead := make([]bool, task.Graph.N)
	isVertex := func(v spec.Vertex) bool { return v >= 0 && int(v) < len(isHead) }
	if len(claim.Roots) > 0 && isVertex(claim.Roots[0]) {
		return claim.Roots[0]
	}
	for _, e := range claim.Answer {
		if isVertex(e[1]) {
			isHead[e[1]] = true
		}
	}
	for _, e := range claim.Answer {
		if isVertex(e[0]) && !isHead[e[0]] {
			return e[0]
		}
	}
	return 0
}

// judgeOrderOfTree judges an order that is given beside a right tree. A search enters
// each vertex from the last of its predecessors that came before it, which must be its parent.
func judgeOrderOfTree(g spec.RootedDigraph, tree edges, order vertices) error {
	if err := oracle.DirectedDFSOrder(g, order); err != nil {
		return err
	}
	place, enteredFrom := make([]int, g.N), slices.Repeat(vertices{g.Root}, g.N)
	for i, v := range order {
		place[v] = i
	}
	for _, e := range g.Edges {
		if place[e[0]] < place[e[1]] && place[e[0]] > place[enteredFrom[e[1]]] {
			enteredFrom[e[1]] = e[0]
		}
	}
	for _, e := range tree {
		if from := enteredFrom[e[1]]; from != e[0] {
			arc := spec.Edge{from, e[1]}
			witness := problem.Witness{Kind: oracle.KindEdge, Vertices: arc[:], Edges: edges{arc}}
			return oracle.Reject(witness, "the order enters %v from %v, but the tree has it under %v", e[1], from, e[0])
		}
	}
	return nil
}
