package catalog_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// A trial is what a problem's test file gives: its naive definition, a way to spoil an answer, and versions of
// its solver. The tests of this package range over them.
type trial interface {
	row() catalog.Problem
	name() string
	// draw chooses an input of up to most vertices.
	draw(s kinds.Source, most int) trialCase
	// every yields every small input of up to most vertices.
	every(most int) iter.Seq[trialCase]
	zoo() []implementation
	tryPlainText(s kinds.Source) error
}

// A trialCase is one input. Each try returns an error if its subject is at fault.
type trialCase interface {
	task() catalog.Task
	// trySolvers has each solver's answer judged by the definition and by the oracle.
	// It chooses the machines' processors, and runs a PRAM again in another order.
	trySolvers(s kinds.Source, machines ...string) error
	// tryJudge spoils a right answer, and compares the oracle with the definition.
	// It returns the rejection, which is nil if the answer is still right.
	tryJudge(kinds.Source) (*oracle.Rejection, error)
	// spoilt returns the solver's answer after so many changes, and whether the definition finds it right.
	spoilt(s kinds.Source, changes int) (answer any, isRight bool)
	// tryCodecs writes the input and an answer, and reads them again.
	tryCodecs() error
	// tryOutput has any text judged as a program's output.
	tryOutput(output []byte) error
}

var trialsByName = map[string]trial{}

// trials are in the catalog's order.
func trials() (all []trial) {
	for _, row := range catalog.Problems {
		all = append(all, trialsByName[row.Describe().Name])
		if row.Describe().MayBeDirected {
			directed := testkit.Must(row.In(catalog.Mode{Directed: true}, nil))
			all = append(all, trialsByName[directed.Describe().Name])
		}
	}
	return all
}

type trialOf[I, A any] struct {
	Of       *catalog.Of[I, A]
	isRight  func(I, A) bool
	spoil    func(spoiler, A) A
	versions []version[I, A]
}

func newTrial[I, A any](
	row *catalog.Of[I, A], isRight func(I, A) bool, spoil func(spoiler, A) A, versions ...version[I, A],
) trial {
	trialsByName[row.Name] = &trialOf[I, A]{Of: row, isRight: isRight, spoil: spoil, versions: versions}
	return trialsByName[row.Name]
}

// equals remembers the latest input's answer, since every solver's is compared with it and the definitions are slow.
func equals[I, A any](definition func(I) A, same func(A, A) bool) func(I, A) bool {
	type solved struct {
		input  string
		answer A
	}
	var latest atomic.Pointer[solved]
	return func(in I, claimed A) bool {
		known, input := latest.Load(), string(testkit.Must(json.Marshal(in)))
		if known == nil || known.input != input {
			known = &solved{input, definition(in)}
			latest.Store(known)
		}
		return same(known.answer, claimed)
	}
}

func (t *trialOf[I, A]) row() catalog.Problem { return t.Of }
func (t *trialOf[I, A]) name() string         { return t.Of.Name }

func (t *trialOf[I, A]) isNetwork() bool {
	return t.Of.Input.Parts.Direction != format.AsEdges || t.Of.Input.Parts.Weights
}

func (t *trialOf[I, A]) draw(s kinds.Source, most int) trialCase {
	return caseOf[I, A]{t, t.Of.Input.Draw(s, most)}
}

func (t *trialOf[I, A]) every(most int) iter.Seq[trialCase] {
	return func(yield func(trialCase) bool) {
		s := kinds.Seeded(1)
		if t.isNetwork() {
			most-- // There are far more directed graphs, and weights are slow to judge by definition.
		}
		for n := range most + 1 {
			for in := range t.Of.Input.Small(s, n) {
				// On six vertices there are 1.3 million graphs with a spanning tree.
				if n > 5 && t.Of.Input.Parts.Tree && !s.OneIn(32) {
					continue
				}
				if t.Of.Input.Validate(in) == nil && !yield(caseOf[I, A]{t, in}) {
					return
				}
			}
		}
	}
}

// tryPlainText reads a right answer back whatever its line breaks, but not with words after it.
func (t *trialOf[I, A]) tryPlainText(s kinds.Source) error {
	protocol := t.Of.Protocol()
	sent := protocol.Input
	if sent.Text.Narrow != nil {
		sent = sent.Text.Narrow(sent)
	}
	in, allowed := sent.Sample(s, 12)
	if !allowed {
		return nil
	}
	blank := kinds.Pick(s, []string{" ", "\r\n", " \t"})
	right := strings.ReplaceAll(string(protocol.WriteAnswer(in, true)), " ", blank)
	for output, passes := range map[string]bool{right: true, right + " 7 7 x": false} {
		_, judgement, unreadable := protocol.JudgeOutput(in, []byte(output), true)
		if passes != (judgement == nil && unreadable == nil) {
			return fmt.Errorf("%q, answered by %q: %v, %v", sent.Text.Write(in), output, judgement, unreadable)
		}
	}
	return nil
}

type caseOf[I, A any] struct {
	*trialOf[I, A]
	in I
}

func (c caseOf[I, A]) task() catalog.Task { return c.Of.TaskOf(c.in) }

func (c caseOf[I, A]) fault(claimed A, message string, args ...any) error {
	return fmt.Errorf("%s: %s\n input: %+v\nanswer: %+v", c.Of.Name, fmt.Sprintf(message, args...), c.in, claimed)
}

func (c caseOf[I, A]) spoilt(s kinds.Source, changes int) (any, bool) {
	claimed := c.Of.Definition().Reference(c.in)
	for range changes {
		claimed = c.spoil(spoiler{s, c.Of.Input.Picture(c.in).Graph}, claimed)
	}
	return claimed, c.isRight(c.in, claimed)
}

