package catalog

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/spec"
)

// Narrowings are the values of --inputs.
var Narrowings = []string{"nonempty", "simple", "connected", "judge"}

// libraryChecker has that judge's constraints. Its limits on vertices are at least its MostM.
var libraryChecker = map[string]cases.Class{
	"blocks":              {NoLoops: true, LeastN: 1, MostM: 500_000},
	"two-edge-components": {LeastN: 1, LeastM: 1, MostM: 200_000},
	"chordal":             {NoLoops: true, NoParallel: true, LeastN: 1, MostM: 200_000},
	"lca":                 {Shape: cases.Queries, Ordered: true, Increasing: true, LeastN: 2, LeastM: 1, MostM: 500_000},
}

// Class returns the inputs that a program is sent, which claims the given narrowings and may speak plain text.
func (d Description) Class(narrowings []string, plain bool) (cases.Class, error) {
	c := cases.Class{Shape: d.Shape}
	if judge, has := libraryChecker[d.Name]; has && slices.Contains(narrowings, "judge") {
		c = judge
	}
	for _, name := range narrowings {
		switch name {
		case "nonempty":
			c.LeastM = 1
		case "simple":
			c.NoLoops, c.NoParallel = true, true
		case "connected":
			c.Connected = true
		case "judge":
			if c.MostM == 0 {
				return c, fmt.Errorf("--inputs judge is for blocks, two-edge-components, chordal and lca; Library Checker has no %s", d.Name)
			}
		default:
			return c, fmt.Errorf("--inputs takes simple, connected, nonempty and judge, not %q", name)
		}
	}
	// Lists of vertices describe walks exactly only in a simple graph.
	if d.Name == CycleBasis.Name || d.Name == Ears.Name || d.Name == OpenEars.Name {
		c.NoLoops, c.NoParallel, c.FewCycles = true, true, d.Name == CycleBasis.Name
	}
	c.Ordered = c.Ordered || plain && c.Shape == cases.Queries
	return c, nil
}

// TaskOf calls the vertices by their numbers, and drops the notes.
func TaskOf(r spec.Request) Task {
	n, _ := cases.Size(r)
	return Task{Input: &format.Input{Request: r, Format: "request", Names: format.Numbered(n, 0)}, Note: func(string) {}}
}

// Of returns the input in a request that its class allows.
func (kind Input[I]) Of(r spec.Request) I {
	in, _ := kind.assemble(TaskOf(r))
	return in
}

// JudgeOutput implements [Problem].
func (p *Of[I, A]) JudgeOutput(r spec.Request, output []byte, plain bool) (Verdict, error) {
	if bytes.HasPrefix(bytes.TrimSpace(output), []byte("{")) {
		return p.judgeJSON(r, output)
	}
	if !plain {
		return Verdict{}, errors.New("the line is not a JSON object")
	}
	claimed, err := p.Plain.Read(output)
	if err != nil {
		return Verdict{}, err
	}
	verdict, err := verdictOf(TaskOf(r), p.Judge(p.Input.Of(r), claimed))
	verdict.Claimed = claimed
	return verdict, err
}

// judgeJSON holds a program to JSON itself, since that is the protocol.
func (p *Of[I, A]) judgeJSON(r spec.Request, output []byte) (Verdict, error) {
	if err := json.Unmarshal(output, new(struct{})); err != nil {
		return Verdict{}, fmt.Errorf("the output is not one JSON object: %w", err)
	}
	reader, err := answer.NewReader(bytes.NewReader(output), "output", format.Options{})
	if err != nil {
		return Verdict{}, err
	}
	return p.Check(TaskOf(r), reader, Choice{})
}

// PlainAnswer implements [Problem].
func (p *Of[I, A]) PlainAnswer(r spec.Request) []byte {
	solved, _, _ := p.Solvers[0].Solve(p.Input.Of(r), Setup{})
	return p.Plain.Write(solved)
}
