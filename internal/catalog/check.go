package catalog

import (
	"errors"
	"reflect"
	"runtime"
	"slices"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// A Verdict is the result of judging a readable answer.
type Verdict struct {
	// Rejection is nil if the answer is accepted.
	Rejection *oracle.Rejection
	// Claimed has the problem's type of answer.
	Claimed any
	// Names is what the answer calls the vertices.
	Names *format.Names
	// Picture has the input and the answer.
	Picture func() problem.Picture
	// Directed says that the input's pairs were taken for arcs.
	Directed bool
	// DFS is set for dfs-tree only.
	DFS *DFSFindings
	// Cost is set if a machine gave the verdict.
	Cost *Cost
}

// Check implements [Problem].
func (p *Of[I, A]) Check(task Task, answers *answer.Reader, choice Choice) (Verdict, error) {
	if task.Directed && p.Directed != nil {
		return p.Directed.Check(task, answers, choice)
	}
	return task.concluded(p.check(task, answers, choice))
}

func (p *Of[I, A]) check(task Task, answers *answer.Reader, choice Choice) (Verdict, error) {
	c := &checking[I, A]{problem: p, task: task, verdicts: map[*answer.Claim[A]]Verdict{}}
	if err := c.load(); err != nil {
		return Verdict{}, err
	}
	judge := answer.Judge[A]{IsRight: c.isRight, OneOfMany: task.Number > 0}
	if p.isOwn != nil && (task.Sieved == 0 || task.foresight == nil) {
		judge.IsOwn = func(a A) bool { return p.isOwn(p, c.in, a) }
	}
	if task.Recognize != nil {
		judge.IsOwn = func(A) bool {
			c.err = ErrNeedsGraph
			return false
		}
	}
	collectIfLarge(task)
	claim, err := p.Codec.Decide(answers, task.Input, judge)
	if c.err != nil {
		return Verdict{}, c.err
	}
	if err != nil {
		return Verdict{}, err
	}
	if task.Root != nil || len(claim.Roots) == 0 {
		for _, note := range c.loadNotes {
			task.Note(note)
		}
	}
	if verdict, isJudged := c.verdicts[claim]; isJudged && choice.Machine != EREW && choice.Machine != CGM {
		return verdict, nil
	}
	return c.judge(claim, choice)
}

// A checking is one input, and the verdicts on the readings of its answer.
type checking[I, A any] struct {
	// Embedded, it would have each of its methods compiled twice more for each problem.
	problem *Of[I, A]
	task    Task
	in      I
	// loadNotes wait, since they may speak of a default root that the answer overrides.
	loadNotes []string
	verdicts  map[*answer.Claim[A]]Verdict
	err       error
}

func (c *checking[I, A]) load() (err error) {
	quiet := c.task
	quiet.Note = func(note string) { c.loadNotes = append(c.loadNotes, note) }
	if c.problem.examine == nil {
		c.in, err = load(c.problem.Input.File, quiet)
		return err
	}
	if _, err := Graph(quiet); err != nil {
		return err
	}
	c.in, _ = c.problem.Input.Assemble(quiet.Input, quiet.Note)
	c.loadNotes = nil
	return nil
}

func (c *checking[I, A]) isRight(claim *answer.Claim[A]) bool {
	verdict, err := c.judge(claim, Choice{})
	c.verdicts[claim] = verdict
	if err != nil {
		c.err = err
	}
	return err == nil && verdict.Rejection == nil
}

func (c *checking[I, A]) judge(claim *answer.Claim[A], choice Choice) (verdict Verdict, err error) {
	task := c.task.calledBy(claim.Names)
	collectIfLarge(task)
	if task.Sieved > 0 {
		verdict, err = c.judgeKept(task, claim)
	} else if c.problem.examine != nil {
		verdict, err = c.problem.examine(task, claim, choice)
	} else {
		verdict, err = verdictOf(task, c.problem.judgeClaim(task, c.in, claim))
	}
	if err == nil && choice.Machine == EREW && c.problem.confirmOnEREW != nil {
		verdict.Cost, err = c.confirm(task, claim, choice.Setup)
	}
	verdict.Claimed, verdict.Names, verdict.Picture = claim.Answer, claim.Names, c.problem.picture(c.in, claim.Answer)
	if c.problem.Input.Parts.Root && task.Root == nil && len(claim.Roots) > 0 {
		verdict.Picture = fromRoots(claim.Roots, verdict.Picture)
	}
	verdict.Directed = c.problem.Input.Request(c.in).Directed
	return verdict, err
}

// fromRoots draws a picture from the answer's own roots, in place of the default.
func fromRoots(roots vertices, draw func() problem.Picture) func() problem.Picture {
	return func() problem.Picture {
		picture := draw()
		picture.From = roots
		return picture
	}
}

// collectIfLarge lets the next stage reuse the last one's arrays, where the collector would let the heap double first.
func collectIfLarge(task Task) {
	const manyEdges = 1 << 20
	if task.Graph != nil && len(task.Graph.Edges) > manyEdges {
		runtime.GC()
	}
}

// judgeClaim judges an answer with all else that its text asserts. The task's root, or else the answer's, is
// the one that counts.
func (p *Of[I, A]) judgeClaim(task Task, in I, claim *answer.Claim[A]) error {
	if err := judgeAsides(task.Names.Len(), claim.Fault, claim.Roots); err != nil {
		return err
	}
	if claim.BlockEdges != nil {
		return oracle.BlockEdges(*task.Graph, claim.BlockEdges)
	}
	if !p.Input.Parts.Root || task.Graph == nil {
		return p.Judge(in, claim.Answer)
	}
	if task.Root == nil && len(claim.Roots) > 0 {
		task = task.withRoot(claim.Roots[0])
	}
	if other := slices.IndexFunc(claim.Roots, func(v spec.Vertex) bool { return v != *task.Root }); other >= 0 {
		return wrongRoot(claim.Roots[other], *task.Root)
	}
	rooted, err := p.Input.Assemble(task.Input, func(string) {})
	if err != nil {
		return err
	}
	return p.Judge(rooted, claim.Answer)
}

func judgeAsides(n int, fault string, roots []spec.Vertex) error {
	if fault != "" {
		return oracle.Reject(oracle.Witness{Kind: oracle.KindEntry}, "%s", fault)
	}
	for _, root := range roots {
		if root < 0 || int(root) >= n {
			witness := oracle.Witness{Kind: oracle.KindEntry, Vertices: []spec.Vertex{root}}
			return oracle.Reject(witness, "the answer's root %v is not a vertex", root)
		}
	}
	return nil
}

func wrongRoot(claimed, asked spec.Vertex) error {
	witness := oracle.Witness{Kind: oracle.KindEntry, Vertices: []spec.Vertex{claimed, asked}}
	return oracle.Reject(witness, "the answer has its root at %v, not at %v", claimed, asked)
}

func verdictOf(task Task, judgement error) (v Verdict, err error) {
	if judgement != nil && !errors.As(judgement, &v.Rejection) {
		return v, task.blame(judgement)
	}
	return v, nil
}

// isSorted serves as isOwn where every solver lists the vertices in order.
func isSorted[I any](_ *Of[I, vertices], _ I, list vertices) bool { return slices.IsSorted(list) }

// isSolved serves as isOwn where there is only one solver.
func isSolved[I, A any](p *Of[I, A], in I, a A) bool {
	if p.Input.Accept(in) != nil {
		return false
	}
	solved, _, err := p.Solvers[0].Solve(in, Setup{})
	return err == nil && reflect.DeepEqual(solved, a)
}