func (c caseOf[I, A]) tryJudge(s kinds.Source) (*oracle.Rejection, error) {
	spoilt, isRight := c.spoilt(s, 1+s(3))
	claimed := spoilt.(A)
	judgement := c.Of.Judge(c.in, claimed)
	if isRight != (judgement == nil) {
		return nil, c.fault(claimed, "the definition says right = %v, but the judge says %v", isRight, judgement)
	}
	if judgement == nil {
		return nil, nil
	}
	rejection, isRejection := errors.AsType[*oracle.Rejection](judgement)
	if !isRejection {
		return nil, c.fault(claimed, "the judge blames the input: %v", judgement)
	}
	parts := c.Of.Input.Request(c.in)
	g := c.Of.Input.Picture(c.in).Graph
	given := testkit.Given{Graph: g, Root: parts.Root, Tree: parts.Tree, Parent: parts.Parent}
	if tree, isTree := spoilt.([]spec.Edge); isTree {
		given.Tree = tree
	}
	var err error
	if c.isNetwork() {
		picture := c.Of.Input.Picture(c.in)
		if c.Of.Mark != nil {
			c.Of.Mark(&picture, claimed)
		}
		err = testkit.CheckNetworkRejection(parts, picture.Bold, rejection)
	} else {
		err = testkit.CheckRejection(given, rejection)
	}
	if err != nil {
		return nil, c.fault(claimed, "%q with %+v: %v", rejection, rejection.Witness, err)
	}
	return rejection, nil
}

func (c caseOf[I, A]) trySolvers(s kinds.Source, machines ...string) error {
	for _, solver := range c.Of.Solvers {
		if !slices.Contains(machines, solver.Machine) {
			continue
		}
		if err := c.trySolver(solver, s); err != nil {
			return err
		}
	}
	return nil
}

func (c caseOf[I, A]) trySolver(solver catalog.Solver[I, A], s kinds.Source) error {
	n, _ := c.Of.Input.Size(c.in)
	setup := catalog.Setup{Processors: 1 + s(max(1, n*n))}
	if solver.Machine == catalog.CGM {
		setup.Processors = testkit.CGMProcessors(s)
	}
	name := solver.Name + " on " + solver.Machine
	solved, cost, err := solver.Solve(c.in, setup)
	if err != nil {
		return c.fault(solved, "%s fails with %+v: %v", name, setup, err)
	}
	if !c.isRight(c.in, solved) {
		return c.fault(solved, "%s with %+v is wrong by the definition", name, setup)
	}
	if err := c.Of.Judge(c.in, solved); err != nil {
		return c.fault(solved, "the judge accuses %s wrongly: %v", name, err)
	}
	if solver.Machine == catalog.Sequential || solver.Machine == catalog.CGM {
		return nil
	}
	setup.Order = kinds.Pick(s, []pram.Order{pram.Reversed, pram.Shuffled})
	again, costAgain, err := solver.Solve(c.in, setup)
	if solver.Machine == catalog.CRCW {
		// Other writers win, so the answer and the cost may differ.
		if err != nil || !c.isRight(c.in, again) {
			return c.fault(again, "%s with %+v is wrong by the definition; error: %v", name, setup, err)
		}
		return nil
	}
	if err != nil || !reflect.DeepEqual(solved, again) || !reflect.DeepEqual(cost, costAgain) {
		const differs = "%s with %+v gives %v at the cost %v, not %v; error: %v"
		return c.fault(solved, differs, name, setup, again, costAgain, cost, err)
	}
	return nil
}

func (c caseOf[I, A]) tryCodecs() error {
	in, err := format.ReadOne(bytes.NewReader(c.Of.Input.Encode(c.in)), "request", format.Options{})
	if err != nil {
		return err
	}
	solution, err := c.Of.Solve(silentTask(in), catalog.Choice{Machine: catalog.Sequential})
	if err != nil {
		return err
	}
	for _, write := range []func(io.Writer) error{solution.WriteJSON, solution.WriteText} {
		var written bytes.Buffer
		if err := write(&written); err != nil {
			return err
		}
		reader, err := answer.NewReader(bytes.NewReader(written.Bytes()), "answer", format.Options{})
		if err != nil {
			return err
		}
		read, err := c.Of.Codec.Read(reader, in)
		if c.isNetwork() {
			// A number for each vertex may be its distance or its parent, which only the judge can tell.
			var verdict catalog.Verdict
			verdict, err = checkText(c.Of, in, written.String())
			read, _ = verdict.Claimed.(A)
		}
		if err != nil || !c.isRight(c.in, read) {
			return c.fault(read, "written as %q, it reads back wrong (error: %v)", written.String(), err)
		}
	}
	return nil
}

func (c caseOf[I, A]) tryOutput(output []byte) error {
	claimed, judgement, unreadable := c.Of.Protocol().JudgeOutput(c.in, output, true)
	if judgement != nil && unreadable != nil {
		return c.fault(claimed, "%q is both wrong and unreadable", output)
	}
	if judgement == nil && unreadable == nil && !c.isRight(c.in, claimed) {
		return c.fault(claimed, "%q is accepted", output)
	}
	return nil
}

// fuzzProblem holds a problem's solvers, its judge and its codecs against the definition.
func fuzzProblem(f *testing.F, t trial) {
	testkit.FuzzChoices(f, func(s kinds.Source) error {
		c := t.draw(s, smallGraph)
		_, judgeFault := c.tryJudge(s)
		return errors.Join(c.trySolvers(s, catalog.Machines...), judgeFault, c.tryCodecs())
	})
}
