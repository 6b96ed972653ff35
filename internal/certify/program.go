package certify

import (
	"bytes"
	"context"
	"time"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/protocol"
	"github.com/lockstep/lockstep/spec"
)

// A Program is a subject in another process.
type Program struct {
	problem catalog.Problem
	// plain starts it for each case; otherwise it is a server of JSON lines.
	plain  bool
	server server
	strays bool
}

// NewProgram starts nothing yet. Call Close in the end.
func NewProgram(problem catalog.Problem, argv []string, plain bool) *Program {
	return &Program{problem: problem, plain: plain, server: server{Argv: argv}}
}

// Close ends the program, and reports whether it ever left processes behind.
func (p *Program) Close() (strays bool) { return p.server.Stop() || p.strays }

// Encode writes a request as a program gets it.
func Encode(r spec.Request, plain bool) []byte {
	if plain {
		return protocol.Input(r)
	}
	var line bytes.Buffer
	format.Write(&line, r, "request")
	return line.Bytes()
}

// Try implements [Subject].
func (p *Program) Try(ctx context.Context, r spec.Request, timeout time.Duration) (*Failure, error) {
	request := question{Input: Encode(r, p.plain), Timeout: timeout, MostOutput: p.mostOutput(r)}
	var outcome outcome
	var err error
	if p.plain {
		outcome, err = runOnce(ctx, p.server.Argv, request)
	} else {
		outcome, err = p.server.Ask(ctx, request)
	}
	if p.strays = p.strays || outcome.Strays; err != nil {
		return nil, err
	}
	f := &Failure{Request: r, Stderr: outcome.Stderr, Reason: "the program " + outcome.Cause,
		Kind: map[Trouble]string{crashed: Crash, timedOut: Timeout, garbled: Malformed}[outcome.Trouble]}
	if outcome.Trouble == noTrouble {
		verdict, err := p.problem.JudgeOutput(r, outcome.Output, p.plain)
		if f.Rejection, f.Answer = verdict.Rejection, verdict.Claimed; err != nil {
			// A line that is no answer may have others behind it, which would be taken for the next.
			f.Kind, f.Reason = Malformed, "the answer cannot be read: "+err.Error()
			f.Stderr += p.server.Stderr()
		} else if f.Rejection != nil {
			f.Kind, f.Reason = Wrong, f.Rejection.Error()
		} else {
			return nil, nil
		}
	}
	if f.Output = string(outcome.Output[:min(len(outcome.Output), shownOutput)]); outcome.Ignored {
		f.Reason += "; it had not read its input"
	}
	return f, nil
}

const shownOutput = 4000

// mostOutput leaves room for numbers that are padded or spaced out.
func (p *Program) mostOutput(r spec.Request) int {
	n, m := cases.Size(r)
	numbers := 4 * (n + m)
	if p.problem == catalog.CycleBasis {
		numbers += 2 * min(n*m, cases.MostCycleVertices)
	}
	return 1<<20 + 20*numbers
}

// Afresh implements [Subject].
func (p *Program) Afresh(ctx context.Context, r spec.Request, timeout time.Duration) (*Failure, error) {
	p.strays = p.Close()
	f, err := p.Try(ctx, r, timeout)
	if f != nil {
		f.Stderr += p.server.Stderr()
	}
	return f, err
}
