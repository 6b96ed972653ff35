package certify

import (
	"cmp"
	"context"
	"fmt"
	"reflect"
	"strings"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/problem"
)

// A Target is a [Protocol] with its types forgotten, so that one command can certify programs for many problems.
type Target interface {
	// Title returns the problem's name and summary.
	Title() (name, summary string)
	// Certify starts the program as often as it needs to, and ends it before it returns.
	Certify(ctx context.Context, argv []string, config Config) (*Result, error)
	// Explain says what a program reads and writes, with an example.
	Explain() (string, error)
}

// A Protocol is a problem as programs meet it. Only the problem is required.
type Protocol[I, A any] struct {
	problem.Problem[I, A]
	// JudgeOutput replaces reading an answer and calling the Judge, where the output may assert more than an answer.
	JudgeOutput func(in I, output []byte, plain bool) (answer A, judgement, unreadable error)
	// MostOutput is more bytes than any right answer has.
	MostOutput func(I) int
	// IsOnJudge says that the narrowing "judge" is Library Checker's, and brings its conditions.
	IsOnJudge bool
	// Example and WriteAnswer, which gives a right answer to it, are for Explain.
	Example     *I
	WriteAnswer func(in I, plain bool) []byte
}

// Title implements [Target].
func (p Protocol[I, A]) Title() (name, summary string) { return p.Name, p.Summary }

// Certify implements [Target].
func (p Protocol[I, A]) Certify(ctx context.Context, argv []string, config Config) (*Result, error) {
	ready, err := prepare(p.Problem)
	if err != nil {
		return nil, err
	}
	p.Problem, config = ready.Problem, p.conditions(config)
	subject := &program[I, A]{problem: ready, protocol: p, plain: config.Plain, server: server{Argv: argv}}
	subject.setStack(config.Stack)
	defer subject.stop()
	result, err := run(ctx, ready, subject, config)
	subject.stop()
	if err != nil {
		return nil, err
	}
	result.Notes = append(result.Notes, stackShortfall(config.Stack)...)
	if subject.leftStrays {
		result.Notes = append(result.Notes, "the program left child processes behind, which were killed")
	}
	return result, nil
}

func (p Protocol[I, A]) judgeOutput(in I, output []byte, plain bool) (answer A, judgement, unreadable error) {
	if p.JudgeOutput != nil {
		return p.JudgeOutput(in, output, plain)
	}
	read := decodeJSON[A]
	if plain && p.ReadText != nil {
		read = p.ReadText
	}
	answer, unreadable = read(output)
	if unreadable != nil {
		return answer, nil, unreadable
	}
	return answer, p.Judge(in, answer), nil
}

// mostOutput is generous by default, since nothing is known of the answers.
func (p Protocol[I, A]) mostOutput(in I) int {
	if p.MostOutput != nil {
		return p.MostOutput(in)
	}
	n, m := p.Input.Size(in)
	return 64<<20 + 100*(n+m)
}

const explanation = `
The protocol of %s

By default the program starts once for each case.
  It reads %s:

%s

  It writes %s:

%s

With --jsonl it starts once. For each line that it reads, it writes a line and flushes:

%s
%s
`

// Explain implements [Target].
func (p Protocol[I, A]) Explain() (string, error) {
	ready, err := prepare(p.Problem)
	if err != nil {
		return "", err
	}
	title, reads, writes := p.Name, "one line of JSON", "the answer as JSON"
	if p.Summary != "" {
		title += " (" + p.Summary + ")"
	}
	if p.Input.Text.Write != nil {
		reads = cmp.Or(p.Input.Text.Help, "plain text")
	}
	if p.ReadText != nil {
		writes = cmp.Or(p.TextHelp, "plain text")
	}
	in, found := p.example(ready)
	if !found {
		return "", fmt.Errorf("no small input of %s could be drawn, so there is no example", p.Name)
	}
	return fmt.Sprintf(explanation, title,
		reads, indented(ready.sent(in, true)), writes, indented(p.exampleAnswer(ready, in, true)),
		indented(ready.sent(in, false)), indented(p.exampleAnswer(ready, in, false))), nil
}

// example is the first drawn input that is big enough to show the form, or else the biggest.
func (p Protocol[I, A]) example(ready *prepared[I, A]) (best I, found bool) {
	const enough, tries = 7, 200
	if p.Example != nil {
		return *p.Example, true
	}
	k, _ := ready.narrowed(nil, Config{Plain: true})
	s, biggest := kinds.Seeded(1), -1
	for try := 0; try < tries && biggest < enough; try++ {
		if in, allowed := k.Sample(s, 4); allowed {
			if n, m := k.Size(in); n+m > biggest {
				best, biggest = in, n+m
			}
		}
	}
	return best, biggest >= 0
}

func (p Protocol[I, A]) exampleAnswer(ready *prepared[I, A], in I, plain bool) []byte {
	switch {
	case p.WriteAnswer != nil:
		return p.WriteAnswer(in, plain)
	case plain && p.ReadText != nil:
		return []byte("…")
	case p.Reference != nil:
		return encodeJSON(p.Reference(ready.Input.Clone(in)))
	}
	return fmt.Appendf(nil, "(JSON for Go's type %v)", reflect.TypeFor[A]())
}

func indented(text []byte) string {
	return "    " + strings.ReplaceAll(strings.TrimSpace(string(text)), "\n", "\n    ")
}
