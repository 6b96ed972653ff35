// Package catalog has the built-in problems, a file for each. A row is a [problem.Problem] together with what only
// the lockstep command needs: solvers on each machine, and the forms in which files hold an answer.
package catalog

import (
	"slices"

	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// A Problem is an [Of] with its types forgotten.
type Problem interface {
	Describe() Description
	// Check reads the next answer and judges it.
	Check(Task, *answer.Reader, Choice) (Verdict, error)
	Solve(Task, Choice) (Solution, error)
	// Stream has the sources read in one pass, to check the answers or, if those are nil, to solve.
	Stream(*Sources, *answer.Reader) error
	// SolveAsWorker is Solve for the processes of a network that have no input.
	SolveAsWorker(Choice)
	// Measure solves a member of a corpus family, and has the answer judged.
	Measure(family string, n int, choice Choice) (*Cost, error)
	// Target is the problem as certify takes it.
	Target() certify.Target
	// In returns the problem whose cases are generated and judged as the mode and the narrowings ask.
	In(mode Mode, narrowings []string) (Problem, error)
}

// A Description is what can be said of a problem without an input.
type Description struct {
	Name, Summary string
	Parts         kinds.Parts
	Algorithms    []Algorithm
	// FindsRoots says that a verdict has [DFSFindings], and that an EREW machine or a CGM can reach it too.
	FindsRoots bool
	// ChecksPathTrees says that an EREW machine can reach the verdict on a tree of shortest paths.
	ChecksPathTrees bool
	// SolvesStreamed and ChecksStreamed say which commands take --stream.
	SolvesStreamed, ChecksStreamed bool
	// MayBeDirected says that the problem is for graphs and for directed graphs alike.
	MayBeDirected bool
	// HasJudge says that Library Checker has the problem.
	HasJudge bool
	// Narrowings are what certify's --inputs takes.
	Narrowings []string
	// AnswerForms are the forms that check's --answer-format takes.
	AnswerForms []string
}

// Of is a problem with inputs of type I and answers of type A.
type Of[I, A any] struct {
	Name, Summary string
	Input         kinds.Kind[I]
	Judge         func(I, A) error
	// Codec is the answer in files, and Plain is the answer from a program that speaks plain text.
	Codec answer.Codec[A]
	Plain PlainText[A]
	// The first solver is the default, and is sequential.
	Solvers []Solver[I, A]

	// The rest is optional.

	// Canonical is set if only one answer is right, up to its order. It and Mark are those of [problem.Problem].
	Canonical func(A) A
	Mark      func(*problem.Picture, A)
	// Sent narrows the inputs that programs and functions get, and LibraryChecker does so for --inputs judge.
	Sent, LibraryChecker func(problem.Kind[I]) problem.Kind[I]

	// Directed is the row for the same problem on directed graphs.
	Directed Problem

	// readPlain and writePlain replace those of Plain, where the text depends on the input.
	readPlain  func(I, *words) A
	writePlain func(I, A) []byte
	// example replaces the kind's in help.
	example *I
	// moreNumbers is how many numbers an answer may have beyond a few for each vertex and edge.
	moreNumbers func(I) int
	// examine replaces Judge in Check, where there is more to report than a verdict.
	examine func(Task, *answer.Claim[A], Choice) (Verdict, error)
	// confirmOnEREW has that machine check an answer that the judge has checked. Its cost is nil if it was not run.
	confirmOnEREW func(Task, I, A, Setup) (*Cost, error)
	// sieves serve --stream, and judgeSieved replaces Judge on the edges that they keep.
	sieves      sieves
	judgeSieved func(spec.Sieve, I, A) error
	// adapt lets a solver see the input as the file gave it.
	adapt func(Task, Solver[I, A]) Solver[I, A]
	// isOwn narrows [answer.Judge.IsOwn].
	isOwn func(*Of[I, A], I, A) bool
}

// Describe implements [Problem].
func (p *Of[I, A]) Describe() Description {
	d := Description{Name: p.Name, Summary: p.Summary, Parts: p.Input.Parts, FindsRoots: p.examine != nil}
	d.MayBeDirected, d.HasJudge = p.Directed != nil, p.LibraryChecker != nil
	d.ChecksPathTrees, d.AnswerForms = p.confirmOnEREW != nil, p.Codec.Forms()
	for _, narrowing := range p.Input.Narrowings {
		d.Narrowings = append(d.Narrowings, narrowing.Name)
	}
	if d.HasJudge || d.MayBeDirected && p.Directed.Describe().HasJudge {
		d.Narrowings = append(d.Narrowings, "judge")
	}
	d.SolvesStreamed, d.ChecksStreamed = p.sieves.solve != nil, p.sieves.check != nil || p.sieves.forClaim != nil
	for _, s := range p.Solvers {
		d.Algorithms = append(d.Algorithms, s.Algorithm)
	}
	return d
}

// Definition is the problem as a user would define it, which is all that a search needs.
func (p *Of[I, A]) Definition() problem.Problem[I, A] {
	inputs := p.Input.Kind
	if p.Sent != nil {
		inputs = p.Sent(inputs)
	}
	if p.LibraryChecker != nil {
		judge := problem.Narrowing[I]{Name: "judge", Apply: p.LibraryChecker}
		inputs.Narrowings = append(slices.Clip(inputs.Narrowings), judge)
	}
	return problem.Problem[I, A]{
		Name: p.Name, Summary: p.Summary, Input: inputs,
		Judge: p.Judge, Reference: p.reference, Canonical: p.Canonical,
		ReadText: p.Plain.Read, TextHelp: p.Plain.Help, Mark: p.Mark,
	}
}

// reference cannot fail on an input that is sent.
func (p *Of[I, A]) reference(in I) A {
	solved, _, _ := p.Solvers[0].Solve(in, Setup{})
	return solved
}

// picture waits until one is asked for, since it may copy a large graph.
func (p *Of[I, A]) picture(in I, a A) func() problem.Picture {
	return func() problem.Picture {
		picture := p.Input.Picture(in)
		if p.Mark != nil {
			p.Mark(&picture, a)
		}
		return picture
	}
}
